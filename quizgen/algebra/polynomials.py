"""Use sympy to gather an equation into powers of one unknown.

sympy is given trees, never text, and only those that it can multiply out quickly.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

import sympy

from quizgen.algebra.evaluate import constant
from quizgen.algebra.sympy_bridge import Bridge, UnsuitableError, is_opaque, is_subtracted
from quizgen.algebra.tree import (
    Binary,
    Expr,
    children,
)

_MAX_TERMS = 64
_MAX_DEGREE = 40


@dataclass(frozen=True)
class Binomial:
    """The equation amounts to `x^degree = value` for positive x."""

    degree: Fraction
    value: Expr
    symmetry: Literal["even", "odd", "none"]
    """How the left side behaves for negative x."""


@dataclass(frozen=True)
class Polynomial:
    coefficients: tuple[Expr, ...]
    """Highest power first."""


@functools.lru_cache(maxsize=4096)
def gather(expr: Expr, name: str) -> Binomial | Polynomial | None:
    """The form of `expr = 0` as an equation in `name`, if it has one of these two."""
    bridge, size = Bridge(name), sympy.Dummy("size", positive=True)
    try:
        _cost(expr, name)
        above = _powers(bridge.to_sympy(expr, size), size)
        below = _powers(bridge.to_sympy(expr, -size), size)
        if len(above) == 2:
            return _binomial(above, below, bridge)
        return _polynomial(above, below, bridge) if len(above) > 2 else None
    except UnsuitableError:
        return None


def _parity(above: Any, below: Any) -> int:
    """1 if a coefficient is the same on both sides of zero, -1 if it changes sign, and otherwise 0."""
    return next((sign for sign in (1, -1) if sympy.expand(above - sign * below) == 0), 0)


def _binomial(above: dict[Fraction, Any], below: dict[Fraction, Any], bridge: Bridge) -> Binomial:
    low, high = sorted(above)
    value = -above[low] / above[high]
    parity = math.prod(_parity(above[k], below.get(k, 0)) for k in above) if len(below) == 2 else 0
    symmetry: Literal["even", "odd", "none"] = "none"
    if parity:
        symmetry = "even" if parity > 0 else "odd"
    elif (high - low).denominator == 1:
        raise UnsuitableError
    return Binomial(high - low, bridge.from_sympy(sympy.signsimp(sympy.factor_terms(value))), symmetry)


def _polynomial(above: dict[Fraction, Any], below: dict[Fraction, Any], bridge: Bridge) -> Polynomial | None:
    if any(k.denominator != 1 or _parity(c, below.get(k, 0)) != (-1) ** k for k, c in above.items()):
        return None
    degrees = range(int(max(above)), min(0, int(min(above))) - 1, -1)
    sign = -1 if is_subtracted(above[max(above)]) else 1
    return Polynomial(tuple(bridge.from_sympy(sign * above.get(Fraction(k), sympy.S.Zero)) for k in degrees))


def _powers(expr: Any, size: Any) -> dict[Fraction, Any]:
    """The coefficient of each power of `size`, clearing denominators if it stands in them."""
    for clear in (False, True):
        powers: dict[Fraction, Any] = {}
        for term in sympy.Add.make_args(sympy.expand(expr.as_numer_denom()[0] if clear else expr)):
            coefficient, exponent = sympy.factor_terms(term).as_coeff_exponent(size)
            if coefficient.has(size) or not exponent.is_Rational:
                break
            degree = Fraction(int(exponent.p), int(exponent.q))
            powers[degree] = powers.get(degree, 0) + coefficient
        else:
            return {degree: coefficient for degree, coefficient in powers.items() if coefficient != 0}
    raise UnsuitableError


def _cost(expr: Expr, name: str) -> tuple[float, float]:
    """Upper bounds on the number of terms and on the nested exponent once `expr` is multiplied out."""
    if is_opaque(expr, name) or not children(expr):
        return 1, 1
    if isinstance(expr, Binary) and expr.operator == "^":
        terms, degree = _cost(expr.left, name)
        exponent = max(1.0, abs(constant(expr.right) or math.inf))
        if exponent > _MAX_DEGREE:
            raise UnsuitableError
        terms, degree = terms ** math.ceil(exponent), degree * exponent
    else:
        counts, degrees = zip(*(_cost(child, name) for child in children(expr)), strict=True)
        is_sum = isinstance(expr, Binary) and expr.operator in "+-"
        terms, degree = sum(counts) if is_sum else math.prod(counts), max(degrees)
    if terms > _MAX_TERMS or degree > _MAX_DEGREE:
        raise UnsuitableError
    return terms, degree
