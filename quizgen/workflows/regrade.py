"""Correct an exam's keys after it was printed, and grade it again."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, is_bank, load_bank
from quizgen.exams.correction import corrected, ignored_edits, stranded_options, with_templates
from quizgen.exams.decisions import Regrade
from quizgen.exams.exam import Exam
from quizgen.exams.record import record_bytes
from quizgen.exams.responses.submissions import described
from quizgen.exams.stored import GRADES, RECORD
from quizgen.grading.grade_tables import changes_csv, shown_points
from quizgen.grading.overrides import OVERRIDES
from quizgen.grading.results import Grades
from quizgen.problems.library import locate
from quizgen.problems.loader import load_template
from quizgen.workflows.build import bank_warnings
from quizgen.workflows.changing import Change, changing
from quizgen.workflows.exam_state import ExamState
from quizgen.workflows.observer import Observer


def regrade_exam(
    path: Path, corrections: Sequence[str] | Bank, observer: Observer, note: str = ""
) -> Change | None:
    """`corrections` are a bank, or the names of one or of templates. None if they change nothing."""
    with contextlib.suppress(_UnchangedError), changing(path, observer) as change:
        before, state = change.before, corrected_state(change.before, corrections, observer)
        if record_bytes(state.exam) == record_bytes(before.exam):
            raise _UnchangedError
        names = (
            [corrections.id] if isinstance(corrections, Bank) else [Path(name).name for name in corrections]
        )
        change.state = state.deciding(Regrade(corrections=tuple(names), note=note))
        change.update.retire([RECORD, "key.csv", GRADES, "changes.csv"])
        if before.has_grades:
            change.update.write("changes.csv", changes_csv(before.grades, change.state.grades))
            observer.warn(
                _outdated_overrides(before.grades, change.state.grades, str(state.folder / OVERRIDES))
            )
    return None if change.state is change.before else change


class _UnchangedError(Exception):
    pass


def corrected_state(state: ExamState, corrections: Sequence[str] | Bank, observer: Observer) -> ExamState:
    """The state as a regrade would leave it, for comparing their grades. Nothing is written."""
    bank = corrections if isinstance(corrections, Bank) else _corrected_bank(state.exam, corrections)
    observer.warn(bank_warnings(bank))
    exam = corrected(state.exam, bank)
    observer.warn([*ignored_edits(state.exam, bank), *stranded_options(exam)])
    return state.changed(exam=exam)


def _corrected_bank(exam: Exam, names: Sequence[str]) -> Bank:
    paths = [locate(name, folders=("banks", "templates")) for name in names]
    if not any(map(is_bank, paths)):
        return with_templates(exam.bank, [load_template(path) for path in paths])
    if len(paths) > 1:
        raise QuizgenError("give either one bank, or templates only")
    return load_bank(paths[0])


def _outdated_overrides(before: Grades, after: Grades, file: str) -> Iterator[Fault]:
    """Points that were set by hand still stand, though the mark that they replaced has changed."""
    for old, new in zip(before.results, after.results, strict=True):
        for was, mark in zip(old.marks, new.marks, strict=True):
            if mark.override and mark.override.points is not None and was.verdict.score != mark.verdict.score:
                earned = shown_points(mark.verdict.score * mark.item.points)
                cause = f"{mark.item.label} of {described(new.paper.student)} would now earn {earned}"
                fix = "To let the new mark count, delete the override and grade again."
                yield Fault(f"{cause}, but is held at {shown_points(mark.points)}", file, fix=fix)
