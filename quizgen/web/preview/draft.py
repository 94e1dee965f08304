"""The template or bank being edited, as it was last saved."""

from __future__ import annotations

import time
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, bank_of, is_bank, read_bank
from quizgen.exams.exam import Paper, make_paper
from quizgen.exams.roster import Student
from quizgen.problems.loader import load_template, read_text
from quizgen.render.typesetting_check import typesetting_faults
from quizgen.web.preview.auditing import Auditor
from quizgen.web.preview.panels import audit_panel, faults_panel, paper_panels, status_panel
from quizgen.web.preview.templates import Templates
from quizgen.web.preview.watch import Files

_SETTLING_SECONDS = 0.05
"""An editor may empty a file, or move it away, just before it writes the new one."""


@dataclass(frozen=True)
class _Shown:
    """One variant's panels, or why there are none."""

    variant: int
    panels: Mapping[str, Markup]
    faults: tuple[Fault, ...] = ()


class Draft:
    """For one thread at a time."""

    def __init__(self, path: Path, seed: str, auditor: Auditor) -> None:
        self.path, self.seed, self._auditor = path, seed, auditor
        self._templates = Templates(path.parent)
        self._bank: Bank | None = None
        self._faults: tuple[Fault, ...] = ()
        self._shown: _Shown | None = None
        self._files = Files(path)
        self._load()

    def paper(self, variant: int) -> tuple[Bank, Paper]:
        """The paper that `build --variants` gives to this number. Raises QuizgenError."""
        self._follow()
        return self._deal(variant)

    def panels(self, variant: int) -> dict[str, Markup]:
        """The page's parts by id. One that cannot be made now is left out, and the page keeps what it has."""
        self._follow()
        if self._shown is None or self._shown.variant != variant:
            self._shown = self._show(variant)
        findings, faults = self._auditor.findings, self._shown.faults
        if faults and self._bank:
            faults = tuple(dict.fromkeys((*faults, *findings.faults)))
        panels = {"status": status_panel(faults, findings), "faults": faults_panel(faults, self._files.texts)}
        if not faults and (findings.finished or findings.results):
            panels["audit"] = audit_panel(findings, self._files.texts)
        return {**panels, **self._shown.panels}

    def _follow(self) -> None:
        if self._files.have_changed():
            time.sleep(_SETTLING_SECONDS)
            self._files = Files(self.path)
            self._load()

    def _load(self) -> None:
        self._bank, self._faults, self._shown = None, (), None
        try:
            self._bank = self._read()
        except QuizgenError as error:
            self._faults = error.faults
        else:
            self._auditor.restart()

    def _read(self) -> Bank:
        if not is_bank(self.path):
            return bank_of(load_template(self.path))
        return read_bank(self.path.stem, read_text(self.path), str(self.path), self._templates.open)

    def _deal(self, variant: int) -> tuple[Bank, Paper]:
        if self._bank is None:
            raise QuizgenError(*self._faults)
        return self._bank, make_paper(self._bank, Student(f"{variant:03}", ""), self.seed)

    def _show(self, variant: int) -> _Shown:
        try:
            bank, paper = self._deal(variant)
        except QuizgenError as error:
            return _Shown(variant, {}, error.faults)
        try:
            return _Shown(variant, paper_panels(bank, paper))
        except QuizgenError as error:
            # Rendering stops at the first bad formula.
            every = tuple(
                fault for problem in paper.problems for fault in typesetting_faults(problem.variant)
            )
            return _Shown(variant, {}, every or error.faults)
