"""How near a student's answers are to solving equations that must be solved together.

Among such equations a guess and one substitution satisfy all but one, and do none of the work. So an
answer is carried forward there only if an honest iteration could have stopped at it.
"""

from __future__ import annotations

import functools
import itertools
from collections.abc import Mapping
from contextlib import suppress

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Values
from quizgen.algebra.plan import Plan
from quizgen.errors import QuizgenError
from quizgen.problems.marking import Marking
from quizgen.problems.template import NumericPart, Part, Template

UNFINISHED = 0.07
"""How far one round of an iteration may leave an unknown, as a share of the largest of its dimension."""
# In tolerances. The first is near whatever follows from it; the second is far even on a high datum.
SURELY_NEAR, _SURELY_FAR = 2, 15
_MAX_TRIED = 60


def block_of(template: Template, name: str) -> Block | None:
    """The step that finds `name`, if it finds other unknowns at the same time."""
    return next((b for b in template.plan.blocks if name in b.unknowns and len(b.unknowns) > 1), None)


class Simultaneous:
    """One such step of a template, with the markings of the parts that ask for its unknowns. All is in SI."""

    def __init__(self, template: Template, block: Block, markings: Mapping[Part, Marking]) -> None:
        self.unknowns, self._units = block.unknowns, template.units
        self._parts = {
            part.name: (part, marking)
            for part, marking in markings.items()
            if isinstance(part, NumericPart) and part.name in block.unknowns
        }

    def is_within(self, answers: Values, solution: Values, tolerances: float = 1) -> bool:
        return all(
            name in solution and abs(value - solution[name]) <= tolerances * self._width(name, solution[name])
            for name, value in answers.items()
        )

    def is_near(self, answers: Values, plan: Plan, solution: Values) -> bool:
        """Whether `answers`, and the unknowns that they imply, are near what `plan` gives as `solution`."""
        if self.is_within(answers, solution, SURELY_NEAR):
            return True
        if not self.is_within(answers, solution, _SURELY_FAR):
            return False
        blocks = tuple(b for b in plan.blocks if set(b.unknowns) & set(self.unknowns))
        names = [name for block in blocks for name in block.unknowns]
        if not all(name in solution for name in names):
            return False
        known = {name: value for name, value in solution.items() if name not in names} | dict(answers)
        allowed = {name: UNFINISHED * self._largest_like(name, solution) for name in self.unknowns}
        return any(
            all(name in implied and abs(implied[name] - solution[name]) <= allowed[name] for name in allowed)
            for rest in _completions(plan, blocks, frozenset(answers))
            for implied in [rest.solve_loosely(known)]
        )

    def _width(self, name: str, value: float) -> float:
        part, marking = self._parts[name]
        key, figures = part.unit.from_si(value), marking.significant_figures
        rounding = abs(key - float(f"{key:.{figures}g}")) if figures else 0
        return (max(marking.tolerance.width(key, part.unit), rounding) + 1e-9 * abs(key)) * part.unit.scale

    def _largest_like(self, name: str, solution: Values) -> float:
        """Pure numbers, such as f and Re, have nothing in common."""
        dimension = self._units[name].dimension
        alike = [
            n for n in self.unknowns if self._units[n].dimension == dimension and any(dimension.exponents)
        ]
        return max(abs(solution[each]) for each in (name, *alike))


@functools.lru_cache(maxsize=256)
def _completions(plan: Plan, blocks: tuple[Block, ...], taken: frozenset[str]) -> list[Plan]:
    """The ways to find the rest of the blocks' unknowns from those `taken`, each leaving equations spare."""
    equations = [equation for block in blocks for equation in block.equations]
    known = {n for block in blocks for n in block.inputs} - {n for block in blocks for n in block.unknowns}
    plans = []
    for kept in itertools.islice(itertools.combinations(equations, len(equations) - len(taken)), _MAX_TRIED):
        with suppress(QuizgenError):
            plans.append(Plan(kept, known | taken, plan.hints))
    return plans
