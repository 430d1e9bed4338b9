"""Practice of the fatigue chapter: mean stress and shaft design."""
