"""Pure functions from responses to verdicts, and statistics."""
