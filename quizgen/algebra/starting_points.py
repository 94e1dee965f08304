"""Where numerical searches begin. The same givens give the same places, so a key never depends on history."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Sequence
from functools import lru_cache

from quizgen.algebra.root_choice import Hint

_POINTS = 600
_SIZES = (0.05, 0.02, 1.0, 30.0)


def starting_points(hints: Sequence[Hint], known: Sequence[float]) -> Iterator[tuple[list[float], bool]]:
    """Trial values for several unknowns, and whether to keep them positive. Later ones range further."""
    chance = random.Random(0).random
    sizes = [abs(value) for value in known if value] or [1.0]
    for count in range(_POINTS):
        positive = count % 3 == 0
        start = []
        for hint in hints:
            if count < len(_SIZES):
                value = _SIZES[count] * (0.6 + 0.8 * chance())
            elif count % 2:
                value = sizes[int(chance() * len(sizes))] * (0.6 + 0.8 * chance())
            else:
                value = 10 ** ((chance() - 0.55) * (4 + count % 60 / 4))
            if not positive and count >= len(_SIZES) and chance() < 0.4:
                value = -value
            start.append(
                hint.guess if count < 2 and hint.guess is not None else _inside(value, hint, chance())
            )
        yield start, positive and min(start) > 0


def _inside(value: float, hint: Hint, share: float) -> float:
    if hint.admits(value):
        return value
    if math.isfinite(hint.high - hint.low):
        return hint.low + share * (hint.high - hint.low)
    return hint.low + abs(value) if value < hint.low else hint.high - abs(value)


@lru_cache(maxsize=256)
def grid(sizes: tuple[float, ...], hint: Hint, cuts: int) -> tuple[Sequence[float], Sequence[float]]:
    """Where to sample first, and where else if no positive root turns up."""
    positive, negative = set(sizes), {-size for size in sizes} | {0.0, sizes[0]}
    if hint.guess is not None:
        (positive if hint.guess > 0 else negative).update(hint.guess * k for k in (0.9, 1.0, 1.1))
    if not hint.bounded:
        return sorted(positive), sorted(negative)
    points = positive | negative | {hint.low - 1e-13 * abs(hint.low), hint.high + 1e-13 * abs(hint.high)}
    if math.isfinite(hint.high - hint.low):
        points |= {hint.low + (hint.high - hint.low) * k / cuts for k in range(cuts)}
    return sorted(x for x in points if math.isfinite(x) and hint.admits(x)), ()
