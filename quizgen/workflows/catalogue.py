"""What templates and banks are about, without loading them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

from quizgen.errors import QuizgenError
from quizgen.exams.bank import is_bank
from quizgen.problems.document import Document
from quizgen.problems.library import built_in, in_words
from quizgen.problems.loader import read_text


@dataclass(frozen=True)
class Entry:
    name: str
    """A built-in id, or the path as its user knows it."""
    path: Path
    kind: Literal["template", "bank", "broken", "other"]
    """A file that cannot be read is broken; one that some other program owns is other."""
    title: str = ""
    tags: tuple[str, ...] = ()
    story: str = ""
    size: int = 0
    """A template's parts, or a bank's questions."""
    has_figure: bool = False

    @property
    def heading(self) -> str:
        return self.title or in_words(self.path.stem)

    @property
    def words(self) -> str:
        return " ".join((self.name, self.heading, *self.tags, self.story))


def describe(name: str, path: Path) -> Entry:
    try:
        return _described(name, path, read_text(path))
    except QuizgenError:
        return Entry(name, path, "broken")


@lru_cache(maxsize=4096)
def _described(name: str, path: Path, text: str) -> Entry:
    document = Document(text, str(path))
    if document.data and not any(
        map(document.at, ("text", "given", "equations", "ask", "questions", "title"))
    ):
        return Entry(name, path, "other")
    kind: Literal["template", "bank"] = "bank" if is_bank(path, text) else "template"
    title, story = (v if isinstance(v := document.at(key), str) else "" for key in ("title", "text"))
    tags = tuple(tag for _, place in document.entries("tags") if isinstance(tag := document.at(*place), str))
    size = len(document.entries("questions" if kind == "bank" else "ask"))
    return Entry(name, path, kind, title, tags, story, size, bool(document.at("figure")))


def course(folder: str) -> list[Entry]:
    return [describe(id, path) for id, path in built_in(folder).items()]


def search_built_in(folder: str, words: Sequence[str]) -> list[tuple[str, str, str]]:
    """The id, title and tags of each that has all the words among those."""
    rows = [(entry.name, entry.title, ", ".join(entry.tags)) for entry in course(folder)]
    return [row for row in rows if all(word.lower() in " ".join(row).lower() for word in words)]
