"""A class's results, as the report and the download give them."""

from __future__ import annotations

import threading
from collections.abc import Sequence
from decimal import Decimal

from markupsafe import Markup

from quizgen.exams.exam import Exam
from quizgen.grading.grade_tables import shown_points
from quizgen.grading.results import Grades, Mark, Result
from quizgen.lti.launch import User
from quizgen.practice.storage.assignments import Assignment
from quizgen.practice.storage.papers import HandIn, Papers, Work
from quizgen.spreadsheets.tables import csv_bytes

_REPORTS_KEPT = 16


def _result(work: Work, best: HandIn | None) -> Result:
    """The marks that the student was given. Nothing is graded again."""
    paper = work.paper()
    if best is None:
        return Result(paper, ())
    answers, verdicts = best.marks.answers, best.marks.verdicts
    marks = (Mark(p, i, answers[i.label], verdicts[i.label]) for p in paper.problems for i in p.items)
    return Result(paper, tuple(marks))


def _grades(papers: Papers, assignment: Assignment, everyone: Sequence[Work]) -> Grades:
    best = papers.best_of_class(assignment)
    results = tuple(_result(work, best.get(work.id)) for work in everyone)
    return Grades(Exam(assignment.bank, "", tuple(result.paper for result in results)), results)


def not_started(roster: Sequence[User], everyone: Sequence[Work]) -> list[User]:
    started = {work.user.id for work in everyone}
    return sorted((user for user in roster if user.id not in started), key=lambda user: user.name.casefold())


def grades_csv(papers: Papers, assignment: Assignment, roster: Sequence[User] = ()) -> bytes:
    everyone = papers.of_class(assignment)
    grades = _grades(papers, assignment, everyone)
    labels = grades.exam.labels
    rows: list[list[str | float | Decimal | None]] = [
        ["student", "name", "email", "variant", "attempts", "score", "max_score", *labels]
    ]
    for work, result in zip(everyone, grades.results, strict=True):
        points = {mark.item.label: shown_points(mark.points) for mark in result.marks}
        score = None if result.score is None else shown_points(result.score)
        who = [work.student.id, work.user.name, work.user.email, result.paper.code]
        rows.append(
            [*who, work.record.used, score, shown_points(work.record.points), *map(points.get, labels)]
        )
    for user in not_started(roster, everyone):
        rows.append([user.sourced_id or user.id, user.name, user.email, "", 0, *[None] * (2 + len(labels))])
    return csv_bytes(rows)


class Reports:
    """A report takes seconds, so one is made at a time, and each is kept until its class's work changes."""

    def __init__(self, papers: Papers) -> None:
        self._papers, self._lock = papers, threading.Lock()
        self._kept: dict[str, tuple[object, Markup]] = {}

    def body(self, assignment: Assignment) -> Markup:
        from quizgen.render.report import report_body

        with self._lock:
            everyone = self._papers.of_class(assignment)
            state = (assignment.digest, [(work.student, work.record.used) for work in everyone])
            kept = self._kept.pop(assignment.id, None)
            if kept is None or kept[0] != state:
                kept = state, report_body(_grades(self._papers, assignment, everyone))
            self._kept[assignment.id] = kept
            if len(self._kept) > _REPORTS_KEPT:
                del self._kept[next(iter(self._kept))]
            return kept[1]
