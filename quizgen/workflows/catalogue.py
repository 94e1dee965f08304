"""Search the built-in templates and banks, without loading them."""

from __future__ import annotations

from collections.abc import Sequence

from quizgen.problems.document import Document
from quizgen.problems.library import built_in
from quizgen.problems.loader import read_text


def search_built_in(folder: str, words: Sequence[str]) -> list[tuple[str, str, str]]:
    """The id, title and tags of each that has all the words among those."""
    rows = []
    for id, path in built_in(folder).items():
        document = Document(read_text(path), str(path))
        row = (id, document.at("title") or "", ", ".join(document.at("tags") or ()))
        if all(word.lower() in " ".join(row).lower() for word in words):
            rows.append(row)
    return rows
