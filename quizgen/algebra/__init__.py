"""Expressions, dimensions and the solve plan. Values are plain SI floats."""
