"""What an instructor does to an assignment before students meet it: sync, verify, release."""
