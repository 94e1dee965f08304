"""The functions that an expression may call."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Function:
    name: str
    evaluate: Callable[..., float]
    """Raises ValueError or ArithmeticError outside its domain."""
    arity: int | None = 1
    """None means two or more."""
    dimensions: Literal["pure", "same", "root", "any"] = "pure"
    """pure: pure numbers in and out. same: all alike. root: half the argument's. any: a pure number out."""


def _sign(x: float) -> float:
    return math.copysign(1.0, x) if x else 0.0


def _exact(value: float, angle: float) -> float:
    """Zero where a sine or cosine is only the rounding error of its angle, as at 90° and 180°."""
    return 0.0 if abs(value) < 5e-16 * abs(angle) < 1e-12 else value


def _sin(angle: float) -> float:
    return _exact(math.sin(angle), angle)


def _cos(angle: float) -> float:
    return _exact(math.cos(angle), angle)


def _tan(angle: float) -> float:
    return _sin(angle) / _cos(angle)


def _signed_root(x: float, degree: float) -> float:
    return math.copysign(math.pow(abs(x), 1 / degree), x)


FUNCTIONS: Mapping[str, Function] = {
    function.name: function
    for function in (
        Function("sqrt", math.sqrt, dimensions="root"),
        Function("exp", math.exp),
        Function("ln", math.log),
        Function("log10", math.log10),
        Function("sin", _sin),
        Function("cos", _cos),
        Function("tan", _tan),
        Function("asin", math.asin),
        Function("acos", math.acos),
        Function("atan", math.atan),
        Function("abs", abs, dimensions="same"),
        Function("sign", _sign, dimensions="any"),
        Function("min", min, arity=None, dimensions="same"),
        Function("max", max, arity=None, dimensions="same"),
    )
}

SIGNED_ROOT = Function("signed_root", _signed_root, arity=2)
"""Undoes an odd power such as x³ or x·|x|. Only rearranged formulas use it; authors cannot."""
