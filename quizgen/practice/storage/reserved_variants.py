"""Numbers that practice keeps clear of, because they are on a graded paper whose solutions are not due.

A hold depends on givens alone, never on a key or an answer, so a refusal says nothing about any key.
"""

from __future__ import annotations

import time
from typing import Any

from sqlalchemy import Connection, Row, bindparam, select

from quizgen.exams.exam import Paper, Problem
from quizgen.practice.assignment_terms import Record
from quizgen.practice.storage.assignments import terms_in
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.extensions import EXTENSION, WITH_EXTENSIONS, extension_in
from quizgen.practice.storage.tables import assignments, holds, papers, registrations
from quizgen.problems.randomness import digest

# Built once: every request for a practice problem runs it, and building it takes longer than that.
_HOLDERS = (
    select(*assignments.c["attempts", "due", "zone", "solutions", "hints"], *EXTENSION)
    .add_columns(*papers.c["points", "used", "best", "saw_solutions"])
    .select_from(WITH_EXTENSIONS.join(holds).join(registrations))
    .where(holds.c.fingerprint == bindparam("fingerprint"), registrations.c.active)
    .where(assignments.c.link.is_not(None))
)


def record_in(row: Row[Any]) -> Record:
    return Record(row.points, row.used, row.best, row.saw_solutions)


def _fingerprint(problem: Problem) -> str:
    """What is asked, and the givens that bear on it. Renaming or rewording the template changes nothing."""
    variant = problem.variant
    asked = sorted({name for item in problem.items for name in item.part.needs})
    used = sorted(variant.template.plan.inputs_of(asked) & variant.values.keys())
    # With nothing to work out, only its options tell one question from another.
    asked = asked or sorted(option.text.source for option in variant.template.options)
    return digest(*asked, *(f"{name}={variant.values[name]:.12g}" for name in used)).hex()


def hold(connection: Connection, id: str, paper: Paper) -> None:
    fingerprints = set(map(_fingerprint, paper.problems))
    connection.execute(holds.insert(), [{"fingerprint": each, "paper": id} for each in fingerprints])


def is_held(database: Database, problem: Problem) -> bool:
    rows = database.rows(_HOLDERS, fingerprint=_fingerprint(problem))
    return not all(
        terms_in(row).extended(extension_in(row)).opens_solutions(record_in(row), time.time()) for row in rows
    )
