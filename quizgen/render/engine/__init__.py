"""WeasyPrint and Pango: finding them, laying out HTML, and shaping text."""
