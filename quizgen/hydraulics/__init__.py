"""Pipe flow: correlations, property tables, the Moody chart and the formula sheet."""
