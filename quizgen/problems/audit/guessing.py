"""What would a student earn who guesses one of several simultaneous unknowns, and substitutes once?"""

from __future__ import annotations

import statistics
from collections.abc import Iterator, Sequence

from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import percent
from quizgen.problems.simultaneous import Simultaneous
from quizgen.problems.template import NumericPart
from quizgen.problems.variant import Variant, in_si

MAX_GUESSED = 0.15
_GUESSES = (0.7, 0.8, 0.9, 1.1, 1.2, 1.3)
_VARIANTS = 20


def judge_guessing(case: Case, variants: Sequence[Variant]) -> float | None:
    """The share of the points that follow-through pays for it; None if no two parts are simultaneous."""
    template, earned = case.template, {}
    for block in template.plan.blocks:
        parts = [p for p in template.parts if isinstance(p, NumericPart) and p.name in block.unknowns]
        if len(parts) > 1:
            step, sample = Simultaneous(template, block, case.markings), case.in_time(variants[:_VARIANTS])
            points = statistics.mean(each for v in sample for each in _points(case, step, parts, v))
            earned[parts[0]] = points / sum(part.points for part in template.parts)
    if (share := sum(earned.values())) > MAX_GUESSED:
        worst = max(earned, key=earned.__getitem__)
        cause = f"guessing '{worst.name}' and substituting it once earns {percent(share)} of the points"
        case.warn(worst.line, cause, "Tighten its tolerance, or lower follow_through on the parts after it.")
    return share if earned else None


def _points(case: Case, step: Simultaneous, parts: list[NumericPart], variant: Variant) -> Iterator[float]:
    """For each guess at the first part, with every later one worked from it."""
    plan, first, givens = case.template.plan, parts[0], in_si(variant.givens)
    for times in _GUESSES:
        guess = {first.name: first.unit.to_si(float(variant.key(first)) * times)}
        later = parts[1:] if step.is_near(guess, plan, variant.values) else []
        yield sum(
            part.points * case.markings[part].follow_through
            for part in later
            if any(
                part.name in r.solve_loosely(givens | guess) for r in plan.routes(part.name, frozenset(guess))
            )
        )
