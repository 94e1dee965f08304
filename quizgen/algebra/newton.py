"""Damped Newton iteration for several unknowns at once.

scipy's solvers need equations of like size and a function that is defined everywhere. Ours mix pascals with
friction factors and hold square roots. Newton's step does not depend on how equations are scaled, and the
damping here, which compares steps rather than residuals, keeps that and backs out of undefined regions.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

System: TypeAlias = Callable[..., Sequence[float]]
_Vector: TypeAlias = NDArray[np.float64]

_MAX_STEPS = 80


def iterates(system: System, start: Sequence[float], positive: bool = False) -> Iterator[list[float]]:
    """Successive estimates of a root, until they settle or stall. `positive` works in logarithms."""
    x = list(start)
    reach = [abs(value) or 1.0 for value in x]
    residuals = system(*x)
    for _ in range(_MAX_STEPS):
        with np.errstate(all="ignore"):
            # An unknown that passes through zero keeps something of its earlier size as its scale.
            reach = [max(abs(v), 0 if positive else r / 8) for v, r in zip(x, reach, strict=True)]
            inverse = _inverse_jacobian(system, x, residuals, reach)
            found = None if inverse is None else _damped(system, x, residuals, inverse, reach, positive)
        if found is None:
            return
        x, residuals, size = found
        yield x
        if size < 1e-12:
            return


def is_regular(system: System, root: Sequence[float], scales: Sequence[float]) -> bool:
    """Whether the equations, whose terms have the sizes `scales`, pin the root down in every direction."""
    residuals, largest = system(*root), max(map(abs, root)) or 1.0
    for floor in (0.0, 1e-3 * largest):
        reach = [max(abs(value), floor) or largest for value in root]
        with np.errstate(all="ignore"):
            matrix = _jacobian(system, root, residuals, reach) / np.array([s or 1.0 for s in scales])[:, None]
        if np.isfinite(matrix).all() and np.linalg.svd(matrix, compute_uv=False)[-1] > 2e-7:
            return True
    return False


def _jacobian(system: System, x: Sequence[float], at: Sequence[float], reach: Sequence[float]) -> _Vector:
    """Derivatives with respect to each unknown over its scale."""
    nudged = [system(*x[:i], x[i] + 2e-8 * reach[i], *x[i + 1 :]) for i in range(len(x))]
    return np.asarray((np.array(nudged) - at).T / 2e-8, dtype=np.float64)


def _inverse_jacobian(
    system: System, x: Sequence[float], at: Sequence[float], reach: Sequence[float]
) -> _Vector | None:
    matrix = _jacobian(system, x, at, reach)
    if not np.isfinite(matrix).all():
        return None
    try:
        return np.asarray(np.linalg.inv(matrix), dtype=np.float64)
    except np.linalg.LinAlgError:
        return np.asarray(np.linalg.pinv(matrix), dtype=np.float64)


def _damped(
    system: System,
    x: Sequence[float],
    at: Sequence[float],
    inverse: _Vector,
    reach: Sequence[float],
    positive: bool,
) -> tuple[list[float], Sequence[float], float] | None:
    step = (inverse @ np.array(at)).tolist()
    size = math.hypot(*step)
    if not math.isfinite(size):
        return None
    share = min(1.0, 3 / size) if positive and size else 1.0
    for _ in range(14):
        if positive:
            moved = [value * math.exp(-share * s) for value, s in zip(x, step, strict=True)]
        else:
            moved = [value - share * s * r for value, s, r in zip(x, step, reach, strict=True)]
        residuals = system(*moved)
        if math.hypot(*(inverse @ np.array(residuals)).tolist()) <= size:
            return moved, residuals, size
        share /= 3
    return None
