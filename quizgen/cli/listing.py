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
    from quizgen.problems.document import Document
    from quizgen.problems.library import built_in
    from quizgen.problems.loader import read_text

    found = False
    for folder in ("templates", "banks"):
        rows = []
        for id, path in built_in(folder).items():
            document = Document(read_text(path), str(path))
            row = (id, document.at("title") or "", ", ".join(document.at("tags") or ()))
            if all(word.lower() in " ".join(row).lower() for word in words or ()):
                rows.append(row)
        if rows:
            print("\n" * found + folder.capitalize())
            ids, titles = (max(len(row[column]) for row in rows) for column in (0, 1))
            for id, title, tags in rows:
                print(f"  {id:{ids}}  {title:{titles}}  {tags}".rstrip())
            found = True
    if not found:
        say("No built-in template or bank matches.")
