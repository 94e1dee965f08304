"""Correlations, property tables and schematics."""
