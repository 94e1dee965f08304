"""Problems as HTML for any medium, and exams as PDF.

For screens and exports, use `pieces.Pieces` with a medium from `media`. For print, use `batch.render_exam`.
"""
