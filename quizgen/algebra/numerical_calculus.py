"""Slopes and areas of a function of one variable. Each raises ValueError rather than give a poor value."""

from __future__ import annotations

import heapq
import itertools
import math

from quizgen.algebra.bracket import Curve

# Lobatto's rule samples a piece's ends, so no jump can hide beside them.
_HALF_RULE = ((1.0, 1 / 21), (0.830223896278567, 0.276826047361566), (0.468848793470714, 0.431745381209863))
_RULE = (*_HALF_RULE, (0.0, 256 / 525), *((-node, weight) for node, weight in _HALF_RULE))
_FIRST_CUTS = (0.0, 0.13, 0.31, 0.47, 0.66, 0.85, 1.0)
"""Uneven, or the two sides of a pole in the middle would cancel."""
_MAX_SPLITS = 250
_WANTED = 1e-11
_ENOUGH = 1e-6
_STENCILS = (
    {-2: 1 / 12, -1: -2 / 3, 1: 2 / 3, 2: -1 / 12},
    {0: -11 / 6, 1: 3, 2: -3 / 2, 3: 1 / 3},
    {0: 11 / 6, -1: -3, -2: 3 / 2, -3: -1 / 3},
)
"""Central differences, and one-sided ones for the edge of a domain."""


def area(curve: Curve, low: float, high: float) -> float:
    """The definite integral. The curve may be infinite at a limit, as 1/√x is at 0.

    >>> round(area(lambda x: x**-0.5, 0, 4), 9)
    4.0
    """

    def height(t: float) -> float:
        """A change of variable crowds the points towards the limits, and tames a pole there."""
        x = low + (high - low) * t * t * (3 - 2 * t)
        return 0.0 if t == 1 or x in (low, high) else curve(x) * (high - low) * 6 * t * (1 - t)

    def rule(a: float, b: float) -> float:
        return (b - a) / 2 * sum(weight * height((a + b + (b - a) * node) / 2) for node, weight in _RULE)

    def piece(a: float, b: float, whole: float) -> tuple[float, float, float, float, float]:
        left, right = rule(a, (a + b) / 2), rule((a + b) / 2, b)
        return -abs(left + right - whole), a, b, left, right

    pieces = sorted(piece(a, b, rule(a, b)) for a, b in itertools.pairwise(_FIRST_CUTS))
    size = sum(abs(left) + abs(right) for *_, left, right in pieces)
    error = -sum(each[0] for each in pieces)
    for _ in range(_MAX_SPLITS):
        worst, a, b, left, right = pieces[0]
        # Closer to the upper limit than this, floats cannot tell a pole from a peak.
        if not error > _WANTED * size or (b == 1 and b - a < 1e-6):
            break
        halves = piece(a, (a + b) / 2, left), piece((a + b) / 2, b, right)
        heapq.heapreplace(pieces, halves[0])
        heapq.heappush(pieces, halves[1])
        error += worst - halves[0][0] - halves[1][0]
    if not error <= _ENOUGH * size:
        raise ValueError("the integral does not converge")
    total = math.fsum(left + right for *_, left, right in pieces)
    return total if abs(total) > 1e-13 * size else 0.0


def slope(curve: Curve, x: float) -> float:
    """The derivative, from ever shorter steps until two agree.

    >>> round(slope(math.exp, 0), 9)
    1.0
    """
    steps = [(abs(x) or 1.0) / 64 / 4**k for k in range(9 if x else 16)]
    for stencil in _STENCILS:
        best, last = (math.inf, math.nan), math.nan
        for step in steps:
            heights = [weight * curve(x + offset * step) for offset, weight in stencil.items()]
            estimate, noise = sum(heights) / step, 1e-14 * sum(map(abs, heights)) / step
            if (gap := abs(estimate - last)) <= 1e-9 * abs(estimate) + noise:
                return estimate if abs(estimate) > noise else 0.0
            best, last = min(best, (gap / (abs(estimate) + noise or 1), estimate)), estimate
        if best[0] < _ENOUGH:
            return best[1]
    raise ValueError("there is no slope here")
