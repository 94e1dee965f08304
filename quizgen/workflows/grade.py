"""Take in answers, and grade all that are held."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, listed
from quizgen.exams.held_answers import Held
from quizgen.exams.responses.merging import has_answers
from quizgen.exams.responses.reading import read_entries
from quizgen.exams.responses.submissions import Entry, Intake
from quizgen.workflows.changing import Change, changing
from quizgen.workflows.exam_state import ExamState
from quizgen.workflows.grade_files import report_notices
from quizgen.workflows.observer import Observer


def grade_files(path: Path, responses: Sequence[Path], observer: Observer, *, add: bool = False) -> Change:
    """Without `add`, the files replace those read before. With no files, what is held is graded again."""
    with changing(path, observer) as change:
        if responses:
            take = _with_reports if change.state.exam.offered else _with_responses
            change.state, intake = take(change.state, responses, add)
            # A file with no answers in it must not wipe out those that are held.
            if not any(map(has_answers, intake.entries)) and (
                change.before.held.entries or not change.state.has_grades
            ):
                report_notices(tuple(intake.notices), observer)
                raise QuizgenError(
                    f"nothing was graded: no student's answers are in {listed(list(map(str, responses)))}"
                )
        elif not (change.state.held.entries or change.state.has_grades):
            fix = "Name the files that have the answers."
            raise QuizgenError(
                Fault("nothing was graded: this exam holds no answers yet", str(path), fix=fix)
            )
    return change


def _with_responses(state: ExamState, paths: Sequence[Path], add: bool) -> tuple[ExamState, Intake]:
    """Answers from before a make-up stay either way: they count for nothing now, but may again."""
    held, sittings = state.held, state.sittings
    if not add:
        held = Held(tuple(e for e in held.entries if e.submission.scanned or sittings.is_set_aside(e)))
    intake = read_entries(paths, state.changed(held=held).sittings.expected)
    return state.changed(held=held.adding(sittings.dated(intake.entries), intake.notices)), intake


def _with_reports(state: ExamState, paths: Sequence[Path], add: bool) -> tuple[ExamState, Intake]:
    """A platform's report says who had which questions, so a student's attempt is replaced as a whole."""
    from quizgen.lms.reports.reading import read_reports

    exam, responses = read_reports(paths, state.exam, state.folder)
    intake = Intake([Entry(given) for given in responses.submissions.values()], list(responses.notices))
    kept = {e.submission.student for e in state.held.entries if add} - responses.submissions.keys()
    papers = {p.student.id: p for p in (*(state.exam.papers if add else ()), *exam.papers)}
    papers |= {paper.student.id: paper for paper in state.exam.papers if paper.student.id in kept}
    held = Held(
        tuple(entry for entry in state.held.entries if entry.submission.student in kept),
        tuple(notice for notice in state.held.notices if notice.student in kept),
    ).adding(intake.entries, intake.notices)
    return state.changed(exam=replace(exam, papers=tuple(papers.values())), held=held), intake
