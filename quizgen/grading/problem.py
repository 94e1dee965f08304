"""Mark all the parts of one problem, with follow-through and known mistakes."""

from __future__ import annotations

import contextlib
import dataclasses
import string
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass

from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.plan import Plan
from quizgen.errors import QuizgenError, listed
from quizgen.exams.exam import Item, Problem
from quizgen.grading.choice import read_choice
from quizgen.grading.follow_through import Carried, carried_values, is_trivial
from quizgen.grading.formula import judge_formula, read_formula
from quizgen.grading.numeric import judge, typed_value
from quizgen.grading.verdict import Status, Verdict
from quizgen.problems.template import ChoicePart, Mistake, NumericPart, SymbolicPart
from quizgen.problems.variant import Variant, in_si, with_mark
from quizgen.units import Reading, read_answer

_BLANK = Verdict(Status.BLANK, 0.0, "No answer was given.")


def grade_problem(
    problem: Problem, answers: Mapping[str, str], figures_unknown: Collection[str] = ()
) -> dict[str, Verdict]:
    """A verdict for each part, from what was typed for it. Both are by label.

    `figures_unknown` are the parts whose trailing zeros a spreadsheet may have dropped.
    """
    verdicts = {}
    earlier: dict[str, float] = {}
    for item in problem.items:
        text, part = answers.get(item.label, ""), item.part
        if isinstance(part, NumericPart):
            if item.label in figures_unknown:
                item = dataclasses.replace(
                    item, marking=dataclasses.replace(item.marking, figures_credit=1.0)
                )
            reading = read_answer(text, part.unit, item.marking.decimal_mark)
            verdicts[item.label] = _Number(item, part, problem.variant, reading, earlier).verdict()
            if reading.number:
                value = typed_value(reading, float(item.key), part.unit)
                earlier[part.name] = part.unit.to_si(reading.number.value if value is None else value)
        elif not text.strip():
            verdicts[item.label] = _BLANK
        elif isinstance(part, ChoicePart):
            verdicts[item.label] = _choice(text, item, part, problem.variant, earlier)
        else:
            verdicts[item.label] = judge_formula(text, part, problem.variant)
    mark = problem.variant.decimal_mark
    return {
        label: dataclasses.replace(v, read_as=with_mark(v.read_as, mark)) for label, v in verdicts.items()
    }


def how_read(text: str, item: Item, variant: Variant) -> tuple[str, str]:
    """How an answer is understood, or else why it cannot be. The key has no part in this."""
    part = item.part
    if isinstance(part, NumericPart):
        reading = read_answer(text, part.unit, item.marking.decimal_mark)
        return with_mark(reading.read_as, variant.decimal_mark), reading.fault
    if not text.strip():
        return "", ""
    if isinstance(part, SymbolicPart):
        try:
            return to_plain(read_formula(text, part, variant.template)[0]), ""
        except QuizgenError as error:
            return "", error.faults[0].cause
    option = read_choice(text, list(part.options), part.prompt.source)
    return option or "", "" if option else _not_an_option(part)


def _not_an_option(part: ChoicePart) -> str:
    return f"it is not one of {listed(list(part.options), 'or')}"


def _parts_named(variant: Variant, names: Collection[str]) -> str:
    parts = zip(string.ascii_lowercase, variant.template.parts, strict=False)
    letters = [f"({letter})" for letter, part in parts if part.name in names]
    return f"your answer{'s' * (len(letters) > 1)} to {listed(letters)}"


def _choice(
    text: str, item: Item, part: ChoicePart, variant: Variant, earlier: Mapping[str, float]
) -> Verdict:
    option = read_choice(text, list(part.options), part.prompt.source)
    if option is None:
        return Verdict(
            Status.UNREADABLE, 0.0, f"This could not be read: {_not_an_option(part)}.", "", "unreadable"
        )
    if option == item.key:
        return Verdict(Status.CORRECT, 1.0, "Correct.", option)
    values, used = {**variant.values, **earlier}, set(earlier) & set(part.needs)
    for name in set(part.needs) - variant.givens.keys() - earlier.keys():
        with contextlib.suppress(StopIteration):
            carried = next(carried_values(variant.template.plan, variant, name, earlier))
            values[name] = carried.value
            used.update(carried.taken)
    credit = item.marking.follow_through
    if credit and used and all(earlier[name] for name in used) and part.right_options(values) == [option]:
        message = f"This follows from {_parts_named(variant, used)}."
        return Verdict(Status.of(credit), credit, message, option, "follow-through")
    return Verdict(Status.INCORRECT, 0.0, "This is not the right option.", option)


@dataclass(frozen=True)
class _Number:
    """One numeric answer, and the explanations that could earn it something."""

    item: Item
    part: NumericPart
    variant: Variant
    reading: Reading
    earlier: Mapping[str, float]

    def verdict(self) -> Verdict:
        direct = judge(self.reading, float(self.item.key), self.part.unit, self.item.marking)
        if direct.reason not in ("", "band", "sign", "wrong-unit", "power-of-ten", "near-miss"):
            return direct
        if direct.status in (Status.CORRECT, Status.BLANK):
            return direct
        best = None
        for explained in self._explanations():
            if best is None or explained.score > best.score:
                best = explained
            if best.score == 1:
                break
        return best if best and best.score >= direct.score else direct

    def _explanations(self) -> Iterator[Verdict]:
        template = self.variant.template
        yield from self._followed(template.plan, None)
        for mistake in template.mistakes:
            if set(mistake.plan.leading_to([self.part.name])) == set(
                template.plan.leading_to([self.part.name])
            ):
                continue
            value = (
                mistake.plan.only([self.part.name])
                .solve_loosely(in_si(self.variant.givens))
                .get(self.part.name)
            )
            if value is not None and (match := self._against(value)):
                yield self._scaled(match, mistake.credit, self.variant.tell(mistake.say), "mistake")
            yield from self._followed(mistake.plan, mistake)

    def _followed(self, plan: Plan, mistake: Mistake | None) -> Iterator[Verdict]:
        for carried in carried_values(plan, self.variant, self.part.name, self.earlier):
            if mistake and set(carried.route.equations) <= set(self.variant.template.plan.equations):
                continue
            if match := self._against(carried.value):
                yield self._follow_through(match, carried, mistake)

    def _follow_through(self, match: Verdict, carried: Carried, mistake: Mistake | None) -> Verdict:
        source, marking = _parts_named(self.variant, carried.taken), self.item.marking
        value = self.part.unit.from_si(carried.value)
        near_zero = abs(value) <= marking.tolerance.width(value, self.part.unit) and not self.part.unit.offset
        if near_zero or is_trivial(carried, self.variant, self.part.name):
            message = f"This follows from {source}, but that leaves nothing to work out."
            return Verdict(Status.INCORRECT, 0.0, message, match.read_as, "trivial")
        if mistake:
            credit = mistake.credit * marking.follow_through
            return self._scaled(match, credit, self.variant.tell(mistake.say), "mistake")
        return self._scaled(
            match, marking.follow_through, f"This follows correctly from {source}.", "follow-through"
        )

    def _against(self, value: float) -> Verdict | None:
        """The verdict if the number is right for another key, given in SI."""
        marking = dataclasses.replace(self.item.marking, bands=())
        verdict = judge(self.reading, self.part.unit.from_si(value), self.part.unit, marking)
        return (
            verdict if verdict.status is Status.CORRECT or verdict.reason in ("no-unit", "figures") else None
        )

    @staticmethod
    def _scaled(match: Verdict, credit: float, message: str, reason: str) -> Verdict:
        if match.status is not Status.CORRECT:
            message += match.message.removeprefix("The number is right.")
        return Verdict(Status.of(match.score * credit), match.score * credit, message, match.read_as, reason)
