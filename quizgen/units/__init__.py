"""Read, convert and print quantities."""
