"""How many students chose each option. Letters differ between papers, so options count by what they say."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from quizgen.grading.lettered import read_letters
from quizgen.grading.results import Mark
from quizgen.grading.statistics import PartStatistics
from quizgen.problems.options import Printed, source_of
from quizgen.problems.prose import Prose, fill
from quizgen.problems.template import LetteredPart, OptionsPart


@dataclass(frozen=True)
class OptionCount:
    meaning: Prose
    chosen: int
    offered: int
    right: int
    """These three are numbers of students."""


def for_everyone(prose: Prose) -> Prose:
    """Text with the givens' names in place of any one student's numbers."""
    return Prose(fill(prose.source, str))


def chosen_meanings(mark: Mark) -> list[Prose]:
    chosen, _ = read_letters(mark.answer, mark.item, mark.problem.variant)
    return sorted((_meaning(mark, option) for option in chosen), key=lambda meaning: meaning.source)


def option_counts(part: PartStatistics) -> list[OptionCount]:
    """The most often chosen first. Empty for a part that has no lettered options."""
    if not isinstance(asked := part.item.part, LetteredPart):
        return []
    chosen, offered, right = Counter[Prose](), Counter[Prose](), Counter[Prose]()
    for mark in (answer.mark for answer in part.answers):
        options = mark.problem.variant.options(asked)
        offered.update({_meaning(mark, option) for option in options})
        right.update({_meaning(mark, option) for option in options if option.is_right})
        chosen.update(chosen_meanings(mark))
    counts = (
        OptionCount(meaning, chosen[meaning], count, right[meaning]) for meaning, count in offered.items()
    )
    return sorted(counts, key=lambda count: (-count.chosen, count.meaning.source))


def _meaning(mark: Mark, option: Printed) -> Prose:
    part = mark.item.part
    assert isinstance(part, LetteredPart)
    if isinstance(part, OptionsPart):
        return for_everyone(option.text)
    if source := source_of(mark.problem.variant.template, part, option):
        return Prose(f"The value of a mistake: {for_everyone(source.say).source}")
    return Prose("The key" if option.is_right else "A made-up value")
