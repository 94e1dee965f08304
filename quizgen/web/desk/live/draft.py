"""The template or bank being edited, as it was last saved or last typed."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from markupsafe import Markup

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper, make_paper
from quizgen.exams.roster import Student
from quizgen.language import speaking
from quizgen.render.typesetting_check import typesetting_faults
from quizgen.web.desk.layout import fill
from quizgen.web.desk.live.auditing import Auditor, Findings, Round
from quizgen.web.desk.live.panels import lines_around, paper_panels
from quizgen.web.desk.live.templates import Templates
from quizgen.web.desk.live.watch import Files
from quizgen.workflows.check import check_later

LAST_VARIANT = 100_000

_SETTLING_SECONDS = 0.05
"""An editor may empty a file, or move it away, just before it writes the new one."""


@dataclass(frozen=True)
class View:
    panels: Mapping[str, Markup]
    """The page's parts by id. One that cannot be made now is left out, and the page keeps what it has."""
    faults: tuple[Fault, ...] = ()
    warnings: tuple[Fault, ...] = ()


class Draft:
    """For one thread at a time."""

    def __init__(self, path: Path, seed: str, auditor: Auditor, templates: Templates) -> None:
        self.path, self.seed, self._auditor, self._templates = path, seed, auditor, templates
        self._text: str | None = None
        self._bank: Bank | None = None
        self._faults: tuple[Fault, ...] = ()
        self._round: Round | None = None
        self._shown: tuple[int, View] | None = None
        self._files: Files | None = None

    def edit(self, text: str) -> None:
        """Follow this text in place of the file's own."""
        if text != self._text:
            self._text, self._files = text, None

    def pdf(self, kind: Literal["paper", "solution"], variant: int) -> bytes:
        """What `build --variants` gives to this number. Raises QuizgenError."""
        from quizgen.render.documents import paper_pdf, solution_pdf

        self._follow()
        return (paper_pdf if kind == "paper" else solution_pdf)(*self._deal(variant))

    def view(self, variant: int) -> View:
        texts = self._follow().texts
        if self._shown is None or self._shown[0] != variant:
            self._shown = variant, self._show(variant)
        shown = self._shown[1]
        if self._round:
            self._auditor.resume(self._round)
        findings = self._round.findings if self._round else Findings()
        every = tuple(dict.fromkeys((*shown.faults, *findings.faults)))
        breaking = every if shown.faults else ()
        piece = partial(fill, faults=breaking, findings=findings, lines=partial(lines_around, texts))
        panels = {"status": piece("live/status.html"), "faults": piece("live/faults.html")}
        if not breaking and (findings.finished or findings.results):
            panels["audit"] = piece("live/audit.html")
        return View({**panels, **shown.panels}, every, tuple(findings.warnings))

    def _follow(self) -> Files:
        if self._files and self._files.have_changed():
            time.sleep(_SETTLING_SECONDS)
            self._files = None
        if self._files is None:
            self._files = Files(self.path, self._templates.find, self._text)
            self._load()
        return self._files

    def _load(self) -> None:
        self._bank, self._faults, self._shown, self._round = None, (), None, None
        try:
            self._bank = self._templates.bank(self.path, self._text)
        except QuizgenError as error:
            self._faults = error.faults
        else:
            self._round = Round(check_later(self._bank))
            self._auditor.start(self._round)

    def _deal(self, variant: int) -> tuple[Bank, Paper]:
        if self._bank is None:
            raise QuizgenError(*self._faults)
        return self._bank, make_paper(self._bank, Student(f"{variant:03}", ""), self.seed)

    def _show(self, variant: int) -> View:
        try:
            bank, paper = self._deal(variant)
        except QuizgenError as error:
            return View({}, error.faults)
        try:
            with speaking(bank.language):
                return View(paper_panels(bank, paper))
        except QuizgenError as error:
            # Rendering stops at the first bad formula.
            every = tuple(
                fault for problem in paper.problems for fault in typesetting_faults(problem.variant)
            )
            return View({}, every or error.faults)
