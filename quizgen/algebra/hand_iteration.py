"""Replay a numerical step as a student would do it by hand, for the worked solution.

The answer always comes from the plan. These rounds only show a way to reach it.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Values, compile_formula, compile_function, residual
from quizgen.algebra.isolate import undo
from quizgen.algebra.tree import Expr, Name, occurrences
from quizgen.algebra.trial_unknowns import Assignment, Loop, circuits

_MAX_ROUNDS = 7
_MAX_CIRCUIT = 10
_CLOSE = 2e-4
_PREFERRED_DIGITS = (1, 2, 3)


@dataclass(frozen=True)
class Iteration:
    loop: Loop
    formulas: tuple[Expr, ...]
    """The formula used for each of the loop's assignments."""
    update: Expr | None
    """Gives the next trial value. Without one, trials are corrected by Newton's method."""
    rounds: tuple[tuple[float, ...], ...]
    """Each round's values of `loop.names`, then the next trial value or the closing equations' residuals."""


def formula_for(name: str, formulas: Sequence[Expr], values: Values) -> Expr:
    """The branch that gave the unknown its value."""
    if len(formulas) == 1:
        return formulas[0]
    errors = [abs(_compiled(formula)(values) - values[name]) for formula in formulas]
    return formulas[min(range(len(errors)), key=lambda i: math.inf if math.isnan(errors[i]) else errors[i])]


_compiled = functools.lru_cache(maxsize=1024)(compile_formula)


def iterate(block: Block, values: Values) -> Iteration:
    """The most direct successive substitution if any converges; else Newton's method from rounded values."""
    substitutions = [found for loop in _circuits(block) for found in _substitutions(loop, values)]
    if substitutions:
        return min(substitutions, key=lambda found: (found.loop.awkwardness, len(found.rounds)))
    return _corrections(block.loop, values)


@functools.lru_cache(maxsize=256)
def _circuits(block: Block) -> list[Loop]:
    is_simple = len(block.loop.trial) == 1 and len(block.equations) <= _MAX_CIRCUIT
    return circuits(block.equations, block.unknowns) if is_simple else []


def quadratic(block: Block, values: Values) -> tuple[tuple[Expr, ...], bool] | None:
    """If the step is a quadratic, its three coefficients, and whether the formula's plus sign applies."""
    coefficients = block.loop.polynomial() if len(block.loop.trial) == 1 else ()
    if len(coefficients) != 3:
        return None
    a, b, _ = (_compiled(coefficient)(values) for coefficient in coefficients)
    return (coefficients, 2 * a * values[block.loop.trial[0]] + b >= 0) if a else None


def _chosen(assignments: Sequence[Assignment], values: Values) -> tuple[Expr, ...]:
    return tuple(formula_for(a.name, a.formulas, values) for a in assignments)


@functools.lru_cache(maxsize=256)
def _round(
    loop: Loop, formulas: tuple[Expr, ...], last: tuple[Expr, ...]
) -> Callable[..., tuple[float, ...]]:
    assignments = [(a.name, formula) for a, formula in zip(loop.assignments, formulas, strict=True)]
    return compile_function([*map(Name, loop.names), *last], loop.trial, assignments)


def _rounded(value: float, digits: int) -> float:
    return float(f"{value:.{digits}g}")


def _substitutions(loop: Loop, values: Values) -> Iterator[Iteration]:
    name, equation, formulas = loop.trial[0], loop.closing[0], _chosen(loop.assignments, values)
    for side, other in ((equation.left, equation.right), (equation.right, equation.left)):
        updates = undo(side, other, name) if occurrences(side, name) == 1 else ()
        if not updates:
            continue
        update = formula_for(name, updates, values)
        one_round = _round(loop, formulas, (update,))
        trial, rounds = _rounded(values[name], 1), []
        for _ in range(_MAX_ROUNDS):
            rounds.append(one_round(values, trial))
            trial, previous = rounds[-1][-1], trial
            if all(
                math.isclose(x, values[name], rel_tol=k * _CLOSE) for x, k in ((trial, 1), (previous, 10))
            ):
                yield Iteration(loop, formulas, update, tuple(rounds))
                break


def _corrections(loop: Loop, values: Values) -> Iteration:
    from quizgen.algebra import newton

    formulas, root = _chosen(loop.assignments, values), [values[name] for name in loop.trial]
    one_round = partial(_round(loop, formulas, tuple(map(residual, loop.closing))), values)
    for digits in _PREFERRED_DIGITS:
        start = [_rounded(value, digits) for value in root]
        estimates = newton.iterates(lambda *trial: one_round(*trial)[-len(root) :], start)
        rounds = []
        for trial in itertools.islice(itertools.chain([start], estimates), _MAX_ROUNDS):
            rounds.append(one_round(*trial))
            if all(math.isclose(x, y, rel_tol=_CLOSE / 4) for x, y in zip(trial, root, strict=True)):
                return Iteration(loop, formulas, None, tuple(rounds))
    return Iteration(loop, formulas, None, (one_round(*root),))
