"""The places where a label could go, best first."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from quizgen.figures.schematic.geometry import Rect, Segment, dot, unit, upward

GAP = 3.0
_SIDE_GAP = 2.0
"""Extra room at the ends of a label, whose letters fill its box there."""
SIDES = {"above": 1j, "below": -1j, "right": 1 + 0j, "left": -1 + 0j, "inside": 0j}
COMPASS = (1j, -1j, 1 + 0j, -1 + 0j, *map(unit, (1 + 1j, -1 + 1j, 1 - 1j, -1 - 1j)))


@dataclass(frozen=True)
class Spot:
    """A label may sit beside `point` on the side `towards`, or over it if that is zero.

    With `by_corner`, the label's corner touches the point; otherwise its middle faces the point.
    """

    point: complex
    towards: complex = 0j
    by_corner: bool = False

    def box(self, size: complex, distance: float = 0) -> Rect:
        half, way = size / 2, self.towards
        if self.by_corner:
            shift = complex(math.copysign(half.real, way.real), math.copysign(half.imag, way.imag))
        else:
            shift = way * (abs(way.real) * half.real + abs(way.imag) * half.imag)
            if abs(way.real * way.imag) > 0.05:  # beside a slope, it is an end that comes closest
                shift += way * _SIDE_GAP
        centre = self.point + way * (GAP + distance) + way.real * _SIDE_GAP + shift
        return Rect(centre - half, centre + half)


@dataclass(frozen=True)
class Request:
    """A label that wants a place.

    `shaft` is a dimension line, which is broken if the label sits on it. `target` always gets a leader.
    A label that names the curve `own` must not seem to name one of its `rivals`.
    """

    source: str
    spots: tuple[Spot, ...]
    shaft: Segment | None = None
    target: complex | None = None
    own: tuple[Segment, ...] = ()
    rivals: tuple[Segment, ...] = ()


def preferring(side: str | None, spots: Sequence[Spot]) -> tuple[Spot, ...]:
    """The spots, with those on the author's chosen side first."""
    if side is None:
        return tuple(spots)
    way = SIDES[side]
    return tuple(sorted(spots, key=lambda spot: dot(spot.towards, way) < 0.3 if way else spot.towards != 0))


def around(centre: complex, radius: float, first: complex = 1j) -> list[Spot]:
    """All round a symbol, starting on the side `first`."""
    ways = sorted(COMPASS, key=lambda way: (bool(way.real and way.imag), -round(dot(way, first), 6)))
    return [Spot(centre + way * radius, way, by_corner=bool(way.real and way.imag)) for way in ways]


def along(points: Sequence[complex], clearance: float) -> list[Spot]:
    """On both sides of a line, starting above the middle of its longest stretch."""
    stretches = sorted(pairwise(points), key=lambda pair: -round(abs(pair[1] - pair[0]), 3))[:4]
    ranked = []
    for rank, (start, end) in enumerate(stretches):
        normal = upward(unit(end - start))
        for share in (0.5, 0.42, 0.58, 0.34, 0.66, 0.25, 0.75, 0.15, 0.85):
            for way, cost in ((normal, 0.0), (-normal, 0.1)):
                spot = Spot(start + (end - start) * share + way * clearance, way)
                ranked.append((rank * 0.3 + abs(share - 0.5) + cost, spot))
    return [spot for _, spot in sorted(ranked, key=lambda pair: round(pair[0], 6))]


def outside(box: Rect) -> list[Spot]:
    """Against each side of a rectangle."""
    half = box.size / 2
    return [
        Spot(box.centre + complex(aim.real * half.real, aim.imag * half.imag), way)
        for slide in (0, 0.5, -0.5)
        for way in COMPASS[:4]
        for aim in [way * (1 + slide * 1j)]
    ]


def inside(box: Rect) -> list[Spot]:
    """In the middle of a rectangle, or a little off it."""
    shares = (0, -0.2, 0.2)
    return [Spot(box.centre + complex(x * box.size.real, y * box.size.imag)) for x in shares for y in shares]
