"""The drawing in progress: ink sorted by style, the lines that labels must avoid, and the labels."""

from __future__ import annotations

import enum
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from quizgen.figures import svg
from quizgen.figures.schematic.elements import Labelled, Point
from quizgen.figures.schematic.geometry import Segment, unit
from quizgen.figures.schematic.label_positions import Request, Spot, preferring

LIQUID = "#cfe3f2"
HEAD = 5.5


def _stroke(width: float, fill: str = "none") -> str:
    return f'fill="{fill}" stroke="#1a1a1a" stroke-width="{width}"'


class Ink(enum.Enum):
    """The styles, in the order in which they are painted.

    A pipe's wall is stroked at twice its width and the liquid is painted over it. That hides the inner half,
    and with it any wall that lies inside another pipe, so that joins come out open.
    """

    POOL = f'fill="{LIQUID}"'
    SOLID_SHAPE = _stroke(1, "#bdbdbd")
    LIQUID_SHAPE = _stroke(1, LIQUID)
    SURFACE = 'fill="none" stroke="#24557a" stroke-width=".6"'
    TANK_WALL = _stroke(1.2)
    PIPE_WALL = _stroke(1.7)
    PIPE_LIQUID = f'fill="{LIQUID}" stroke="none"'
    GAUGE_LIQUID = 'fill="#5f6b76"'
    BLANK = 'fill="#fff"'
    LINE = _stroke(0.9)
    DASHED = _stroke(0.55) + ' stroke-dasharray="4 2.4"'
    CENTRE = _stroke(0.45) + ' stroke-dasharray="9 2 1.5 2"'
    SYMBOL = _stroke(0.9, "#fff")
    THIN = _stroke(0.45)
    DETAIL = _stroke(0.8)
    BLACK = 'fill="#1a1a1a"'


class Sheet:
    """Collects a figure's parts, in points, at `scale` points to the author's unit."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self.points: list[complex] = []
        self.obstacles: list[Segment] = []
        self.requests: list[Request] = []
        self._traces: defaultdict[Ink, list[str]] = defaultdict(list)

    def locate(self, point: Point) -> complex:
        """An author's point, on the sheet."""
        return complex(*point) * self.scale

    def add(self, ink: Ink, points: Sequence[complex], closed: bool = False) -> None:
        """Draw a line that labels keep clear of."""
        self.paint(ink, points, closed)
        self.obstacles.extend(pairwise([*points, points[0]] if closed else points))

    def paint(self, ink: Ink, points: Sequence[complex], closed: bool = True) -> None:
        """Draw something that a label may lie on."""
        self._traces[ink].append(svg.trace(points, closed))
        self.points.extend(points)

    def arrowhead(self, tip: complex, direction: complex, length: float = HEAD) -> None:
        back = direction * length
        self.add(Ink.BLACK, [tip, tip - back * (1 + 0.27j), tip - back * (1 - 0.27j)], closed=True)

    def arrow(self, tail: complex, tip: complex, ink: Ink = Ink.DETAIL, head: float = HEAD) -> None:
        direction = unit(tip - tail)
        head = min(head, abs(tip - tail))
        self.add(ink, [tail, tip - direction * head * 0.8])
        self.arrowhead(tip, direction, head)

    def label(self, part: Labelled, spots: Sequence[Spot], shaft: Segment | None = None) -> None:
        """Ask for a part's label, if it has one, to be put at the first clear spot."""
        if part.label.strip():
            self.requests.append(Request(part.label, preferring(part.side, spots), shaft))
        elif shaft:
            self.add(Ink.THIN, shaft)

    def nodes(self) -> Iterator[str]:
        """One SVG path for each style."""
        return (svg.path(self._traces[ink], ink.value) for ink in Ink)
