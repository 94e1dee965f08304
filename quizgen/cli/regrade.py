"""`quizgen regrade`"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.build import check_bank
from quizgen.cli.common import progress, say, warn
from quizgen.cli.grade import FolderArgument, summarise, write_grades
from quizgen.errors import Fault, QuizgenError, counted

if TYPE_CHECKING:
    from quizgen.exams.bank import Bank
    from quizgen.exams.exam import Exam
    from quizgen.exams.folder import Update
    from quizgen.grading.results import Grades


def regrade(
    folder: FolderArgument,
    corrections: Annotated[
        list[str], typer.Argument(metavar="CORRECTED...", help="The corrected bank, or corrected templates.")
    ],
) -> None:
    """Recompute the keys from the printed givens, and show whose marks change."""
    from quizgen.exams.answers_record import read_answers
    from quizgen.exams.correction import corrected, ignored_edits
    from quizgen.exams.folder import updating
    from quizgen.exams.record import RECORD, exam_folder, read_record, record_bytes
    from quizgen.exams.sheets import key_csv
    from quizgen.grading.overrides import OVERRIDES, read_overrides
    from quizgen.grading.results import grade_exam
    from quizgen.grading.sheets import changes_csv

    folder = exam_folder(folder)
    old = read_record(folder)
    folder = folder if folder.is_dir() else folder.parent
    bank = _corrected_bank(old, corrections)
    check_bank(bank)
    new = corrected(old, bank)
    warn(ignored_edits(old, bank))
    if record_bytes(new) == record_bytes(old):
        print("Nothing differs from the record, so nothing was changed.")
        return
    answers = read_answers(folder)
    overrides = read_overrides(folder / OVERRIDES, new)
    graded = [grade_exam(exam, answers, overrides) for exam in (old, new)] if answers else []
    with updating(folder) as update:
        update.retire([RECORD, "key.csv", "grades.csv", "changes.csv"])
        _write_solutions(update, new)
        update.write("key.csv", key_csv(new))
        update.write(RECORD, record_bytes(new))
        if graded:
            write_grades(update, graded[1])
            update.write("changes.csv", changes_csv(*graded))
    if graded:
        _show_changes(*graded)
        warn(_outdated_overrides(graded[0], graded[1], str(folder / OVERRIDES)))
        summarise(graded[1], folder)
    else:
        print("The keys and solutions are corrected. No answers have been graded yet.")
    say(f"The earlier record is in {update.archive}")


def _corrected_bank(exam: Exam, names: list[str]) -> Bank:
    from quizgen.exams.bank import is_bank, load_bank
    from quizgen.exams.correction import with_templates
    from quizgen.problems.library import locate
    from quizgen.problems.loader import load_template

    paths = [locate(name, folders=("banks", "templates")) for name in names]
    if not any(map(is_bank, paths)):
        return with_templates(exam.bank, [load_template(path) for path in paths])
    if len(paths) > 1:
        raise QuizgenError("give either one bank, or templates only")
    return load_bank(paths[0])


def _write_solutions(update: Update, exam: Exam) -> None:
    """The papers stay as they were printed."""
    from quizgen.render.batch import render_solutions

    if (update.folder / "solutions").is_dir():
        with progress("Solutions", len(exam.papers)) as advance:
            render_solutions(exam, update.staging, advance)


def _outdated_overrides(before: Grades, after: Grades, file: str) -> Iterator[Fault]:
    """Points that were set by hand still stand, though the mark that they replaced has changed."""
    from quizgen.exams.responses.submissions import described
    from quizgen.grading.sheets import shown_points

    for old, new in zip(before.results, after.results, strict=True):
        for was, mark in zip(old.marks, new.marks, strict=True):
            if mark.override and mark.override.points is not None and was.verdict.score != mark.verdict.score:
                earned = shown_points(mark.verdict.score * mark.item.points)
                cause = f"{mark.item.label} of {described(new.paper.student)} would now earn {earned}"
                fix = "To let the new mark count, delete the override and grade again."
                yield Fault(f"{cause}, but is held at {shown_points(mark.points)}", file, fix=fix)


def _show_changes(before: Grades, after: Grades) -> None:
    from quizgen.exams.responses.submissions import described
    from quizgen.grading.sheets import changes, shown_points

    parts: dict[str, list[str]] = {}
    for change in changes(before, after):
        marks = f"{shown_points(change.before.points)} → {shown_points(change.after.points)}"
        parts.setdefault(change.paper.student.id, []).append(f"{change.after.item.label}: {marks}")
    print(f"Marks change for {counted(len(parts), 'student')}.")
    for old, new in zip(before.results, after.results, strict=True):
        if (student := new.paper.student).id in parts:
            scores = f"{shown_points(old.score or 0)} → {shown_points(new.score or 0)}"
            print(f"  {described(student)}  {scores}  ({', '.join(parts[student.id])})")
