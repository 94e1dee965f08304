"""`quizgen export`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.build import checked_bank, make_room
from quizgen.cli.common import BankArgument, SeedOption, say, warn
from quizgen.errors import counted
from quizgen.lms.formats import NAMES, format_named

MAX_VARIANTS = 10_000


def export(
    bank: BankArgument,
    to: Annotated[str, typer.Option(metavar="|".join(NAMES), help="The format.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write. Its record goes beside it.")],
    variants: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_VARIANTS, help="How many variants of each problem.")
    ] = 30,
    seed: SeedOption = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different export, keeping it in the record's history.")
    ] = False,
) -> None:
    """Write questions that an LMS randomises and grades."""
    from quizgen.exams.exam import numbered_students
    from quizgen.exams.record import export_folder
    from quizgen.lms.pipeline import write_export
    from quizgen.problems.chance import fresh_seed

    format = format_named(to)
    students = numbered_students(variants)
    exam, remarks = format.deal(checked_bank(bank), students, fresh_seed() if seed is None else seed)
    written = write_export(format, exam, out, force, lambda update: make_room(update, exam, force)[0])
    warn([*remarks, *format.losses(exam), *written.warnings])
    print(f"Exported {counted(len(exam.offered), 'question')} to {out}")
    say(format.steps(exam))
    say(f"The record is in {export_folder(out)}. Keep it for grading, and keep it private.")
    if written.archive:
        say(f"What this replaced is in {written.archive}")
