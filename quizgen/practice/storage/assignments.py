"""Graded assignments. Each is found by its registration, course and link together, and in no other way."""

from __future__ import annotations

import dataclasses
import re
import secrets
import time
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, select

from quizgen.exams.bank import Bank
from quizgen.lti.launch import Gradebook
from quizgen.practice.assignment_terms import Solutions, Terms
from quizgen.practice.storage.banks import BankStore
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.staff import IS_TRIAL
from quizgen.practice.storage.tables import assignments, hand_ins, holds, outbox, papers

_IS_PICK = (assignments.c.link.is_(None), assignments.c.former_link.is_(None))
_BEGUN = "because students have opened this assignment. For other problems, add a new activity."
_RENAME = "The LMS may have taken the other problems' name and maximum grade: change those back there."


@dataclass(frozen=True)
class Place:
    """A link in an LMS's course. `link` is None while the LMS is still making it."""

    registration: int
    course: str
    link: str | None


@dataclass(frozen=True)
class Assignment:
    id: str
    place: Place
    pick: str
    """The choice, made by deep linking, that it last took its settings from."""
    title: str
    digest: str
    bank: Bank
    terms: Terms
    notice: str
    """For the instructor, until they next save the settings."""
    changed: float


def terms_in(row: Row[Any]) -> Terms:
    return Terms(row.attempts, row.due, row.zone, Solutions(row.solutions), row.hints)


def _columns(terms: Terms) -> dict[str, object]:
    return {**dataclasses.asdict(terms), "solutions": terms.solutions.value, "changed": time.time()}


def _is_begun(connection: Connection, id: str) -> bool:
    work = select(papers.c.id).join(assignments).where(assignments.c.id == id, ~IS_TRIAL)
    return connection.scalar(work.limit(1)) is not None


def _drop_trials(connection: Connection, id: str) -> None:
    trials = select(papers.c.id).join(assignments).where(assignments.c.id == id, IS_TRIAL)
    ids = connection.scalars(trials.with_for_update(of=papers)).all()
    for column in (outbox.c.paper, holds.c.paper, hand_ins.c.paper, papers.c.id):
        connection.execute(column.table.delete().where(column.in_(ids)))


class Assignments:
    def __init__(self, database: Database, bank_store: BankStore) -> None:
        self._database, self._bank_store = database, bank_store

    def at(self, place: Place) -> Assignment | None:
        if place.link is None:
            return None
        return self._find(place, assignments.c.course == place.course, assignments.c.link == place.link)

    def picked(self, place: Place, id: str) -> Assignment | None:
        """A choice that was made by deep linking, in any course of the same registration."""
        if not re.fullmatch("[0-9a-f]{32}", id):
            return None
        return self._find(place, assignments.c.id == id, *_IS_PICK)

    def of_course(self, place: Place) -> list[Assignment]:
        """Its links' assignments and the choices that no link has taken up yet, the latest first."""
        course = assignments.c.course == place.course
        taken = select(assignments.c.pick).where(assignments.c.registration == place.registration, course)
        return self._all(place, course, assignments.c.former_link.is_(None), assignments.c.id.not_in(taken))

    def earlier(self, place: Place) -> list[Assignment]:
        """The link's earlier classes, the latest first."""
        return self._all(place, assignments.c.course == place.course, assignments.c.former_link == place.link)

    def _find(self, place: Place, *conditions: ColumnElement[bool]) -> Assignment | None:
        return next(iter(self._all(place, *conditions)), None)

    def _all(self, place: Place, *conditions: ColumnElement[bool]) -> list[Assignment]:
        query = select(assignments).where(assignments.c.registration == place.registration, *conditions)
        return sorted(map(self._loaded, self._database.rows(query)), key=lambda each: -each.changed)

    def _loaded(self, row: Row[Any]) -> Assignment:
        bank, own = self._bank_store.bank(row.bank), Place(row.registration, row.course, row.link)
        title = row.title or bank.title
        return Assignment(
            row.id, own, row.pick, title, row.bank, bank, terms_in(row), row.notice, row.changed or 0
        )

    def create(
        self, place: Place, bank: Bank, terms: Terms, pick: str = "", notice: str = "", title: str = ""
    ) -> str:
        """Returns the new id. If the link has an assignment by now, that one stands."""
        id = secrets.token_hex(16)
        values = {**dataclasses.asdict(place), **_columns(terms), "bank": self._bank_store.keep(bank)}
        self._database.insert_once(assignments, id=id, pick=pick, title=title, notice=notice, **values)
        return id

    def change(self, assignment: Assignment, bank: Bank, terms: Terms, pick: str) -> None:
        """The bank changes only while no student has a paper. Otherwise a notice says that it did not.

        Terms that were meant for other problems altogether are then not taken either.
        """
        digest, this = self._bank_store.keep(bank), assignments.c.id == assignment.id
        values = {**_columns(terms), "pick": pick, "notice": ""}
        with self._database.writing() as connection:
            held = connection.scalar(select(assignments.c.bank).where(this).with_for_update())
            if held != digest and not _is_begun(connection, assignment.id):
                _drop_trials(connection, assignment.id)
                values["bank"] = digest
            elif held != digest and bank.id == assignment.bank.id:
                values["notice"] = f"The problems were not changed, {_BEGUN}"
            elif held != digest:
                values = {
                    "pick": pick,
                    "notice": f"The problems and settings were not changed, {_BEGUN} {_RENAME}",
                }
            connection.execute(assignments.update().where(this).values(values))

    def start_afresh(self, assignment: Assignment, bank: Bank) -> None:
        """Put the class's work away, once, and give the link a new assignment with no due date."""
        digest, this = self._bank_store.keep(bank), assignments.c.id == assignment.id
        with self._database.writing() as connection:
            row = connection.execute(select(assignments).where(this).with_for_update()).one()
            if row.link is None:
                return
            ended = {"link": None, "former_link": row.link, "changed": time.time()}
            connection.execute(assignments.update().where(this).values(ended))
            fresh = {
                "id": secrets.token_hex(16),
                "bank": digest,
                "due": None,
                "notice": "",
                "changed": time.time(),
            }
            connection.execute(assignments.insert().values({**row._asdict(), **fresh}))

    def describe(self, assignment: Assignment, title: str, gradebook: Gradebook | None) -> None:
        """Keep what the latest launch said of the link."""
        values: dict[str, object] = {"title": title or assignment.title}
        if gradebook:
            values["gradebook"] = dataclasses.asdict(gradebook)
        self._database.write(assignments.update().where(assignments.c.id == assignment.id).values(values))

    def notify(self, assignment: Assignment, notice: str) -> None:
        this = assignments.c.id == assignment.id
        self._database.write(assignments.update().where(this).values(notice=notice))

    def is_duplicate(self, place: Place, pick: str) -> bool:
        """Whether another link of the course has taken up this choice."""
        course = (assignments.c.registration == place.registration, assignments.c.course == place.course)
        others = (assignments.c.pick == pick, assignments.c.link != place.link)
        return bool(self._database.rows(select(assignments.c.id).where(*course, *others)))

    def is_begun(self, assignment: Assignment) -> bool:
        with self._database.reading() as connection:
            return _is_begun(connection, assignment.id)
