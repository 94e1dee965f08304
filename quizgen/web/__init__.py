"""The practice site, the JSON API and their storage."""
