"""Templates, kept while their files stay the same, since loading them again would hold up the page."""

from __future__ import annotations

from pathlib import Path

from quizgen.exams.bank import Bank, bank_of, is_bank, open_template, read_bank
from quizgen.problems.library import locate
from quizgen.problems.loader import load_template, read_text
from quizgen.problems.template import Template
from quizgen.web.desk.folder import Finder
from quizgen.web.desk.live.watch import Files


class Templates:
    def __init__(self, find: Finder = locate) -> None:
        self.find = find
        self._loaded: dict[Path, tuple[Files, Template]] = {}

    def open(self, name: str, base: Path) -> Template:
        """The template as it now stands. Raises QuizgenError."""
        path = self.find(name, base)
        if path not in self._loaded or self._loaded[path][0].have_changed():
            self._loaded[path] = Files(path, self.find), open_template(name, base)
        return self._loaded[path][1]

    def bank(self, path: Path, text: str | None = None) -> Bank:
        """A bank, or a template as a bank of one. `text` stands in for the file's own."""
        text = read_text(path) if text is None else text
        if not is_bank(path, text):
            return bank_of(load_template(path, text))
        return read_bank(path.stem, text, str(path), lambda name: self.open(name, path.parent))
