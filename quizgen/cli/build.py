"""`quizgen build`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import BankArgument, Printer, SeedOption, say
from quizgen.errors import QuizgenError, counted, excerpt, listed

MAX_STUDENTS = 100_000


def build(
    bank: BankArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A class list: CSV, TSV or xlsx.")
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=MAX_STUDENTS, help="Make N papers without names.")
    ] = None,
    seed: SeedOption = None,
    fillable: Annotated[
        bool, typer.Option("--fillable", help="Make the answer boxes PDF form fields.")
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different exam in DIR, moving it into DIR/history.")
    ] = False,
) -> None:
    """Make a paper and a solution for each student, and the key."""
    from quizgen.exams.exam import numbered_students
    from quizgen.workflows.build import build_exam, checked_bank, class_list

    if (roster is None) == (variants is None):
        raise QuizgenError("give either --roster FILE or --variants N")
    printer = Printer()
    loaded = checked_bank(bank, printer)
    students = class_list(roster, printer) if roster else numbered_students(variants or 0)
    built = build_exam(loaded, students, out, printer, seed=seed, fillable=fillable, force=force)
    if added := [excerpt(student.id) for student in built.newcomers]:
        who = listed(added) if len(added) < 20 else counted(len(added), "student")
        say(f"New since the last build: {who}")
    if built.archive:
        say(f"What this replaced is in {built.archive}")
    print(f"Built {counted(len(built.exam.papers), 'paper')} in {out}")
    say(f"Print {out / 'print.pdf'}. Keep {out / 'exam.json'} for grading, and keep it private.")
