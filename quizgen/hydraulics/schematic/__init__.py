"""The schematic kit: textbook figures from a list of tanks, pipes, fittings and dimensions."""

from quizgen.hydraulics.picture import Picture
from quizgen.hydraulics.schematic.drawing import draw
from quizgen.hydraulics.schematic.elements import MAX_ELEMENTS, Element, labels
from quizgen.hydraulics.svg import Run

__all__ = ["MAX_ELEMENTS", "Element", "Picture", "Run", "draw", "labels"]
