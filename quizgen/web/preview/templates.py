"""A bank's templates, kept between saves, since loading them all again would hold up the page."""

from __future__ import annotations

from pathlib import Path

from quizgen.exams.bank import open_template
from quizgen.problems.library import locate
from quizgen.problems.template import Template
from quizgen.web.preview.watch import Files


class Templates:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._loaded: dict[Path, tuple[Files, Template]] = {}

    def open(self, name: str) -> Template:
        """The template as it now stands. Raises QuizgenError."""
        path = locate(name, self._folder)
        if path not in self._loaded or self._loaded[path][0].have_changed():
            self._loaded[path] = Files(path), open_template(name, self._folder)
        return self._loaded[path][1]
