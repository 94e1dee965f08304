"""Images of written papers to answers. Nothing here knows a key."""
