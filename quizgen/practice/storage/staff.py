"""Who is known to teach a course. An LMS does not say that a teacher has switched to a student's role."""

from __future__ import annotations

from collections.abc import Iterable

from sqlalchemy import exists, select

from quizgen.practice.storage.database import Database
from quizgen.practice.storage.tables import assignments, papers, staff

IS_TRIAL = (
    exists()
    .where(staff.c.registration == assignments.c.registration, staff.c.course == assignments.c.course)
    .where(staff.c.person == papers.c.student)
    .correlate(papers, assignments)
)
"""For a query that joins papers to assignments. A trial is in no class, fixes no bank and sends no score."""


class Staff:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of(self, registration: int, course: str) -> set[str]:
        query = select(staff.c.person).where(staff.c.registration == registration, staff.c.course == course)
        return {row.person for row in self._database.rows(query)}

    def add(self, registration: int, course: str, people: Iterable[str]) -> None:
        for person in set(people) - self.of(registration, course):
            self._database.insert_once(staff, registration=registration, course=course, person=person)

    def remove(self, registration: int, course: str, person: str) -> None:
        """Their trials become their work, and the scores that were held back are sent."""
        this = (staff.c.registration == registration, staff.c.course == course, staff.c.person == person)
        self._database.write(staff.delete().where(*this))
