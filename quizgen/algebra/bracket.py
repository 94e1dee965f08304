"""Close in on a root, or on a lowest point, that is known to lie between two others.

Roots are found by Chandrupatla's method: inverse quadratic interpolation where it is safe, and halving
elsewhere. scipy has the like of both, but weighs 140 MB and takes longer to import than 2,000 variants do.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeAlias

Curve: TypeAlias = Callable[[float], float]

_PRECISION = 4e-16
_MAX_STEPS = 200
_GOLDEN = (math.sqrt(5) - 1) / 2
_DIP_PRECISION = 1e-9


def bracketed(curve: Curve, one: float, other: float) -> float:
    """Where the sign changes, to the last digit or so. NaN if it does not, or if the curve proves undefined.

    >>> round(bracketed(math.cos, 1, 2), 14)
    1.5707963267949
    """
    # `a` is the newest point, `b` is across the root from it, and `c` is the point that was dropped last.
    a, b, at_a, at_b = one, other, curve(one), curve(other)
    if not (at_a <= 0 <= at_b or at_b <= 0 <= at_a):
        return math.nan
    share = 0.5
    for _ in range(_MAX_STEPS):
        best = a if abs(at_a) < abs(at_b) else b
        width, finest = abs(b - a), _PRECISION * abs(best)
        if not at_a or not at_b or width <= 2 * finest:
            break
        least = finest / width
        x = a + (least if share < least else 1 - least if share > 1 - least else share) * (b - a)
        at_x = curve(x)
        if math.isnan(at_x):
            return math.nan
        if (at_x > 0) == (at_a > 0):
            c, at_c = a, at_a
        else:
            c, at_c, b, at_b = b, at_b, a, at_a
        a, at_a = x, at_x
        along, up = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        share = 0.5
        if up * up < along and (1 - up) * (1 - up) < 1 - along:
            share = at_a / (at_b - at_a) * (at_c / (at_b - at_c))
            share += (c - a) / (b - a) * (at_a / (at_c - at_a)) * (at_b / (at_c - at_b))
    return best


def lowest(curve: Curve) -> float:
    """Where a curve with one dip between 0 and 1 is lowest, by golden section.

    >>> round(lowest(lambda x: (x - 0.3) ** 2), 8)
    0.3
    """
    low, left, right, high = 0.0, 1 - _GOLDEN, _GOLDEN, 1.0
    at_left, at_right = curve(left), curve(right)
    while high - low > _DIP_PRECISION:
        if at_left <= at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = curve(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = curve(right)
    return left if at_left <= at_right else right
