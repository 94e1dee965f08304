"""Problems as HTML for any medium, and exams as PDF.

For screens and exports, use `problem_html.Pieces` with a medium from `media`.
For print, use `batch.render_exam`.
"""
