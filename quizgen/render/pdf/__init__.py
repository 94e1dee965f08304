"""Our own painting on the pages that WeasyPrint has laid out, and one file of many."""
