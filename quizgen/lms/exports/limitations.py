"""Say what a platform cannot express, once for each kind and only if the bank uses it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum

from quizgen.errors import Fault, listed
from quizgen.exams.exam import Exam, Item, Problem
from quizgen.lms.exports.answer_ranges import named_for
from quizgen.lms.exports.questions import posing_of, samples
from quizgen.problems.template import Mistake, NumberOptionsPart, NumericPart, Option, OptionsPart


class Feature(Enum):
    """Each with what is said of a platform that lacks it."""

    UNITS = "units are not checked, so the prompt names the unit and takes a bare number"
    FOLLOW_THROUGH = "there are no follow-through marks"
    SHARED_NUMBERS = (
        "a question takes one answer, so each part is a question of its own, with its own numbers and no "
        "follow-through"
    )
    MISTAKES = "known mistakes get no credit or feedback"
    OPTION_FEEDBACK = "options have no feedback of their own"
    OPTION_CREDIT = "an option that comes of a known mistake gets no credit"
    ALL_OR_NOTHING = "choosing only some of all that apply can earn a share of the points"
    BANDS = "there is no partial credit for a near answer"
    SIGNIFICANT_FIGURES = "significant figures are not checked"
    PICTURES = "figures are replaced by their description and labels"
    INSTRUCTIONS = "the bank's instructions are not in the file; put them in the quiz's description"
    ATTACHMENTS = "reference pages are not in the file; give them to the students yourself"
    SHUFFLE = "the order of the questions is set in the quiz, not by the bank's 'shuffle'"
    DECIMAL_COMMA = "the decimal mark of an answer follows each student's language, not the bank's"


_USES: Mapping[Feature, Callable[[Problem, Item], object]] = {
    Feature.UNITS: lambda problem, item: (
        isinstance(item.part, NumericPart) and item.part.unit.terms and named_for(problem, item)
    ),
    Feature.FOLLOW_THROUGH: lambda problem, item: (
        item is not problem.items[0] and item.marking.follow_through
    ),
    Feature.SHARED_NUMBERS: lambda problem, _: len(problem.items) < len(posing_of(problem).among),
    Feature.MISTAKES: lambda problem, item: (
        isinstance(item.part, NumericPart) and problem.variant.template.mistakes_in(item.part.name)
    ),
    Feature.OPTION_FEEDBACK: lambda problem, item: any(source.say for source in _sources(problem, item)),
    Feature.OPTION_CREDIT: lambda problem, item: any(
        isinstance(source, Mistake) and source.credit for source in _sources(problem, item)
    ),
    Feature.ALL_OR_NOTHING: lambda _, item: item.part.takes_many,
    Feature.BANDS: lambda _, item: isinstance(item.part, NumericPart) and item.marking.bands,
    Feature.SIGNIFICANT_FIGURES: lambda _, item: (
        isinstance(item.part, NumericPart) and item.marking.significant_figures
    ),
    Feature.PICTURES: lambda problem, _: problem.variant.template.figure,
}
_MAX_NAMED = 4


def _sources(problem: Problem, item: Item) -> Sequence[Option | Mistake]:
    if isinstance(item.part, NumberOptionsPart):
        return problem.variant.template.mistakes_in(item.part.name)
    return item.part.options if isinstance(item.part, OptionsPart) else ()


def losses(exam: Exam, platform: str, kept: Iterable[Feature]) -> list[Fault]:
    """A warning for each feature that the exam uses and that is not among those `kept`."""
    bank, faults = exam.bank, []
    settings = {
        Feature.INSTRUCTIONS: bank.instructions,
        Feature.ATTACHMENTS: bank.attach,
        Feature.SHUFFLE: bank.shuffle,
        Feature.DECIMAL_COMMA: bank.decimal_mark == ",",
    }
    for feature in (feature for feature in Feature if feature not in set(kept)):
        cause = f"in {platform}, {feature.value}"
        if feature in _USES:
            faults += wherever(exam, _USES[feature], cause)
        elif settings[feature]:
            faults.append(Fault(cause))
    return faults


def wherever(exam: Exam, applies: Callable[[Problem, Item], object], cause: str) -> list[Fault]:
    """One warning that names the templates with a part to which it applies, or none."""
    found = (p.variant.template.id for p in samples(exam) if any(applies(p, item) for item in p.items))
    ids = list(dict.fromkeys(found))
    if len(ids) > _MAX_NAMED:
        ids[_MAX_NAMED - 1 :] = [f"{len(ids) - _MAX_NAMED + 1} more"]
    return [Fault(f"{cause} ({listed(ids)})")] if ids else []
