"""What students hand in, matched to their papers: tables of answers and filled PDFs."""
