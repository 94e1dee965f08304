"""`quizgen new`"""

from __future__ import annotations

import shlex
from typing import Annotated

import typer

from quizgen.cli.common import say


def new(
    name: Annotated[str, typer.Argument(metavar="NAME", help="Writes NAME.yaml. It may include a folder.")],
    original: Annotated[
        str | None, typer.Option("--from", metavar="ID", help="Copy this built-in template instead.")
    ] = None,
) -> None:
    """Start a template from a commented one that works."""
    from quizgen.workflows.new_template import start_template

    path = start_template(name, original)
    print(path)
    quoted = shlex.quote(str(path))
    say(f"See it as you edit: quizgen preview {quoted}\nThen run: quizgen check {quoted}")
