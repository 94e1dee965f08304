"""The ways in which a class went wrong, and when those point at the key instead."""

from __future__ import annotations

import math
import statistics
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from quizgen.grading.option_counts import chosen_meanings, for_everyone
from quizgen.grading.results import Mark
from quizgen.grading.statistics import PartStatistics, densest, has_full_points, marked_value, upper_half
from quizgen.grading.verdict import Status
from quizgen.problems.template import LetteredPart, NumericPart, OptionsPart
from quizgen.units import Quantity

_SLIPS = {
    "band": "Close, but outside the tolerance for full marks",
    "no-unit": "Right number, unit left off",
    "figures": "Wrong number of significant figures",
    "dimension": "Wrong dimension",
    "sign": "Wrong sign",
    "wrong-unit": "Right number, wrong unit",
    "power-of-ten": "Out by a power of ten",
    "factor": "Formula out by a constant factor",
    "near-miss": "Near miss",
    "follow-through": "Follows from an earlier wrong answer",
    "trivial": "Follows from an answer that left nothing to work out",
    "unbalanced": "Follows from answers that are far from solving their equations",
    "option": "Chose a wrong option, or not all that apply",
    "": "Wrong, with no known cause",
}
_MIN_DOUBTERS = 3
# Shares of the upper half: one miss in common casts doubt on a key sooner than assorted ones do.
_ALIKE = 1 / 3
_ASSORTED = 3 / 4


@dataclass(frozen=True)
class KnownMistake:
    """One of a template's `mistakes`. A student counts once, however many parts it reached."""

    message: str
    parts: tuple[PartStatistics, ...]
    students: int
    out_of: int


@dataclass(frozen=True)
class Slip:
    """A cause of lost points that needs no help from the template."""

    cause: str
    answers: int
    students: int


@dataclass(frozen=True)
class Doubt:
    """A part whose key deserves a second look: `students` of the `strong` ones did as `how` says."""

    part: PartStatistics
    students: int
    strong: int
    how: str


def known_mistakes(parts: Sequence[PartStatistics]) -> tuple[KnownMistake, ...]:
    """The commonest first, as a share of those who had the problem."""
    found: dict[tuple[tuple[int, str], str], tuple[dict[str, PartStatistics], set[str]]] = {}
    for part in parts:
        for answer in part.answers:
            if answer.mark.verdict.reason == "mistake":
                where, who = found.setdefault((part.place, _mistake_message(answer.mark)), ({}, set()))
                where[part.item.letter] = part
                who.add(answer.student)
    mistakes = (
        KnownMistake(message, tuple(where.values()), len(who), max(len(p.answers) for p in where.values()))
        for (_, message), (where, who) in found.items()
    )
    return tuple(sorted(mistakes, key=lambda mistake: -mistake.students / mistake.out_of))


def _mistake_message(mark: Mark) -> str:
    """The template's message, without this student's numbers or any remark on units and figures."""
    variant = mark.problem.variant
    told = {variant.tell(mistake.say): mistake.say for mistake in variant.template.mistakes}
    opening = max(filter(mark.verdict.message.startswith, told), key=len, default=None)
    return mark.verdict.message if opening is None else variant.tell(for_everyone(told[opening]))


def slips(parts: Sequence[PartStatistics]) -> tuple[Slip, ...]:
    """Why other answers fell short of full points, the commonest first."""
    students: dict[str, list[str]] = {}
    for part in parts:
        for answer in part.answers:
            if not has_full_points(answer.mark) and answer.mark.verdict.reason != "mistake":
                students.setdefault(_cause(answer.mark), []).append(answer.student)
    found = (Slip(cause, len(who), len(set(who))) for cause, who in students.items())
    return tuple(sorted(found, key=lambda slip: (-slip.students, -slip.answers)))


def _cause(mark: Mark) -> str:
    if mark.override and mark.override.points is not None:
        return "Points set by the examiner"
    if mark.verdict.status is Status.BLANK:
        return "Left blank"
    if mark.verdict.status is Status.UNREADABLE:
        return "Could not be read"
    return _SLIPS.get(mark.verdict.reason, _SLIPS[""])


def doubts(parts: Sequence[PartStatistics]) -> tuple[Doubt, ...]:
    """The parts that many of the class's upper half missed in one way, or that nearly all of them missed."""
    return tuple(doubt for part in parts if (doubt := _doubt(part)))


def _doubt(part: PartStatistics) -> Doubt | None:
    strong = upper_half(part.answers)
    missed = [answer.mark for answer in strong if _is_miss(answer.mark)]
    count, how = max(_likenesses(part, missed), key=lambda likeness: likeness[0], default=(0, ""))
    if count >= max(_MIN_DOUBTERS, _ALIKE * len(strong)):
        return Doubt(part, count, len(strong), how)
    if len(missed) >= max(_MIN_DOUBTERS, _ASSORTED * len(strong)):
        return Doubt(part, len(missed), len(strong), "missed it, though not in any one way")
    return None


def _is_miss(mark: Mark) -> bool:
    """Whether the answer disagrees with the key for a cause that lies in this part."""
    verdict = mark.verdict
    is_marked_down = verdict.status in (Status.INCORRECT, Status.PARTIAL) and not has_full_points(mark)
    elsewhere = ("no-unit", "figures", "follow-through", "trivial", "unbalanced")
    return is_marked_down and verdict.reason not in elsewhere


def _likenesses(part: PartStatistics, missed: Sequence[Mark]) -> Iterator[tuple[int, str]]:
    """Each thing that some wrong answers share, with how many share it; the most telling first."""
    messages = Counter(_mistake_message(mark) for mark in missed if mark.verdict.reason == "mistake")
    yield from ((count, f"made the known mistake “{text}”") for text, count in messages.items())
    yield sum(mark.verdict.reason == "dimension" for mark in missed), "gave another dimension"
    if isinstance(part.item.part, OptionsPart):
        tell = part.problem.variant.tell
        picks = Counter("”, “".join(map(tell, chosen_meanings(mark))) for mark in missed)
        yield from ((count, f"chose “{text}”") for text, count in picks.items())
    if isinstance(part.item.part, LetteredPart):
        return
    if not isinstance(part.item.part, NumericPart):
        chosen = Counter(mark.verdict.read_as for mark in missed)
        yield from ((count, f"answered “{text}”") for text, count in chosen.items())
        return
    values = [(marked_value(mark), float(mark.item.key)) for mark in missed]
    pairs = [(value, key) for value, key in values if value is not None]
    if ratios := densest(filter(math.isfinite, (value / key for value, key in pairs if key)), 0.02):
        yield len(ratios), f"gave about {_multiple(statistics.median_low(ratios))} their key"
    if gaps := densest(filter(math.isfinite, (value - key for value, key in pairs)), 0.05):
        gap = statistics.median_low(gaps)
        size = Quantity.rounded(abs(gap), part.item.part.unit, 3).plain
        yield len(gaps), f"gave about {size} {'more' if gap > 0 else 'less'} than their key"


def _multiple(ratio: float) -> str:
    """
    >>> _multiple(-4.001), _multiple(1.003), _multiple(0.95)
    ('−4 times', '0.3% more than', '5% less than')
    """
    if abs(ratio - 1) < 0.1:
        return f"{100 * abs(ratio - 1):.2g}% {'more' if ratio > 1 else 'less'} than"
    return f"{ratio:.3g} times".replace("-", "−", ratio < 0)
