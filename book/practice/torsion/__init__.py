"""Practice for torsion: stress, power and twist of one shaft."""
