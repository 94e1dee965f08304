"""A class's answers by part, and which of them each view of the review shows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from markupsafe import Markup

from quizgen.errors import QuizgenError, excerpt
from quizgen.exams.bank_parts import BankPart, bank_part, bank_parts
from quizgen.grading.results import Mark, Result
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.scans.pile import ScannedAnswer
from quizgen.web.desk.exam import OpenExam

Show = Literal["doubtful", "empty", "settled", "all"]

_WAITING: tuple[Show, ...] = ("doubtful", "empty")


@dataclass(frozen=True)
class Answer:
    result: Result
    mark: Mark
    scan: ScannedAnswer | None

    @property
    def student(self) -> str:
        return self.result.paper.student.id

    @property
    def group(self) -> Show:
        """Empty and settled are a machine's word that nobody has checked. Only the first has no mark yet."""
        if self.mark.needs_review:
            return "empty" if self.mark.is_waiting and self.scan and self.scan.is_empty else "doubtful"
        return "settled" if self.mark.is_scanned and not (self.mark.override or self.mark.ruling) else "all"


@dataclass
class Queue:
    part: BankPart
    answers: list[Answer] = field(default_factory=list)

    @property
    def id(self) -> str:
        return part_id(self.part)

    @property
    def symbol(self) -> Markup:
        return Pieces(self.answers[0].mark.problem.variant, MathML()).symbol(self.part.part.name)

    @cached_property
    def groups(self) -> dict[Show, list[Answer]]:
        groups: dict[Show, list[Answer]] = {"doubtful": [], "empty": [], "settled": [], "all": []}
        for answer in self.answers:
            groups[answer.group].append(answer)
        return {**groups, "all": self.answers}

    @property
    def pending(self) -> int:
        return len(self.groups["doubtful"]) + len(self.groups["empty"])


def part_id(part: BankPart) -> str:
    return "/".join(map(str, part.key))


def queues(exam: OpenExam) -> dict[str, Queue]:
    """In the bank's order, so that an answer is confirmed before those that follow from it."""
    bank = exam.state.exam.bank
    by_key = {part.key: Queue(part) for part in bank_parts(bank).values()}
    for result in exam.state.grades.results:
        for answer in answers_of(exam, result):
            by_key[bank_part(bank, answer.mark.problem, answer.mark.item).key].answers.append(answer)
    return {queue.id: queue for queue in by_key.values() if queue.answers}


def next_stop(every: dict[str, Queue], part: str, after: Show | None) -> tuple[Queue, Show] | None:
    """A pass through one view goes on into the next part. Whatever still waits comes round again."""
    start = list(every).index(part) if part in every else 0
    onward, earlier = list(every.values())[start:], list(every.values())[:start]
    waiting: list[tuple[Queue, Show]] = [(q, show) for q in (*onward, *earlier) for show in _WAITING]
    stops: dict[Show | None, list[tuple[Queue, Show]]] = {
        "doubtful": waiting[1:],
        "empty": waiting[1:],
        "settled": [(queue, "settled") for queue in (*onward, *earlier)],
        "all": [(queue, "all") for queue in onward[1:]],
    }
    return next(((q, show) for q, show in (*stops.get(after, ()), *waiting) if q.groups[show]), None)


def answers_of(exam: OpenExam, result: Result) -> Iterator[Answer]:
    scans = exam.pile.answers.get(result.paper.student.id, {})
    return (Answer(result, mark, scans.get(mark.item.label)) for mark in result.marks)


def answer_in(exam: OpenExam, result: Result, label: str) -> Answer:
    for answer in answers_of(exam, result):
        if answer.mark.item.label == label:
            return answer
    raise QuizgenError(f"this student has no answer to '{excerpt(label)}'")
