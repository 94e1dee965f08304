"""Choose among the real roots of an equation, or say why that cannot be done."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from quizgen.algebra.tree import Equation
from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.units import NO_UNIT, Quantity, Unit

Root: TypeAlias = dict[str, float]


@dataclass(frozen=True)
class Hint:
    """What the author said about an unknown, in SI, and the unit in which to speak of it."""

    low: float = -math.inf
    high: float = math.inf
    guess: float | None = None
    unit: Unit = NO_UNIT
    required: tuple[float, float] = (-math.inf, math.inf)
    """The range that a usable variant needs. It only settles what would otherwise be several roots."""

    @cached_property
    def bounded(self) -> bool:
        return self.low > -math.inf or self.high < math.inf

    def admits(self, value: float) -> bool:
        return self.low - 1e-12 * abs(self.low) <= value <= self.high + 1e-12 * abs(self.high)


class UnsolvedError(QuizgenError):
    """The equations give no single answer for these givens."""


class NoRootError(UnsolvedError):
    pass


def distinct(roots: Sequence[Root]) -> list[Root]:
    kept = list(roots[:1])
    for root in roots[1:]:
        if not any(_same(root, other) for other in kept):
            kept.append(root)
    return kept


def _same(one: Root, other: Root) -> bool:
    # A flow that should be zero comes out as different specks of rounding error.
    speck = 1e-9 * max(map(abs, one.values())) if len(one) > 2 else 0.0
    return all(math.isclose(value, other[name], rel_tol=1e-6, abs_tol=speck) for name, value in one.items())


def within_bounds(roots: Sequence[Root], hints: Mapping[str, Hint]) -> list[Root]:
    kept = list(roots)
    for name, hint in hints.items():
        if hint.bounded:
            kept = [root for root in kept if hint.admits(root[name])]
    return kept


def choose(roots: Sequence[Root], hints: Mapping[str, Hint], equations: Sequence[Equation]) -> Root:
    """The root within bounds; failing that, the only one whose unbounded unknowns are positive."""
    allowed = distinct(within_bounds(roots, hints))
    if not allowed:
        raise _no_root(distinct(roots), hints, equations)
    if len(allowed) == 1:
        return allowed[0]
    deciding = [n for n, hint in hints.items() if not hint.bounded and any(root[n] > 0 for root in allowed)]
    positive = [root for root in allowed if all(root[name] > 0 for name in deciding)]
    if len(positive) == 1:
        return positive[0]
    rivals = positive or allowed
    usable = [r for r in rivals if all(h.required[0] <= r[n] <= h.required[1] for n, h in hints.items())]
    if len(usable) == 1:
        return usable[0]
    name = next(n for n in hints if not math.isclose(rivals[0][n], rivals[1][n], rel_tol=1e-6))
    cause = f"several roots: {name} could be {_values(name, rivals, hints)} in {_quoted(equations)}"
    fix = f"Bound it so that one is left, under 'unknowns': {name}: {{min: ..., max: ...}}"
    raise UnsolvedError(Fault(cause, line=equations[0].line, fix=fix))


def not_independent(names: Sequence[str], equations: Sequence[Equation]) -> UnsolvedError:
    cause = f"too few independent equations: many values of {_some(names, 6)} satisfy {_quoted(equations)}"
    fix = "An unknown cancels, or one equation follows from the others. State a different law."
    return UnsolvedError(Fault(cause, line=equations[0].line, fix=fix))


def too_slow(equations: Sequence[Equation], seconds: float) -> UnsolvedError:
    cause = f"the search for a root of {_quoted(equations)} was given up after {seconds} seconds"
    fix = "There may be none. If there is, give the unknowns bounds or a guess."
    return UnsolvedError(Fault(cause, line=equations[0].line, fix=fix))


def _no_root(roots: Sequence[Root], hints: Mapping[str, Hint], equations: Sequence[Equation]) -> NoRootError:
    if roots:
        name = next(name for name, hint in hints.items() if not hint.admits(roots[0][name]))
        cause = (
            f"no root within the bounds of {name}: {_quoted(equations)} gives {_values(name, roots, hints)}"
        )
        fix = "Widen its min and max, or change the givens."
    else:
        where = " within the bounds" if any(hint.bounded for hint in hints.values()) else ""
        cause = f"no root: no real value of {_some(list(hints), 6)}{where} satisfies {_quoted(equations)}"
        fix = "Check the signs and the ranges of the givens."
        if len(equations) > 1:
            fix += " If there is a root, a 'guess' under 'unknowns' helps to find it."
    return NoRootError(Fault(cause, line=equations[0].line, fix=fix))


def _values(name: str, roots: Sequence[Root], hints: Mapping[str, Hint]) -> str:
    unit = hints[name].unit
    values = sorted(sorted({root[name] for root in roots}, key=abs)[:4])
    words = [Quantity.rounded(unit.from_si(value), unit, 4).plain for value in values]
    return listed(words + ["others"] * (len(roots) > 4), "or")


def _quoted(equations: Sequence[Equation]) -> str:
    return _some([f"'{excerpt(equation.text)}'" for equation in equations], 3)


def _some(words: Sequence[str], most: int) -> str:
    return listed([*words[:most], f"{len(words) - most} more"] if len(words) > most else words)
