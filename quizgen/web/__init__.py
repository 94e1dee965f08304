"""Everything that a browser sees: the practice site, graded assignments and the desk."""
