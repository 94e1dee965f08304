"""From a list of elements to a picture: choose the scale, draw the parts, place the labels."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from quizgen.errors import QuizgenError
from quizgen.figures import svg
from quizgen.figures.picture import MAX_WIDTH, SVG, Picture
from quizgen.figures.schematic import elements as kit
from quizgen.figures.schematic.annotations_and_shapes import MARKS, dimension_line
from quizgen.figures.schematic.canvas import Ink, Sheet
from quizgen.figures.schematic.fittings import FITTINGS
from quizgen.figures.schematic.geometry import Rect
from quizgen.figures.schematic.label_placement import Place, place_labels
from quizgen.figures.schematic.label_positions import Request
from quizgen.figures.schematic.pipework import NARROW, Pipework, draw_pipe, draw_tank
from quizgen.figures.svg import Run

Typeset = Callable[[str], Sequence[Run]]

_CENTIMETRE = 72 / 2.54
_LARGEST = complex(14, 5) * _CENTIMETRE
_SMALLEST = 2 * _CENTIMETRE
_SHRINKING = (0.9, 0.8, 0.7, 0.6)
_MAX_POINTS = 500
_MARGIN = 3.0
_LEADING = 11.5
_ASCENT = 7.2
_DESCENT = 2.4


@dataclass(frozen=True)
class LabelText:
    """A label's lines, typeset."""

    lines: tuple[tuple[Run, ...], ...]

    @classmethod
    def of(cls, source: str, typeset: Typeset) -> LabelText:
        return cls(tuple(tuple(typeset(line.strip())) for line in source.strip().split("\n")))

    @property
    def size(self) -> complex:
        height = _ASCENT + _DESCENT + _LEADING * (len(self.lines) - 1)
        return complex(min(max(map(svg.text_width, self.lines)), 10 * MAX_WIDTH), height)

    def nodes(self, box: Rect) -> Iterator[str]:
        for row, runs in enumerate(self.lines):
            left = box.centre.real - svg.text_width(runs) / 2
            yield svg.text(runs, complex(left, box.high.imag - _ASCENT - row * _LEADING))


def draw(elements: Sequence[kit.Element], typeset: Typeset, room: float = MAX_WIDTH) -> Picture:
    """The figure as SVG. `typeset` turns one line of a label's source into the runs to print.

    With less `room` than usual, the parts are drawn smaller for as long as the labels stay clear.
    """
    if not 1 <= len(elements) <= kit.MAX_ELEMENTS:
        raise QuizgenError(f"a figure needs from 1 to {kit.MAX_ELEMENTS} parts; this has {len(elements):,}")
    blocks = {source: LabelText.of(source, typeset) for _, source in kit.labels(elements)}
    extent = _extent(_Figure(elements))
    scale = _scale(extent)
    nodes, bounds, overlaps = _compose(elements, blocks, scale)
    excess = bounds.size.real - MAX_WIDTH
    if 0 < excess < extent.real * scale / 3:
        # Labels and symbols stick out. Draw the rest smaller, so that they keep their size.
        scale -= (excess + 2) / extent.real
        nodes, bounds, overlaps = _compose(elements, blocks, scale)
    for share in _SHRINKING if room < MAX_WIDTH else ():
        if bounds.size.real <= room:
            break
        smaller = _compose(elements, blocks, scale * share)
        if len(smaller[2]) <= len(overlaps) and smaller[1].size.real < bounds.size.real:
            nodes, bounds, overlaps = smaller
    zoom = min(1.0, MAX_WIDTH / bounds.size.real)
    data = svg.document(nodes, bounds.low, bounds.high, zoom)
    width, height = round(bounds.size.real * zoom, 2), round(bounds.size.imag * zoom, 2)
    return Picture(data, SVG, width, height, overlaps, is_sketch=True)


@lru_cache(maxsize=128)
def _extent(figure: _Figure) -> complex:
    points = [point for element in figure.elements for point in _reach(element.part)]
    if len(points) > _MAX_POINTS:
        raise QuizgenError(f"a figure can have {_MAX_POINTS} points in all; this has {len(points):,}")
    return Rect.around(points).size


def _reach(part: kit.Part) -> list[complex]:
    """The points, in the author's units, that the figure must hold for this part."""
    match part:
        case kit.Tank() | kit.Box():
            return [complex(*part.at), complex(*part.at) + complex(*part.size)]
        case kit.Ellipse():
            return [complex(*part.centre) + complex(*part.size) * half for half in (-0.5, 0.5)]
        case kit.Dimension():
            return [complex(*part.start), complex(*part.to), *dimension_line(part)]
        case kit.Piezometer() | kit.Pitot() if part.level is not None:
            return [complex(*part.at), complex(part.at[0], part.level)]
    named = (getattr(part, key, None) for key in ("at", "start", "to"))
    return [complex(*point) for point in (*getattr(part, "path", ()), *named) if point]


def _scale(extent: complex) -> float:
    """Points to a unit: a centimetre, unless the figure would then be too large or tiny."""
    width, height = max(extent.real, 1e-3), max(extent.imag, 1e-3)
    wanted = max(_CENTIMETRE, _SMALLEST / max(width, height))
    return min(wanted, _LARGEST.real / width, _LARGEST.imag / height)


def _compose(
    elements: Sequence[kit.Element], blocks: Mapping[str, LabelText], scale: float
) -> tuple[list[str], Rect, tuple[str, ...]]:
    """The SVG nodes, the rectangle that holds them, and the labels that found no clear place."""
    sizes = tuple((source, block.size) for source, block in blocks.items())
    lines, placed, bounds = _lay_out(_Figure(elements), sizes, scale)
    texts = [node for source, place in placed for node in blocks[source].nodes(place.box)]
    return [*lines, *texts], bounds, tuple(source for source, place in placed if not place.clear)


@dataclass(frozen=True, eq=False)
class _Figure:
    """A list of elements as a cache's key: equal only to the very same list."""

    elements: Sequence[kit.Element]

    def __hash__(self) -> int:
        return id(self.elements)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Figure) and other.elements is self.elements


@lru_cache(maxsize=512)
def _lay_out(
    figure: _Figure, sizes: tuple[tuple[str, complex], ...], scale: float
) -> tuple[list[str], list[tuple[str, Place]], Rect]:
    """Digits are all one width, so most variants share a layout."""
    sheet, size_of = _draw_parts(figure.elements, scale), dict(sizes)
    wanted = [size_of[request.source] for request in sheet.requests]
    placed = list(zip(sheet.requests, place_labels(sheet.requests, wanted, sheet.obstacles), strict=True))
    for request, place in placed:
        _tie(sheet, request, place)
    corners = [corner for _, place in placed for corner in place.box.grown(place.box.size.real / 50).corners]
    bounds = Rect.around(sheet.points + corners or [0j]).grown(_MARGIN)
    return list(sheet.nodes()), [(request.source, place) for request, place in placed], bounds


def _draw_parts(elements: Sequence[kit.Element], scale: float) -> Sheet:
    sheet = Sheet(scale)
    tanks = [element.tank for element in elements if element.tank]
    pipes = [element.pipe for element in elements if element.pipe]
    pipes += [kit.Pipe(path=e.manometer.path, bore=NARROW) for e in elements if e.manometer]
    pipework = Pipework.lay_out(sheet, pipes, tanks)
    for tank in tanks:
        draw_tank(sheet, tank, pipework)
    for tube in pipework.tubes:
        draw_pipe(sheet, tube, pipework)
    for element in elements:
        if element.kind in FITTINGS:
            FITTINGS[element.kind](sheet, element.part, pipework)
        elif element.kind in MARKS:
            MARKS[element.kind](sheet, element.part)
    return sheet


def _tie(sheet: Sheet, request: Request, place: Place) -> None:
    """Draw the lines that depend on where a label went: its leader and its dimension line."""
    if place.leader:
        sheet.add(Ink.THIN, place.leader)
    if request.shaft:
        start, end = request.shaft
        hidden = place.box.grown(1.7).clip(request.shaft)
        for piece in [(start, hidden[0]), (hidden[1], end)] if hidden else [request.shaft]:
            sheet.add(Ink.THIN, piece)
