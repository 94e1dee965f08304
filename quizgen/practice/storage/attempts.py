"""Practice attempts. Every query names the owner, so that nobody can reach another's work."""

from __future__ import annotations

import re
import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy import bindparam, case, func, select

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Problem
from quizgen.exams.record import StoredProblem
from quizgen.language import msg
from quizgen.practice.course import Exercise
from quizgen.practice.marks import Marks
from quizgen.practice.progress import Standing
from quizgen.practice.storage.banks import BankStore
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.reserved_variants import is_held
from quizgen.practice.storage.tables import attempts, submissions

_DRAWS = 40
# Built once: every submission runs these, and building them takes longer than that.
_OWN = select(attempts).where(attempts.c.id == bindparam("id"), attempts.c.owner == bindparam("owner"))
_SAVE = attempts.update().where(attempts.c.id == bindparam("attempt"))
_SUBMIT = submissions.insert()
_LATEST = (
    select(submissions.c.answers, submissions.c.verdicts)
    .where(submissions.c.attempt == bindparam("attempt"))
    .order_by(submissions.c.id.desc())
    .limit(1)
)
_STANDINGS = (
    select(attempts.c.id, attempts.c.exercise, attempts.c.created, attempts.c.steps_shown)
    .add_columns(func.max(case((~submissions.c.after_solution, submissions.c.score))).label("best"))
    .outerjoin(submissions)
    .where(attempts.c.owner == bindparam("owner"))
    .group_by(attempts.c.id)
    .order_by(attempts.c.created)
)


class Withheld(QuizgenError):
    """These numbers are on a graded paper whose solutions are not due."""


@dataclass(frozen=True)
class Attempt:
    """One variant in one student's hands."""

    id: str
    exercise: str
    bank: Bank
    problem: Problem
    draft: Mapping[str, str]
    """What was last in the answer boxes."""
    steps_shown: int


class Attempts:
    def __init__(self, database: Database, bank_store: BankStore) -> None:
        self._database, self._bank_store = database, bank_store

    def start(self, owner: str, exercise: Exercise) -> Attempt:
        attempt = Attempt(secrets.token_hex(16), exercise.id, exercise.bank, self._draw(exercise), {}, 0)
        insert = attempts.insert().values(
            id=attempt.id,
            owner=owner,
            exercise=exercise.id,
            bank=self._bank_store.keep(exercise.bank),
            problem=StoredProblem.of(attempt.problem).model_dump_json(),
            draft={},
            steps_shown=0,
            created=time.time(),
        )
        self._database.write(insert)
        return attempt

    def _draw(self, exercise: Exercise) -> Problem:
        for _ in range(_DRAWS):
            if not is_held(self._database, problem := exercise.draw()):
                return problem
        raise Withheld(msg("This problem's numbers are in a graded assignment until its solutions open."))

    def find(self, owner: str, id: str) -> Attempt | None:
        """Raises Withheld: free marks would give away a graded key as surely as the solution would."""
        if not re.fullmatch("[0-9a-f]{32}", id):
            return None
        if (row := self._database.row(_OWN, id=id, owner=owner)) is None:
            return None
        bank = self._bank_store.bank(row.bank)
        problem = StoredProblem.model_validate_json(row.problem).load(bank, 1)
        if is_held(self._database, problem):
            raise Withheld(
                msg("These numbers are in a graded assignment until its solutions open. Draw a new variant.")
            )
        return Attempt(id, row.exercise, bank, problem, row.draft, row.steps_shown)

    def submit(self, attempt: Attempt, answers: Mapping[str, str]) -> Marks:
        """Mark the answers. They are on disk when this returns."""
        marks = Marks.of(attempt.problem, answers)
        submission = {
            "attempt": attempt.id,
            "answers": marks.answers,
            "verdicts": marks.verdicts_json,
            "score": marks.share(attempt.problem) if marks.any_marked else None,
            "after_solution": attempt.steps_shown > 0,
            "created": time.time(),
        }
        with self._database.writing() as connection:
            connection.execute(_SAVE, {"attempt": attempt.id, "draft": marks.answers})
            connection.execute(_SUBMIT, submission)
        return marks

    def reveal(self, attempt: Attempt, steps: int, draft: Mapping[str, str]) -> None:
        """Open the solution this far, keeping what has been typed. It never closes again."""
        furthest = case((attempts.c.steps_shown < steps, steps), else_=attempts.c.steps_shown)
        with self._database.writing() as connection:
            connection.execute(_SAVE.values(steps_shown=furthest, draft=draft), {"attempt": attempt.id})

    def latest_marks(self, attempt: Attempt) -> Marks | None:
        row = self._database.row(_LATEST, attempt=attempt.id)
        return Marks.from_json(row.answers, row.verdicts) if row else None

    def standings(self, owner: str) -> dict[str, Standing]:
        """By exercise, for each that the owner has opened."""
        found: dict[str, Standing] = {}
        for row in self._database.rows(_STANDINGS, owner=owner):
            before = found.get(row.exercise, Standing())
            tried = row.best is not None or row.steps_shown > 0
            found[row.exercise] = Standing(
                before.tries + tried, max(before.best, row.best or 0), row.created, row.id
            )
        return found
