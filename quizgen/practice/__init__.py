"""The course, progress and storage that the site and the terminal share."""
