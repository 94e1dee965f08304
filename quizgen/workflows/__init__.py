"""Whole jobs, for any front end. They return results and notices, and print nothing."""
