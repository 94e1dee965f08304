"""The one way in which an exam is changed: lock it, take a new state, and make every file agree with that."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, excerpt
from quizgen.exams.decisions import decisions_bytes
from quizgen.exams.folder import Update, updating
from quizgen.exams.held_answers import Held, answers_bytes
from quizgen.exams.record import record_bytes
from quizgen.exams.stored import ANSWERS, DECISIONS, GRADES, RECORD
from quizgen.grading.overrides import OVERRIDES
from quizgen.grading.score_changes import ScoreChange
from quizgen.workflows.exam_state import ExamState, folder_of, read_state
from quizgen.workflows.grade_files import write_grades
from quizgen.workflows.observer import Observer
from quizgen.workflows.paper_files import write_key_and_sheets, write_pdfs
from quizgen.workflows.scan_files import with_scans, write_scan_files


@dataclass
class Change:
    """Set `state`, and write any further files through `update`. The rest is filled in as the change ends."""

    update: Update
    before: ExamState
    state: ExamState
    is_graded: bool = False
    scores: tuple[ScoreChange, ...] = ()
    new_papers: tuple[Path, ...] = ()
    """Those that need printing."""


@contextlib.contextmanager
def locked(path: Path) -> Iterator[Change]:
    """Only what is written through `update` is kept, and nothing if the block raises an exception."""
    with updating(folder_of(path)) as update:
        state = read_state(path)
        yield Change(update, state, state)


@contextlib.contextmanager
def changing(path: Path, observer: Observer) -> Iterator[Change]:
    """As `locked`, and then every file is made to agree with the new state."""
    with locked(path) as change:
        yield change
        change.state, change.new_papers = write_pdfs(change.update, change.before, change.state, observer)
        settle(change, observer)


def settle(change: Change, observer: Observer) -> None:
    """Write the state, and all that follows from it but the PDFs."""
    change.state = with_scans(change.update, change.state)
    update, before, state = change.update, change.before, change.state
    if state.exam is not before.exam:
        update.write(RECORD, record_bytes(state.exam))
    if state.held != before.held:
        if lost := _lost(before.held, state.held, update.archive):
            update.retire([ANSWERS, GRADES, *[RECORD] * (state.exam is not before.exam)])
            observer.warn([lost])
        update.write(ANSWERS, answers_bytes(state.held))
    if state.log != before.log:
        update.write(DECISIONS, decisions_bytes(state.log))
    observer.warn(write_key_and_sheets(update, before, state))
    # Overrides alone can give marks, unless they are on their way into history with another exam.
    is_marked = (state.log or update.keeps(OVERRIDES)) and state.has_grades
    change.is_graded = bool(state.held.entries or is_marked or (state.log and update.keeps(GRADES)))
    if change.is_graded:
        change.scores = write_grades(update, state, observer)
    write_scan_files(update, state)


def replaced(archive: Path | None) -> str:
    return f"What this replaced is in {archive}" if archive else ""


def _lost(before: Held, after: Held, archive: Path) -> Fault | None:
    """A warning if any typed answer is no longer held."""

    def typed(held: Held) -> dict[tuple[str, str, str], None]:
        given = (entry.submission for entry in held.entries if not entry.submission.scanned)
        return {(s.student, label, text): None for s in given for label, text in s.answers.items() if text}

    kept = typed(after)
    if not (lost := [answer for answer in typed(before) if answer not in kept]):
        return None
    answered = {(student, label) for student, label, _ in kept}
    left_out = [answer for answer in lost if answer[:2] not in answered]
    students, (student, label, text) = {answer[0] for answer in left_out or lost}, (left_out or lost)[0]
    whose = "1 student's" if len(students) == 1 else f"{len(students):,} students'"
    cause = (
        f"these files {'leave out' if left_out else 'replace'} {whose} earlier answers, "
        f"{len(left_out or lost):,} in all, such as {label} '{excerpt(text, 30)}' of {excerpt(student)}"
    )
    fix = f"The earlier answers and grades are kept in {archive}"
    if left_out:
        fix += "\n  To keep both, grade all the files together, or grade the earlier ones again with --add."
    return Fault(cause, fix=fix)
