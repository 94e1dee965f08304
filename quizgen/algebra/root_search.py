"""Find every real root of a function of one variable, without a guess.

The function is sampled across all magnitudes. Wherever it changes sign, dips towards zero or stops being
defined (NaN), it is sampled again more finely. Callers check the results, which may include poles.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterator, Sequence

from quizgen.algebra.bracket import Curve, bracketed, lowest

_TAILS = (10, 12, 15, 19, 24, 30, 38)
_DECADES = (*(-e for e in reversed(_TAILS)), -9, -8, -7, *(k / 2 for k in range(-12, 15)), 8, 9, *_TAILS)
COARSE = tuple(10.0**exponent for exponent in _DECADES)
FINE = tuple(sorted({*COARSE, *(10.0 ** (k / 24) for k in range(-9 * 24, 9 * 24))}))
_CUTS = 6
_DIP = 1 + 1e-9
_REFINEMENTS = 2


def roots(curve: Curve, points: Sequence[float], refinements: int = _REFINEMENTS) -> Iterator[float]:
    """The roots among and between ascending points."""
    heights = list(map(curve, points))
    if refinements == 0:
        yield from _polish(curve, points, heights)
        return
    cells = _telling_cells(heights)
    finer: list[float] = []
    for i in sorted(cells):
        finer += _cut(points[i], points[i + 1])
        if i + 1 not in cells:
            yield from roots(curve, [*finer, points[i + 1]], refinements - 1)
            finer = []


def polynomial_roots(coefficients: Sequence[float]) -> list[float]:
    """The real roots, however close together. Coefficients start with the highest power's."""
    import numpy as np

    try:
        with np.errstate(all="ignore"):
            return [float(z.real) for z in np.roots(coefficients) if abs(z.imag) <= 1e-6 * abs(z)]
    except np.linalg.LinAlgError:
        return []


@functools.lru_cache(maxsize=4096)
def _cut(low: float, high: float) -> tuple[float, ...]:
    if low * high > 0:
        return tuple(low * (high / low) ** (k / _CUTS) for k in range(_CUTS))
    return tuple(low + (high - low) * k / _CUTS for k in range(_CUTS))


def _telling_cells(heights: Sequence[float]) -> set[int]:
    """The gaps that may hold a root, and their neighbours, which may hide a close pair."""
    cells: set[int] = set()
    before = 0.0
    for i, (here, after) in enumerate(itertools.pairwise(heights)):
        if here > 0.0 and after > 0.0:
            if after > here * _DIP < abs(before):
                cells.update((i - 1, i))
        elif here < 0.0 and after < 0.0:
            if after < here * _DIP > -abs(before):
                cells.update((i - 1, i))
        elif here != after and not (math.isnan(here) and math.isnan(after)):
            cells.update((i - 1, i, i + 1))
        before = here
    return cells - {-1, len(heights) - 1}


def _polish(curve: Curve, points: Sequence[float], heights: Sequence[float]) -> Iterator[float]:
    padded = [*heights[:1], *heights, *heights[-1:]]
    for i, (x, before, here, after) in enumerate(zip(points, padded, heights, padded[2:], strict=False)):
        if here * after > 0.0 and (before < here < after or before > here > after):
            continue
        if here == 0:
            yield x
            for other in (*points[max(i - 1, 0) : i], *points[i + 1 : i + 2]):
                beside = x + (other - x) * 1e-6
                if curve(beside) * curve(other) < 0:
                    yield bracketed(curve, *sorted((beside, other)))
        elif here < 0 < after or after < 0 < here:
            yield bracketed(curve, x, points[i + 1])
        elif math.isnan(here) != math.isnan(after):
            yield from _near_edge(curve, *((points[i + 1], x) if math.isnan(here) else (x, points[i + 1])))
        elif before / here > _DIP and after / here >= 1 and i + 1 < len(points):
            yield from _in_dip(curve, points[i - 1], points[i + 1], math.copysign(1, here))


def _near_edge(curve: Curve, inside: float, outside: float) -> Iterator[float]:
    """A root between a point and the end of the curve's domain, or at that end."""
    positive = curve(inside) > 0
    for _ in range(48):
        middle = (inside + outside) / 2
        height = curve(middle)
        if math.isnan(height):
            outside = middle
        elif (height > 0) == positive:
            inside = middle
        else:
            yield bracketed(curve, inside, middle)
            return
    yield inside


def _in_dip(curve: Curve, low: float, high: float, sign: float) -> Iterator[float]:
    """Two close roots, or a double one, where the curve turns back between two samples."""

    def height(share: float) -> float:
        value = sign * curve(low + share * (high - low))
        return value if abs(value) < 1e150 else 1e150

    share = lowest(height)
    x = low + share * (high - low)
    if height(share) < 0:
        yield bracketed(curve, low, x)
        yield bracketed(curve, x, high)
    else:
        yield x
