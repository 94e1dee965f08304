"""`quizgen export`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import BankArgument, Printer, SeedOption, say, warn
from quizgen.errors import counted
from quizgen.lms.exports.formats import NAMES, USUAL_VARIANTS, format_named

MAX_VARIANTS = 10_000


def export(
    bank: BankArgument,
    to: Annotated[str, typer.Option(metavar="|".join(NAMES), help="The format.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write. Its record goes beside it.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="For Gradescope: a class list with emails.")
    ] = None,
    variants: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=MAX_VARIANTS,
            help=f"How many variants of each problem. [default: {USUAL_VARIANTS}]",
        ),
    ] = None,
    seed: SeedOption = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different export, keeping it in the record's history.")
    ] = False,
) -> None:
    """Write questions that an LMS randomises and grades."""
    from quizgen.exams.record import export_folder
    from quizgen.exams.secrecy import seed_warnings
    from quizgen.workflows.changing import replaced
    from quizgen.workflows.export import export_bank

    format = format_named(to)
    exam, archive = export_bank(
        bank, format, out, Printer(), roster=roster, variants=variants, seed=seed, force=force
    )
    warn([] if seed is None else seed_warnings(seed))
    print(f"Exported {counted(len(exam.offered), format.noun)} to {out}")
    say(format.steps(exam))
    say(f"The record is in {export_folder(out)}. Keep it for grading, and keep it private.")
    say(replaced(archive))
