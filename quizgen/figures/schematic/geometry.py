"""Plane geometry on complex numbers. Multiplying by 1j turns a direction to its left."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Segment = tuple[complex, complex]


def unit(vector: complex) -> complex:
    """The direction of a vector; to the right if it has none."""
    return vector / abs(vector) if abs(vector) > 1e-9 else 1 + 0j


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def upward(direction: complex) -> complex:
    """The normal to a direction that points up, or to the right if the direction is vertical."""
    normal = direction * 1j
    return normal if normal.imag > 1e-6 or (normal.imag > -1e-6 and normal.real > 0) else -normal


def nearest(point: complex, segment: Segment) -> complex:
    """The point of a segment that is closest to `point`."""
    start, end = segment
    share = ((point - start) / (end - start)).real if abs(end - start) > 1e-9 else 0
    return start if share <= 0 else end if share >= 1 else start + share * (end - start)


def distinct(points: Iterable[complex]) -> list[complex]:
    """The points without those that repeat the one before."""
    kept: list[complex] = []
    for point in points:
        if not kept or abs(point - kept[-1]) > 0.01:
            kept.append(point)
    return kept


def arc(centre: complex, radius: float, start: float = 0, sweep: float = math.tau) -> list[complex]:
    """Points along a circle, close enough together to print as a curve."""
    steps = max(2, math.ceil(abs(sweep) * math.sqrt(radius) * 1.7))
    return [centre + cmath.rect(radius, start + sweep * step / steps) for step in range(steps + 1)]


def smoothed(points: Sequence[complex]) -> list[complex]:
    """A curve through the points, whose tangents stay tame where the points are unevenly spaced."""
    chords = [unit(end - start) for start, end in pairwise(points)]
    if len(chords) < 2:
        return list(points)
    inner = [unit(before + after) for before, after in pairwise(chords)]
    tangents = [chords[0] ** 2 / inner[0], *inner, chords[-1] ** 2 / inner[-1]]
    curve = [points[0]]
    for (start, end), (leave, arrive) in zip(pairwise(points), pairwise(tangents), strict=True):
        reach = abs(end - start) / 3
        a, b = start + leave * reach, end - arrive * reach
        for t in (step / 10 for step in range(1, 11)):
            curve.append((1 - t) ** 3 * start + 3 * t * (1 - t) * ((1 - t) * a + t * b) + t**3 * end)
    return curve


@dataclass(frozen=True)
class Rect:
    """An upright rectangle between its bottom left and top right corners."""

    low: complex
    high: complex

    @classmethod
    def around(cls, points: Sequence[complex]) -> Rect:
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(complex(min(xs), min(ys)), complex(max(xs), max(ys)))

    @property
    def size(self) -> complex:
        return self.high - self.low

    @property
    def centre(self) -> complex:
        return (self.low + self.high) / 2

    @property
    def corners(self) -> list[complex]:
        """Anticlockwise from the bottom left."""
        return [self.low, self.low + self.size.real, self.high, self.high - self.size.real]

    def grown(self, margin: float) -> Rect:
        return Rect(self.low - margin * (1 + 1j), self.high + margin * (1 + 1j))

    def meets(self, other: Rect) -> bool:
        a, b = other.high - self.low, self.high - other.low
        return min(a.real, a.imag, b.real, b.imag) > 0

    def nearest(self, point: complex) -> complex:
        x = min(max(point.real, self.low.real), self.high.real)
        return complex(x, min(max(point.imag, self.low.imag), self.high.imag))

    def clip(self, segment: Segment) -> Segment | None:
        """The part of a segment that is inside, if any.

        >>> Rect(0j, 2 + 2j).clip((-1 + 1j, 3 + 1j))
        (1j, (2+1j))
        """
        start, step = segment[0], segment[1] - segment[0]
        low, high = self.low - start, self.high - start
        enter, leave = 0.0, 1.0
        for near, far, pace in ((low.real, high.real, step.real), (low.imag, high.imag, step.imag)):
            if pace:
                first, second = (near / pace, far / pace) if pace > 0 else (far / pace, near / pace)
                enter, leave = max(enter, first), min(leave, second)
            if enter > leave or (not pace and not near <= 0 <= far):
                return None
        return start + step * enter, start + step * leave
