"""A graph with scales, a grid and labelled curves."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from quizgen.figures import svg
from quizgen.figures.picture import SVG, Picture
from quizgen.figures.schematic import label_positions
from quizgen.figures.schematic.drawing import LabelText, Typeset
from quizgen.figures.schematic.geometry import Rect, Segment, arc, unit, upward
from quizgen.figures.schematic.label_placement import place_labels
from quizgen.figures.schematic.label_positions import Request, Spot
from quizgen.figures.svg import Run

_FRAME = Rect(0j, complex(270, 160))
_FENCES = [
    *pairwise([*_FRAME.corners, 0j]),
    *((box.low, end) for box in map(_FRAME.grown, range(8, 64, 8)) for end in box.corners[1::2]),
]
"""The frame, and unseen lines that keep the curves' labels off the scales to its left and below it."""
_SMALL = 8.0
_INKS = {
    "grid": svg.stroke("#dcdcdc", 0.3),
    "rule": svg.stroke("#b0b0b0", 0.4),
    "thin": svg.stroke("#66788a", 0.5),
    "guide": svg.stroke("#1a1a1a", 0.5) + ' stroke-dasharray="2 2"',
    "frame": svg.stroke("#1a1a1a", 0.7),
    "solid": svg.stroke("#0b2c4d", 1.3),
    "dashed": svg.stroke("#8a3413", 1.2) + ' stroke-dasharray="5 2.5"',
    "dots": 'fill="#1a1a1a"',
    "patch": 'fill="#fff"',
}


@dataclass(frozen=True)
class Scale:
    label: str
    low: float
    high: float
    log: bool = False

    @classmethod
    def holding(
        cls, label: str, values: Sequence[float], low: float | None, high: float | None, log: bool
    ) -> Scale:
        """An end that is not given is the first round number beyond the values, and beyond zero."""
        reach = [end for end in (*values, low, high) if end is not None and (end > 0 or not log)] or [1.0]
        if log:
            least = 10.0 ** math.floor(math.log10(min(reach)))
            most = 10.0 ** math.ceil(math.log10(max(reach)))
            least, most = (end if end and end > 0 else other for end, other in ((low, least), (high, most)))
            return cls(label, least, most if most > least else 10 * least, log)
        least, most = min(0, *reach) if low is None else low, max(0, *reach) if high is None else high
        most = most if most > least else least + (abs(least) or 1)
        step = _round_step(most - least)
        least = step * math.floor(least / step + 1e-9) if low is None else least
        return cls(label, least, step * math.ceil(most / step + 0.1 * bool(most)) if high is None else most)

    def share(self, value: float) -> float:
        """How far along the scale a value is; NaN if it has no place there."""
        if not self.log:
            return (value - self.low) / (self.high - self.low)
        return math.log(value / self.low) / math.log(self.high / self.low) if value > 0 else math.nan

    def ticks(self) -> tuple[list[float], list[float]]:
        """Those that are numbered, and those of the finer grid."""
        if self.log:
            powers = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            digits = (1,) if len(powers) > 4 else (1, 2, 3, 5)
            named = [digit * 10.0**power for power in powers[:: len(powers) // 10 + 1] for digit in digits]
            fine = [digit * 10.0**power for power in powers for digit in range(1, 10) if len(powers) < 12]
        else:
            step = _round_step(self.high - self.low)
            parts = 4 if f"{step:e}".startswith("2") else 5
            counts = range(math.floor(self.low / step) * parts, math.ceil(self.high / step) * parts + 1)
            fine = [count * step / parts for count in counts]
            named = fine[::parts]
        named, fine = ([t for t in ticks if -1e-9 <= self.share(t) <= 1 + 1e-9] for ticks in (named, fine))
        return named, fine


def _round_step(span: float) -> float:
    decade = 10.0 ** math.floor(math.log10(span / 7))
    return next(decade * digit for digit in (1, 2, 5, 10) if span / (decade * digit) <= 7.001)


@dataclass(frozen=True)
class Curve:
    points: Sequence[tuple[float, float]]
    """A point with a NaN in it breaks the curve."""
    label: str = ""
    style: str = "solid"
    """solid, dashed, thin, dots; or mark, for a point with a line to each axis."""


@dataclass(frozen=True)
class Graph:
    x: Scale
    y: Scale
    curves: Sequence[Curve]

    def at(self, x: float, y: float) -> complex:
        return complex(self.x.share(x) * _FRAME.size.real, self.y.share(y) * _FRAME.size.imag)


@dataclass(frozen=True)
class _Drawn:
    curve: Curve
    lines: list[Segment]
    """Those that no label may cover."""
    spots: list[Spot]
    """The places for its own label."""


def draw_graph(graph: Graph, typeset: Typeset, decimal_mark: str = ".") -> Picture:
    traces: dict[str, list[str]] = {ink: [] for ink in _INKS}
    traces["frame"].append(svg.trace(_FRAME.corners, closed=True))
    for ink, across, up in zip(("rule", "grid"), graph.x.ticks(), graph.y.ticks(), strict=True):
        traces[ink] += (svg.trace([graph.at(x, graph.y.low), graph.at(x, graph.y.high)]) for x in across)
        traces[ink] += (svg.trace([graph.at(graph.x.low, y), graph.at(graph.x.high, y)]) for y in up)
    drawn = [_plot(curve, [graph.at(*point) for point in curve.points], traces) for curve in graph.curves]
    obstacles = [*_FENCES, *(line for each in drawn for line in each.lines)]
    requests = [_request(each, drawn) for each in drawn if each.curve.label.strip() and each.spots]
    texts = [LabelText.of(request.source, typeset) for request in requests]
    places = place_labels(requests, [text.size for text in texts], obstacles)
    traces["patch"] += (svg.trace(place.box.grown(1).corners, closed=True) for place in places)
    traces["frame"] += (svg.trace(place.leader) for place in places if place.leader)
    nodes = [svg.path(traces[ink], style) for ink, style in _INKS.items()]
    nodes += (node for text, place in zip(texts, places, strict=True) for node in text.nodes(place.box))
    margin = 6 + max(svg.text_width(_number(y, graph.y, "."), _SMALL) for y in graph.y.ticks()[0] or [0.0])
    nodes += _scales(graph, typeset, decimal_mark, margin)
    corners = [
        complex(-margin - 15, -30),
        _FRAME.high + 14 + 6j,
        *(c for p in places for c in p.box.grown(2).corners),
    ]
    bounds = Rect.around(corners)
    overlaps = tuple(
        request.source for request, place in zip(requests, places, strict=True) if not place.clear
    )
    width, height = round(bounds.size.real, 2), round(bounds.size.imag, 2)
    return Picture(svg.document(nodes, bounds.low, bounds.high), SVG, width, height, overlaps, is_sketch=True)


def _inside(point: complex) -> bool:
    return abs(_FRAME.nearest(point) - point) < 0.01


def _request(drawn: _Drawn, everything: Sequence[_Drawn]) -> Request:
    """A mark lies on curves by design, so it has no rivals and is none."""
    spots = [spot for spot in drawn.spots if _inside(spot.point + 12 * spot.towards)] or drawn.spots
    others = (o for o in everything if o is not drawn and "mark" not in (o.curve.style, drawn.curve.style))
    rivals = tuple(line for other in others for line in other.lines)
    return Request(drawn.curve.label, tuple(spots), own=tuple(drawn.lines), rivals=rivals)


def _plot(curve: Curve, points: list[complex], traces: dict[str, list[str]]) -> _Drawn:
    """Draw what lies within the frame."""
    obstacles: list[Segment] = []
    if curve.style in ("dots", "mark"):
        points = [point for point in points if _inside(point)]
        for point in points:
            traces["dots"].append(svg.trace(arc(point, 2.6 if curve.style == "mark" else 2), closed=True))
            obstacles += pairwise(arc(point, 2.6))
            if curve.style == "mark":
                guide = [complex(point.real, 0), point, complex(0, point.imag)]
                traces["guide"].append(svg.trace(guide))
                obstacles += pairwise(guide)
        spots = [s for reach in (3, 9, 16) for p in points[::-1] for s in label_positions.around(p, reach)]
        return _Drawn(curve, obstacles, spots)
    finite = (pair for pair in pairwise(points) if math.isfinite(abs(pair[0]) + abs(pair[1])))
    pieces = [piece for pair in finite if (piece := _FRAME.grown(0.01).clip(pair))]
    runs: list[list[complex]] = []
    for start, end in pieces:
        if not runs or abs(runs[-1][-1] - start) > 1e-6:
            runs.append([start])
        runs[-1].append(end)
    traces[curve.style] += map(svg.trace, runs)
    if curve.label or curve.style != "thin":
        obstacles += pieces
    if len(pieces) < 12:
        return _Drawn(curve, obstacles, [spot for run in runs for spot in label_positions.along(run, 1)])
    stretches = (
        pieces[int(len(pieces) * share)] for share in (0.85, 0.75, 0.2, 0.65, 0.3, 0.5, 0.1, 0.4, 0.93)
    )
    normals = [((start + end) / 2, upward(unit(end - start))) for start, end in stretches]
    spots = [Spot(at + way * gap, way) for at, up in normals for gap in (1, 5) for way in (up, -up)]
    return _Drawn(curve, obstacles, spots)


def _number(value: float, scale: Scale, decimal_mark: str) -> list[Run]:
    mantissa, _, power = f"{value:.6e}".partition("e")
    mantissa = mantissa.rstrip("0").rstrip(".")
    if value and not -4 <= int(power) < (3 if scale.log and scale.high > 1e4 else 6):
        runs = [Run("10" if mantissa == "1" else f"{mantissa}×10"), Run(str(int(power)), shift="sup")]
    else:
        runs = [Run(f"{value + 0.0:.8g}")]
    return [Run(run.text.replace("-", "−").replace(".", decimal_mark), shift=run.shift) for run in runs]


def _scales(graph: Graph, typeset: Typeset, decimal_mark: str, margin: float) -> Iterator[str]:
    for x in graph.x.ticks()[0]:
        yield svg.aligned(_number(x, graph.x, decimal_mark), graph.at(x, graph.y.low) - 8j, 0.5, _SMALL)
    for y in graph.y.ticks()[0]:
        yield svg.aligned(_number(y, graph.y, decimal_mark), graph.at(graph.x.low, y) - 3.5, 1, _SMALL)
    yield svg.aligned(typeset(graph.x.label), _FRAME.centre.real - 22j, 0.5)
    yield svg.upright(typeset(graph.y.label), complex(-margin - 7, _FRAME.centre.imag))
