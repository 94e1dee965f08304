"""The worked solution, read off the solve plan: each step as law, numbers put in, and result."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import compile_formula, residual
from quizgen.algebra.hand_iteration import Iteration, formula_for, iterate, quadratic
from quizgen.algebra.latex import Typesetter, symbol_for
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import ZERO, Condition, Equation, Expr, Name, Number, substitute
from quizgen.algebra.trial_unknowns import Loop
from quizgen.errors import listed
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Law, Maths, Rounds, Solution, Step, WorkedPart
from quizgen.problems.template import ChoicePart, NumericPart, Part, Template
from quizgen.problems.variant import Variant, with_mark
from quizgen.problems.working_units import working_unit, works_in_feet
from quizgen.units import DIMENSIONLESS, NO_UNIT, Quantity, Unit, si_unit

_FIGURES = 5
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}


def work(variant: Variant, figures: Sequence[int | None] = ()) -> Solution:
    """`figures` has the significant figures asked for in each part, if any."""
    writer, template = _Writer(variant), variant.template
    done: set[Block] = set()
    parts = []
    for index, part in enumerate(template.parts):
        needed = (
            () if not isinstance(part, NumericPart | ChoicePart) else template.plan.leading_to(part.needs)
        )
        steps = tuple(writer.step(block) for block in needed if block not in done)
        done.update(needed)
        asked = figures[index] if figures else part.marking.significant_figures
        parts.append(WorkedPart(part, steps, writer.reason(part), writer.answer(part, asked or 4)))
    used = {name for block in done for name in block.inputs}
    return Solution(tuple(writer.datum(name) for name in variant.givens if name in used), tuple(parts))


def _trimmed(value: float, unit: Unit, figures: int = _FIGURES) -> Quantity:
    return Quantity(_digits(value, figures), unit)


@lru_cache(maxsize=4096)
def _digits(value: float, figures: int) -> str:
    digits = Quantity.rounded(value, NO_UNIT, figures).digits
    return re.sub(r"(\.\d*?)0*(?=e|$)", lambda match: match[1].rstrip("."), digits)


@lru_cache(maxsize=256)
def _constants(template: Template, decimal_mark: str) -> tuple[bool, dict[Expr, Maths], dict[Expr, Maths]]:
    """What all variants share: whether they work in feet, expressions as written, and literals as put in."""
    return works_in_feet(template), {}, {}


def _as_typed(quantity: Quantity) -> Maths:
    return Maths(quantity.latex, str(quantity))


class _Writer:
    def __init__(self, variant: Variant) -> None:
        self.variant, self.template = variant, variant.template
        self.feet, self.written, self.literals = _constants(self.template, variant.decimal_mark)
        self.numbers: dict[Expr, Maths] = {}

    def maths(self, latex: str, plain: str) -> Maths:
        comma = self.variant.decimal_mark == ","
        if not comma:
            return Maths(latex, plain)
        # Beside decimal commas, a function's arguments are parted by semicolons.
        latex, plain = (re.sub(r"(?<!\\), ", "; ", text) for text in (latex, plain))
        return Maths(with_mark(latex, "{,}"), with_mark(plain, ","))

    def quantity(self, quantity: Quantity) -> Maths:
        return self.maths(quantity.latex, quantity.plain)

    def symbol(self, name: str) -> Maths:
        return Maths(self.template.symbol(name), name)

    def working(self, unit: Unit, value: float, figures: int = _FIGURES) -> Quantity:
        """An SI value in the working unit for `unit`. Angles keep their unit, as in sin(15°)."""
        target = working_unit(unit, self.feet)
        is_same_size = math.isclose(unit.scale, target.scale) and not unit.offset
        if unit.is_angle or is_same_size:
            target = unit
        return _trimmed(target.from_si(value), target, figures)

    def number(self, leaf: Name | Number) -> Quantity:
        """What is put in for a name or a literal: its value in working units, without the unit."""
        known = leaf.quantity if isinstance(leaf, Number) else self.variant.givens.get(leaf.name)
        if isinstance(known, Quantity):
            quantity = self.converted(known)
        else:
            assert isinstance(leaf, Name)
            quantity = self.working(self.template.units[leaf.name], self.variant.values[leaf.name])
        in_degrees = quantity.unit.is_angle and quantity.unit.scale != 1
        return quantity if in_degrees else Quantity(quantity.digits, NO_UNIT)

    def converted(self, given: Quantity) -> Quantity:
        quantity = self.working(given.unit, given.si, 10)
        if math.isclose(quantity.unit.scale, given.unit.scale) and not given.unit.offset:
            return given
        return quantity if len(quantity.digits.lstrip("-0.")) <= 8 else self.working(given.unit, given.si)

    def expression(self, expr: Expr, symbolic: Collection[str] | None = None) -> Maths:
        """As written; or, given the names to leave `symbolic`, with numbers put in for the others."""

        def leaf(node: Name | Number) -> Maths:
            if isinstance(node, Name) and (symbolic is None or node.name in symbolic):
                return self.symbol(node.name)
            if symbolic is None and isinstance(node, Number):
                return _as_typed(node.quantity)
            known = self.numbers if isinstance(node, Name) else self.literals
            return known.get(node) or known.setdefault(node, _as_typed(self.number(node)))

        if symbolic is None and (known := self.written.get(expr)):
            return known
        maths = self.maths(
            Typesetter(lambda n: leaf(n).latex).expression(expr), to_plain(expr, lambda n: leaf(n).plain)
        )
        return self.written.setdefault(expr, maths) if symbolic is None else maths

    def sides(self, equation: Equation, symbolic: Collection[str] | None = None) -> Chain:
        return self.expression(equation.left, symbolic), self.expression(equation.right, symbolic)

    def datum(self, name: str) -> Chain:
        given = self.variant.givens[name]
        assert isinstance(given, Quantity)
        return _chain(self.symbol(name), self.quantity(given), self.quantity(self.converted(given)))

    def result(self, name: str, formula: Expr | None = None, equation: Equation | None = None) -> Chain:
        """`name = formula = numbers = value`, leaving out a formula that only repeats its law."""
        unit, value = self.template.units[name], self.variant.values[name]
        working = self.working(unit, value)
        stages = [self.symbol(name)]
        if formula is not None:
            if equation is None or formula not in (equation.left, equation.right):
                stages.append(self.expression(formula))
            if not isinstance(formula, Name | Number):
                stages.append(self.expression(formula, symbolic=()))
        stages.append(self.quantity(working))
        is_default = unit == si_unit(unit.dimension) and name not in {
            part.name for part in self.template.parts
        }
        if not is_default and (unit.offset or not math.isclose(unit.scale, working.unit.scale)):
            stages.append(self.quantity(_trimmed(unit.from_si(value), unit)))
        return _chain(*stages)

    def step(self, block: Block) -> Step:
        loop, values = block.loop, self.variant.values
        equations = [e for e in self.template.plan.equations if e in block.equations]
        laws = tuple(Law(self.template.explanations.get(e, Prose("")), self.sides(e)) for e in equations)
        if not block.formulas:
            found = quadratic(block, values)
            return (
                self.quadratic(laws, loop, *found) if found else self.iteration(laws, iterate(block, values))
            )
        name = loop.trial[0]
        first = self.result(
            name, formula_for(name, block.formulas, values), None if laws[1:] else equations[0]
        )
        rest = [self.result(a.name, a.formulas[0]) for a in loop.assignments]
        method = f"Substitute to leave ${self.template.symbol(name)}$ as the only unknown." if rest else ""
        return Step(laws, Prose(method), (), None, (first, *rest))

    def quadratic(self, laws: tuple[Law, ...], loop: Loop, coefficients: Sequence[Expr], plus: bool) -> Step:
        name = loop.trial[0]
        symbol, recipe, numbers = self.template.symbol(name), [], {}
        for index, coefficient in enumerate(coefficients):
            unit = si_unit(self.template.dimensions.of(coefficient) or DIMENSIONLESS)
            value = self.working(unit, compile_formula(coefficient)(self.variant.values))
            label = f"c{2 - index}"
            numbers[label] = Number(Quantity(value.digits, NO_UNIT))
            stages = (self.expression(coefficient), self.expression(coefficient, ()), self.quantity(value))
            recipe.append(_chain(Maths(symbol_for(label), label), *stages))
        root = parse_expression(f"(-c1 {'+' if plus else '-'} sqrt(c1^2 - 4 * c2 * c0)) / (2 * c2)")
        first = (self.symbol(name), self.expression(substitute(root, numbers)), *self.result(name)[1:])
        rest = [self.result(a.name, a.formulas[0]) for a in loop.assignments]
        form = f"$c_2\\,{{{symbol}}}^2 + c_1\\,{symbol} + c_0 = 0$"
        method = f"This comes to a quadratic, {form}, and only one of its roots fits the problem."
        return Step(laws, Prose(method), tuple(recipe), None, (first, *rest))

    def iteration(self, laws: tuple[Law, ...], iteration: Iteration) -> Step:
        loop = iteration.loop
        trial = listed([f"${self.template.symbol(name)}$" for name in loop.trial])
        recipe = [
            (self.symbol(assignment.name), self.expression(formula, loop.names))
            for assignment, formula in zip(loop.assignments, iteration.formulas, strict=True)
        ]
        units = [self.template.units[name] for name in loop.names]
        if iteration.update is not None:
            method = f"Guess {trial}, work out a better value, and repeat until it stops changing."
            last = [Maths(rf"\text{{next }}{self.template.symbol(loop.trial[0])}", f"next {loop.trial[0]}")]
            recipe.append((last[0], self.expression(iteration.update, loop.names)))
            units.append(units[0])
        else:
            errors = "the error vanishes" if len(loop.trial) == 1 else "the errors vanish"
            method = f"Guess {trial}, and correct the guess by Newton's method until {errors}."
            numbers = [""] if len(loop.closing) == 1 else [f" {n + 1}" for n in range(len(loop.closing))]
            last = [Maths(rf"\text{{error{number}}}", f"error{number}") for number in numbers]
            recipe += [
                (h, self.expression(_imbalance(e), loop.names))
                for h, e in zip(last, loop.closing, strict=True)
            ]
            units += [self.unit_of(equation) for equation in loop.closing]
        rounds = self.table([*map(self.symbol, loop.names), *last], units, iteration.rounds)
        return Step(laws, Prose(method), tuple(recipe), rounds, tuple(map(self.result, loop.names)))

    def unit_of(self, equation: Equation) -> Unit:
        return si_unit(self.template.dimensions.of(residual(equation)) or DIMENSIONLESS)

    def table(
        self, symbols: Sequence[Maths], units: Sequence[Unit], rounds: Sequence[Sequence[float]]
    ) -> Rounds:
        def headings() -> Iterator[Maths]:
            for symbol, unit in zip(symbols, units, strict=True):
                shown = self.working(unit, 1).unit
                yield (
                    Maths(rf"{symbol.latex}\;({shown.latex})", f"{symbol.plain} ({shown.plain})")
                    if shown.text
                    else symbol
                )

        def cell(unit: Unit, value: float) -> Maths:
            return self.quantity(Quantity.rounded(self.working(unit, 1).unit.from_si(value), NO_UNIT, 4))

        return Rounds(tuple(headings()), tuple(tuple(map(cell, units, row)) for row in rounds))

    def reason(self, part: Part) -> Maths | None:
        if not isinstance(part, ChoicePart):
            return None
        return self.condition(part.options[str(self.variant.key(part))].condition)

    def condition(self, condition: Condition) -> Maths:
        alternatives = []
        for comparisons in condition.alternatives:
            latex, previous = "", None
            for comparison in comparisons:
                if comparison.left != previous:
                    latex += r"\;\text{and}\;" * bool(latex) + self.expression(comparison.left).latex
                relation = _RELATIONS.get(comparison.operator, comparison.operator)
                latex += f" {relation} {self.expression(comparison.right).latex}"
                previous = comparison.right
            alternatives.append(latex)
        return Maths(r"\;\text{or}\;".join(alternatives), condition.text)

    def answer(self, part: Part, figures: int) -> Chain | str:
        key = self.variant.key(part)
        if isinstance(part, ChoicePart):
            return str(key)
        if isinstance(part, NumericPart):
            return self.symbol(part.name), self.quantity(Quantity.rounded(float(key), part.unit, figures))
        return self.symbol(part.name), self.expression(part.formula)


def _imbalance(equation: Equation) -> Expr:
    return equation.left if equation.right == ZERO else residual(equation)


def _chain(*stages: Maths) -> Chain:
    """The stages without any that repeats the one before it."""
    return tuple(s for index, s in enumerate(stages) if not index or s.latex != stages[index - 1].latex)
