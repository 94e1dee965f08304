"""The practice site: its pages and its JSON API."""
