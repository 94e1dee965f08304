"""Close in on the root between two points where a function has opposite signs.

This is Chandrupatla's method: inverse quadratic interpolation where it is safe, and halving elsewhere.
scipy has its like, but importing scipy's solvers takes longer than solving two thousand variants.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TypeAlias

Curve: TypeAlias = Callable[[float], float]

_PRECISION = 4e-16
_MAX_STEPS = 200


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
