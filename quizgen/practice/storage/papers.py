"""Students' papers and graded attempts. Every query names the assignment or one of its papers."""

from __future__ import annotations

import dataclasses
import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from sqlalchemy import Connection, Row, Update, select

from quizgen.exams.exam import Paper
from quizgen.exams.record import StoredPaper
from quizgen.exams.roster import Student
from quizgen.language import msg
from quizgen.lti.launch import User
from quizgen.lti.messages import OPEN_AGAIN, LtiError
from quizgen.practice.assignment_terms import Record, Terms
from quizgen.practice.marks import Marks
from quizgen.practice.storage.assignments import Assignment, terms_in
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.extensions import EXTENSION, WITH_EXTENSIONS, extension_in
from quizgen.practice.storage.outbox import enqueue
from quizgen.practice.storage.reserved_variants import hold, record_in
from quizgen.practice.storage.staff import IS_TRIAL
from quizgen.practice.storage.tables import assignments, hand_ins, papers

_WORK = select(papers, *EXTENSION, IS_TRIAL.label("is_trial")).select_from(WITH_EXTENSIONS)


@dataclass(frozen=True)
class Work:
    """One student's paper, and how far they have got."""

    id: str
    assignment: Assignment
    user: User
    content: str
    draft: Mapping[str, str]
    record: Record
    terms: Terms
    """With any extension."""
    is_trial: bool
    """Whether it is that of one of the course's staff, who came as a student."""

    @property
    def student(self) -> Student:
        return Student(self.user.sourced_id or self.user.id, self.user.name)

    def paper(self) -> Paper:
        loaded = StoredPaper.model_validate_json(self.content).load(self.assignment.bank)
        return dataclasses.replace(loaded, student=self.student)


@dataclass(frozen=True)
class HandIn:
    number: int
    marks: Marks
    points: float
    created: float


class Receipt(Enum):
    """What became of answers that were handed in. Only the first spends an attempt."""

    MARKED = auto()
    QUERIED = auto()
    REPEATED = auto()
    OVERTAKEN = auto()
    CLOSED = auto()


class Papers:
    def __init__(self, database: Database) -> None:
        self._database = database

    def deal(self, assignment: Assignment, user: User, paper: Paper) -> None:
        """Give a student this paper, unless they have one by now or the assignment's bank has changed."""
        id, this = secrets.token_hex(16), assignments.c.id == assignment.id
        insert = papers.insert().values(
            id=id,
            assignment=assignment.id,
            student=user.id,
            content=StoredPaper.of(paper).model_dump_json(),
            points=paper.points,
            draft={},
            used=0,
            saw_solutions=False,
            **_details(user),
        )
        theirs = select(papers.c.id).where(papers.c.assignment == assignment.id, papers.c.student == user.id)
        with self._database.writing() as connection:
            digest = connection.scalar(select(assignments.c.bank).where(this).with_for_update())
            if digest == assignment.digest and not connection.scalar(theirs):
                connection.execute(insert)
                hold(connection, id, paper)

    def rename(self, work: Work, user: User) -> None:
        self._database.write(_change(work).values(_details(user)))

    def find(self, assignment: Assignment, student: str) -> Work | None:
        query = _WORK.where(papers.c.assignment == assignment.id, papers.c.student == student)
        return _work(assignment, row) if (row := self._database.row(query)) else None

    def of_class(self, assignment: Assignment, trials: bool = False) -> list[Work]:
        """The students' work, or else the staff's trials."""
        query = _WORK.where(papers.c.assignment == assignment.id, IS_TRIAL if trials else ~IS_TRIAL)
        everyone = (_work(assignment, row) for row in self._database.rows(query))
        return sorted(everyone, key=lambda work: (work.user.name.casefold(), work.user.id))

    def history(self, work: Work) -> list[HandIn]:
        query = select(hand_ins).where(hand_ins.c.paper == work.id).order_by(hand_ins.c.number)
        return [_hand_in(row) for row in self._database.rows(query)]

    def best_of_class(self, assignment: Assignment) -> dict[str, HandIn]:
        """By paper, the attempt that counts: the best, and the latest of equals."""
        query = (
            select(hand_ins)
            .join(papers)
            .where(papers.c.assignment == assignment.id, hand_ins.c.points == papers.c.best)
            .order_by(hand_ins.c.number)
        )
        return {row.paper: _hand_in(row) for row in self._database.rows(query)}

    def save_draft(self, work: Work, answers: Mapping[str, str]) -> None:
        self._database.write(_change(work).values(draft=answers))

    def hand_back(self, work: Work, number: int, answers: Mapping[str, str], now: float) -> Receipt:
        """Keep answers that cannot be marked, and refuse them just as `hand_in` would.

        Being queried can show that a guess is right, so it may happen only where a wrong guess would cost.
        """
        with self._database.writing() as connection:
            terms, record = _locked(connection, work)
            if terms.why_closed(record, now):
                return Receipt.CLOSED
            connection.execute(_change(work).values(draft=answers))
        return Receipt.QUERIED if number == record.used + 1 else Receipt.OVERTAKEN

    def hand_in(self, work: Work, attempt: HandIn) -> Receipt:
        """Spend the attempt of this number, if it is the next. It is on disk, with its score, on return."""
        answers = attempt.marks.answers
        with self._database.writing() as connection:
            terms, record = _locked(connection, work)
            recent = (hand_ins.c.paper == work.id, hand_ins.c.number.in_([attempt.number, record.used]))
            if answers in connection.scalars(select(hand_ins.c.answers).where(*recent)).all():
                return Receipt.REPEATED
            if terms.why_closed(record, attempt.created):
                return Receipt.CLOSED
            connection.execute(_change(work).values(draft=answers))
            if attempt.number != record.used + 1:
                return Receipt.OVERTAKEN
            connection.execute(
                hand_ins.insert().values(
                    paper=work.id,
                    number=attempt.number,
                    answers=answers,
                    verdicts=attempt.marks.verdicts_json,
                    points=attempt.points,
                    created=attempt.created,
                )
            )
            best = max(attempt.points, record.best or 0)
            connection.execute(_change(work).values(used=attempt.number, best=best))
            if best != record.best:
                enqueue(connection, work.id, best)
        return Receipt.MARKED

    def open_solutions(self, work: Work) -> bool:
        """Whether they are due. Seeing them ends the student's attempts, whatever the terms later become."""
        with self._database.writing() as connection:
            terms, record = _locked(connection, work)
            if is_due := terms.opens_solutions(record, time.time()):
                connection.execute(_change(work).values(saw_solutions=True))
        return is_due


def _change(work: Work) -> Update:
    return papers.update().where(papers.c.id == work.id)


def _locked(connection: Connection, work: Work) -> tuple[Terms, Record]:
    paper = connection.execute(select(papers).where(papers.c.id == work.id).with_for_update()).first()
    if paper is None:
        raise LtiError(msg("The problems were changed just now."), OPEN_AGAIN)
    terms = select(assignments, *EXTENSION).select_from(WITH_EXTENSIONS).where(papers.c.id == work.id)
    row = connection.execute(terms).one()
    return terms_in(row).extended(extension_in(row)), record_in(paper)


def _details(user: User) -> dict[str, str]:
    return {"name": user.name, "email": user.email, "sourced_id": user.sourced_id}


def _work(assignment: Assignment, row: Row[Any]) -> Work:
    user = User(row.student, row.name, row.email, row.sourced_id)
    terms = assignment.terms.extended(extension_in(row))
    return Work(row.id, assignment, user, row.content, row.draft, record_in(row), terms, row.is_trial)


def _hand_in(row: Row[Any]) -> HandIn:
    return HandIn(row.number, Marks.from_json(row.answers, row.verdicts), row.points, row.created)
