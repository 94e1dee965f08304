"""Arguments and messages that several commands share."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from quizgen.errors import Fault
from quizgen.workflows.observer import Observer

BankArgument = Annotated[
    str, typer.Argument(metavar="BANK", help="A bank or a single template: a path or a built-in id.")
]
FolderArgument = Annotated[
    Path, typer.Argument(metavar="DIR", help="The folder that `build` or `export` wrote.")
]
NoteOption = Annotated[str, typer.Option(metavar="TEXT", show_default=False, help="Why, for the log.")]
LeaveOutOption = Annotated[
    list[str] | None,
    typer.Option(metavar="WHO", help="The id, email or name of a teacher on the roster; may be repeated."),
]
TemplateArgument = Annotated[str, typer.Argument(metavar="TEMPLATE", help="A path or a built-in id.")]
SeedOption = Annotated[
    str | None,
    typer.Option(
        metavar="S",
        help="The same one gives the same variants, to anyone who guesses it. [default: a fresh secret]",
    ),
]


def say(message: str) -> None:
    """Progress and messages go to standard error, which leaves standard output to results."""
    if message:
        print(message, file=sys.stderr)


def warn(faults: Iterable[Fault]) -> None:
    for fault in dict.fromkeys(faults):
        say(f"warning: {fault}")


class Printer(Observer):
    """Shows a job's warnings and progress on standard error."""

    def warn(self, faults: Iterable[Fault]) -> None:
        warn(faults)

    @contextlib.contextmanager
    def progress(self, description: str, total: int) -> Iterator[Callable[[], None]]:
        from rich.console import Console
        from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

        columns = (
            description,
            BarColumn(),
            MofNCompleteColumn(),
            TimeRemainingColumn(elapsed_when_finished=True),
        )
        # Without a refreshing thread, it is safe to fork workers while the bar is showing.
        with Progress(*columns, console=Console(stderr=True), auto_refresh=False) as bar:
            task = bar.add_task(description, total=total)
            yield lambda: bar.update(task, advance=1, refresh=True)
