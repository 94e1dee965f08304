"""`quizgen grade`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import FolderArgument, Printer, say
from quizgen.errors import counted

if TYPE_CHECKING:
    from quizgen.workflows.grade import Graded


def grade(
    folder: FolderArgument,
    responses: Annotated[
        list[Path],
        typer.Argument(
            metavar="RESPONSES...",
            help="Spreadsheets of answers; filled PDFs, or a folder or zip of them; an LMS's report.",
        ),
    ],
) -> None:
    """Grade answers against what `build` or `export` recorded."""
    from quizgen.workflows.grade import grade_files

    summarise(grade_files(folder, responses, Printer()))


def summarise(graded: Graded) -> None:
    from quizgen.grading.verdict import Status

    grades, folder = graded.grades, graded.folder
    shares = [r.score / r.paper.points for r in grades.results if r.score is not None]
    mean = sum(shares) / len(shares) if shares else 0
    print(f"Graded {len(shares):,} of {counted(len(grades.results), 'student')}; the mean is {mean:.1%}.")
    for what, name in (("Grades", "grades.csv"), ("Report", "report.html"), ("Feedback", "feedback")):
        print(f"  {what:11}{folder / name}")
    if marks := [mark for _, mark in grades.to_review]:
        unreadable = sum(mark.verdict.status is Status.UNREADABLE for mark in marks)
        say(
            f"{counted(len(marks), 'answer')} to review ({unreadable} unreadable), scoring nothing so far: "
            f"see {folder / 'review.csv'}\nPut your decisions in {folder / 'overrides.csv'} and grade again."
        )
