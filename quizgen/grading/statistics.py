"""What a class's marks say about the class, and about the questions."""

from __future__ import annotations

import bisect
import math
import statistics
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from quizgen.exams.exam import Item, Paper, Problem
from quizgen.exams.roster import natural_order
from quizgen.grading.numeric import typed_value
from quizgen.grading.results import Grades, Mark, Result
from quizgen.grading.verdict import Status
from quizgen.problems.template import NumericPart, Template
from quizgen.units import read_answer

MIN_TO_DISCRIMINATE = 30
"""With fewer students, a correlation is uncertain by more than about 0.35 either way."""
BINS = 10

# Shares that differ by less than this are the same share, summed in another order.
_NOISE = 1e-9


@dataclass(frozen=True)
class Summary:
    """Scores as shares of each paper's points, since pools can make papers worth different amounts."""

    count: int
    mean: float
    deviation: float | None
    """The sample standard deviation, which one student does not have."""
    lowest: float
    quartiles: tuple[float, float, float]
    highest: float
    histogram: tuple[int, ...]
    """Students in each tenth. A tenth includes its lower end, and the last one includes full marks."""


@dataclass(frozen=True)
class Answer:
    """One student's mark for a part, beside their result on the other parts."""

    student: str
    mark: Mark
    rest: float | None
    """Their share of the paper's other points, if it has any."""


@dataclass(frozen=True)
class PartStatistics:
    """One part of one template in one question, whatever its label was on each paper."""

    problem: Problem
    item: Item
    """These two are from the first paper that has the part."""
    answers: tuple[Answer, ...]
    difficulty: float
    """The mean share of the part's points, so a higher value is an easier part."""
    discrimination: float | None
    """The correlation of the part with the rest of the paper; None if either does not vary."""

    @property
    def template(self) -> Template:
        return self.problem.variant.template

    @property
    def place(self) -> tuple[int, str]:
        return place_of(self.problem)

    @property
    def is_small(self) -> bool:
        """Whether too few students had this part for its discrimination to mean anything."""
        return len(self.answers) < MIN_TO_DISCRIMINATE

    @property
    def interval(self) -> tuple[float, float] | None:
        """Roughly where the discrimination lies, with 95% confidence (Fisher's transformation)."""
        count = sum(answer.rest is not None for answer in self.answers)
        if self.discrimination is None or count <= 3:
            return None
        middle = math.atanh(max(_NOISE - 1, min(1 - _NOISE, self.discrimination)))
        reach = statistics.NormalDist().inv_cdf(0.975) / math.sqrt(count - 3)
        return math.tanh(middle - reach), math.tanh(middle + reach)

    @property
    def outcomes(self) -> Counter[str]:
        return Counter(outcome_of(answer.mark) for answer in self.answers)


def place_of(problem: Problem) -> tuple[int, str]:
    """What makes two students' problems the same one, under pools and shuffling."""
    return problem.question, problem.reference


def credit_of(mark: Mark) -> float:
    """The share of the part's points that was earned. A part worth nothing is still right or wrong."""
    return mark.earned / mark.item.points if mark.item.points else mark.verdict.score


def has_full_points(mark: Mark) -> bool:
    return not mark.needs_review and credit_of(mark) >= 1 - _NOISE


def outcome_of(mark: Mark) -> str:
    """One of "full", "followed", "partial", "wrong", "review" and "blank"."""
    if mark.needs_review:
        return "review"
    if mark.verdict.is_followed and not (mark.override and mark.override.points is not None):
        return "followed"
    if credit_of(mark):
        return "full" if has_full_points(mark) else "partial"
    return "blank" if mark.verdict.status is Status.BLANK else "wrong"


def share_of(result: Result) -> float | None:
    """From 0 to 1, or more after a bonus. None if nothing was handed in or the paper has no points."""
    score, most = result.score, result.paper.points
    return score / most if score is not None and most else None


def summarise(shares: Sequence[float]) -> Summary | None:
    """None for no scores. Quartiles are interpolated as a spreadsheet's QUARTILE does.

    >>> summarise([0.2, 0.3, 1.0]).histogram
    (0, 0, 1, 1, 0, 0, 0, 0, 0, 1)
    """
    if not shares:
        return None
    several = len(shares) > 1
    lower, median, upper = statistics.quantiles(shares, method="inclusive") if several else [shares[0]] * 3
    bins = Counter(min(BINS - 1, int(share * BINS + _NOISE)) for share in shares)
    return Summary(
        count=len(shares),
        mean=statistics.fmean(shares),
        deviation=statistics.stdev(shares) if several else None,
        lowest=min(shares),
        quartiles=(lower, median, upper),
        highest=max(shares),
        histogram=tuple(bins[index] for index in range(BINS)),
    )


def compared(grades: Grades, group_of: Callable[[Paper], str]) -> list[tuple[str, int, Summary | None]]:
    """The name, size and scores of each section or version. Nothing, unless there are several."""
    groups: dict[str, list[float | None]] = {}
    for result in grades.results:
        groups.setdefault(group_of(result.paper), []).append(share_of(result))
    return [
        (name, len(groups[name]), summarise([share for share in groups[name] if share is not None]))
        for name in sorted(groups, key=natural_order)
        if len(groups) > 1
    ]


def part_statistics(grades: Grades) -> tuple[PartStatistics, ...]:
    """Every part that a graded student had, in the bank's order."""
    groups: dict[tuple[int, str, str], list[Answer]] = {}
    for result in grades.results:
        score, most = sum(mark.points for mark in result.marks), result.paper.points
        for mark in result.marks:
            others = most - mark.item.points
            rest = (score - mark.points) / others if others > _NOISE else None
            key = (*place_of(mark.problem), mark.item.letter)
            groups.setdefault(key, []).append(Answer(result.paper.student.id, mark, rest))

    def order(key: tuple[int, str, str]) -> tuple[int, int, str]:
        question, reference, letter = key
        return question, list(grades.exam.bank.questions[question].templates).index(reference), letter

    return tuple(_part(groups[key]) for key in sorted(groups, key=order))


def _part(answers: Sequence[Answer]) -> PartStatistics:
    pairs = [(credit_of(answer.mark), answer.rest) for answer in answers if answer.rest is not None]
    credits, rests = [credit for credit, _ in pairs], [rest for _, rest in pairs]
    varies = bool(pairs) and all(max(values) - min(values) > _NOISE for values in (credits, rests))
    return PartStatistics(
        problem=answers[0].mark.problem,
        item=answers[0].mark.item,
        answers=tuple(answers),
        difficulty=statistics.fmean(credit_of(answer.mark) for answer in answers),
        discrimination=statistics.correlation(credits, rests) if varies else None,
    )


def upper_half(answers: Sequence[Answer]) -> list[Answer]:
    """Those who did at least as well as the median on the rest of the paper."""
    median = statistics.median(answer.rest or 0.0 for answer in answers)
    return [answer for answer in answers if (answer.rest or 0.0) >= median - _NOISE]


def marked_value(mark: Mark) -> float | None:
    """The number that was marked, in its part's unit, if there is one of the right dimension."""
    item = mark.item
    if not isinstance(item.part, NumericPart):
        return None
    reading = read_answer(mark.answer, item.part.unit, item.marking.decimal_mark)
    return typed_value(reading, float(item.key), item.part.unit)


def densest(values: Iterable[float], spread: float) -> list[float]:
    """The most values that lie within the share `spread` above one of them.

    >>> densest([1.0, 4.0, 3.98, -4.0, 4.03, 4.5], 0.02)
    [3.98, 4.0, 4.03]
    """
    ordered = sorted(values)
    runs = ((start, bisect.bisect(ordered, low + abs(low) * spread)) for start, low in enumerate(ordered))
    start, end = max(runs, key=lambda run: run[1] - run[0], default=(0, 0))
    return ordered[start:end]
