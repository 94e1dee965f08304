"""Wrong answers that fit another student's paper, and the chance that this is a coincidence.

The chance assumes nothing about how students err. If a student worked alone, then whatever they wrote, a
classmate's variant is just one more random draw of the template. So each problem is drawn afresh many times,
and the classmate's variant is ranked among those draws by how well it fits the answers. That allows for keys
that cluster and for parts that move together. Only separate problems, which are drawn independently, have
their evidence added. The result is multiplied by the number of pairs of students compared (Bonferroni).
"""

from __future__ import annotations

import bisect
import contextlib
import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from quizgen.errors import QuizgenError
from quizgen.exams.exam import Exam, Item, Paper, Problem
from quizgen.grading.results import Grades, Mark, Result
from quizgen.grading.statistics import marked_value, place_of
from quizgen.grading.verdict import Status
from quizgen.problems.draw import draw
from quizgen.problems.template import NumericPart

LEVEL = 0.05
"""At most this share of honest classes have any match reported."""

_MIN_PARTS = 2
# A fit within this share of the tolerance counts twice: a copied answer is seldom only just inside.
_CLOSE = 0.25
# Fresh draws are shared among a paper's problems, because a short paper needs a finer ranking of each.
_DRAWS, _MIN_DRAWS, _FIRST_DRAWS = 8000, 400, 200
# An answer is compared with this many keys on each side of it, which keeps the search n log n.
_NEIGHBOURS = 60
_CANDIDATES = 3

_Place = tuple[int, str]
_Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Match:
    """Several of one student's wrong answers that would be right on `other`."""

    paper: Paper
    other: Paper
    parts: tuple[tuple[Mark, Item], ...]
    """Each mark, with the same part of the other paper."""
    unexplained: int
    """How many of the student's answers were wrong for no known cause, these included."""
    chance: float
    """An upper bound on the chance of so good a match anywhere in a class where all worked alone."""


@dataclass(frozen=True)
class _Stray:
    """A wrong number that nothing on the student's own paper explains."""

    mark: Mark
    value: float


_Compared = Sequence[tuple[_Stray, Item]]
"""One problem's stray answers, each with the same part of the classmate's paper."""


def find_matches(grades: Grades) -> tuple[Match, ...]:
    """At most one for each student, and only those whose chance is within LEVEL; the least likely first."""
    strays = {index: list(_strays(result)) for index, result in enumerate(grades.results)}
    strays = {index: found for index, found in strays.items() if len(found) >= _MIN_PARTS}
    papers = [result.paper for result in grades.results]
    keys, reference = _Keys(papers), _Reference(grades.exam)
    matches = []
    for index, found in strays.items():
        candidates = []
        for other in keys.best_fits(found, index):
            pairs = (len(strays) + (other not in strays)) * (len(papers) - 1)
            if match := _match(papers[index], papers[other], found, reference, pairs):
                candidates.append(match)
        matches += sorted(candidates, key=lambda match: match.chance)[:1]
    return tuple(sorted(matches, key=lambda match: match.chance))


def _strays(result: Result) -> Iterator[_Stray]:
    for mark in result.marks:
        if mark.verdict.status is Status.INCORRECT and not mark.verdict.reason and not mark.points:
            value = marked_value(mark)
            if value is not None and math.isfinite(value):
                yield _Stray(mark, value)


def _width(item: Item, key: float) -> float:
    assert isinstance(item.part, NumericPart)
    return item.marking.tolerance.width(key, item.part.unit)


class _Keys:
    """The class's numeric keys, sorted part by part."""

    def __init__(self, papers: Sequence[Paper]) -> None:
        self._sorted: dict[tuple[_Place, str], list[tuple[float, float, int]]] = {}
        for index, paper in enumerate(papers):
            for problem in paper.problems:
                for item in problem.items:
                    if isinstance(item.part, NumericPart):
                        entry = (float(item.key), _width(item, float(item.key)), index)
                        self._sorted.setdefault((place_of(problem), item.part.name), []).append(entry)
        for entries in self._sorted.values():
            entries.sort()

    def best_fits(self, strays: Sequence[_Stray], own: int) -> list[int]:
        """The few other papers on which the most of these answers would be right."""
        fits: Counter[int] = Counter()
        for stray in strays:
            entries = self._sorted[place_of(stray.mark.problem), stray.mark.item.part.name]
            value = stray.value
            middle = bisect.bisect(entries, (value,))
            near = entries[max(0, middle - _NEIGHBOURS) : middle + _NEIGHBOURS]
            fits.update(index for key, width, index in near if abs(value - key) <= width and index != own)
        return [index for index, count in fits.most_common(_CANDIDATES) if count >= _MIN_PARTS]


class _Reference:
    """The keys of fresh variants, drawn when they are first needed."""

    def __init__(self, exam: Exam) -> None:
        self._seed = f"{exam.seed} reference"
        self.draws = max(_MIN_DRAWS, _DRAWS // sum(question.pick for question in exam.bank.questions))
        self._drawn: dict[tuple[_Place, int], dict[str, tuple[_Floats, _Floats]]] = {}

    def keys(self, problem: Problem, count: int) -> Mapping[str, tuple[_Floats, _Floats]]:
        """So many keys and their tolerances, by part name."""
        place = place_of(problem)
        if (place, count) not in self._drawn:
            variants = []
            # A template corrected since the exam may no longer draw. Fewer draws only weaken the evidence.
            with contextlib.suppress(QuizgenError):
                for number in range(count):
                    variants.append(draw(problem.variant.template, self._seed, f"draw {number}", str(place)))
            drawn = self._drawn[place, count] = {}
            for item in problem.items:
                if isinstance(item.part, NumericPart):
                    keys = [float(variant.key(item.part)) for variant in variants]
                    drawn[item.part.name] = np.array(keys), np.array([_width(item, key) for key in keys])
        return self._drawn[place, count]


def _match(
    paper: Paper, other: Paper, strays: Sequence[_Stray], reference: _Reference, pairs: int
) -> Match | None:
    theirs = {(place_of(p), item.part.name): item for p in other.problems for item in p.items}
    problems: dict[_Place, list[tuple[_Stray, Item]]] = {}
    parts = []
    for stray in strays:
        place = place_of(stray.mark.problem)
        if item := theirs.get((place, stray.mark.item.part.name)):
            problems.setdefault(place, []).append((stray, item))
            if abs(stray.value - float(item.key)) <= _width(item, float(item.key)):
                parts.append((stray.mark, item))
    fitting = [problems[place] for place in {place_of(mark.problem) for mark, _ in parts}]
    if not _could_stand_out(fitting, reference, pairs):
        return None
    fits = [_fits(compared, reference, reference.draws) for compared in problems.values()]
    chance = pairs * chance_of_fits(fits)
    return Match(paper, other, tuple(parts), len(strays), chance) if chance <= LEVEL else None


def _could_stand_out(problems: Sequence[_Compared], reference: _Reference, pairs: int) -> bool:
    """A generous guess from a few draws, which spares most classes the rest. It can only clear a pair."""
    finest = 1 / (reference.draws + 1)
    if pairs * finest ** len(problems) > LEVEL:
        return False
    fits = (_fits(compared, reference, _FIRST_DRAWS) for compared in problems)
    rivals = (int((scores[1:] >= scores[0]).sum()) for scores in fits)
    return pairs * math.prod(max(finest, (count - 1) / _FIRST_DRAWS) for count in rivals) <= LEVEL


def _fits(compared: _Compared, reference: _Reference, count: int) -> NDArray[np.int64]:
    """How well one problem's answers fit the classmate's variant, and then each of `count` fresh ones."""
    drawn, scores = reference.keys(compared[0][0].mark.problem, count), []
    for stray, item in compared:
        keys, widths = drawn[item.part.name]
        gaps = np.abs(np.append(float(item.key), keys) - stray.value)
        widths = np.append(_width(item, float(item.key)), widths)
        scores.append((gaps <= widths).astype(np.int64) + (gaps <= _CLOSE * widths))
    return np.asarray(np.sum(scores, axis=0))


def chance_of_fits(problems: Sequence[NDArray[np.int64]]) -> float:
    """The chance that one variant of each problem, taken at random, fits as well overall as the first does.

    Each array scores one problem's variants. A score weighs more the rarer it is, in whole numbers, so
    that the distribution of the total can be found exactly.

    >>> chance_of_fits([np.array([2, 0, 0, 0]), np.array([1, 1, 0, 0])])
    0.125
    """
    observed, totals = 0, np.ones(1)
    for scores in problems:
        shares = np.bincount(scores) / len(scores)
        as_good = np.cumsum(shares[::-1])[::-1]
        weights = np.rint(-4 * np.log(as_good)).astype(np.int64)
        observed += int(weights[scores[0]])
        totals = np.convolve(totals, np.bincount(weights, shares))
    return min(1.0, float(totals[observed:].sum()))
