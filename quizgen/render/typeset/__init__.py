"""Formulas, tables and schematics as positioned glyphs and lines, ready to paint into a PDF.

They bypass WeasyPrint, which lays out an SVG's text letter by letter and again for every student.
"""
