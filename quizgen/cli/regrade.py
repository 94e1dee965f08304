"""`quizgen regrade`"""

from __future__ import annotations

from typing import Annotated

import typer

from quizgen.cli.common import FolderArgument, NoteOption, Printer, say
from quizgen.cli.outcome import summarise


def regrade(
    folder: FolderArgument,
    corrections: Annotated[
        list[str], typer.Argument(metavar="CORRECTED...", help="The corrected bank, or corrected templates.")
    ],
    note: NoteOption = "",
) -> None:
    """Recompute the keys from the printed givens, and show whose marks change."""
    from quizgen.workflows.regrade import regrade_exam

    change = regrade_exam(folder, corrections, Printer(), note)
    if change is None:
        print("Nothing differs from the record, so nothing was changed.")
        return
    summarise(change, expects_changes=True)
    if not change.is_graded:
        print("The keys and solutions are corrected. No answers have been graded yet.")
    say(f"The earlier record is in {change.update.archive}")
