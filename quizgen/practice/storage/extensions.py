"""More time or attempts for one student, who need not have a paper yet."""

from __future__ import annotations

from typing import Any

from sqlalchemy import Row, select

from quizgen.practice.assignment_terms import Extension
from quizgen.practice.storage.assignments import Assignment
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.tables import assignments, extensions, papers

WITH_EXTENSIONS = papers.join(assignments).outerjoin(
    extensions, (extensions.c.assignment == papers.c.assignment) & (extensions.c.student == papers.c.student)
)
EXTENSION = extensions.c["more_attempts", "own_due"]


def extension_in(row: Row[Any]) -> Extension:
    return Extension(row.more_attempts or 0, row.own_due)


class Extensions:
    def __init__(self, database: Database) -> None:
        self._database = database

    def of_class(self, assignment: Assignment) -> dict[str, Extension]:
        """By the LMS's id for the student."""
        query = select(extensions).where(extensions.c.assignment == assignment.id)
        return {row.student: extension_in(row) for row in self._database.rows(query)}

    def grant(self, assignment: Assignment, student: str, extension: Extension) -> None:
        """In place of any earlier one."""
        self._database.insert_once(extensions, assignment=assignment.id, student=student, more_attempts=0)
        this = extensions.update().where(
            extensions.c.assignment == assignment.id, extensions.c.student == student
        )
        self._database.write(this.values(more_attempts=extension.attempts, own_due=extension.due))
