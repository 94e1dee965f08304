"""Reduce simultaneous equations to a loop: try a few unknowns, compute the rest, see what is left over."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.algebra.evaluate import residual
from quizgen.algebra.isolate import is_transcendental, isolate
from quizgen.algebra.tree import Call, Equation, Expr, larger_than, occurrences, substitute, walk
from quizgen.errors import Fault, QuizgenError

MAX_TRIAL = 20

_MAX_BRANCHES = 32
_MAX_MERGED_NODES = 200
_MAX_FORMULA_NODES = 70
_MAX_MERGED_EQUATIONS = 10


@dataclass(frozen=True)
class Assignment:
    name: str
    equation: Equation
    formulas: tuple[Expr, ...]
    """One for each branch, the principal one first."""

    @property
    def awkwardness(self) -> int:
        """Nothing for an equation used as written; most for one whose inverse has branches or gaps."""
        if self.formulas in ((self.equation.right,), (self.equation.left,)):
            return 0
        if len(self.formulas) > 1:
            return 4 * len(self.formulas)
        return 1 + 2 * sum(isinstance(node, Call) for node in walk(self.formulas[0]))


@dataclass(frozen=True)
class Loop:
    trial: tuple[str, ...]
    assignments: tuple[Assignment, ...]
    closing: tuple[Equation, ...]
    """As many as there are trial unknowns; they hold when the trial values are right."""

    @property
    def names(self) -> tuple[str, ...]:
        return (*self.trial, *(assignment.name for assignment in self.assignments))

    @property
    def awkwardness(self) -> int:
        return sum(assignment.awkwardness for assignment in self.assignments)

    def merged(self) -> Equation | None:
        """A single trial unknown's closing equation with the others substituted away, if that stays small."""
        if not self.assignments:
            return self.closing[0]
        if len(self.assignments) >= _MAX_MERGED_EQUATIONS:
            return None
        formulas: dict[str, Expr] = {}
        for assignment in self.assignments:
            formulas[assignment.name] = substitute(assignment.formulas[0], formulas)
            if len(assignment.formulas) > 1 or larger_than(formulas[assignment.name], _MAX_MERGED_NODES):
                return None
        left, right = (substitute(side, formulas) for side in (self.closing[0].left, self.closing[0].right))
        is_large = any(larger_than(side, _MAX_MERGED_NODES) for side in (left, right))
        return None if is_large else Equation(left, right)

    def closed_form(self) -> tuple[Expr, ...]:
        """Formulas for a single trial unknown in terms of known values, if algebra can find them."""
        equation = self.merged() if len(self.trial) == 1 else None
        if equation is None or self.trial[0] not in equation.names:
            return ()
        formulas = isolate(equation, self.trial[0])
        return (
            () if self.assignments and formulas and larger_than(formulas[0], _MAX_FORMULA_NODES) else formulas
        )

    def polynomial(self) -> tuple[Expr, ...]:
        """If the loop amounts to a polynomial in its single trial unknown, the coefficients."""
        equation = self.merged()
        if equation is None or is_transcendental(equation, self.trial[0]):
            return ()
        from quizgen.algebra.polynomials import Polynomial, gather

        form = gather(residual(equation), self.trial[0])
        return form.coefficients if isinstance(form, Polynomial) else ()


def loops(equations: Sequence[Equation], unknowns: Sequence[str]) -> list[Loop]:
    """Every way round with one trial unknown, the most direct first; failing that, one with several."""
    if len(equations) == 1:
        return [Loop(tuple(unknowns), (), tuple(equations))]
    single = [_propagate(equations, unknowns, (name,), _MAX_BRANCHES) for name in unknowns]
    complete = [loop for loop in single if len(loop.names) == len(unknowns)]
    if complete:
        return sorted(complete, key=lambda loop: loop.awkwardness)
    # An unknown that some law holds implicitly, as Colebrook's does f, is tried rather than computed from
    # another law, which could give it a value for which the first is undefined.
    implicit = (n for e in equations for n in e.names if n in unknowns and _is_implicit(e, n))
    loop = _propagate(equations, unknowns, tuple(dict.fromkeys(implicit))[:MAX_TRIAL], branches=1)
    while len(loop.names) < len(unknowns):
        if len(loop.trial) == MAX_TRIAL:
            cause = f"these equations need a search for more than {MAX_TRIAL} unknowns at once"
            raise QuizgenError(Fault(cause, line=equations[0].line))
        options = [
            _propagate(equations, unknowns, (*loop.trial, name), branches=1)
            for name in unknowns
            if name not in loop.names
        ]
        loop = min(
            options, key=lambda option: (option.awkwardness / 4 - len(option.names), option.awkwardness)
        )
    return [loop]


def _is_implicit(equation: Equation, name: str) -> bool:
    """Whether the unknown stands both inside a function and outside it, and cannot be isolated."""
    calls = (node for node in equation.nodes if isinstance(node, Call))
    inside = {occurrences(call, name) for call in calls if call.function.name not in ("abs", "sign")}
    return bool(inside - {0, occurrences(residual(equation), name)}) and not isolate(equation, name)


def circuits(equations: Sequence[Equation], unknowns: Sequence[str]) -> list[Loop]:
    """Loops that close on an equation with their trial unknown in it, as successive substitution needs."""
    found = []
    for closing in equations:
        others = [equation for equation in equations if equation is not closing]
        for name in (name for name in closing.names if name in unknowns):
            loop = _propagate(others, unknowns, (name,), _MAX_BRANCHES)
            if not loop.closing:
                found.append(Loop(loop.trial, loop.assignments, (closing,)))
    return found


def _propagate(
    equations: Sequence[Equation], unknowns: Sequence[str], trial: tuple[str, ...], branches: int
) -> Loop:
    """Compute whatever follows explicitly from the trial unknowns, with at most `branches` combinations."""
    waiting, unused = set(unknowns) - set(trial), list(equations)
    assignments: list[Assignment] = []
    while True:
        ready = []
        for equation in unused:
            names = waiting.intersection(equation.names)
            if len(names) == 1:
                name = names.pop()
                formulas = isolate(equation, name)
                if 0 < len(formulas) <= branches:
                    ready.append(Assignment(name, equation, formulas))
        if not ready:
            return Loop(trial, tuple(assignments), tuple(unused))
        best = min(ready, key=lambda assignment: assignment.awkwardness)
        assignments.append(best)
        waiting.remove(best.name)
        unused.remove(best.equation)
        branches //= len(best.formulas)
