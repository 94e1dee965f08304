"""Decisions on single answers, which must be quick: each writes the log alone.

The state has their effect at once. The other files catch up at the next grading, amendment or gradebook.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.decisions import Comment, Decision, Finding, PartKey, Review, Typed, decisions_bytes
from quizgen.exams.exam import Item
from quizgen.exams.folder import updating
from quizgen.exams.stored import DECISIONS
from quizgen.grading.findings import as_override, standing_comments
from quizgen.grading.results import Result
from quizgen.workflows import amend
from quizgen.workflows.exam_state import ExamState, folder_of, read_state


def decide(path: Path, findings: Sequence[Finding]) -> ExamState:
    """All are one step to undo. Each must have `seen` the answer that is now held."""

    def reviewed(state: ExamState) -> Review:
        for finding in findings:
            _check(finding, state)
        answers = {(finding.student, finding.label) for finding in findings}
        rows = tuple(row for row in state.override_file.rows if (row.student, row.label) in answers)
        return Review(findings=tuple(findings), replaces=rows)

    return _log(path, reviewed)


def try_finding(state: ExamState, finding: Finding) -> Result:
    """The student's marks as they would be, follow-through included. Nothing is written."""
    _item(state, finding.student, finding.label)
    override = as_override(finding, standing_comments(state.log))
    return state.marker.result(state.sittings.by_student[finding.student].written, {finding.label: override})


def save_comment(
    path: Path, id: int | None, text: str, points: float, part: PartKey | None = None
) -> ExamState:
    """With no `id` it is a new one, and the last entry of the log has its id. Empty `text` deletes it."""
    if not math.isfinite(points) or (id is None and not text.strip()):
        raise QuizgenError("a comment needs some text, and a number for its points")

    def saved(state: ExamState) -> Comment:
        if id is not None and id not in standing_comments(state.log):
            raise QuizgenError("that comment has been deleted")
        return Comment(id=id or len(state.log) + 1, text=text.strip(), points=points, part=part)

    return _log(path, saved)


def type_answers(path: Path, student: str, answers: Mapping[str, str]) -> ExamState:
    """By label. They count before any file's, and no grading of files drops them."""

    def typed(state: ExamState) -> Typed:
        for label in answers:
            _item(state, student, label)
        return Typed(student=student, answers={k: text.strip() for k, text in answers.items()})

    return _log(path, typed)


def undo(path: Path) -> Review | Comment:
    """Take back the last decision, if it was made in review. `amend.undo` takes back any."""
    with updating(folder_of(path)) as update:
        decision, state = amend.without_last(read_state(path))
        if not isinstance(decision, Review | Comment):
            cause = "the last decision was not made in review"
            raise QuizgenError(Fault(cause, fix="Undo it under Amendments."))
        update.write(DECISIONS, decisions_bytes(state.log))
    return decision


def _log(path: Path, decision_on: Callable[[ExamState], Decision]) -> ExamState:
    with updating(folder_of(path)) as update:
        before = read_state(path)
        state = before.deciding(decision_on(before))
        update.write(DECISIONS, decisions_bytes(state.log))
    return state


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
