"""Practice of the fatigue chapter: cycles, strength, notches and damage."""
