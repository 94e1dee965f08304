"""What would a student earn who guesses one of several simultaneous unknowns, and substitutes once?"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import percent
from quizgen.problems.simultaneous import Simultaneous, block_of
from quizgen.problems.template import NumericPart
from quizgen.problems.variant import Variant, in_si

MAX_GUESSED = 0.15
_GUESSES = (0.7, 0.8, 0.9, 1.1, 1.2, 1.3)
_VARIANTS = 20


def judge_guessing(case: Case, variants: Sequence[Variant]) -> float | None:
    """The share of the problem's points that such a guess earns in those equations; None if there are none."""
    template = case.template
    numeric = [part for part in template.parts if isinstance(part, NumericPart)]
    groups = {
        b: [p for p in numeric if p.name in b.unknowns] for q in numeric if (b := block_of(template, q.name))
    }
    earned = {
        parts[0]: sum(points) / len(points) / sum(part.points for part in template.parts)
        for block, parts in groups.items()
        if len(parts) > 1
        for step in [Simultaneous(template, block, case.markings)]
        for points in [[p for v in case.in_time(variants[:_VARIANTS]) for p in _points(case, step, parts, v)]]
    }
    if (share := sum(earned.values())) > MAX_GUESSED:
        worst = max(earned, key=earned.__getitem__)
        cause = f"guessing '{worst.name}' and substituting it once earns {percent(share)} of the points"
        case.warn(
            worst.line, cause, "Tighten the tolerances, or set follow_through: 0 on the parts after it."
        )
    return share if earned else None


def _points(case: Case, step: Simultaneous, parts: list[NumericPart], variant: Variant) -> Iterator[float]:
    """For each guess at the first part, with every later one worked from it by the route that pays best."""
    plan, name = case.template.plan, parts[0].name
    for times in _GUESSES:
        guess = {name: parts[0].unit.to_si(float(variant.key(parts[0])) * times)}
        follows = step.is_near(guess, plan, variant.values)
        points = parts[0].points * step.is_within(guess, variant.values)
        for part in parts[1:]:
            routes = plan.routes(part.name, frozenset(guess))
            solved = (route.solve_loosely(in_si(variant.givens) | guess) for route in routes)
            answers = [{part.name: values[part.name]} for values in solved if part.name in values]
            if any(step.is_within(answer, variant.values) for answer in answers):
                points += part.points
            elif answers and follows:
                points += part.points * case.markings[part].follow_through
        yield points
