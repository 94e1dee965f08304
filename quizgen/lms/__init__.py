"""Learning management systems: one module for each export format, and the LTI protocol."""
