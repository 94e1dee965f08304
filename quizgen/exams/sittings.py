"""Who wrote on which paper, and which of the answers held count: the log played over the record."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from quizgen.errors import Fault
from quizgen.exams.decisions import Decision, Redraw, Sat, Typed, Withdraw, in_force
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.held_answers import Held
from quizgen.exams.responses.merging import collate, has_answers
from quizgen.exams.responses.submissions import (
    Entry,
    Expected,
    Intake,
    NoticeKind,
    Responses,
    Submission,
    described,
)
from quizgen.exams.roster import Student, natural_order

TYPED_IN = "typed in at the desk"


@dataclass(frozen=True)
class Sitting:
    issued: Paper | None
    """The paper that is printed for the student, if there is one."""
    written: Paper
    """The one that they are marked on, under their own name."""
    make_up: str = ""
    """The code of `issued`, if that is a make-up."""
    is_ruled: bool = False
    """Whether the instructor has said which paper was written on, which outweighs what a response says."""
    since: int = 0
    """The place in the log before which decisions on answers were about another paper."""


class Sittings:
    def __init__(self, exam: Exam, held: Held, log: Sequence[Decision]) -> None:
        self._exam, self._held, self._log = exam, held, log
        self._papers = {paper.code: paper for paper in exam.every_paper}
        self._versions = {paper.code for paper in exam.versions}
        self.by_student = {paper.student.id: Sitting(paper, paper) for paper in exam.papers}
        self.renamed: dict[str, str] = {}
        """The student whom each numbered paper has gone to."""
        self._take_versions()
        for place, decision in enumerate(log):
            if isinstance(decision, Redraw | Sat) and not decision.undone and decision.code in self._papers:
                self._apply(decision, place)
        self.withdrawn = {decision.student for decision in in_force(log, Withdraw)}

    def _take_versions(self) -> None:
        """A student wrote on the version that their latest response names, whichever they were dealt."""
        for entry in self._held.entries:
            if entry.code in self._versions and not entry.sitting and has_answers(entry):
                id = entry.submission.student
                if sitting := self.by_student.get(id):
                    written = self._as(entry.code, sitting.written.student)
                    self.by_student[id] = replace(sitting, written=written)
                elif not self._exam.papers:
                    written = self._as(entry.code, entry.stranger or Student(id, ""))
                    self.by_student[id] = Sitting(None, written)
        if not self._exam.papers:
            self.by_student = dict(sorted(self.by_student.items(), key=lambda item: natural_order(item[0])))

    def _apply(self, decision: Redraw | Sat, place: int) -> None:
        id, code, paper = decision.student, decision.code, self._papers[decision.code]
        sitting = self.by_student.get(id)
        if sitting is None:
            if isinstance(decision, Sat) and decision.name is not None:
                self._introduce(Student(id, decision.name), paper)
            return
        own = self._as(code, sitting.written.student)
        if paper.student.id == id and not paper.version:
            is_make_up = any(other.code == code for other in self._exam.make_ups)
            since = place if isinstance(decision, Redraw) else sitting.since if code == sitting.make_up else 0
            self.by_student[id] = Sitting(own, own, code * is_make_up, since=since)
        else:
            make_up, since = ("", 0) if paper.version else (sitting.make_up, sitting.since)
            self.by_student[id] = replace(sitting, written=own, make_up=make_up, is_ruled=True, since=since)

    def _introduce(self, student: Student, paper: Paper) -> None:
        """The first who is named for a numbered paper takes its place, with whatever is held under it."""
        number, own = paper.student.id, replace(paper, student=student)
        if self._exam.is_numbered and number in self.by_student:
            self.renamed[number] = student.id
            self.by_student[student.id] = replace(self.by_student[number], written=own)
            order = [self.renamed.get(id, id) for id in self.by_student]
            self.by_student = {id: self.by_student[id] for id in order}
        else:
            self.by_student[student.id] = Sitting(None, own, is_ruled=True)

    def _as(self, code: str, student: Student) -> Paper:
        return replace(self._papers[code], student=student)

    @cached_property
    def exam(self) -> Exam:
        """The exam as it was sat: each student who has not withdrawn, with the paper that they wrote on."""
        papers = (s.written for id, s in self.by_student.items() if id not in self.withdrawn)
        return replace(self._exam, papers=tuple(papers))

    @cached_property
    def expected(self) -> Expected:
        """For reading responses. It has the withdrawn too, so that their answers are not lost."""
        numbers = {id: number for number, id in self.renamed.items()}
        written = [sitting.written for sitting in self.by_student.values()]
        return replace(
            self._exam.expected,
            students=tuple(
                replace(p.student, aliases=(numbers[p.student.id],)) if p.student.id in numbers else p.student
                for p in written
            ),
            codes={paper.student.id: paper.code for paper in written},
            parts={paper.student.id: paper.parts for paper in written},
        )

    def decided(self, student: str, place: int) -> str | None:
        """Who a decision on an answer, at this place in the log, now concerns. None if it has lapsed."""
        id = self.renamed.get(student, student)
        return id if id in self.by_student and place >= self.by_student[id].since else None

    def dated(self, entries: Sequence[Entry]) -> list[Entry]:
        """New entries, each tied to the student's present paper unless it repeats one for an earlier.

        A file with the first sitting's row in it is often graded again after a make-up, perhaps touched up.
        """
        held: dict[str, list[Entry]] = {}
        for entry in self._held.entries:
            held.setdefault(entry.submission.student, []).append(entry)

        def sitting(entry: Entry) -> str:
            id, answers = entry.submission.student, entry.submission.filled.items()
            present = self.by_student[id].make_up if id in self.by_student else ""
            like = max(
                held.get(id, ()), key=lambda e: len(answers & e.submission.filled.items()), default=None
            )
            is_repeat = like and 2 * len(answers & like.submission.filled.items()) > len(answers)
            return like.sitting if like and is_repeat and entry.code in ("", *self._versions) else present

        return [replace(entry, sitting=sitting(entry)) for entry in entries]

    def is_set_aside(self, entry: Entry) -> bool:
        """Whether it is from before a make-up, or for one that has been taken back."""
        sitting = self.by_student.get(self._owner(entry))
        return sitting is not None and entry.sitting != sitting.make_up and entry.code != sitting.written.code

    @cached_property
    def responses(self) -> Responses:
        intake = Intake(notices=list(self._held.notices))
        for entry in (*self._held.entries, *self._typed_in()):
            id, given = self._owner(entry), entry.submission
            sitting = self.by_student.get(id)
            if sitting and not self.is_set_aside(entry):
                stranger = None if entry.stranger and entry.stranger.id == id else entry.stranger
                code = "" if self._stands_for_written(entry.code, sitting) else entry.code
                intake.entries.append(
                    replace(entry, submission=replace(given, student=id), code=code, stranger=stranger)
                )
            elif has_answers(entry):
                who = described(sitting.written.student if sitting else Student(id, ""))
                why = f"are for another paper than {sitting.written.code}" if sitting else "have no paper"
                cause = f"these answers of {who} {why}; they are held, but not graded"
                fix = "If they are for that one, give its code in a `variant` column." * bool(sitting)
                intake.tell(NoticeKind.IDENTITY, Fault(cause, given.file, given.line, fix), id)
        merged = collate(intake, self.expected)
        return Responses(
            {id: given for id, given in merged.submissions.items() if id not in self.withdrawn},
            tuple(notice for notice in merged.notices if notice.student not in self.withdrawn),
        )

    def _owner(self, entry: Entry) -> str:
        if entry.stranger and entry.stranger.id in self.by_student:
            return entry.stranger.id
        return self.renamed.get(entry.submission.student, entry.submission.student)

    def _stands_for_written(self, code: str, sitting: Sitting) -> bool:
        """The instructor's word corrects a response that gives the student's own code, or another version."""
        return sitting.is_ruled and (
            code in self._versions or code == (sitting.issued or sitting.written).code
        )

    def _typed_in(self) -> Iterator[Entry]:
        typed: dict[str, Mapping[str, str]] = {}
        for place, decision in enumerate(self._log):
            if not isinstance(decision, Typed) or decision.undone:
                continue
            if id := self.decided(decision.student, place):
                blanks = dict.fromkeys(self.by_student[id].written.parts, "")
                typed[id] = {**typed.get(id, blanks), **decision.answers}
        for id, answers in typed.items():
            yield Entry(Submission(id, answers, TYPED_IN), sitting=self.by_student[id].make_up)
