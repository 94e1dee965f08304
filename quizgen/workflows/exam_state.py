"""An exam's folder as it stands. Its grades are a function of this and of nothing else."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, listed
from quizgen.exams.decisions import Adjust, Comment, Decision, Redraw, Review, read_decisions
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.folder import recover
from quizgen.exams.held_answers import Held, read_answers
from quizgen.exams.record import exam_folder, read_record
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import NoticeKind, described
from quizgen.exams.sittings import Sittings
from quizgen.exams.stored import ANSWERS, DECISIONS, RECORD
from quizgen.grading.findings import found_overrides
from quizgen.grading.overrides import OVERRIDES, OverrideFile, read_overrides
from quizgen.grading.results import Grades, Marker, Result
from quizgen.spreadsheets.headers import folded


@dataclass(frozen=True, eq=False)
class ExamState:
    folder: Path
    exam: Exam
    """As recorded. `sittings.exam` is as it was sat."""
    held: Held = field(default_factory=Held)
    log: tuple[Decision, ...] = ()
    _known: dict[str, tuple[object, Result]] = field(default_factory=dict, repr=False)

    def changed(
        self, *, exam: Exam | None = None, held: Held | None = None, log: tuple[Decision, ...] | None = None
    ) -> ExamState:
        """It reuses this state's work, where the inputs are the same."""
        exam, held, log = exam or self.exam, held or self.held, self.log if log is None else log
        state = ExamState(self.folder, exam, held, log, self._known if exam is self.exam else {})
        if exam is self.exam and held is self.held and _seating(log) == _seating(self.log):
            state.__dict__["sittings"] = self.sittings
        return state

    def deciding(self, decision: Decision) -> ExamState:
        return self.changed(log=(*self.log, decision))

    @cached_property
    def sittings(self) -> Sittings:
        return Sittings(self.exam, self.held, self.log)

    @cached_property
    def override_file(self) -> OverrideFile:
        replacing = (d for d in self.log if isinstance(d, Redraw | Review) and not d.undone)
        return read_overrides(
            self.folder / OVERRIDES, self.sittings, {row for d in replacing for row in d.replaces}
        )

    @cached_property
    def marker(self) -> Marker:
        """A row of overrides.csv that no finding has replaced is the later of the two, and so it counts."""
        sittings, file = self.sittings, self.override_file
        found, lapsed = found_overrides(self.log, sittings)
        responses = replace(sittings.responses, notices=(*sittings.responses.notices, *file.notices, *lapsed))
        log = [
            d.model_copy(update={"student": sittings.renamed[d.student]})
            if isinstance(d, Adjust) and d.student in sittings.renamed
            else d
            for d in self.log
        ]
        return Marker(sittings.exam, responses, found | file.overrides, log, self._known)

    @cached_property
    def grades(self) -> Grades:
        return self.marker.grades()

    def result(self, student: str) -> Result:
        """One student's, by their exact id, without marking the rest."""
        return self.marker.result(self.sittings.by_student[student].written)

    @property
    def has_grades(self) -> bool:
        return any(result.marks for result in self.grades.results)

    @cached_property
    def matcher(self) -> Matcher:
        """It enrols nobody, even where anyone may sit the exam."""
        return Matcher(replace(self.sittings.expected, is_open=False))

    @property
    def has_roster(self) -> bool:
        return bool(self.exam.papers) and not self.exam.is_numbered

    def is_newcomer(self, student: str) -> bool:
        """Without a roster, an id that fits nobody is a further student."""
        is_unknown = self.matcher.match(Clues(student)).kind is NoticeKind.UNKNOWN
        return is_unknown and bool(student.strip()) and not self.has_roster

    def paper_of(self, student: str) -> Paper:
        """The paper that a student is marked on, from whatever a person would call them."""
        sittings = self.sittings
        if student not in sittings.by_student:
            match = self.matcher.match(Clues(student))
            if not match.student:
                everyone = (described(sitting.written.student) for sitting in sittings.by_student.values())
                like = [who for who in everyone if student.strip() and folded(student) in folded(who)]
                fix = f"Did you mean {listed(like[:5], 'or')}?" if like else "Give an id from the roster."
                raise QuizgenError(Fault(match.remark, str(self.folder), fix=fix))
            student = match.student
        return sittings.by_student[student].written


def _seating(log: tuple[Decision, ...]) -> list[tuple[int, Decision]]:
    return [(place, d) for place, d in enumerate(log) if not isinstance(d, Review | Comment)]


_last: tuple[dict[Path, bytes], ExamState] | None = None
"""The state that was opened last, and the files that it came from. Parsing them is the slow part."""


def folder_of(path: Path) -> Path:
    """The folder that a command's DIR stands for. Raises QuizgenError if there is none."""
    found = exam_folder(path)
    if not found.exists():
        read_record(found)
    return found if found.is_dir() else found.parent


def open_state(path: Path) -> ExamState:
    """For reading only: `changing` gives the state to change."""
    recover(folder_of(path))
    return read_state(path)


def read_state(path: Path) -> ExamState:
    global _last
    folder, found = folder_of(path), exam_folder(path)
    record = found / RECORD if found.is_dir() else found
    answers, decisions = folder / ANSWERS, folder / DECISIONS
    files = {file.absolute(): _contents(file) for file in (record, answers, decisions, folder / OVERRIDES)}
    seen, last = _last if _last and _last[1].folder == folder else ({}, None)
    if last and seen == files:
        return last

    def is_same(file: Path) -> bool:
        return seen.get(file.absolute()) == files[file.absolute()]

    exam = last.exam if last and is_same(record) else read_record(found)
    held = last.held if last and is_same(answers) else read_answers(folder)
    log = last.log if last and is_same(decisions) else read_decisions(folder)
    state = last.changed(exam=exam, held=held, log=log) if last else ExamState(folder, exam, held, log)
    _last = files, state
    return state


def inputs_digest(*folders: Path) -> str:
    """Of all that the grades depend on. Each file is taken from the first of the folders that has it."""
    digest = hashlib.sha256()
    for name in (RECORD, ANSWERS, DECISIONS, OVERRIDES):
        path = next((folder / name for folder in folders if (folder / name).exists()), folders[0] / name)
        digest.update(hashlib.sha256(_contents(path)).digest())
    return digest.hexdigest()


def _contents(path: Path) -> bytes:
    """What is wrong with a file is for its reader to say. An empty one must differ from none."""
    try:
        return b"+" + path.read_bytes() if path.is_file() else b""
    except OSError:
        return b"?"
