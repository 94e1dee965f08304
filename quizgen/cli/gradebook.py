"""`quizgen gradebook`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import FolderArgument, Printer, say
from quizgen.errors import counted


def gradebook(
    folder: FolderArgument,
    to: Annotated[str, typer.Option(metavar="canvas|moodle|blackboard|brightspace", help="The platform.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write, and then to import.")],
    into: Annotated[
        Path | None, typer.Option(metavar="EXPORT", help="The gradebook's own export, to fill a copy of.")
    ] = None,
    column: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The column to fill or add. [default: the bank's title]"),
    ] = None,
    force: Annotated[
        bool, typer.Option("--force", help="Go ahead though scanned answers are waiting.")
    ] = False,
) -> None:
    """Write graded scores as a file that an LMS's gradebook imports."""
    from quizgen.workflows.gradebook import write_gradebook

    filled = write_gradebook(folder, to, out, Printer(), into=into, column=column, force=force)
    print(
        f"Wrote {counted(filled.count, 'score')} out of {filled.maximum} to {out}, under '{filled.heading}'"
    )
    say(filled.steps)
