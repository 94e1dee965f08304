"""Mark a formula by comparing its values with the key's at many points.

Evaluation is in floats, so it takes a fixed, short time whatever is typed.
"""

from __future__ import annotations

import functools
import math
import random
from collections.abc import Sequence

from quizgen.algebra.evaluate import compile_formula
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Expr, Number, walk
from quizgen.algebra.typed_formulas import readings
from quizgen.errors import QuizgenError
from quizgen.grading.verdict import Status, Verdict
from quizgen.problems.template import SymbolicPart, Template
from quizgen.problems.variant import Variant, in_si

_POINTS = 24
_EXACT = 1e-9
_ROUNDED = 2e-3
"""For a formula with decimals in it, such as 0.785 for π/4."""

_Point = tuple[dict[str, float], float]


def read_formula(text: str, part: SymbolicPart, template: Template) -> list[Expr]:
    """The ways to read an answer, which may use the givens and whatever the key does. Raises QuizgenError."""
    return readings(text, {*in_si(template.first_givens), *part.variables, *part.needs})


def judge_formula(text: str, part: SymbolicPart, variant: Variant) -> Verdict:
    try:
        formulas = read_formula(text, part, variant.template)
    except QuizgenError as error:
        return Verdict(
            Status.UNREADABLE, 0.0, f"This could not be read: {error.faults[0].cause}.", "", "unreadable"
        )
    values = tuple(variant.values.items())
    points = _points(part, variant.template, values, spread=2.0)
    for formula in formulas:
        if _factor(formula, points) == 1:
            return Verdict(Status.CORRECT, 1.0, "Correct.", to_plain(formula))
    reason, message = "", "This is not equivalent to the right formula."
    if (factor := _factor(formulas[0], points)) == -1:
        reason, message = "sign", "This is right apart from its sign."
    elif factor:
        reason, message = "factor", "This is out by a constant factor."
    elif _factor(formulas[0], _points(part, variant.template, values, spread=1.0)) == 1:
        reason, message = "near-miss", "This holds only for your paper's numbers. Give it in symbols."
    return Verdict(Status.INCORRECT, 0.0, message, to_plain(formulas[0]), reason)


@functools.lru_cache(maxsize=64)
def _points(
    part: SymbolicPart, template: Template, values: tuple[tuple[str, float], ...], spread: float
) -> list[_Point]:
    """Places where the key is defined, with the givens moved by up to `spread` times either way."""
    chance, key = random.Random(0).random, compile_formula(part.formula)
    plan, points = template.plan.only(part.needs), []
    for attempt in range(_POINTS * 10):
        reach = spread if attempt < _POINTS * 5 else spread**0.05
        point = {name: value * reach ** (2 * chance() - 1) for name, value in values if name in plan.known}
        point = plan.solve_loosely(point)
        point |= {
            name: low.si + chance() * (high.si - low.si) for name, (low, high) in part.variables.items()
        }
        if all(name in point for name in part.needs) and math.isfinite(value := key(point)):
            points.append((point, value))
        if len(points) == _POINTS:
            break
    return points


def _factor(formula: Expr, points: Sequence[_Point]) -> float | None:
    """The constant that turns the key into the formula, if there is one. 1 and -1 are exact."""
    if not points:
        return None
    has_decimals = any(isinstance(node, Number) and "." in node.quantity.digits for node in walk(formula))
    slack, evaluate = _ROUNDED if has_decimals else _EXACT, compile_formula(formula)
    pairs = sorted(((key, evaluate(point)) for point, key in points), key=lambda pair: abs(pair[0]))
    typical, (largest, there) = abs(pairs[len(pairs) // 2][0]), pairs[-1]
    for factor in (1.0, -1.0, there / largest if largest else 0.0):
        if all(
            abs(found - factor * key) <= slack * abs(factor) * max(abs(key), typical) for key, found in pairs
        ):
            return factor
    return None
