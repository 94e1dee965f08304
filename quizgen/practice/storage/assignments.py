"""Graded assignments. Each is found by its registration, course and link together, and in no other way."""

from __future__ import annotations

import dataclasses
import re
import secrets
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement, Row, exists, select

from quizgen.exams.bank import Bank
from quizgen.lti import Gradebook
from quizgen.practice.assignment_terms import Solutions, Terms
from quizgen.practice.storage.banks import BankStore
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.tables import assignments, papers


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


def terms_in(row: Row[Any]) -> Terms:
    return Terms(row.attempts, row.due, row.zone, Solutions(row.solutions))


def _columns(terms: Terms) -> dict[str, object]:
    return {**dataclasses.asdict(terms), "solutions": terms.solutions.value}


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
        return self._find(place, assignments.c.id == id, assignments.c.link.is_(None))

    def _find(self, place: Place, *conditions: ColumnElement[bool]) -> Assignment | None:
        query = select(assignments).where(assignments.c.registration == place.registration, *conditions)
        with self._database.reading() as connection:
            row = connection.execute(query).first()
        if row is None:
            return None
        bank, own = self._bank_store.bank(row.bank), Place(row.registration, row.course, row.link)
        return Assignment(
            row.id, own, row.pick, row.title or bank.title, row.bank, bank, terms_in(row), row.notice
        )

    def create(self, place: Place, bank: Bank, terms: Terms, pick: str = "", notice: str = "") -> str:
        """Returns the new id. If the link has an assignment by now, that one stands."""
        id = secrets.token_hex(16)
        values = {**dataclasses.asdict(place), **_columns(terms), "bank": self._bank_store.keep(bank)}
        self._database.insert_once(assignments, id=id, pick=pick, title="", notice=notice, **values)
        return id

    def change(self, assignment: Assignment, bank: Bank, terms: Terms, pick: str) -> None:
        """The bank changes only while no student has a paper. Otherwise a notice says that it did not."""
        digest, this = self._bank_store.keep(bank), assignments.c.id == assignment.id
        values = {**_columns(terms), "pick": pick, "notice": ""}
        with self._database.writing() as connection:
            held = connection.scalar(select(assignments.c.bank).where(this).with_for_update())
            if not connection.scalar(select(exists().where(papers.c.assignment == assignment.id))):
                values["bank"] = digest
            elif held != digest:
                values["notice"] = (
                    "The problems were not changed, because students have opened this assignment. "
                    "For other problems, add a new activity."
                )
            connection.execute(assignments.update().where(this).values(values))

    def describe(self, assignment: Assignment, title: str, gradebook: Gradebook | None) -> None:
        """Keep what the latest launch said of the link."""
        values: dict[str, object] = {"title": title or assignment.title}
        if gradebook:
            values["gradebook"] = dataclasses.asdict(gradebook)
        with self._database.writing() as connection:
            connection.execute(assignments.update().where(assignments.c.id == assignment.id).values(values))

    def is_duplicate(self, place: Place, pick: str) -> bool:
        """Whether another link of the course has taken up this choice."""
        course = (assignments.c.registration == place.registration, assignments.c.course == place.course)
        query = select(exists().where(*course, assignments.c.pick == pick, assignments.c.link != place.link))
        with self._database.reading() as connection:
            return bool(connection.scalar(query))

    def is_begun(self, assignment: Assignment) -> bool:
        with self._database.reading() as connection:
            return bool(connection.scalar(select(exists().where(papers.c.assignment == assignment.id))))
