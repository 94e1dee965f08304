"""Expressions as their author wrote them. Nothing here reorders or simplifies."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import TypeAlias

from quizgen.algebra.functions import Function
from quizgen.units import NO_UNIT, Quantity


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
class Equation:
    left: Expr
    right: Expr
    text: str = ""
    line: int | None = None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.left, self.right)


@dataclass(frozen=True)
class Comparison:
    operator: str
    """One of `< <= > >= == !=`."""
    left: Expr
    right: Expr


@dataclass(frozen=True)
class Condition:
    """Holds when every comparison of any one alternative does."""

    alternatives: tuple[tuple[Comparison, ...], ...]
    text: str = ""
    line: int | None = None

    @property
    def comparisons(self) -> tuple[Comparison, ...]:
        return tuple(comparison for alternative in self.alternatives for comparison in alternative)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(*(side for c in self.comparisons for side in (c.left, c.right)))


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
