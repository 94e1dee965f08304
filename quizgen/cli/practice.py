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
    from quizgen.web.course import open_course
    from quizgen.web.storage.attempts import Attempts
    from quizgen.web.storage.database import open_database
    from quizgen.web.storage.shelf import Shelf
    from quizgen.web.terminal import Terminal

    course = open_course([bank] if bank else [])
    # Importing it gives `input` line editing, where the platform has it.
    with contextlib.suppress(ImportError):
        import readline  # noqa: F401
    with contextlib.closing(open_database(database)) as opened:
        Terminal(course, Attempts(opened, Shelf(opened))).run()
