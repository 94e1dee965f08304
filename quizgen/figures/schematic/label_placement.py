"""Finding each label a place where it touches no line and no other label."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from quizgen.figures.schematic.geometry import Rect, Segment, unit
from quizgen.figures.schematic.label_positions import COMPASS, Request, Spot

_LINE_MARGIN = 1.8
_END_MARGIN = 2.0
_LABEL_MARGIN = 3.0
_CELL = 24.0
_ATTEMPTS = 4
_HOPELESS = 4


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
        if not place.leader or request.target is not None or not fixed.cut(place.leader):
            return place
        fallback = fallback or place
    return fallback or Place(request.spots[0].box(size), clear=False)


def _candidates(request: Request, size: complex) -> Iterator[Place]:
    """Beside the part, then a little way off, then further away on a leader."""
    for distance in (0, 2.5, 5):
        for spot in request.spots:
            box = spot.box(size, distance)
            if (spot.towards or not distance) and _spares_shaft(request, box, spot):
                yield Place(box, None if request.target is None else _leader(request.target, box))
    anchor = request.target
    if anchor is None:
        anchor = request.spots[0].point
    for distance, way in product((10, 18, 28, 42), COMPASS):
        spot = Spot(anchor, way, by_corner=bool(way.real and way.imag))
        box = spot.box(size, distance)
        if _spares_shaft(request, box, spot):
            yield Place(box, _leader(anchor, box))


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
