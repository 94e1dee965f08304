"""Dimensions, arrows, lines and shapes: the parts that owe nothing to a pipe."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

from quizgen.figures.schematic import label_positions
from quizgen.figures.schematic.canvas import HEAD, Ink, Sheet
from quizgen.figures.schematic.elements import Box, Dimension, Ellipse, Label, Line, Polygon, Shape, Span
from quizgen.figures.schematic.geometry import Rect, Segment, arc, distinct, smoothed, unit
from quizgen.figures.schematic.label_positions import Request, Spot

_LINES = {"solid": Ink.LINE, "thin": Ink.THIN, "dashed": Ink.DASHED, "centre": Ink.CENTRE, "ground": Ink.LINE}
_FILLS = {"none": Ink.LINE, "liquid": Ink.LIQUID_SHAPE, "solid": Ink.SOLID_SHAPE, "white": Ink.SYMBOL}


def dimension_line(part: Dimension) -> Segment:
    """The ends of the line that carries the arrowheads, in the author's units."""
    start, end = complex(*part.start), complex(*part.to)
    if part.x is not None:
        return complex(part.x, start.imag), complex(part.x, end.imag)
    if part.y is not None:
        return complex(start.real, part.y), complex(end.real, part.y)
    shift = unit(end - start) * 1j * (part.offset or 0)
    return start + shift, end + shift


def _dimension(sheet: Sheet, part: Dimension) -> None:
    start, end = (point * sheet.scale for point in dimension_line(part))
    way = unit(end - start)
    cramped = abs(end - start) < 2.6 * HEAD
    for measured, tip, out in ((sheet.locate(part.start), start, -way), (sheet.locate(part.to), end, way)):
        if abs(tip - measured) > 2:
            reach = unit(tip - measured)
            sheet.add(Ink.THIN, [measured + reach * 2, tip + reach * 3])
        if cramped:
            sheet.arrow(tip + out * 10, tip, Ink.THIN)
        else:
            sheet.arrowhead(tip, out)
    on_line = [] if cramped else [Spot(start + (end - start) * share) for share in (0.5, 0.38, 0.62)]
    past = [Spot(tip + out * (10 if cramped else 1), out) for tip, out in ((end, way), (start, -way))]
    inset = 0 if cramped else way * 2
    sheet.label(
        part, on_line + label_positions.along([start, end], 0.8) + past, shaft=(start + inset, end - inset)
    )


def _arrow(sheet: Sheet, part: Span) -> None:
    tail, tip = sheet.locate(part.start), sheet.locate(part.to)
    way = unit(tip - tail)
    sheet.arrow(tail, tip)
    sheet.label(part, [Spot(tip, way), Spot(tail, -way), *label_positions.along([tail, tip], 1.5)])


def _angle(sheet: Sheet, part: Span) -> None:
    vertex, arm = sheet.locate(part.start), sheet.locate(part.to) - sheet.locate(part.start)
    level = 1 if arm.real >= 0 else -1
    sweep = cmath.phase(unit(arm) / level)
    radius = min(max(22.0, 16 / max(abs(sweep), 0.1)), 0.8 * abs(arm))
    sheet.add(Ink.THIN, [vertex, vertex + level * (radius + 10)])
    curve = arc(vertex, radius, cmath.phase(level), sweep)
    sheet.add(Ink.THIN, curve)
    ways = [level * cmath.rect(1, sweep * share) for share in (0.5, 0.4, 0.3)]
    wedge = [Spot(vertex + way * (radius + more), way) for more in (0, 6, 12, 20, 30) for way in ways]
    sheet.label(part, [*wedge, Spot(curve[0], -1j if arm.imag >= 0 else 1j)])


def _line(sheet: Sheet, part: Line) -> None:
    corners = distinct(map(sheet.locate, part.path))
    if len(corners) < 2:
        corners *= 2
    points = smoothed(corners) if part.smooth else corners
    sheet.add(_LINES[part.style], points)
    if part.style == "ground":
        _hatch(sheet, points)
    # A curve leaves its chords, so its label goes by a piece of the curve itself.
    beside = label_positions.along(points[len(points) // 2 - 1 :][:2] if part.smooth else points, 0.6)
    ends = [Spot(points[-1], unit(points[-1] - points[-2])), Spot(points[0], unit(points[0] - points[1]))]
    sheet.label(part, beside + ends)


def _hatch(sheet: Sheet, points: Sequence[complex]) -> None:
    pitch = max(4.5, sum(abs(end - start) for start, end in pairwise(points)) / 300)
    distance = pitch
    for start, end in pairwise(points):
        way = unit(end - start)
        while distance <= abs(end - start):
            sheet.add(Ink.THIN, [start + way * distance, start + way * (distance - 4 - 4j)])
            distance += pitch
        distance -= abs(end - start)


def _shape(sheet: Sheet, part: Shape, outline: Sequence[complex]) -> None:
    # Shapes of one fill share a path, where one that wound the other way would cut a hole.
    area = sum((a.conjugate() * b).imag for a, b in pairwise([*outline, outline[0]]))
    sheet.add(_FILLS[part.fill], outline if area >= 0 else outline[::-1], closed=True)
    bounds = Rect.around(outline)
    sheet.label(part, label_positions.inside(bounds) + label_positions.outside(bounds))


def _polygon(sheet: Sheet, part: Polygon) -> None:
    _shape(sheet, part, [sheet.locate(point) for point in part.path])


def _box(sheet: Sheet, part: Box) -> None:
    low = sheet.locate(part.at)
    _shape(sheet, part, Rect(low, low + sheet.locate(part.size)).corners)


def _ellipse(sheet: Sheet, part: Ellipse) -> None:
    centre, half = sheet.locate(part.centre), sheet.locate(part.size) / 2
    turns = [math.tau * step / 96 for step in range(96)]
    _shape(sheet, part, [centre + complex(half.real * math.cos(t), half.imag * math.sin(t)) for t in turns])


def _label(sheet: Sheet, part: Label) -> None:
    at = sheet.locate(part.at)
    nudged = [Spot(at + way * step) for step in (3, 6, 10, 15, 21, 28) for way in label_positions.COMPASS]
    if part.text.strip():
        target = sheet.locate(part.to) if part.to else None
        sheet.requests.append(Request(part.text, (Spot(at), *nudged), target=target))


MARKS: Mapping[str, Callable[[Sheet, Any], None]] = {
    "dimension": _dimension,
    "arrow": _arrow,
    "angle": _angle,
    "line": _line,
    "polygon": _polygon,
    "box": _box,
    "ellipse": _ellipse,
    "label": _label,
}
