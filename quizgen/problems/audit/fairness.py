"""Would the tolerances accept honest work?"""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizgen.errors import listed
from quizgen.problems.audit.findings import Case, Marked, answer_from, rounded
from quizgen.problems.audit.hand_rounding import FIGURES, Student
from quizgen.problems.audit.other_methods import methods
from quizgen.problems.audit.result import percent
from quizgen.problems.template import NumericPart
from quizgen.problems.variant import Key, Variant

MAX_REJECTED = 0.01
_ROUND_PERCENTAGES = (0.1, 0.2, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_NEAR_ZERO = 0.1


@dataclass(frozen=True)
class Fairness:
    rejected: float
    suggestion: str = ""


def judge_tolerances(case: Case, variants: Sequence[Variant]) -> dict[Marked, Fairness]:
    """Each part is judged by the honest method that fares worst in it."""
    figures = {part.name: case.markings[part].significant_figures or FIGURES for part in case.parts}
    carried = {name: max(FIGURES, count) for name, count in figures.items()}
    worked = {}
    for method, piecemeal in itertools.product(methods(case, variants), (False, True)):
        student = Student(case.template, method, carried, piecemeal)
        habits = (*method.habits, *["write down each term"] * piecemeal)
        worked[habits] = [student.work(variant) for variant in case.in_time(variants)]
    verdicts = {}
    for part in case.parts:
        answers = {
            habits: [_final(answer_from(part, values), figures[part.name]) for values in solutions]
            for habits, solutions in worked.items()
        }
        verdicts[part] = _judge(case, part, [answer_from(part, v.values) for v in variants], answers)
    return verdicts


def _final(answer: Key, figures: int) -> Key:
    return answer if isinstance(answer, str) else rounded(answer, figures)


def _judge(case: Case, part: Marked, keys: list[Key], answers: dict[tuple[str, ...], list[Key]]) -> Fairness:
    shares = {
        habits: sum(not case.accepts(part, *pair) for pair in zip(keys, given, strict=True)) / len(keys)
        for habits, given in answers.items()
    }
    habits = max(shares, key=shares.__getitem__)
    if shares[habits] <= MAX_REJECTED:
        return Fairness(shares[habits])
    students = (
        f"{percent(shares[habits])} of honest students who {listed(['round to three figures', *habits])}"
    )
    if not isinstance(part, NumericPart):
        fix = "Keep the variants clear of the boundary between options, under 'require'."
        case.warn_of(part, f"{students} would choose a wrong option", fix)
        return Fairness(shares[habits])
    suggestion = _suggest(case, part, [float(key) for key in keys], list(answers.values()))
    narrow = "under 'require', rule out the variants in which the answer is most sensitive to rounding."
    fix = f"Set tolerance: {suggestion}; or, {narrow}" if suggestion else narrow.capitalize()
    tolerance = case.markings[part].tolerance
    case.warn_of(part, f"a tolerance of {tolerance} is unfair to {students}", fix)
    return Fairness(shares[habits], suggestion)


def _suggest(case: Case, part: NumericPart, keys: list[float], answers: list[list[Key]]) -> str:
    """The least round tolerance that rejects at most half the share allowed, to leave room for chance."""

    def needed(scales: Sequence[float]) -> float:
        spared = int(len(keys) * MAX_REJECTED / 2)
        return max(sorted(_errors(keys, given, scales))[-1 - spared] for given in answers) * (1 - 1e-9)

    if case.markings[part].tolerance.absolute is None:
        least = 100 * needed(keys)
        if least <= _ROUND_PERCENTAGES[-1]:
            return f"{next(size for size in _ROUND_PERCENTAGES if size >= least):g}%"
    least = needed([1.0] * len(keys))
    if not 0 < least < math.inf or part.unit.plain == "%":
        return ""
    decade = 10.0 ** math.floor(math.log10(least))
    amount = next(k * decade for k in (1, 2, 5, 10) if k * decade >= least)
    # An amount near the size of an answer would accept anything. A key that changes sign has no least size.
    sizes = sorted(map(abs, keys))
    size = sizes[len(sizes) // 2] if min(keys) <= 0 <= max(keys) else sizes[0]
    return f"{amount:g} {part.unit}".rstrip() if amount <= size / 4 else ""


def _errors(keys: list[float], answers: list[Key], scales: Sequence[float]) -> Iterator[float]:
    for key, answer, scale in zip(keys, answers, scales, strict=True):
        gap = abs(float(answer) - key)
        yield 0 if gap == 0 else gap / abs(scale) if scale and math.isfinite(gap) else math.inf


def check_zero_keys(case: Case, variants: Sequence[Variant]) -> None:
    """A relative tolerance shrinks to nothing as the key nears zero."""
    for part in case.parts:
        if isinstance(part, NumericPart) and case.markings[part].tolerance.absolute is None:
            keys = [float(variant.key(part)) for variant in variants]
            sizes = sorted(map(abs, keys))
            crosses = min(keys) < 0 < max(keys) and sizes[0] < _NEAR_ZERO * sizes[len(sizes) // 2]
            if crosses or sizes[0] == 0:
                event = "changes sign" if sizes[0] else "can be zero"
                cause = f"the key {event}, and near zero a relative tolerance allows nothing"
                fix = "Give an absolute tolerance, or keep the key away from zero under 'require'."
                case.warn_of(part, cause, fix)
