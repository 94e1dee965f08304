"""Use sympy to gather an equation into powers of one unknown.

sympy is given trees, never text, and only those that it can multiply out quickly.
"""

from __future__ import annotations

import functools
import math
import operator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal

import sympy

from quizgen.algebra.evaluate import constant
from quizgen.algebra.functions import FUNCTIONS
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
    as_fraction,
    children,
    occurrences,
    rational,
)

_MAX_TERMS = 64
_MAX_DEGREE = 40
_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_FUNCTIONS = {"sqrt": sympy.sqrt, "abs": sympy.Abs, "sign": sympy.sign}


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


class _UnsuitableError(Exception):
    pass


@functools.lru_cache(maxsize=4096)
def gather(expr: Expr, name: str) -> Binomial | Polynomial | None:
    """The form of `expr = 0` as an equation in `name`, if it has one of these two."""
    bridge, size = _Bridge(name), sympy.Dummy("size", positive=True)
    try:
        _cost(expr, name)
        above = _powers(bridge.to_sympy(expr, size), size)
        below = _powers(bridge.to_sympy(expr, -size), size)
        if len(above) == 2:
            return _binomial(above, below, bridge)
        return _polynomial(above, below, bridge) if len(above) > 2 else None
    except _UnsuitableError:
        return None


def _parity(above: Any, below: Any) -> int:
    """1 if a coefficient is the same on both sides of zero, -1 if it changes sign, and otherwise 0."""
    return next((sign for sign in (1, -1) if sympy.expand(above - sign * below) == 0), 0)


def _binomial(above: dict[Fraction, Any], below: dict[Fraction, Any], bridge: _Bridge) -> Binomial:
    low, high = sorted(above)
    value = -above[low] / above[high]
    parity = math.prod(_parity(above[k], below.get(k, 0)) for k in above) if len(below) == 2 else 0
    symmetry: Literal["even", "odd", "none"] = "none"
    if parity:
        symmetry = "even" if parity > 0 else "odd"
    elif (high - low).denominator == 1:
        raise _UnsuitableError
    return Binomial(high - low, bridge.from_sympy(sympy.signsimp(sympy.factor_terms(value))), symmetry)


def _polynomial(above: dict[Fraction, Any], below: dict[Fraction, Any], bridge: _Bridge) -> Polynomial | None:
    if any(k.denominator != 1 or _parity(c, below.get(k, 0)) != (-1) ** k for k, c in above.items()):
        return None
    degrees = range(int(max(above)), min(0, int(min(above))) - 1, -1)
    sign = -1 if _is_subtracted(above[max(above)]) else 1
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
    raise _UnsuitableError


def _is_subtracted(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def _is_opaque(expr: Expr, name: str) -> bool:
    """Pieces that do not hold the unknown stay whole, unless they are plain products that may cancel."""
    if occurrences(expr, name) or isinstance(expr, Name | Pi | Negative):
        return False
    if isinstance(expr, Number):
        return bool(expr.quantity.unit.text) or not (
            expr.quantity.digits.isdigit() and expr.quantity.si < 1e3
        )
    if isinstance(expr, Binary) and expr.operator == "^":
        return not (isinstance(expr.left, Name) and constant(expr.right) in range(2, 7))
    return not (isinstance(expr, Binary) and expr.operator in "*/")


def _cost(expr: Expr, name: str) -> tuple[float, float]:
    """Upper bounds on the number of terms and on the nested exponent once `expr` is multiplied out."""
    if _is_opaque(expr, name) or not children(expr):
        return 1, 1
    if isinstance(expr, Binary) and expr.operator == "^":
        terms, degree = _cost(expr.left, name)
        exponent = max(1.0, abs(constant(expr.right) or math.inf))
        if exponent > _MAX_DEGREE:
            raise _UnsuitableError
        terms, degree = terms ** math.ceil(exponent), degree * exponent
    else:
        counts, degrees = zip(*(_cost(child, name) for child in children(expr)), strict=True)
        is_sum = isinstance(expr, Binary) and expr.operator in "+-"
        terms, degree = sum(counts) if is_sum else math.prod(counts), max(degrees)
    if terms > _MAX_TERMS or degree > _MAX_DEGREE:
        raise _UnsuitableError
    return terms, degree


class _Bridge:
    """Carries expressions into sympy and back, standing a symbol in for each piece that stays whole."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.symbols: dict[Expr, Any] = {}

    def to_sympy(self, expr: Expr, unknown: Any) -> Any:
        if expr == Name(self.name):
            return unknown
        if isinstance(expr, Name | Pi) or _is_opaque(expr, self.name):
            # Numbered names keep factors in the order that the author first wrote them.
            return self.symbols.setdefault(expr, sympy.Symbol(f"s{len(self.symbols):03}", real=True))
        if isinstance(expr, Number):
            return sympy.Integer(int(expr.quantity.value))
        if isinstance(expr, Negative):
            return -self.to_sympy(expr.operand, unknown)
        if isinstance(expr, Call):
            if expr.function.name not in _FUNCTIONS:
                raise _UnsuitableError
            return _FUNCTIONS[expr.function.name](self.to_sympy(expr.arguments[0], unknown))
        left = self.to_sympy(expr.left, unknown)
        if expr.operator == "^":
            return left ** sympy.Rational(as_fraction(constant(expr.right) or 0))
        return _OPERATORS[expr.operator](left, self.to_sympy(expr.right, unknown))

    def from_sympy(self, expr: Any) -> Expr:
        if expr.is_Symbol:
            return next(piece for piece, symbol in self.symbols.items() if symbol == expr)
        if expr.is_Rational and max(abs(expr.p), expr.q) < 1e15:
            return rational(Fraction(int(expr.p), int(expr.q)))
        if expr.is_Add:
            return self._sum(sorted(expr.as_ordered_terms(), key=_is_subtracted))
        if expr.is_Mul or (expr.is_Pow and expr.exp.is_negative):
            return self._product(expr)
        if expr.is_Pow and expr.exp != sympy.S.Half:
            return Binary("^", self.from_sympy(expr.base), self.from_sympy(expr.exp))
        name = "sqrt" if expr.is_Pow else {sympy.Abs: "abs", sympy.sign: "sign"}.get(expr.func)
        if name is None:
            raise _UnsuitableError
        return Call(FUNCTIONS[name], (self.from_sympy(expr.args[0]),))

    def _sum(self, terms: list[Any]) -> Expr:
        total = self.from_sympy(terms[0])
        for term in terms[1:]:
            minus = _is_subtracted(term)
            total = Binary("-" if minus else "+", total, self.from_sympy(-term if minus else term))
        return total

    def _product(self, expr: Any) -> Expr:
        coefficient, rest = expr.as_coeff_Mul()
        if not coefficient.is_Rational:
            raise _UnsuitableError
        above, below = [abs(sympy.Integer(coefficient.p))], [sympy.Integer(coefficient.q)]
        for factor in rest.as_ordered_factors():
            if factor.is_Pow and factor.exp.is_negative:
                below.append(1 / factor)
            else:
                above.append(factor)
        top, bottom = (self._factors(factors) for factors in (above, below))
        quotient = top if bottom == ONE else Binary("/", top, bottom)
        return Negative(quotient) if _is_subtracted(expr) else quotient

    def _factors(self, factors: list[Any]) -> Expr:
        trees = [self.from_sympy(factor) for factor in factors if factor != 1] or [ONE]
        return functools.reduce(lambda left, right: Binary("*", left, right), trees)
