"""The schematic kit: textbook figures from a list of tanks, pipes, fittings and dimensions."""

from quizgen.figures.picture import Picture
from quizgen.figures.schematic.drawing import draw
from quizgen.figures.schematic.elements import MAX_ELEMENTS, Element, labels
from quizgen.figures.svg import Run

__all__ = ["MAX_ELEMENTS", "Element", "Picture", "Run", "draw", "labels"]
