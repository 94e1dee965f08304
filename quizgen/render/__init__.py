"""HTML, maths and PDF."""
