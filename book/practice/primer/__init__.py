"""Practice of the primer on stress."""
