"""Decisions on single answers, which must be quick: each writes the log alone.

The state has their effect at once. The other files catch up at the next grading, amendment or gradebook.
"""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.decisions import Comment, Finding, PartKey, Review, Typed, decisions_bytes
from quizgen.exams.exam import Item
from quizgen.exams.stored import DECISIONS
from quizgen.grading.findings import as_override, standing_comments
from quizgen.grading.results import Result
from quizgen.workflows import amend
from quizgen.workflows.changing import Change, locked
from quizgen.workflows.exam_state import ExamState


def decide(path: Path, findings: Sequence[Finding]) -> None:
    """All are one step to undo. Each must have `seen` the answer that is now held."""
    with _logging(path) as change:
        for finding in findings:
            _check(finding, change.state)
        answers = {(finding.student, finding.label) for finding in findings}
        rows = tuple(row for row in change.state.override_file.rows if (row.student, row.label) in answers)
        change.state = change.state.deciding(Review(findings=tuple(findings), replaces=rows))


def try_finding(state: ExamState, finding: Finding) -> Result:
    """The student's marks as they would be, follow-through included. Nothing is written."""
    _item(state, finding.student, finding.label)
    override = as_override(finding, standing_comments(state.log))
    return state.marker.result(state.sittings.by_student[finding.student].written, {finding.label: override})


def save_comment(path: Path, id: int | None, text: str, points: float, part: PartKey | None = None) -> int:
    """Returns its id. With no `id` it is a new one. Empty `text` deletes it."""
    if not math.isfinite(points) or (id is None and not text.strip()):
        raise QuizgenError("a comment needs some text, and a number for its points")
    with _logging(path) as change:
        if id is not None and id not in standing_comments(change.state.log):
            raise QuizgenError("that comment has been deleted")
        id = id or len(change.state.log) + 1
        change.state = change.state.deciding(Comment(id=id, text=text.strip(), points=points, part=part))
    return id


def type_answer(path: Path, student: str, label: str, text: str) -> None:
    """It counts before any file's, and no grading of files drops it."""
    with _logging(path) as change:
        _item(change.state, student, label)
        change.state = change.state.deciding(Typed(student=student, answers={label: text.strip()}))


def undo(path: Path) -> Review | Comment:
    """Take back the last decision, if it was made in review. `amend.undo` takes back any."""
    with _logging(path) as change:
        decision, change.state = amend.without_last(change.state)
        if not isinstance(decision, Review | Comment):
            cause = "the last decision was not made in review"
            raise QuizgenError(Fault(cause, fix="Undo it under Amendments."))
    return decision


@contextlib.contextmanager
def _logging(path: Path) -> Iterator[Change]:
    with locked(path) as change:
        yield change
        change.update.write(DECISIONS, decisions_bytes(change.state.log))


def _item(state: ExamState, student: str, label: str) -> Item:
    sitting = state.sittings.by_student.get(student)
    for item in sitting.written.items if sitting else ():
        if item.label == label:
            return item
    raise QuizgenError(f"'{excerpt(student)}' has no part '{excerpt(label)}' in this exam")


def _check(finding: Finding, state: ExamState) -> None:
    item = _item(state, finding.student, finding.label)
    given = state.sittings.responses.submissions.get(finding.student)
    if finding.points is not None and not 0 <= finding.points <= item.points:
        raise QuizgenError(f"the points for {finding.label} must be from 0 to {item.points:.4g}")
    if (given.answers.get(finding.label, "") if given else "") != finding.seen:
        raise QuizgenError(f"{finding.label} of {excerpt(finding.student)} has changed since it was shown")
