"""Follow the solve plan as a student does, writing down three significant figures at each step."""

from __future__ import annotations

import dataclasses
import functools
import math
from collections import Counter

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Formula, Values, compile_formula, compiled
from quizgen.algebra.functions import Function
from quizgen.algebra.hand_iteration import formula_for, iterate
from quizgen.algebra.plain_text import rank
from quizgen.algebra.plan import Plan
from quizgen.algebra.tree import Binary, Call, Expr, Pi, children, names_in, rewrite, walk
from quizgen.algebra.trial_unknowns import Assignment, Loop
from quizgen.problems.audit.findings import rounded
from quizgen.problems.audit.other_methods import Method
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant, in_si
from quizgen.problems.working_units import working_unit, works_in_feet
from quizgen.units import Unit, si_unit

FIGURES = 3

_ROUND = Function("round", functools.partial(rounded, figures=FIGURES))


class Student:
    def __init__(self, template: Template, method: Method, figures: dict[str, int], piecemeal: bool) -> None:
        """`figures` names the answers that must be given to more than three.

        A `piecemeal` student also writes down a formula's terms, brackets and divisors on the way.
        """
        self.method, self._figures = method, figures
        self._piecemeal = piecemeal and max(figures.values(), default=FIGURES) == FIGURES
        plan = method.plan
        self._steps = [(block, Plan(block.equations, block.inputs, plan.hints)) for block in plan.blocks]
        self._units = _natural_units(template)
        self._loops: dict[Block, tuple[Loop, Expr | None]] = {}

    def work(self, variant: Variant) -> dict[str, float]:
        """The values written down, in SI. Those that rounding leaves without a root are missing."""
        values = in_si(variant.givens) | dict(self.method.constants)
        for block, step in self._steps:
            exact = step.solve_loosely(values)
            if block.unknowns[0] in exact:
                values |= {name: self._written(name, exact[name]) for name in block.unknowns}
                if len(block.unknowns) > 1:
                    self._go_round(block, exact, values)
                elif self._piecemeal and block.formulas:
                    name = block.unknowns[0]
                    value = _piece_by_piece(formula_for(name, block.formulas, exact))(values)
                    values[name] = self._written(name, value) if math.isfinite(value) else values[name]
        return values

    def _written(self, name: str, value: float) -> float:
        unit = min(self._units[name], key=lambda unit: abs(unit.from_si(value) * unit.scale))
        return unit.to_si(rounded(unit.from_si(value), self._figures.get(name, FIGURES)))

    def _go_round(self, block: Block, exact: Values, values: dict[str, float]) -> None:
        """Redo the last rounds of an iteration, finding each value from rounded ones."""
        if block not in self._loops:
            self._loops[block] = _by_hand(block, exact)
        loop, update = self._loops[block]
        steps = [(a.name, formula_for(a.name, a.formulas, exact)) for a in loop.assignments]
        for name, formula in [*steps, (loop.trial[0], update), *steps] if update else steps:
            if math.isfinite(value := compiled(formula)(values)):
                values[name] = self._written(name, value)


@functools.lru_cache(maxsize=1024)
def _piece_by_piece(formula: Expr) -> Formula:
    def written(piece: Expr) -> Expr:
        is_worked_out = isinstance(piece, Binary | Call) and len(names_in(piece)) > 1
        return Call(_ROUND, (piece,)) if is_worked_out or Pi() in children(piece) else piece

    def rule(node: Expr) -> Expr:
        if not isinstance(node, Binary):
            return node
        left = written(node.left) if (rank(node.left) == 1) != (rank(node) == 1) else node.left
        is_apart = (rank(node.right) == 1) != (rank(node) == 1) or node.operator == "/"
        return Binary(node.operator, left, written(node.right) if is_apart else node.right)

    return compile_formula(rewrite(formula, rule))


def _by_hand(block: Block, exact: Values) -> tuple[Loop, Expr | None]:
    """The way round that a student takes, and the formula for the next trial value if there is one."""
    loop = block.loop
    if block.formulas:
        return loop, None
    # People try values of whatever is in the most equations: a junction's head, or a pipe's bore.
    uses = Counter(name for e in block.equations for name in e.names if name in block.unknowns)
    ways = [way for way in block.loops if len(way.trial) == 1 and uses[way.trial[0]] == max(uses.values())]
    if not ways:
        # In a network every flow is corrected together, and only sums and differences are taken afresh.
        return dataclasses.replace(loop, assignments=tuple(filter(_is_linear, loop.assignments))), None
    shown = iterate(block, exact)
    return (shown.loop, shown.update) if shown.loop in ways else (ways[0], None)


def _is_linear(assignment: Assignment) -> bool:
    nodes = walk(assignment.formulas[0])
    return not any(isinstance(n, Call) or (isinstance(n, Binary) and n.operator == "^") for n in nodes)


def _natural_units(template: Template) -> dict[str, list[Unit]]:
    """For each unknown, the units in which it might be written. The one whose zero is nearest is used.

    So a temperature of 353.15 K is rounded as 80 °C if the givens are in °C, and a rise of 5 K stays in K.
    """
    feet, asked = works_in_feet(template), {part.name for part in template.parts}
    scales = [unit for unit in template.units.values() if unit.offset]
    units = {}
    for name, unit in template.units.items():
        if name in asked or unit != si_unit(unit.dimension):
            units[name] = [unit]
        else:
            alike = [scale for scale in scales if scale.dimension == unit.dimension]
            units[name] = [working_unit(unit, feet), *alike]
    return units
