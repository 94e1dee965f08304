"""Why a person should look at a mark, for reasons that lie in how the answer came to us."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from quizgen.exams.exam import Item, Problem
from quizgen.exams.responses.submissions import Submission
from quizgen.grading.problem import grade_problem
from quizgen.grading.verdict import Status, Verdict
from quizgen.units.numerals import TWO_WAYS

SCAN = "scan"
"""The kind of doubt that hangs over a machine's reading."""

_NUMBER = re.compile(r"([^\d.,]*)([\d.,]*)(E[-+]\d\d)?(.*)", re.S)
_DECIMAL = re.compile(r"(?<![\d.,])\d+[.,]\d+(?![.,]?\d)")


@dataclass(frozen=True)
class Doubt:
    kind: str
    why: str


def doubt_about(
    given: Submission, answers: Mapping[str, str], problem: Problem, item: Item, verdict: Verdict
) -> Doubt | None:
    """`answers` are those that were marked: `given`'s, with any that the examiner typed again."""
    label, mark = item.label, item.marking.decimal_mark
    # No mark is lost on a machine's word, and none is won unless its reading is plainly the key.
    is_right = verdict.status is Status.CORRECT and not verdict.reason
    if label in given.scanned and (given.scanned[label] or not is_right):
        seems = "The reading is not plainly right." if given.answers[label] else "The box seems empty."
        return Doubt(SCAN, given.scanned[label] or seems)
    text = answers.get(label, "")
    if verdict.score and _is_out_of_habit(text, answers, mark):
        return Doubt("decimal-mark", "Read as thousands, but this student writes decimals so elsewhere.")
    # Canvas's numbers count as stored, but its own points have already settled how they are spelt.
    is_respelt = label in given.bare or (label in given.stored_as_numbers and not problem.posing)
    if verdict.score == 1 or not is_respelt:
        return None

    def earns_more(as_typed: str) -> bool:
        return grade_problem(problem, {**answers, label: as_typed}, {label})[label].score > verdict.score

    number = _NUMBER.fullmatch(text)
    assert number
    sign, digits, exponent, rest = number.groups("")
    # Saving a CSV file makes 1.20 into 1.2, and 1.2345e-5 into 1.23E-05. It never adds other digits.
    wanted = item.marking.significant_figures
    if wanted and (exponent or len(re.sub(r"\D", "", digits).lstrip("0")) < wanted) and earns_more(text):
        return Doubt("figures", "Too few or too many figures, but a spreadsheet may have changed them.")
    regrouped = sign + _regrouped(digits, mark) + rest
    if verdict.reason == "power-of-ten" and not exponent and earns_more(regrouped):
        return Doubt("decimal-mark", "Out by 1000, but a spreadsheet may have misread its point or comma.")
    return None


def _is_out_of_habit(text: str, answers: Mapping[str, str], mark: str) -> bool:
    """Whether this is like 11,464 on a paper with points, from someone who elsewhere writes 3,5."""

    def foreign(answer: str) -> list[str]:
        return [number for number in _DECIMAL.findall(answer) if mark not in number]

    habit = (number for answer in answers.values() for number in foreign(answer))
    return any(map(TWO_WAYS.fullmatch, foreign(text))) and not all(map(TWO_WAYS.fullmatch, habit))


def _regrouped(digits: str, mark: str) -> str:
    """What may have been typed, if a spreadsheet that is set to another country made it into `digits`.

    >>> [_regrouped(digits, ".") for digits in ("2558", "12.5", "12", "1234567", "0.5")]
    ['2.558', '12500', '12000', '1234567', '0.5']
    """
    if re.fullmatch(r"\d{4,6}", digits):
        return digits[:-3] + mark + digits[-3:]
    short = re.fullmatch(r"([1-9]\d{0,2})(?:[.,](\d{1,3}))?", digits)
    return short[1] + (short[2] or "").ljust(3, "0") if short else digits
