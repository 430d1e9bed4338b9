"""Practice for torsion: gears, indeterminate shafts and a thin-walled section."""
