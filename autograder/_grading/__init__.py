"""From repaired notebooks to marks: run, judge, record."""
