"""Expressions as their author wrote them. Nothing here reorders or simplifies."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import cached_property, partial, reduce
from typing import TypeAlias, TypeGuard

from quizgen.algebra.functions import Function
from quizgen.units import NO_UNIT, Quantity, Unit


@dataclass(frozen=True)
class Number:
    """A literal, with or without a unit: `2`, `6 [m/s]`."""

    quantity: Quantity


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Negative:
    operand: Expr


@dataclass(frozen=True)
class Binary:
    operator: str
    """One of `+ - * / ^`."""
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Call:
    function: Function
    arguments: tuple[Expr, ...]


Expr: TypeAlias = Number | Pi | Name | Negative | Binary | Call


@dataclass(frozen=True)
class Working:
    """How a derivative or an integral became plain algebra."""

    call: Call
    """As it was written."""
    body: Expr
    """What it acts on, as a formula in its variable."""
    through: tuple[Equation, ...]
    """The equations that gave that formula."""
    value: Expr
    """What the plan computes: the closed form, or a numerical method."""
    closed: Expr | None = None
    antiderivative: Expr | None = None


@dataclass(frozen=True)
class Equation:
    left: Expr
    right: Expr
    text: str = ""
    line: int | None = None
    written: Equation | None = field(default=None, compare=False)
    """The author's form, if the sides above had to be made from it."""
    workings: tuple[Working, ...] = field(default=(), compare=False)
    stated_units: Mapping[str, Unit] = field(default_factory=dict, compare=False)
    """For an empirical formula, the units in which the written form takes its numbers."""

    def rewritten(self, rule: Callable[[Expr], Expr]) -> Equation:
        """With `rule` applied to every node. It remembers how it was first written."""
        left, right = rewrite(self.left, rule), rewrite(self.right, rule)
        if (left, right) == (self.left, self.right):
            return self
        return replace(self, left=left, right=right, written=self.written or self)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.left, self.right)

    @cached_property
    def nodes(self) -> list[Expr]:
        return [*walk(self.left), *walk(self.right)]

    @cached_property
    def terms(self) -> list[Expr]:
        return [term for side in (self.left, self.right) for _, term in terms(side)]


def calls(expr: Expr, *functions: Function) -> TypeGuard[Call]:
    return isinstance(expr, Call) and expr.function in functions


def terms(expr: Expr, sign: int = 1) -> list[tuple[int, Expr]]:
    """`a - (b + c)` as [(1, a), (-1, b), (-1, c)]."""
    if isinstance(expr, Binary) and expr.operator in "+-":
        return terms(expr.left, sign) + terms(expr.right, sign if expr.operator == "+" else -sign)
    return terms(expr.operand, -sign) if isinstance(expr, Negative) else [(sign, expr)]


def sum_of(signed: Iterable[tuple[int, Expr]]) -> Expr:
    total: Expr | None = None
    for sign, term in signed:
        if total is None:
            total = term if sign > 0 else Negative(term)
        else:
            total = Binary("+" if sign > 0 else "-", total, term)
    return total or ZERO


def product_of(negated: bool, above: list[Expr], below: list[Expr]) -> Expr:
    """With one fraction bar at most, and the sign in front."""
    top, bottom = (reduce(partial(Binary, "*"), factors or [ONE]) for factors in (above, below))
    quotient = top if bottom == ONE else Binary("/", top, bottom)
    return Negative(quotient) if negated else quotient


def integer(value: int) -> Expr:
    number = Number(Quantity(str(abs(value)), NO_UNIT))
    return Negative(number) if value < 0 else number


def rational(value: Fraction) -> Expr:
    top = integer(value.numerator)
    return top if value.denominator == 1 else Binary("/", top, integer(value.denominator))


ZERO, ONE, TWO = integer(0), integer(1), integer(2)


def children(expr: Expr) -> tuple[Expr, ...]:
    if isinstance(expr, Binary):
        return expr.left, expr.right
    if isinstance(expr, Negative):
        return (expr.operand,)
    return expr.arguments if isinstance(expr, Call) else ()


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, in reading order."""
    stack = [expr]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(children(node)))


def names_in(*expressions: Expr) -> tuple[str, ...]:
    nodes = (node for expr in expressions for node in walk(expr))
    return tuple(dict.fromkeys(node.name for node in nodes if isinstance(node, Name)))


def occurrences(expr: Expr, name: str) -> int:
    return sum(isinstance(node, Name) and node.name == name for node in walk(expr))


def larger_than(expr: Expr, nodes: int) -> bool:
    return any(count >= nodes for count, _ in enumerate(walk(expr)))


def rewrite(expr: Expr, rule: Callable[[Expr], Expr]) -> Expr:
    """Apply `rule` to every node, leaves first."""
    if isinstance(expr, Binary):
        expr = Binary(expr.operator, rewrite(expr.left, rule), rewrite(expr.right, rule))
    elif isinstance(expr, Negative):
        expr = Negative(rewrite(expr.operand, rule))
    elif isinstance(expr, Call):
        expr = Call(expr.function, tuple(rewrite(argument, rule) for argument in expr.arguments))
    return rule(expr)


def substitute(expr: Expr, formulas: Mapping[str, Expr]) -> Expr:
    return rewrite(expr, lambda node: formulas.get(node.name, node) if isinstance(node, Name) else node)


def as_fraction(value: float) -> Fraction:
    """The fraction that an exponent such as 0.63 or 2/3 stands for."""
    simple = Fraction(value).limit_denominator(100_000)
    return simple if math.isclose(simple, value, rel_tol=1e-12) else Fraction(value)
