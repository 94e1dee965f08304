"""Mark a formula."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Equation, Expr, Negative
from quizgen.algebra.typed_formulas import Reach, readings
from quizgen.errors import QuizgenError
from quizgen.grading.verdict import Status, Verdict
from quizgen.language import msg
from quizgen.problems.formula_comparison import Comparison
from quizgen.problems.template import SymbolicPart, Template
from quizgen.problems.variant import Variant, in_si

BRACKETS = msg("It is not clear how far a function or a power reaches here. Put its argument in brackets.")


@dataclass(frozen=True)
class TypedFormula:
    meant: list[Expr]
    """The readings that can earn marks, the likeliest first."""
    rivals: list[Expr]
    """If only one of these is right, the student is asked."""


def read_formula(text: str, part: SymbolicPart, template: Template) -> TypedFormula:
    """An answer, which may use the givens and whatever the key does. Raises QuizgenError.

    Where brackets are left out, the shortest reach with the key's dimensions is meant: e^-t/tau has only one.
    """
    names = {*in_si(template.first_givens), *part.variables, *part.needs}
    groups = [readings(text, names)]
    for reach in (Reach.PRODUCT, Reach.QUOTIENT):
        with suppress(QuizgenError):
            if (further := readings(text, names, reach)) not in groups:
                groups.append(further)
    if len(groups) > 1:
        sound = ([formula for formula in group if _is_sound(formula, part, template)] for group in groups)
        groups = list(filter(None, sound)) or groups
    return TypedFormula(groups[0], [formula for group in groups[1:] for formula in group])


def _is_sound(formula: Expr, part: SymbolicPart, template: Template) -> bool:
    dimensions = template.dimensions.copy()
    for name, (low, _) in part.variables.items():
        dimensions.declare(name, low.unit.dimension)
    with suppress(QuizgenError):
        dimensions.check(Equation(formula, part.formula))
        return True
    return False


def judge_formula(text: str, part: SymbolicPart, variant: Variant) -> Verdict:
    try:
        typed = read_formula(text, part, variant.template)
    except QuizgenError as error:
        return Verdict.unreadable(error.faults[0].cause)
    key, read_as = Comparison.of(part, variant), to_plain(typed.meant[0])
    if right := next(filter(key.equals, typed.meant), None):
        return Verdict(Status.CORRECT, 1.0, msg("Correct."), to_plain(right))
    if any(map(key.equals, typed.rivals)):
        return Verdict(Status.UNREADABLE, 0.0, BRACKETS, read_as, "brackets")
    reason, message = _diagnosis(typed.meant, key)
    return Verdict(Status.INCORRECT, 0.0, message, read_as, reason)


def _diagnosis(formulas: list[Expr], key: Comparison) -> tuple[str, str]:
    if any(key.equals(Negative(formula)) for formula in formulas):
        return "sign", msg("This is right apart from its sign.")
    if any(map(key.nearly_equals, formulas)):
        return "near-miss", msg("This has the right form, but a constant is rounded differently.")
    if key.factor(formulas[0]):
        return "factor", msg("This is out by a constant factor.")
    if any(map(key.equals_on_paper, formulas)):
        return "near-miss", msg("This holds only for your paper's numbers. Give it in symbols.")
    return "", msg("This is not equivalent to the right formula.")
