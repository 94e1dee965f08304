"""Carry expressions into sympy and back. sympy is given trees, never text."""

from __future__ import annotations

import operator
from fractions import Fraction
from typing import Any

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
    occurrences,
    product_of,
    rational,
)

_OPERATORS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_SPELT_ALIKE = "sqrt sign exp sin cos tan sec csc cot asin acos atan atan2 sinh cosh tanh asinh acosh atanh"
_FUNCTIONS = {
    **{name: getattr(sympy, name) for name in _SPELT_ALIKE.split()},
    "abs": sympy.Abs,
    "ln": sympy.log,
    "log10": lambda x: sympy.log(x, 10),
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}


class UnsuitableError(Exception):
    """The expression has no form on the other side."""


def is_subtracted(term: Any) -> bool:
    return bool(term.as_coeff_Mul()[0].is_negative)


def is_opaque(expr: Expr, name: str) -> bool:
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


class Bridge:
    """Stands a symbol in for each piece that stays whole, which is any that does not hold `name`."""

    def __init__(self, name: str, positive: bool = False, exact_pi: bool = False) -> None:
        self.name, self.exact_pi = name, exact_pi
        self.assumptions = {"positive" if positive else "real": True}
        self.symbols: dict[Expr, Any] = {}

    def to_sympy(self, expr: Expr, unknown: Any) -> Any:
        if expr == Name(self.name):
            return unknown
        if isinstance(expr, Pi) and self.exact_pi:
            return sympy.pi
        if isinstance(expr, Name | Pi) or is_opaque(expr, self.name):
            # Numbered names keep factors in the order that the author first wrote them.
            return self.symbols.setdefault(expr, sympy.Symbol(f"s{len(self.symbols):03}", **self.assumptions))
        if isinstance(expr, Number):
            return sympy.Integer(int(expr.quantity.value))
        if isinstance(expr, Negative):
            return -self.to_sympy(expr.operand, unknown)
        if isinstance(expr, Call):
            if expr.function.name not in _FUNCTIONS:
                raise UnsuitableError
            return _FUNCTIONS[expr.function.name](*(self.to_sympy(a, unknown) for a in expr.arguments))
        left = self.to_sympy(expr.left, unknown)
        if expr.operator == "^":
            power = constant(expr.right)
            return left ** (
                self.to_sympy(expr.right, unknown) if power is None else sympy.Rational(as_fraction(power))
            )
        return _OPERATORS[expr.operator](left, self.to_sympy(expr.right, unknown))

    def from_sympy(self, expr: Any) -> Expr:
        if expr.is_Symbol:
            return next((piece for piece, symbol in self.symbols.items() if symbol == expr), Name(self.name))
        if expr.is_Rational and max(abs(expr.p), expr.q) < 1e15:
            return rational(Fraction(int(expr.p), int(expr.q)))
        if expr in (sympy.pi, sympy.E):
            return Pi() if expr == sympy.pi else Call(FUNCTIONS["exp"], (ONE,))
        if expr.is_Add:
            return self._sum(sorted(expr.as_ordered_terms(), key=is_subtracted))
        if expr.is_Mul or (expr.is_Pow and expr.exp.is_negative):
            return self._product(expr)
        if expr.is_Pow and expr.exp != sympy.S.Half:
            return Binary("^", self.from_sympy(expr.base), self.from_sympy(expr.exp))
        name = "sqrt" if expr.is_Pow else _NAMES.get(expr.func)
        if name is None:
            raise UnsuitableError
        return Call(FUNCTIONS[name], tuple(map(self.from_sympy, expr.args[:1] if expr.is_Pow else expr.args)))

    def _sum(self, terms: list[Any]) -> Expr:
        total = self.from_sympy(terms[0])
        for term in terms[1:]:
            minus = is_subtracted(term)
            total = Binary("-" if minus else "+", total, self.from_sympy(-term if minus else term))
        return total

    def _product(self, expr: Any) -> Expr:
        coefficient, rest = expr.as_coeff_Mul()
        if not coefficient.is_Rational:
            raise UnsuitableError
        above, below = [abs(sympy.Integer(coefficient.p))], [sympy.Integer(coefficient.q)]
        for factor in rest.as_ordered_factors():
            if factor.is_Pow and factor.exp.is_negative:
                below.append(1 / factor)
            else:
                above.append(factor)
        top, bottom = ([self.from_sympy(f) for f in factors if f != 1] for factors in (above, below))
        return product_of(is_subtracted(expr), top, bottom)
