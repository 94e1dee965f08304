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


def _signed_root(x: float, degree: float) -> float:
    return math.copysign(math.pow(abs(x), 1 / degree), x)


FUNCTIONS: Mapping[str, Function] = {
    function.name: function
    for function in (
        Function("sqrt", math.sqrt, dimensions="root"),
        Function("exp", math.exp),
        Function("ln", math.log),
        Function("log10", math.log10),
        Function("sin", math.sin),
        Function("cos", math.cos),
        Function("tan", math.tan),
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
