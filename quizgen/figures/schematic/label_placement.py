"""Finding each label a place where it touches no line and no other label."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from quizgen.figures.schematic.geometry import Rect, Segment, nearest, unit
from quizgen.figures.schematic.label_positions import COMPASS, GAP, Request, Spot

_LINE_MARGIN = 1.8
_END_MARGIN = 2.0
_LABEL_MARGIN = 3.0
_CELL = 24.0
_ATTEMPTS = 4
_HOPELESS = 4
_RIVAL_RATIO = 3.0
"""How many times further from other curves than from its own a label must be, to need no leader."""


@dataclass(frozen=True)
class Place:
    """Where a label went, and the thin line that ties it to its part if it is not beside it."""

    box: Rect
    leader: Segment | None = None
    clear: bool = True


class _Lines:
    """Segments filed by the grid cells that they pass through, so that a search looks at few of them."""

    def __init__(self, segments: Iterable[Segment]) -> None:
        self._cells: defaultdict[tuple[int, int], list[Segment]] = defaultdict(list)
        for start, end in dict.fromkeys(segments):
            pieces = int(abs(end - start) / (4 * _CELL)) + 1
            step = (end - start) / pieces
            for piece in ((start + step * index, start + step * (index + 1)) for index in range(pieces)):
                for cell in self._under(Rect.around(piece)):
                    self._cells[cell].append(piece)

    @staticmethod
    def _under(box: Rect) -> Iterator[tuple[int, int]]:
        columns = range(int(box.low.real // _CELL), int(box.high.real // _CELL) + 1)
        return product(columns, range(int(box.low.imag // _CELL), int(box.high.imag // _CELL) + 1))

    def cross(self, box: Rect) -> bool:
        return any(box.clip(piece) for cell in self._under(box) for piece in self._cells.get(cell, ()))

    def cut(self, leader: Segment) -> bool:
        """Whether a leader runs over a line, other than at the end where it points."""
        start, end = leader
        way = unit(end - start)
        probes = (start + way * distance for distance in range(4, int(abs(end - start)), 2))
        return any(self.cross(Rect(probe, probe).grown(1)) for probe in probes)


def place_labels(
    requests: Sequence[Request], sizes: Sequence[complex], lines: Sequence[Segment]
) -> list[Place]:
    """A place for each request. Labels that came off badly get first pick in another round."""
    fixed = _Lines(lines)
    order = sorted(range(len(requests)), key=lambda index: len(requests[index].spots))
    rounds = []
    for _ in range(_ATTEMPTS):
        placed: dict[int, Place] = {}
        for index in order:
            shafts = [other.shaft for at, other in enumerate(requests) if other.shaft and at != index]
            placed[index] = _find(requests[index], sizes[index], fixed, shafts, list(placed.values()))
        faults = {index: _fault(requests[index], place) for index, place in placed.items()}
        rounds.append((sum(faults.values()), [placed[index] for index in range(len(requests))]))
        next_order = sorted(order, key=faults.__getitem__, reverse=True)
        if next_order == order or sum(not place.clear for place in placed.values()) > _HOPELESS:
            break
        order = next_order
    return min(rounds, key=lambda outcome: outcome[0])[1]


def _fault(request: Request, place: Place) -> int:
    return 100 if not place.clear else int(place.leader is not None and request.target is None)


def _find(
    request: Request, size: complex, fixed: _Lines, shafts: list[Segment], placed: Sequence[Place]
) -> Place:
    movable = shafts + [place.leader for place in placed if place.leader]
    taken = [place.box.grown(_LABEL_MARGIN) for place in placed]
    fallback = None
    for place in _candidates(request, size):
        padded = Rect(place.box.low - _END_MARGIN, place.box.high + _END_MARGIN).grown(_LINE_MARGIN)
        if any(map(place.box.meets, taken)) or fixed.cross(padded) or any(map(padded.clip, movable)):
            continue
        if place.leader and any(other.box.clip(place.leader) for other in placed):
            continue
        cuts = place.leader and request.target is None and fixed.cut(place.leader)
        if not cuts and not _misleads(request, place):
            return place
        if place.leader:
            fallback = fallback or place
    return fallback or Place(request.spots[0].box(size), clear=False)


def _misleads(request: Request, place: Place) -> bool:
    """Whether a label is too near another curve, going by its edge or by its middle."""
    if not request.rivals:
        return False
    box, ratio = place.box, 1 if place.leader else _RIVAL_RATIO
    if _distance(box.centre, request.rivals) < _distance(box.centre, request.own):
        return True
    return _gap(box, request.rivals) < ratio * _gap(box, request.own)


def _nearest_on(lines: Sequence[Segment], point: complex) -> complex:
    return min((nearest(point, line) for line in lines), key=lambda other: abs(other - point))


def _distance(point: complex, lines: Sequence[Segment]) -> float:
    return abs(_nearest_on(lines, point) - point)


def _gap(box: Rect, lines: Sequence[Segment]) -> float:
    """Between a box and lines that do not cross it."""
    from_ends = min(abs(box.nearest(end) - end) for line in lines for end in line)
    return min(from_ends, *(_distance(corner, lines) for corner in box.corners))


def _candidates(request: Request, size: complex) -> Iterator[Place]:
    """Beside the part, then a little way off, then further away on a leader."""
    room = cache(lambda spot: _distance(spot.point, request.rivals) if request.rivals else math.inf)
    for distance in (0, 2.5, 5):
        # Where a rival runs close by, no label can be far enough from it.
        for spot in (each for each in request.spots if room(each) >= (_RIVAL_RATIO - 1) * (GAP + distance)):
            box = spot.box(size, distance)
            if (spot.towards or not distance) and _spares_shaft(request, box, spot):
                yield Place(box, None if request.target is None else _leader(request.target, box))
    for anchor, distance, way in product(_anchors(request), (10, 18, 28, 42), COMPASS):
        spot = Spot(anchor, way, by_corner=bool(way.real and way.imag))
        box = spot.box(size, distance)
        if _spares_shaft(request, box, spot):
            yield Place(box, _leader(anchor, box))


def _anchors(request: Request) -> list[complex]:
    """Where a leader may point. On a curve, the places that stand furthest from its rivals come first."""
    if request.target is not None:
        return [request.target]
    if not request.rivals:
        return [request.spots[0].point]
    points = [_nearest_on(request.own, spot.point) for spot in request.spots[:: len(request.spots) // 10 + 1]]
    return sorted(points, key=lambda point: -round(_distance(point, request.rivals)))


def _leader(anchor: complex, box: Rect) -> Segment:
    return anchor, box.grown(1.2).nearest(anchor)


def _spares_shaft(request: Request, box: Rect, spot: Spot) -> bool:
    """A label may break its own dimension line only by sitting on it, with some line left on both sides."""
    if request.shaft is None:
        return True
    hidden = box.grown(_LINE_MARGIN).clip(request.shaft)
    if hidden is None:
        return True
    stubs = (abs(end - cut) for end, cut in zip(request.shaft, hidden, strict=True))
    return not spot.towards and min(stubs) > 8
