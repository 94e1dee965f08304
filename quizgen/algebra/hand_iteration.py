"""Replay a numerical step as a student would do it by hand, for the worked solution.

The answer always comes from the plan. These rounds only show a way to reach it.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import partial

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Values, compile_function, compiled, residual
from quizgen.algebra.isolate import undo
from quizgen.algebra.tree import (
    Binary,
    Equation,
    Expr,
    Name,
    Negative,
    children,
    names_in,
    occurrences,
    terms,
)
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
    """Gives the next trial value. Without one, a lone trial is interpolated and several follow Newton."""
    rounds: tuple[tuple[float, ...], ...]
    """Each round's values of `loop.names`, then the next trial value or the closing equations' residuals."""
    is_interpolated: bool = False


def formula_for(name: str, formulas: Sequence[Expr], values: Values) -> Expr:
    """The branch that gave the unknown its value."""
    if len(formulas) == 1:
        return formulas[0]
    errors = [abs(compiled(formula)(values) - values[name]) for formula in formulas]
    return formulas[min(range(len(errors)), key=lambda i: math.inf if math.isnan(errors[i]) else errors[i])]


def iterate(block: Block, values: Values) -> Iteration:
    """The most direct successive substitution that converges; else interpolation; else Newton's method.

    Where one value, such as a junction's head, gives every term of a balance, that is the one to try.
    """
    for loop in (loop for loop in block.loops if _closes_on_a_balance(loop)):
        if found := _interpolations(loop, values):
            return found
    substitutions = [each for loop in _circuits(block) for each in _substitutions(loop, values)]
    if substitutions:
        return min(substitutions, key=lambda each: (each.loop.awkwardness, len(each.rounds)))
    return _interpolations(block.loop, values) or _corrections(block.loop, values)


def is_balance(equation: Equation, unknowns: Collection[str]) -> bool:
    """Whether the unknowns are only added and subtracted, as flows are at a junction."""
    return all(
        isinstance(term, Name) or not any(name in unknowns for name in names_in(term))
        for _, term in terms(residual(equation))
    )


def _closes_on_a_balance(loop: Loop) -> bool:
    found = set(loop.closing[0].names).intersection(loop.names)
    return (
        len(loop.trial) == 1
        and len(found) > 2
        and loop.trial[0] not in found
        and is_balance(loop.closing[0], found)
    )


@functools.lru_cache(maxsize=256)
def _circuits(block: Block) -> list[Loop]:
    is_simple = len(block.loop.trial) == 1 and len(block.equations) <= _MAX_CIRCUIT
    return circuits(block.equations, block.unknowns) if is_simple else []


def quadratic(block: Block, values: Values) -> tuple[tuple[Expr, ...], bool] | None:
    """If the step is a quadratic, its three coefficients, and whether the formula's plus sign applies."""
    coefficients = block.loop.polynomial() if len(block.loop.trial) == 1 else ()
    if len(coefficients) != 3:
        return None
    a, b, _ = (compiled(coefficient)(values) for coefficient in coefficients)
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


def _interpolations(loop: Loop, values: Values) -> Iteration | None:
    """Two round trials either side of the root, and then the secant through the latest two each time."""
    root = values[loop.trial[0]]
    if len(loop.trial) > 1 or not root:
        return None
    formulas = _chosen(loop.assignments, values)
    one_round = partial(_round(loop, formulas, (residual(loop.closing[0]),)), values)
    for digits in _PREFERRED_DIGITS:
        step = 10.0 ** (math.floor(math.log10(abs(root))) + 1 - digits)
        rounds = [one_round(_rounded(step * (math.floor(root / step) + k), 6)) for k in (0, 1)]
        while len(rounds) < _MAX_ROUNDS and abs(rounds[-1][-1] - rounds[-2][-1]) > 0:
            (before, *_, was), (latest, *_, error) = rounds[-2:]
            trial = _rounded(latest - error * (latest - before) / (error - was), 4)
            rounds.append(one_round(trial))
            if trial == _rounded(root, 4) or math.isclose(trial, root, rel_tol=_CLOSE):
                return Iteration(loop, formulas, None, tuple(rounds), is_interpolated=True)
    return None


def slopes(iteration: Iteration, values: Values) -> list[list[float]]:
    """For each closing equation, how its residual changes with each trial value in the first round."""
    loop, count = iteration.loop, len(iteration.loop.trial)
    one_round = partial(_round(loop, iteration.formulas, tuple(map(residual, loop.closing))), values)
    start, columns = iteration.rounds[0][:count], []
    for index, value in enumerate(start):
        nudge = 1e-7 * (abs(value) or max(map(abs, start)) or 1.0)
        moved = one_round(*start[:index], value + nudge, *start[index + 1 :])
        columns.append([(a - b) / nudge for a, b in zip(moved, iteration.rounds[0], strict=True)][-count:])
    return [list(row) for row in zip(*columns, strict=True)]


def linear_form(block: Block, values: Values) -> list[list[float]] | None:
    """If every equation is linear in the unknowns, the coefficients of each and then its right side."""
    if not all(_degree(residual(equation), block.unknowns) <= 1 for equation in block.equations):
        return None
    zero, rows = {**values, **dict.fromkeys(block.unknowns, 0.0)}, []
    for gap in (compiled(residual(equation)) for equation in block.equations):
        sizes = {name: abs(values[name]) or 1.0 for name in block.unknowns}
        rows.append([*((gap(zero | {n: size}) - gap(zero)) / size for n, size in sizes.items()), -gap(zero)])
    return rows


def _degree(expr: Expr, unknowns: Collection[str]) -> float:
    """2 stands for anything that is not linear."""
    inner = [_degree(child, unknowns) for child in children(expr)]
    if not any(inner):
        return isinstance(expr, Name) and expr.name in unknowns
    operator = expr.operator if isinstance(expr, Binary) else "-" if isinstance(expr, Negative) else "^"
    if operator in "+-":
        return max(inner)
    return sum(inner) if operator == "*" or (operator == "/" and not inner[1]) else 2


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
