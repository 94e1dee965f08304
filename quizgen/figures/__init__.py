"""Pictures: SVG, authors' images and the drawing kit. Nothing here knows a law of physics."""
