"""`quizgen amend`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import FolderArgument, LeaveOutOption, Printer, say
from quizgen.cli.outcome import summarise
from quizgen.errors import excerpt

if TYPE_CHECKING:
    from quizgen.workflows.changing import Change

commands = typer.Typer(
    help="Change an exam after it is printed.", no_args_is_help=True, rich_markup_mode=None
)

_Student = Annotated[str, typer.Argument(metavar="STUDENT", help="An id, login, email or name.")]
_Question = Annotated[
    str, typer.Argument(metavar="QUESTION", help="Such as 2 or 2b, numbered as in the bank.")
]
_Note = Annotated[
    str, typer.Option(metavar="TEXT", show_default=False, help="Why, for the log and the students' feedback.")
]


def _tell(change: Change) -> None:
    from quizgen.workflows.amend import headline
    from quizgen.workflows.changing import replaced

    print(headline(change))
    for paper in change.new_papers:
        print(f"  Print      {paper}")
    summarise(change, expects_changes=True)
    say(replaced(change.update.archived))


@commands.command()
def add(
    folder: FolderArgument,
    rosters: Annotated[
        list[Path], typer.Argument(metavar="ROSTER...", help="The newcomers, or the whole class.")
    ],
    leave_out: LeaveOutOption = None,
    note: _Note = "",
) -> None:
    """Make papers for late students. Nobody else changes."""
    from quizgen.workflows.amend import add_students
    from quizgen.workflows.build import class_list

    _tell(add_students(folder, class_list(rosters, Printer(), leave_out or ()), Printer(), note))


@commands.command()
def redraw(folder: FolderArgument, student: _Student, note: _Note = "") -> None:
    """Draw a fresh paper under the same id, for a make-up."""
    from quizgen.workflows import amend

    _tell(amend.redraw(folder, student, Printer(), note))


@commands.command()
def large_print(folder: FolderArgument, student: _Student, note: _Note = "") -> None:
    """Print a student's paper in 18-point type, with the same numbers."""
    from quizgen.workflows import amend

    _tell(amend.large_print(folder, student, Printer(), note))


@commands.command()
def sat(
    folder: FolderArgument,
    student: _Student,
    code: Annotated[str, typer.Argument(metavar="CODE", help="The paper's variant code, or its version.")],
    note: _Note = "",
) -> None:
    """Mark a student on the paper that they really wrote on."""
    from quizgen.workflows import amend

    _tell(amend.sat(folder, student, code, Printer(), note))


@commands.command()
def drop(folder: FolderArgument, question: _Question, note: _Note = "") -> None:
    """Take a question out of the score and the maximum."""
    from quizgen.workflows.amend import rule

    _tell(rule(folder, "drop", question, Printer(), note))


@commands.command()
def award(folder: FolderArgument, question: _Question, note: _Note = "") -> None:
    """Give full marks on a question to everyone who sat."""
    from quizgen.workflows.amend import rule

    _tell(rule(folder, "award", question, Printer(), note))


@commands.command()
def adjust(
    folder: FolderArgument,
    student: _Student,
    points: Annotated[float, typer.Option(metavar="N", help="A bonus or, if negative, a penalty.")],
    note: _Note = "",
) -> None:
    """Add points to a student's score, or take some off."""
    from quizgen.workflows import amend

    _tell(amend.adjust(folder, student, points, Printer(), note))


@commands.command()
def withdraw(folder: FolderArgument, student: _Student, note: _Note = "") -> None:
    """Take a student out of the grades, the report and the gradebook."""
    from quizgen.workflows import amend

    _tell(amend.withdraw(folder, student, Printer(), note))


@commands.command()
def log(folder: FolderArgument) -> None:
    """List the decisions, the earliest first."""
    from quizgen.exams.log_wording import in_words
    from quizgen.workflows.exam_state import open_state

    state = open_state(folder)
    for number, decision in enumerate(state.log, 1):
        when, undone = excerpt(decision.time[:16].replace("T", " ")), " (undone)" * decision.undone
        note = f'  "{excerpt(decision.note, 500)}"' if decision.note else ""
        print(f"{number:3}  {when}  {in_words(decision, state.exam)}{note}{undone}")
    if not state.log:
        say("Nothing has been decided yet.")


@commands.command()
def undo(folder: FolderArgument) -> None:
    """Take back the last decision."""
    from quizgen.workflows import amend

    _tell(amend.undo(folder, Printer()))
