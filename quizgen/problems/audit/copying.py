"""What would copying a neighbour's answers score?"""

from __future__ import annotations

import bisect
from collections import Counter
from collections.abc import Mapping

from quizgen.problems.audit.findings import Case, Marked, answer_from
from quizgen.problems.audit.result import percent
from quizgen.problems.audit.sample import Sample
from quizgen.problems.template import ChoicePart, NumericPart, OptionsPart

MAX_COPIED = 0.15


def copy_rate(case: Case, part: Marked, sample: Sample) -> float:
    """The chance that one student's key is a right answer for another, who may have the same variant."""
    keys = [answer_from(part, variant.values) for variant in sample.typical]
    if not isinstance(part, NumericPart):
        matches = sum(count**2 for count in Counter(keys).values())
    else:
        numbers = sorted(map(float, keys))
        windows = ((key - case.width(part, key), key + case.width(part, key)) for key in numbers)
        matches = sum(
            bisect.bisect(numbers, high) - bisect.bisect_left(numbers, low) for low, high in windows
        )
    size, same = len(keys), 1 / max(len(keys), sample.census.count)
    return same + (1 - same) * (matches - size) / max(1, size * (size - 1))


def judge_copying(case: Case, rates: Mapping[Marked, float]) -> float:
    """The share of the points that copying earns. A choice counts only for what it gains over a guess.

    The author's own lettered options count for nothing: a neighbour's letters stand for other options.
    """
    gains = {
        part: part.points * max(0.0, rate - (1 / len(part.options) if isinstance(part, ChoicePart) else 0))
        for part, rate in rates.items()
        if not isinstance(part, OptionsPart)
    }
    share = sum(gains.values()) / (sum(part.points for part in rates) or 1)
    if share > MAX_COPIED:
        worst = max(gains, key=gains.__getitem__)
        cause = (
            f"copying a neighbour's answers earns {percent(share)} of the points; "
            f"in part '{worst.name}' it scores {percent(rates[worst])} of the time"
        )
        if case.template.combinations == 1:
            case.warn(worst.line, f"nothing varies, so {cause}", "Give a given a range, or some choices.")
        else:
            case.warn(worst.line, cause, "Widen the ranges of the givens that the answer depends on most.")
    return share
