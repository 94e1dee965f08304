"""The tool side of LTI 1.3, with no web framework and no database. Start at `tool`."""
