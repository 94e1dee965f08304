"""Writing PDF: WeasyPrint for the pages, our own painting on top, and one file of many."""
