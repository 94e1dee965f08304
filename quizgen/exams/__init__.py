"""Banks, rosters, responses and the record."""
