"""Judge answers that have been read: right, followed through, or wrong and why."""
