"""Practice on sizing shafts for static strength."""
