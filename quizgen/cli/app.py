"""The list of commands."""

from __future__ import annotations

from typing import Annotated

import typer

from quizgen.cli import amend
from quizgen.cli.build import build
from quizgen.cli.check import check
from quizgen.cli.demo import demo
from quizgen.cli.desk import desk
from quizgen.cli.export import export
from quizgen.cli.grade import grade
from quizgen.cli.gradebook import gradebook
from quizgen.cli.listing import list_built_in
from quizgen.cli.lti import lti
from quizgen.cli.new import new
from quizgen.cli.practice import practice
from quizgen.cli.preview import preview
from quizgen.cli.regrade import regrade
from quizgen.cli.scan import scan
from quizgen.cli.schema import schema
from quizgen.cli.serve import serve
from quizgen.cli.solutions import solutions
from quizgen.cli.solve import solve

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"quizgen {version('quizgen')}")
        raise typer.Exit


@app.callback()
def quizgen(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Write a problem once; get a solved, printed and graded variant for every student."""


app.command()(demo)
app.command()(desk)
app.command("list")(list_built_in)
app.command()(new)
app.command()(preview)
app.command()(check)
app.command()(solve)
app.command()(build)
app.command()(solutions)
app.command()(grade)
app.command()(scan)
app.command()(regrade)
app.command()(export)
app.command()(gradebook)
app.command()(serve)
app.command()(practice)
app.command()(schema)
app.add_typer(amend.commands, name="amend")
app.add_typer(lti, name="lti")
