"""What the site keeps, in SQLite or PostgreSQL."""
