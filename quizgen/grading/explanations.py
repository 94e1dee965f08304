"""What a wrong number can still earn: by follow-through, or as one of the template's known mistakes."""

from __future__ import annotations

import dataclasses
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from quizgen.algebra.evaluate import Values
from quizgen.algebra.plan import Plan
from quizgen.exams.exam import Item, Problem
from quizgen.grading.follow_through import Carried, carried_values, is_trivial, solutions
from quizgen.grading.numeric import RIGHT_NUMBER, judge
from quizgen.grading.verdict import Status, Verdict
from quizgen.language import after, all_of, joined, msg
from quizgen.problems.simultaneous import SURELY_NEAR, Simultaneous, block_of
from quizgen.problems.template import Mistake, NumericPart
from quizgen.problems.variant import Variant, in_si
from quizgen.units import Reading

UNNAMED_SLIP = msg("This value comes of a slip in the method. Check each equation that you used.")


def parts_named(variant: Variant, names: Collection[str]) -> str:
    letters = [f"({letter})" for part, letter in variant.template.letters.items() if part.name in names]
    if letters[1:]:
        return msg("your answers to {parts}", parts=all_of(letters))
    return msg("your answer to {part}", part=all_of(letters))


@dataclass(frozen=True)
class NumericAnswer:
    """One numeric answer, and the explanations that could earn it something."""

    problem: Problem
    item: Item
    part: NumericPart
    reading: Reading
    earlier: Values
    """The student's values in SI for the parts before this one. Only these earn marks."""
    every: Values
    """Those for all the parts, of which a message must be true."""
    withheld: Collection[str]
    """The earlier parts that were found to rest on a guess, as does all that follows from them."""

    def verdict(self) -> Verdict:
        direct = judge(self.reading, float(self.item.key), self.part.unit, self.item.marking)
        if direct.reason not in ("", "band", "sign", "wrong-unit", "power-of-ten", "near-miss"):
            return direct
        if direct.status in (Status.CORRECT, Status.BLANK):
            return direct
        best, withheld = None, None
        for explained in self._explanations():
            if explained.reason == "unbalanced":
                withheld = withheld or explained
            elif best is None or explained.score > best.score:
                best = explained
            if best and best.score == 1:
                break
        best = best if best and best.score >= direct.score else direct
        if withheld and best.score < self.item.marking.follow_through and best.reason != "follow-through":
            return dataclasses.replace(withheld, status=Status.of(best.score), score=best.score)
        return best

    @property
    def _variant(self) -> Variant:
        return self.problem.variant

    def _explanations(self) -> Iterator[Verdict]:
        template, name = self._variant.template, self.part.name
        yield from self._followed(template.plan, None)
        for mistake in template.mistakes_in(name):
            value = mistake.value_of(name, in_si(self._variant.givens))
            if value is not None and (match := self._against(value)) and _is_marked(match):
                yield _scaled(match, mistake.credit, self._said(mistake, {}), "mistake")
            yield from self._followed(mistake.plan, mistake)

    def _followed(self, plan: Plan, mistake: Mistake | None) -> Iterator[Verdict]:
        for carried in carried_values(plan, self._variant, self.part.name, self.earlier):
            if mistake and set(carried.route.equations) <= set(self._variant.template.plan.equations):
                continue
            match, seeds = self._against(carried.value), self._seeds(carried, plan)
            if match is None or (mistake and not (_is_marked(match) and self._is_near(seeds, [plan]))):
                continue
            yield self._follow_through(match, carried, seeds, mistake) if _is_marked(match) else match

    def _follow_through(
        self, match: Verdict, carried: Carried, seeds: Values, mistake: Mistake | None
    ) -> Verdict:
        source, marking = parts_named(self._variant, carried.taken), self.item.marking
        value = self.part.unit.from_si(carried.value)
        near_zero = abs(value) <= marking.tolerance.width(value, self.part.unit) and not self.part.unit.offset
        if near_zero or is_trivial(carried, self._variant, self.part.name):
            message = msg("This follows from {source}, but that leaves nothing to work out.", source=source)
            return Verdict(Status.INCORRECT, 0.0, message, match.read_as, "trivial")
        if mistake:
            message = joined(
                [self._said(mistake, seeds), msg("That is judged from {source}.", source=source)]
            )
            return _scaled(match, mistake.credit * marking.follow_through, message, "mistake")
        if not self._is_near(seeds, self._plans):
            message = msg(
                "This follows from {source}, but together they are far from solving all the equations.",
                source=source,
            )
            return Verdict(Status.INCORRECT, 0.0, message, match.read_as, "unbalanced")
        message = msg("This follows correctly from {source}.", source=source)
        return _scaled(match, marking.follow_through, message, "follow-through")

    def _against(self, value: float) -> Verdict | None:
        """The verdict if the number is right for another key, given in SI, or would be in another reading."""
        marking = dataclasses.replace(self.item.marking, bands=())
        verdict = judge(self.reading, self.part.unit.from_si(value), self.part.unit, marking)
        is_match = verdict.status in (Status.CORRECT, Status.UNREADABLE)
        return verdict if is_match or verdict.reason in ("no-unit", "figures") else None

    @cached_property
    def _step(self) -> Simultaneous | None:
        template = self._variant.template
        block = block_of(template, self.part.name)
        markings = {item.part: item.marking for item in self.problem.items}
        return Simultaneous(template, block, markings) if block else None

    @cached_property
    def _plans(self) -> list[Plan]:
        template = self._variant.template
        return [template.plan, *(mistake.plan for mistake in template.mistakes)]

    def _seeds(self, carried: Carried, plan: Plan) -> Values:
        """The values that stand in for solving this part's simultaneous equations, if any do."""
        if self._step is None:
            return {}
        taken = {name: value for name, value in carried.taken.items() if name in self._step.unknowns}
        is_solved = set(plan.leading_to([self.part.name])[-1].equations) <= set(carried.route.equations)
        return taken or ({} if is_solved else {self.part.name: carried.value})

    def _solutions(self, plan: Plan) -> Iterator[Mapping[str, float]]:
        assert self._step
        return solutions(plan, self._variant, self._step.unknowns, self.earlier)

    def _is_near(self, seeds: Values, plans: list[Plan]) -> bool:
        """Whether an iteration under one of `plans` could have stopped there. Others must come nearer."""
        if not (step := self._step) or not seeds:
            return True
        if any(name in self.withheld for name in seeds):
            return False
        first, *others = plans
        return any(step.is_near(seeds, first, solution) for solution in self._solutions(first)) or any(
            step.is_within(seeds, solution, SURELY_NEAR)
            for plan in others
            for solution in self._solutions(plan)
        )

    def _said(self, mistake: Mistake, seeds: Values) -> str:
        """The mistake's message, unless the answers that are found with this one belie it."""
        if step := self._step:
            known = [solution for plan in self._plans for solution in self._solutions(plan)]
            is_explained = all(
                any(step.is_within({name: value}, solution, SURELY_NEAR) for solution in known)
                for name, value in self.every.items()
                if name in step.unknowns
            )
            if not (
                is_explained and any(step.is_within(seeds, each) for each in self._solutions(mistake.plan))
            ):
                return UNNAMED_SLIP
        return self._variant.tell(mistake.say)


def _is_marked(match: Verdict) -> bool:
    return match.status is not Status.UNREADABLE


def _scaled(match: Verdict, credit: float, message: str, reason: str) -> Verdict:
    if match.status is not Status.CORRECT:
        message = joined([message, after(RIGHT_NUMBER, match.message)])
    return Verdict(Status.of(match.score * credit), match.score * credit, message, match.read_as, reason)
