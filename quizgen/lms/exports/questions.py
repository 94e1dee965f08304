"""Turn a bank into the questions that a platform draws from.

A platform draws each question by itself. So a pool is split into places that each take one problem, and where
a question has only one box, each part becomes a question that stands alone with its whole statement.
"""

from __future__ import annotations

import itertools
import math
import string
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from quizgen.errors import Fault, QuizgenError, listed
from quizgen.exams.bank import Bank, Question
from quizgen.exams.exam import Exam, Paper, Problem, make_problem, variant_code
from quizgen.exams.lms_question import Box, Posing
from quizgen.exams.roster import Student
from quizgen.lms.exports.prompt_units import Answers, Named
from quizgen.problems.draw import draw
from quizgen.problems.template import NumericPart, Part, SymbolicPart, Template
from quizgen.problems.variant import Variant

# After this many draws in a row that repeat earlier ones, the ranges are taken to be used up.
_PATIENCE = 300


@dataclass(frozen=True)
class Dealer:
    target: str
    one_box: bool
    """Whether a question can take only one answer."""
    naming: Callable[[Answers], Named | None]
    """The unit that the prompt names for a part, or None if the student gives it."""

    def __call__(self, bank: Bank, students: Sequence[Student], seed: str) -> tuple[Exam, list[Fault]]:
        deal = _Deal(self, bank, students, seed)
        places = [(index, names) for index, q in enumerate(bank.questions) for names in deal.places(q)]
        if not places:
            cause = "there is nothing to export: every part that has points asks for a formula"
            raise QuizgenError(Fault(cause, fix="An LMS cannot mark a formula. Use `quizgen build`."))
        offered = [p for number, place in enumerate(places, 1) for p in deal.offers(number, *place)]
        remarks = [Fault(cause.format(listed(list(where)))) for cause, where in deal.remarks.items()]
        return Exam(bank, seed, (), self.target, tuple(offered)), remarks


@dataclass
class _Deal:
    dealer: Dealer
    bank: Bank
    students: Sequence[Student]
    seed: str
    remarks: dict[str, dict[str, None]] = field(default_factory=dict)
    uses: Counter[str] = field(default_factory=Counter)
    codes: set[str] = field(default_factory=set)

    def remark(self, cause: str, where: str) -> None:
        self.remarks.setdefault(cause, {})[where] = None

    def askable(self, template: Template) -> list[Part]:
        parts: list[Part] = [part for part in template.parts if not isinstance(part, SymbolicPart)]
        scored = [part for part in parts if part.points]
        return scored if self.dealer.one_box or not scored else parts

    def places(self, question: Question) -> list[list[str]]:
        """The templates for each problem that a student gets. None is in two, so none is drawn twice."""
        for template in question.templates.values():
            for part in template.parts:
                if part not in self.askable(template):
                    kind = "symbolic parts" if isinstance(part, SymbolicPart) else "parts without points"
                    cause = (
                        f"{kind} are not asked, and a problem's other parts, if any, share its points: {{}}"
                    )
                    self.remark(cause, f"{part.name} in {template.id}")
        names = [name for name, template in question.templates.items() if self.askable(template)]
        count = min(question.pick, len(names))
        places = [names[start::count] for start in range(count)]
        if 1 < count < len(names):
            cause = "a pool is split into one for each pick, so that nobody gets a problem twice: {}"
            self.remark(cause, " | ".join(", ".join(place) for place in places))
        return places

    def offers(self, number: int, index: int, names: list[str]) -> Iterator[Paper]:
        """Every question for one place, with those that the platform picks among next to each other."""
        question = self.bank.questions[index]
        drawn = {name: self.variants(question, question.templates[name]) for name in names}
        asked = {name: self.askable(question.templates[name]) for name in names}
        evenly = self.dealer.one_box and len(names) > 1
        if evenly:
            asked = self.levelled(asked)
        boxes = {name: self.boxes(question, asked[name], drawn[name], evenly) for name in names}
        for position in range(len(boxes[names[0]]) if self.dealer.one_box else 1):
            for name in names:
                shown = boxes[name][position : position + 1] if self.dealer.one_box else boxes[name]
                posing = Posing(number, shown, tuple(part.name for part in asked[name]), evenly)
                for student, variant in zip(self.students, drawn[name], strict=False):
                    problem = make_problem(self.bank, index, name, variant, number, posing=posing)
                    yield Paper(student, self.code(problem, shown), (problem,))

    def levelled(self, asked: dict[str, list[Part]]) -> dict[str, list[Part]]:
        """A pool's problems must all make the same number of questions."""
        count = min(map(len, asked.values()))
        for name, parts in asked.items():
            if count > 1:
                self.remark("in a pool, parts are drawn separately and carry equal points: {}", name)
            for part in parts[:-count]:
                cause = "a pool asks only as many last parts as its shortest problem has, leaving out {}"
                self.remark(cause, f"{part.name} in {name}")
        return {name: parts[-count:] for name, parts in asked.items()}

    def boxes(
        self, question: Question, parts: list[Part], variants: list[Variant], by_position: bool
    ) -> tuple[Box, ...]:
        template, boxes = variants[0].template, []
        for part in parts:
            letter = string.ascii_lowercase[parts.index(part)] if by_position else template.letters[part]
            named = None
            if isinstance(part, NumericPart):
                keys = [float(variant.key(part)) for variant in variants]
                named = self.dealer.naming(Answers(part.unit, question.markings[part], keys, len(parts) == 1))
            if named and named.decade:
                cause = (
                    "the platform would round these answers badly, so the prompt supplies a power of ten: {}"
                )
                self.remark(cause, f"{part.name} in {template.id} (× {named.plain})")
            boxes.append(
                Box(part.name, letter, str(named.unit), named.decade) if named else Box(part.name, letter)
            )
        return tuple(boxes)

    def variants(self, question: Question, template: Template) -> list[Variant]:
        """Distinct variants, in the order in which `build --variants` deals them."""
        self.uses[template.id] += 1
        use = template.id if self.uses[template.id] == 1 else f"{template.id}#{self.uses[template.id]}"
        found: dict[tuple[object, ...], Variant] = {}
        repeats, wanted = 0, min(len(self.students), math.inf if template.lettered else template.combinations)
        for number in itertools.count(1):
            variant = draw(template, self.seed, f"{number:03}", use).with_options(question.markings)
            content = (*variant.givens.values(), *variant.lettering)
            repeats = 0 if found.setdefault(content, variant) is variant else repeats + 1
            if len(found) == wanted or repeats == _PATIENCE:
                break
        if len(found) < len(self.students) and (template.varying_axes or not template.lettered):
            cause = f"the ranges allow fewer than {len(self.students):,} different variants of {{}}"
            self.remark(cause, f"{template.id} ({len(found):,})")
        return list(found.values())

    def code(self, problem: Problem, boxes: tuple[Box, ...]) -> str:
        """It covers the numbers and the units named, so an answer is never read against another export."""
        content = Paper(self.students[0], "", (problem,)).content
        asked = [word for box in boxes for word in (box.part, box.unit, box.decade)]
        words = (self.seed, self.dealer.target, problem.number, *content, *asked)
        code = next(c for n in itertools.count() if (c := variant_code(n, *words)) not in self.codes)
        self.codes.add(code)
        return code


@dataclass(frozen=True)
class Group:
    """Questions of which each student is given one."""

    label: str
    """Such as 2, or 2b where a problem's parts are separate questions."""
    offers: tuple[Paper, ...]

    @property
    def points(self) -> float:
        return self.offers[0].points

    @property
    def is_pool(self) -> bool:
        return self.offers[0].problems[0].reference != self.offers[-1].problems[0].reference

    @property
    def title(self) -> str:
        return "Pool" if self.is_pool else self.offers[0].problems[0].variant.template.heading


def posing_of(problem: Problem) -> Posing:
    assert problem.posing
    return problem.posing


def label_of(problem: Problem) -> str:
    is_whole = len(problem.items) == len(posing_of(problem).among)
    return str(problem.number) if is_whole else problem.items[0].label


def groups(exam: Exam) -> list[Group]:
    labelled = itertools.groupby(exam.offered, lambda offer: label_of(offer.problems[0]))
    return [Group(label, tuple(offers)) for label, offers in labelled]


def samples(exam: Exam) -> list[Problem]:
    """One variant of each different question."""
    problems = (offer.problems[0] for offer in exam.offered)
    return list({(label_of(problem), problem.reference): problem for problem in problems}.values())
