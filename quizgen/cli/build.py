"""`quizgen build`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import BankArgument, LeaveOutOption, Printer, SeedOption, say, warn
from quizgen.cli.outcome import summarise
from quizgen.errors import QuizgenError, counted, excerpt, listed

MAX_STUDENTS = 100_000


def build(
    bank: BankArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    roster: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A class list, as a table; may be repeated.")
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=MAX_STUDENTS, help="Make N papers without names.")
    ] = None,
    versions: Annotated[
        int | None,
        typer.Option(metavar="N", min=1, max=26, help="Make N papers, A, B, ..., for the class to share."),
    ] = None,
    leave_out: LeaveOutOption = None,
    seed: SeedOption = None,
    fillable: Annotated[
        bool, typer.Option("--fillable", help="Make the answer boxes PDF form fields.")
    ] = False,
    no_solutions: Annotated[
        bool, typer.Option("--no-solutions", help="Leave the solutions for `quizgen solutions DIR`.")
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different exam in DIR, moving it into DIR/history.")
    ] = False,
) -> None:
    """Make a paper and a solution for each student, and the key."""
    from quizgen.exams.exam import numbered_students
    from quizgen.exams.secrecy import seed_warnings
    from quizgen.workflows.build import build_exam, bundled_note, checked_bank, class_list
    from quizgen.workflows.changing import replaced

    if bool(variants) == bool(roster or versions) or (leave_out and not roster):
        raise QuizgenError(
            "give either --roster FILE or --variants N; or --versions N, with or without a roster"
        )
    printer = Printer()
    loaded = checked_bank(bank, printer)
    students = class_list(roster, printer, leave_out or ()) if roster else numbered_students(variants or 0)
    built = build_exam(
        loaded,
        students,
        out,
        printer,
        seed=seed,
        versions=versions or 0,
        fillable=fillable,
        solutions=not no_solutions,
        force=force,
    )
    warn([] if seed is None else seed_warnings(seed))
    if added := [excerpt(student.id) for student in built.newcomers]:
        who = listed(added) if len(added) < 20 else counted(len(added), "student")
        say(f"New since the last build: {who}")
    say(replaced(built.change.update.archived))
    print(f"Built {built.summary} in {out}")
    summarise(built.change)
    say(f"Print {out / 'print.pdf'}. Keep {out / 'exam.json'} for grading, and keep it private.")
    say(bundled_note(loaded))
