"""Learning management systems: exports, their reports, gradebooks and the Gradescope autograder."""
