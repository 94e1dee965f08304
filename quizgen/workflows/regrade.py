"""Correct an exam's keys after it was printed, and grade it again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, is_bank, load_bank
from quizgen.exams.correction import corrected, ignored_edits, with_templates
from quizgen.exams.exam import Exam
from quizgen.exams.folder import Update, updating
from quizgen.exams.held_answers import read_answers
from quizgen.exams.key_and_blank_responses import key_csv
from quizgen.exams.record import RECORD, open_exam, record_bytes
from quizgen.exams.responses.submissions import described
from quizgen.grading.grade_tables import changes_csv, shown_points
from quizgen.grading.overrides import OVERRIDES, read_overrides
from quizgen.grading.results import Grades, grade_exam
from quizgen.problems.library import locate
from quizgen.problems.loader import load_template
from quizgen.workflows.build import bank_warnings
from quizgen.workflows.grade import Graded, write_grades
from quizgen.workflows.observer import Observer


@dataclass(frozen=True)
class Regraded:
    """There are no grades if no answers have been handed in."""

    before: Grades | None
    after: Graded | None
    archive: Path


def regrade_exam(path: Path, corrections: Sequence[str], observer: Observer) -> Regraded | None:
    """`corrections` name a bank, or templates. None if they change nothing."""
    folder, old = open_exam(path)
    bank = _corrected_bank(old, corrections)
    observer.warn(bank_warnings(bank))
    new = corrected(old, bank)
    observer.warn(ignored_edits(old, bank))
    if record_bytes(new) == record_bytes(old):
        return None
    answers = read_answers(folder)
    overrides = read_overrides(folder / OVERRIDES, new)
    graded = [grade_exam(exam, answers, overrides) for exam in (old, new)] if answers else []
    with updating(folder) as update:
        update.retire([RECORD, "key.csv", "grades.csv", "changes.csv"])
        _write_solutions(update, new, observer)
        update.write("key.csv", key_csv(new))
        update.write(RECORD, record_bytes(new))
        if graded:
            write_grades(update, graded[1], observer)
            update.write("changes.csv", changes_csv(*graded))
    if not graded:
        return Regraded(None, None, update.archive)
    observer.warn(_outdated_overrides(graded[0], graded[1], str(folder / OVERRIDES)))
    return Regraded(graded[0], Graded(folder, graded[1]), update.archive)


def _corrected_bank(exam: Exam, names: Sequence[str]) -> Bank:
    paths = [locate(name, folders=("banks", "templates")) for name in names]
    if not any(map(is_bank, paths)):
        return with_templates(exam.bank, [load_template(path) for path in paths])
    if len(paths) > 1:
        raise QuizgenError("give either one bank, or templates only")
    return load_bank(paths[0])


def _write_solutions(update: Update, exam: Exam, observer: Observer) -> None:
    """The papers stay as they were printed."""
    from quizgen.render.batch import render_solutions

    if (update.folder / "solutions").is_dir():
        with observer.progress("Solutions", len(exam.papers)) as advance:
            render_solutions(exam, update.staging, advance)


def _outdated_overrides(before: Grades, after: Grades, file: str) -> Iterator[Fault]:
    """Points that were set by hand still stand, though the mark that they replaced has changed."""
    for old, new in zip(before.results, after.results, strict=True):
        for was, mark in zip(old.marks, new.marks, strict=True):
            if mark.override and mark.override.points is not None and was.verdict.score != mark.verdict.score:
                earned = shown_points(mark.verdict.score * mark.item.points)
                cause = f"{mark.item.label} of {described(new.paper.student)} would now earn {earned}"
                fix = "To let the new mark count, delete the override and grade again."
                yield Fault(f"{cause}, but is held at {shown_points(mark.points)}", file, fix=fix)
