"""`quizgen list`"""

from __future__ import annotations

from typing import Annotated

import typer

from quizgen.cli.common import say


def list_built_in(
    words: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORD]...", help="Show only those with these in their id, title or tags."),
    ] = None,
) -> None:
    """List the built-in templates and banks."""
    from quizgen.workflows.catalogue import search_built_in

    found = False
    for folder in ("templates", "banks"):
        if rows := search_built_in(folder, words or ()):
            print("\n" * found + folder.capitalize())
            ids, titles = (max(len(row[column]) for row in rows) for column in (0, 1))
            for id, title, tags in rows:
                print(f"  {id:{ids}}  {title:{titles}}  {tags}".rstrip())
            found = True
    if not found:
        say("No built-in template or bank matches.")
