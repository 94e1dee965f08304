"""`quizgen regrade`"""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import FolderArgument, Printer, say
from quizgen.cli.grade import summarise
from quizgen.errors import counted

if TYPE_CHECKING:
    from quizgen.grading.results import Grades


def regrade(
    folder: FolderArgument,
    corrections: Annotated[
        list[str], typer.Argument(metavar="CORRECTED...", help="The corrected bank, or corrected templates.")
    ],
) -> None:
    """Recompute the keys from the printed givens, and show whose marks change."""
    from quizgen.workflows.regrade import regrade_exam

    regraded = regrade_exam(folder, corrections, Printer())
    if regraded is None:
        print("Nothing differs from the record, so nothing was changed.")
        return
    if regraded.before and regraded.after:
        _show_changes(regraded.before, regraded.after.grades)
        summarise(regraded.after)
    else:
        print("The keys and solutions are corrected. No answers have been graded yet.")
    say(f"The earlier record is in {regraded.archive}")


def _show_changes(before: Grades, after: Grades) -> None:
    from quizgen.exams.responses.submissions import described
    from quizgen.grading.grade_tables import changes, shown_points

    parts: dict[str, list[str]] = {}
    for change in changes(before, after):
        marks = f"{shown_points(change.before.points)} → {shown_points(change.after.points)}"
        parts.setdefault(change.paper.student.id, []).append(f"{change.after.item.label}: {marks}")
    print(f"Marks change for {counted(len(parts), 'student')}.")
    for old, new in zip(before.results, after.results, strict=True):
        if (student := new.paper.student).id in parts:
            scores = f"{shown_points(old.score or 0)} → {shown_points(new.score or 0)}"
            print(f"  {described(student)}  {scores}  ({', '.join(parts[student.id])})")
