"""Questions for a platform to randomise and mark: a module for each format. Start at `formats`."""
