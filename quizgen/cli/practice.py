"""`quizgen practice`"""

from __future__ import annotations

import contextlib
from typing import Annotated

import typer

from quizgen.cli.serve import DatabaseOption


def practice(
    bank: Annotated[
        str | None,
        typer.Argument(metavar="[BANK]", help="A bank or a template. [default: every built-in template]"),
    ] = None,
    database: DatabaseOption = None,
) -> None:
    """Practise in the terminal, with marks, worked solutions and progress."""
    from quizgen.cli.practice_loop import Terminal
    from quizgen.practice.course import open_course
    from quizgen.practice.storage.attempts import Attempts
    from quizgen.practice.storage.banks import BankStore
    from quizgen.practice.storage.database import open_database

    course = open_course([bank] if bank else [])
    # Importing it gives `input` line editing, where the platform has it.
    with contextlib.suppress(ImportError):
        import readline  # noqa: F401
    with contextlib.closing(open_database(database)) as opened:
        Terminal(course, Attempts(opened, BankStore(opened))).run()
