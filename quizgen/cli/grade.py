"""`quizgen grade`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import FolderArgument, Printer
from quizgen.cli.outcome import summarise


def grade(
    folder: FolderArgument,
    responses: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="[RESPONSES]...",
            help="Spreadsheets of answers; filled PDFs, or a folder or zip of them; an LMS's report. "
            "With none, the answers held are graded again.",
        ),
    ] = None,
    add: Annotated[
        bool, typer.Option("--add", help="Merge with the answers held, rather than replace them.")
    ] = False,
) -> None:
    """Grade answers against what `build` or `export` recorded."""
    from quizgen.workflows.grade import grade_files

    summarise(grade_files(folder, responses or [], Printer(), add=add))
