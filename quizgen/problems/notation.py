"""How a worked solution writes one variant's symbols, numbers and expressions."""

from __future__ import annotations

import copy
import math
import re
from collections.abc import Callable, Collection, Mapping
from functools import lru_cache

from quizgen.algebra.calculus_methods import as_shown
from quizgen.algebra.evaluate import compiled
from quizgen.algebra.functions import DIFF, INTEGRAL
from quizgen.algebra.latex import Typesetter
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Negative,
    Number,
    calls,
    names_in,
    rewrite,
    substitute,
    walk,
)
from quizgen.language import Language, spoken
from quizgen.problems.givens import without_trailing_zeros
from quizgen.problems.solution import Chain, Maths
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant, with_mark
from quizgen.problems.working_units import working_unit, works_in_feet
from quizgen.units import DIMENSIONLESS, NO_UNIT, Quantity, Unit, si_unit

_FIGURES = 5


def _trimmed(value: float, unit: Unit, figures: int = _FIGURES) -> Quantity:
    return Quantity(without_trailing_zeros(Quantity.rounded(value, NO_UNIT, figures).digits), unit)


@lru_cache(maxsize=4096)
def _working(unit: Unit, spelling: str, value: float, figures: int, feet: bool) -> Quantity:
    """Equal units may differ in their `spelling`, which the result keeps."""
    target = working_unit(unit, feet)
    if unit.is_angle or (math.isclose(unit.scale, target.scale) and not unit.offset):
        target = unit
    return _trimmed(target.from_si(value), target, figures)


def bare(value: float, figures: int = _FIGURES) -> Number:
    return Number(_trimmed(value, NO_UNIT, figures))


@lru_cache(maxsize=256)
def _constants(template: Template, decimal_mark: str, language: Language) -> tuple[bool, dict[Expr, Maths]]:
    """What all variants share: whether they work in feet, and expressions as written."""
    return works_in_feet(template), {}


def chain(*stages: Maths) -> Chain:
    """The stages without any that repeats the one before it."""
    return tuple(s for index, s in enumerate(stages) if not index or s.latex != stages[index - 1].latex)


class Notation:
    def __init__(self, variant: Variant) -> None:
        self.variant, self.template = variant, variant.template
        self.feet, self._written = _constants(self.template, variant.decimal_mark, spoken())
        self.givens, self.values = dict(variant.givens), dict(variant.values)
        self.units = dict(self.template.units)
        self._numbers: dict[Expr, Number] = {}
        self._bare: tuple[str, ...] = ()

    def in_numbers(self, stated: Mapping[str, Unit]) -> Notation:
        """For an empirical formula, in which each of these names is a bare number of its stated unit."""
        twin = self.at({name: unit.from_si(self.values[name]) for name, unit in stated.items()})
        twin.units, twin._bare = self.units | dict.fromkeys(stated, NO_UNIT), tuple(stated)
        return twin

    @property
    def is_in_numbers(self) -> bool:
        return bool(self._bare)

    def at(self, values: Mapping[str, float]) -> Notation:
        """With other values for some names."""
        twin = copy.copy(self)
        twin.values, twin._numbers = {**self.values, **values}, {}
        twin.givens = {name: given for name, given in self.givens.items() if name not in values}
        return twin

    def maths(self, latex: str, plain: str) -> Maths:
        if self.variant.decimal_mark != ",":
            return Maths(latex, plain)
        # Beside decimal commas, a function's arguments are parted by semicolons.
        latex, plain = (re.sub(r"(?<!\\), ", "; ", text) for text in (latex, plain))
        return Maths(with_mark(latex, "{,}"), with_mark(plain, ","))

    def quantity(self, quantity: Quantity) -> Maths:
        return self.maths(quantity.latex, quantity.plain)

    def symbol(self, name: str) -> Maths:
        return Maths(self.template.symbol(name), name)

    def unit_of(self, expr: Expr) -> Unit:
        if isinstance(expr, Name) and expr.name in self.units:
            return self.units[expr.name]
        plain = substitute(rewrite(expr, as_shown), dict.fromkeys(self._bare, ONE))
        return si_unit(self.template.dimensions.of(plain) or DIMENSIONLESS)

    def working(self, unit: Unit, value: float, figures: int = _FIGURES) -> Quantity:
        """An SI value in the working unit for `unit`. Angles keep their unit, as in sin(15°)."""
        return _working(unit, unit.text, value, figures, self.feet)

    def value(self, expr: Expr) -> Maths:
        """What an expression comes to, with its working unit."""
        return self.quantity(self.working(self.unit_of(expr), compiled(expr)(self.values)))

    def number(self, leaf: Name | Number) -> Number:
        """What is put in for a name or a literal: its value in working units, without the unit."""
        if leaf not in self._numbers:
            known = leaf.quantity if isinstance(leaf, Number) else self.givens.get(leaf.name)
            if isinstance(known, Quantity):
                quantity = self.converted(known)
            else:
                assert isinstance(leaf, Name)
                quantity = self.working(self.units[leaf.name], self.values[leaf.name])
            in_degrees = quantity.unit.is_angle and quantity.unit.scale != 1
            self._numbers[leaf] = Number(quantity if in_degrees else Quantity(quantity.digits, NO_UNIT))
        return self._numbers[leaf]

    def converted(self, given: Quantity) -> Quantity:
        quantity = self.working(given.unit, given.si, 10)
        if math.isclose(quantity.unit.scale, given.unit.scale) and not given.unit.offset:
            return given
        return quantity if len(quantity.digits.lstrip("-0.")) <= 8 else self.working(given.unit, given.si)

    def expression(self, expr: Expr) -> Maths:
        """As written."""
        return self._written.get(expr) or self._written.setdefault(
            expr, self.typeset(rewrite(expr, as_shown))
        )

    def typeset(self, expr: Expr, symbol: Callable[[str], Maths] | None = None) -> Maths:
        """`symbol` says how to write a name, if not as usual."""
        spelt = symbol or self.symbol

        def latex(leaf: Name | Number) -> str:
            return spelt(leaf.name).latex if isinstance(leaf, Name) else leaf.quantity.latex

        def plain(leaf: Name | Number) -> str:
            return spelt(leaf.name).plain if isinstance(leaf, Name) else str(leaf.quantity)

        return self.maths(Typesetter(latex).expression(expr), to_plain(expr, plain))

    def substituted(self, expr: Expr, symbolic: Collection[str] = ()) -> Maths:
        """With numbers put in for all but the `symbolic` names."""
        return self.typeset(self._put_in(expr, symbolic))

    def _put_in(self, expr: Expr, symbolic: Collection[str]) -> Expr:
        if isinstance(expr, Name | Number):
            return expr if isinstance(expr, Name) and expr.name in symbolic else self.number(expr)
        if isinstance(expr, Negative):
            return Negative(self._put_in(expr.operand, symbolic))
        if isinstance(expr, Binary):
            left, right = self._put_in(expr.left, symbolic), self._put_in(expr.right, symbolic)
            if expr.operator in "*/" and _is_idle(expr.right, right, left):
                return left
            if expr.operator == "*" and _is_idle(expr.left, left, right):
                return right
            return _with_one_sign(Binary(expr.operator, left, right))
        if not isinstance(expr, Call):
            return expr
        if (shown := as_shown(expr)) is not expr:
            if set(symbolic).isdisjoint(names_in(expr)):
                return Number(
                    Quantity(self.working(self.unit_of(expr), compiled(expr)(self.values)).digits, NO_UNIT)
                )
            bound = [
                name
                for node in walk(shown)
                if calls(node, DIFF, INTEGRAL)
                for name in names_in(node.arguments[1])
            ]
            return self._put_in(shown, {*symbolic, *bound, *(set(names_in(shown)) - self.values.keys())})
        return Call(expr.function, tuple(self._put_in(each, symbolic) for each in expr.arguments))

    def sides(self, equation: Equation) -> Chain:
        return self.expression(equation.left), self.expression(equation.right)

    def datum(self, name: str) -> Chain:
        given = self.givens[name]
        assert isinstance(given, Quantity)
        return chain(self.symbol(name), self.quantity(given), self.quantity(self.converted(given)))

    def result(self, name: str, formula: Expr | None = None, law: Equation | None = None) -> Chain:
        """`name = formula = numbers = value`, leaving out a formula that only repeats its law."""
        unit, value = self.units[name], self.values[name]
        working = self.working(unit, value)
        stages = [self.symbol(name)]
        if formula is not None:
            if law is None or formula not in (law.left, law.right):
                stages.append(self.expression(formula))
            if not _is_one_number(numbers := self._put_in(formula, ())):
                stages.append(self.typeset(numbers))
        stages.append(self.quantity(working))
        is_other = unit.offset or not math.isclose(unit.scale, working.unit.scale)
        if is_other and (unit != si_unit(unit.dimension) or any(name == p.name for p in self.template.parts)):
            stages.append(self.in_unit(name, unit))
        return chain(*stages)

    def in_unit(self, name: str, unit: Unit) -> Maths:
        return self.quantity(_trimmed(unit.from_si(self.values[name]), unit))


def _is_one_number(expr: Expr) -> bool:
    """Such as 3 or -3, which leave nothing to work out. -(-3) does."""
    if isinstance(expr, Negative):
        return isinstance(expr.operand, Number) and expr.operand.quantity.value >= 0
    return isinstance(expr, Number)


def _is_idle(written: Expr, number: Expr, other: Expr) -> bool:
    """Whether a factor of 1 says nothing: it only carried a unit, or it is a symbol's coefficient."""
    is_one = isinstance(number, Number) and number.quantity.value == 1 and not number.quantity.unit.text
    return is_one and (
        bool(names_in(other)) or (isinstance(written, Number) and bool(written.quantity.unit.text))
    )


def _with_one_sign(node: Binary) -> Expr:
    """`a - 3 x` for `a + (-3) x`. Where all are numbers, the brackets show what was put in."""
    size = _without_minus(node.right) if node.operator in "+-" and names_in(node.right) else None
    return Binary("-" if node.operator == "+" else "+", node.left, size) if size else node


def _without_minus(term: Expr) -> Expr | None:
    if isinstance(term, Number) and term.quantity.value < 0:
        return Number(Quantity(term.quantity.digits.lstrip("-"), term.quantity.unit))
    if isinstance(term, Binary) and term.operator in "*/" and (left := _without_minus(term.left)):
        return term.right if left == ONE and term.operator == "*" else Binary(term.operator, left, term.right)
    return None
