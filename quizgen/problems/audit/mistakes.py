"""Would each listed mistake be noticed?"""

from __future__ import annotations

import math
from collections.abc import Sequence

from quizgen.errors import listed
from quizgen.problems.audit.findings import Case, answer_from
from quizgen.problems.audit.result import MistakeAudit, percent
from quizgen.problems.template import Mistake
from quizgen.problems.variant import Key, Variant, described, in_si

MAX_UNNOTICED = 0.01


def judge_mistake(case: Case, mistake: Mistake, variants: Sequence[Variant]) -> MistakeAudit:
    """Where the wrong law gives exactly the key, it is no mistake in that variant, and is not counted."""
    changed: set[str] = set()
    unnoticed: list[Variant] = []
    for variant in case.in_time(variants):
        values = mistake.plan.solve_loosely(in_si(variant.givens))
        marks = [(part, answer_from(part, variant.values), answer_from(part, values)) for part in case.parts]
        differing = {part.name for part, key, answer in marks if _differs(key, answer)}
        changed |= differing
        if differing and all(case.accepts(*mark) for mark in marks):
            unnoticed.append(variant)
    names = tuple(part.name for part in case.parts if part.name in changed)
    share = len(unnoticed) / len(variants)
    if not names:
        cause = "this mistake never leads to a different answer, so it cannot be recognised"
        case.warn(mistake.line, cause, "Check that its law has a root and affects a part, or remove it.")
    elif share > MAX_UNNOTICED:
        cause = f"this mistake lands within the tolerance of {listed(names)} in {percent(share)} of variants"
        example = described(case.template, unnoticed[0].givens)
        fix = f"One has {example}. Tighten the tolerance, or rule such variants out under 'require'."
        case.warn(mistake.line, f"{cause}, and so earns full marks", fix)
    return MistakeAudit(mistake.line, names, share)


def _differs(key: Key, answer: Key) -> bool:
    if isinstance(answer, str):
        return answer not in ("", key)
    return math.isfinite(answer) and not math.isclose(answer, float(key), rel_tol=1e-7)
