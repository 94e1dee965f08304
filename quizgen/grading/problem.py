"""Mark all the parts of one problem, with follow-through and known mistakes."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Mapping

from quizgen.algebra.plain_text import to_plain
from quizgen.errors import QuizgenError
from quizgen.exams.exam import Item, Problem
from quizgen.grading.choice import read_choice
from quizgen.grading.explanations import NumericAnswer, parts_named
from quizgen.grading.follow_through import values_from
from quizgen.grading.formula import BRACKETS, judge_formula, read_formula
from quizgen.grading.lettered import mark_letters, read_letters
from quizgen.grading.numeric import WHOLE_TURNS, turns_are_open, typed_value
from quizgen.grading.verdict import Status, Verdict
from quizgen.language import Message, edited, joined, msg, one_of
from quizgen.language.speech import in_every_language, without_isolates
from quizgen.problems.options import letters_of
from quizgen.problems.template import (
    ChoicePart,
    LetteredPart,
    NumericPart,
    SymbolicPart,
    as_written,
)
from quizgen.problems.variant import Variant, with_mark
from quizgen.units import Reading, read_answer

_BLANK = Verdict(Status.BLANK, 0.0, msg("No answer was given."))


def grade_problem(
    problem: Problem, answers: Mapping[str, str], figures_unknown: Collection[str] = ()
) -> dict[str, Verdict]:
    """A verdict for each part, from what was typed for it. Both are by label.

    `figures_unknown` are the parts whose trailing zeros a spreadsheet may have dropped.
    """
    readings, values = {}, {}
    for item in problem.items:
        if isinstance(part := item.part, NumericPart):
            reading = readings[item.label] = _read(answers.get(item.label, ""), item, part, problem.variant)
            if reading.number:
                value = typed_value(reading, float(item.key), part.unit)
                values[part.name] = part.unit.to_si(reading.number.value if value is None else value)
    # A chosen number is carried into later parts just as a written one is.
    items = tuple(dataclasses.replace(item, part=as_written(item.part)) for item in problem.items)
    written, verdicts = dataclasses.replace(problem, items=items), {}
    earlier: dict[str, float] = {}
    withheld: set[str] = set()
    for item in problem.items:
        text, part = answers.get(item.label, ""), item.part
        if isinstance(part, NumericPart):
            if item.label in figures_unknown:
                item = dataclasses.replace(
                    item, marking=dataclasses.replace(item.marking, figures_credit=1.0)
                )
            answer = NumericAnswer(written, item, part, readings[item.label], earlier, values, withheld)
            verdicts[item.label] = answer.verdict()
            if verdicts[item.label].reason == "unbalanced":
                withheld.add(part.name)
            if part.name in values:
                earlier[part.name] = values[part.name]
        elif not text.strip():
            verdicts[item.label] = _BLANK
        elif isinstance(part, LetteredPart):
            verdicts[item.label], value_chosen = mark_letters(text, item, problem.variant, earlier)
            earlier |= value_chosen
        elif isinstance(part, ChoicePart):
            verdicts[item.label] = _choice(text, item, part, problem.variant, earlier)
        else:
            verdicts[item.label] = judge_formula(text, part, problem.variant)
    mark = problem.variant.decimal_mark
    return {
        label: dataclasses.replace(v, read_as=_with_mark(v.read_as, mark)) for label, v in verdicts.items()
    }


def how_read(text: str, item: Item, variant: Variant) -> tuple[str, str]:
    """How an answer is understood, or else why it cannot be. The key has no part in this."""
    part = item.part
    if isinstance(part, NumericPart):
        reading = _read(text, item, part, variant)
        return "" if reading.fault else _with_mark(reading.read_as, variant.decimal_mark), reading.fault
    if not text.strip():
        return "", ""
    if isinstance(part, SymbolicPart):
        try:
            return to_plain(read_formula(text, part, variant.template).meant[0]), ""
        except QuizgenError as error:
            return "", error.faults[0].cause
    if isinstance(part, LetteredPart):
        chosen, fault = read_letters(text, item, variant)
        return letters_of(chosen) if chosen else "", fault
    option = _read_choice(text, part, variant)
    return option or "", "" if option else _not_an_option(part, variant)


def open_questions(text: str, item: Item, variant: Variant) -> str:
    """All that the grader could ask about an answer that can be read, whatever its key."""
    part = item.part
    if isinstance(part, SymbolicPart) and text.strip():
        return BRACKETS if read_formula(text, part, variant.template).rivals else ""
    if not isinstance(part, NumericPart):
        return ""
    reading = _read(text, item, part, variant)
    questions = [rival.question for rival in reading.rivals]
    if reading.number and turns_are_open(part.unit, item.marking):
        questions.append(WHOLE_TURNS)
    return joined(dict.fromkeys(questions))


def _with_mark(read_as: str, mark: str) -> str:
    return read_as if mark == "." else edited(read_as, lambda text: with_mark(text, mark))


def _read(text: str, item: Item, part: NumericPart, variant: Variant) -> Reading:
    reading = read_answer(text, part.unit, item.marking.decimal_mark)
    if not reading.fluid:
        return reading
    prompt, story = variant.tell(part.prompt), variant.tell(variant.template.text)
    return read_answer(text, part.unit, item.marking.decimal_mark, prompt, story)


def _read_choice(text: str, part: ChoicePart, variant: Variant) -> str | None:
    """The option as it is printed. Its maths may be typed as the author typed it."""
    text = without_isolates(text)
    told = {words: variant.tell_choice(words) for words in part.options}
    as_typed = {words.replace("$", ""): shown for words, shown in told.items() if words != shown} | told
    printed = list(dict.fromkeys(told.values()))
    option = as_typed.get(text.strip()) or read_choice(text, printed, part.prompt.source)
    if option or not any(isinstance(each, Message) for each in printed):
        return option
    # Options that name a row of our tables were printed in the bank's language.
    named = {
        printed[said.index(found)]
        for said in in_every_language(printed)
        if (found := read_choice(text, said, part.prompt.source))
    }
    return named.pop() if len(named) == 1 else None


def _not_an_option(part: ChoicePart, variant: Variant) -> str:
    return msg("it is not one of {options}", options=one_of([*map(variant.tell_choice, part.options)]))


def _choice(
    text: str, item: Item, part: ChoicePart, variant: Variant, earlier: Mapping[str, float]
) -> Verdict:
    option = _read_choice(text, part, variant)
    if option is None:
        return Verdict.unreadable(_not_an_option(part, variant))
    if option == variant.tell_choice(str(item.key)):
        return Verdict(Status.CORRECT, 1.0, msg("Correct."), option)
    values, used = values_from(earlier, part.needs, variant)
    credit = item.marking.follow_through
    if credit and used and [*map(variant.tell_choice, part.right_options(values))] == [option]:
        message = msg("This follows from {source}.", source=parts_named(variant, used))
        return Verdict(Status.of(credit), credit, message, option, "follow-through")
    return Verdict(Status.INCORRECT, 0.0, msg("This is not the right option."), option)
