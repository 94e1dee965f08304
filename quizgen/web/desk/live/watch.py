"""Which files a template or bank is made of, and whether any has been saved since.

They are found from the YAML alone, so a broken template's picture or a bank's missing template counts too.
"""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.problems.document import Document
from quizgen.problems.library import SUFFIXES, locate
from quizgen.problems.loader import read_text
from quizgen.web.desk.folder import Finder

_Stamp = tuple[int, ...] | None


class Files:
    """The files as they are now. Each is stamped before it is read, so no save can be missed."""

    def __init__(self, path: Path, find: Finder = locate, text: str | None = None) -> None:
        """`text` stands in for the file's own, while that is being edited."""
        self.texts: dict[str, str] = {}
        """The YAML files, by the names that faults give them."""
        self._stamps: dict[Path, _Stamp] = {}
        for name in dict.fromkeys(_template_names(self._read(path, text))):
            for suffix in ("", *SUFFIXES):
                self._watch(path.parent, name + suffix)
            with contextlib.suppress(QuizgenError):
                self._read(find(name, path.parent))

    def have_changed(self) -> bool:
        return any(stamp(path) != was for path, was in self._stamps.items())

    def _watch(self, folder: Path, name: str) -> None:
        # Even to ask after //host/name opens a connection on Windows.
        if not name.startswith(("//", "\\")):
            path = folder / name.replace("\\", "/")
            self._stamps.setdefault(path, stamp(path))

    def _read(self, path: Path, text: str | None = None) -> object:
        """A file's list of questions, if it has one."""
        self._stamps.setdefault(path, stamp(path))
        try:
            text = self.texts[str(path)] = read_text(path) if text is None else text
            document = _parsed(text)
        except QuizgenError:
            return None
        picture = document.at("figure", "file") or document.at("logo")
        if isinstance(picture, str):
            self._watch(path.parent, picture)
        return document.at("questions")


@lru_cache(maxsize=256)
def _parsed(text: str) -> Document:
    return Document(text, "")


def _template_names(questions: object) -> Iterator[str]:
    for question in questions if isinstance(questions, list) else ():
        names = [question]
        if isinstance(question, dict):
            pool = question.get("from")
            names = [question.get("template"), *(pool if isinstance(pool, list) else ())]
        yield from (name for name in names if isinstance(name, str))


def stamp(path: Path) -> _Stamp:
    """By path, not by handle, because many editors save by renaming a new file over the old."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino
