"""Write an exam's scores as a file for a platform's gradebook."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted
from quizgen.exams.folder import BUILT, GRADED
from quizgen.exams.stored import GRADES
from quizgen.files import write_whole
from quizgen.lms.gradebooks.filling import Filled, fill, platform_named
from quizgen.lms.gradebooks.scores import read_scores
from quizgen.workflows.exam_state import ExamState, open_state
from quizgen.workflows.grade import grade_files
from quizgen.workflows.grade_files import is_edited, is_stale
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan_files import LISTING


def write_gradebook(
    path: Path,
    to: str,
    out: Path,
    observer: Observer,
    *,
    into: Path | None = None,
    column: str | None = None,
    force: bool = False,
) -> Filled:
    """`force` goes ahead with incomplete grades."""
    platform = platform_named(to)
    state = open_state(path)
    _check_target(out, state.folder, into)
    state = _up_to_date(path, state, observer)
    if any(entry.submission.scanned for entry in state.held.entries):
        observer.warn(_incomplete(state, force))
    observer.warn(notice.fault for notice in state.held.notices if notice.fault.file == LISTING)
    exam = state.sittings.exam
    scores, doubts = read_scores(state.folder, exam, state.exam.is_numbered, state.sittings.withdrawn)
    filled = fill(platform, scores, (exam.bank.title or exam.bank.id) if column is None else column, into)
    write_whole(out, filled.data)
    observer.warn([*doubts, *filled.warnings])
    if unscored := sum(score.points is None for score in scores):
        left = f"The gradebook will not change for {counted(unscored, 'student')} with no score."
        return replace(filled, steps=f"{left}\n{filled.steps}")
    return filled


def _up_to_date(path: Path, state: ExamState, observer: Observer) -> ExamState:
    """Scores come from grades.csv. An edit there counts, unless the exam has moved on since."""
    folder, file = state.folder, str(state.folder / GRADES)
    if is_edited(folder, GRADES):
        if is_stale(folder):
            cause = "this has been edited, and lacks a decision that was made after the last grading"
            raise QuizgenError(
                Fault(cause, file, fix="Run `quizgen grade`, which keeps the edited copy in history.")
            )
        fix = "The next grading replaces it. What should last belongs in overrides.csv or `quizgen amend`."
        observer.warn(
            [Fault("this has been edited by hand, and the gradebook gets the edits", file, fix=fix)]
        )
    elif is_stale(folder) or (state.log and not Path(file).exists() and state.has_grades):
        change = grade_files(path, [], Observer())
        if change.scores:
            cause = "an override or a decision was changed after the last grading, so it was graded again"
            observer.warn(
                [Fault(f"{cause}; marks changed for {counted(len(change.scores), 'student')}", file)]
            )
        return change.state
    return state


def _incomplete(state: ExamState, force: bool) -> list[Fault]:
    waiting = [result.waiting for result in state.grades.results if result.waiting]
    if not waiting:
        return []
    answers = f"{counted(sum(waiting), 'scanned answer')} of {counted(len(waiting), 'student')}"
    cause = f"the grades are incomplete: nobody has yet looked at {answers}"
    if force:
        return [Fault(f"{cause}, which count as 0", str(state.folder))]
    fix = "Settle them with `quizgen desk` or in overrides.csv, or add --force to count them as 0."
    raise QuizgenError(Fault(cause, str(state.folder), fix=fix))


def _check_target(out: Path, folder: Path, into: Path | None) -> None:
    needed = [*(folder / name for name in (*BUILT, *GRADED)), *([into] if into else [])]
    if out.exists() and any(path.exists() and out.samefile(path) for path in needed):
        cause = "this is the export itself or one of the exam's files, and would be lost"
        raise QuizgenError(Fault(cause, str(out), fix="Give --out another name."))
    if out.exists() and not out.is_file():
        raise QuizgenError(Fault("this is not an ordinary file", str(out), fix="Give --out a file's name."))
    if out.suffix.lower() in (".xlsx", ".ods"):
        raise QuizgenError(
            Fault("the import file is text, not a workbook", str(out), fix="End its name in .csv.")
        )
