"""The exam that a request is about, as its folder stands now."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Response

from quizgen.errors import QuizgenError, counted, excerpt
from quizgen.exams.responses.submissions import described
from quizgen.grading.results import Result
from quizgen.scans.pile import Pile
from quizgen.scans.stored import PAGES
from quizgen.web.desk import replies
from quizgen.web.desk.jobs import Job
from quizgen.web.desk.layout import url
from quizgen.web.desk.live.watch import stamp
from quizgen.web.desk.state import Desk, TheDesk
from quizgen.workflows.changing import Change, replaced
from quizgen.workflows.exam_state import ExamState, open_state
from quizgen.workflows.scan import read_pile


@dataclass
class OpenExam:
    desk: Desk
    name: str
    path: Path

    @cached_property
    def state(self) -> ExamState:
        return open_state(self.path)

    @cached_property
    def pile(self) -> Pile:
        return _pile(self.path, self.state.sittings, stamp(self.path / PAGES))

    @cached_property
    def to_review(self) -> int:
        return sum(1 for _ in self.state.grades.to_review)

    def result(self, student: str) -> Result:
        if student not in self.state.sittings.by_student:
            raise QuizgenError(f"this exam has no student '{excerpt(student)}'")
        return self.state.result(student)

    def url(self, page: str, /, **query: object) -> str:
        return url(page, exam=self.name, **query)

    def file_url(self, path: str | Path, *, save: bool = False) -> str:
        """Empty if there is no such file."""
        there = self.path / path
        return url("file", name=self.desk.folder.name(there), save=save or None) if there.is_file() else ""

    def page(self, layout: str, /, **values: object) -> Response:
        return replies.page(self.desk, layout, exam=self, state=self.state, **values)

    def piece(self, layout: str, /, **values: object) -> str:
        return replies.piece(self.desk, layout, exam=self, state=self.state, **values)

    def go(self, page: str, /, **query: object) -> Response:
        return replies.go(page, exam=self.name, **query)

    @contextlib.contextmanager
    def job(self, doing: str) -> Iterator[Job]:
        self.desk.folder.refuse_links_out(self.path)
        with self.desk.jobs.run(doing) as job:
            # Otherwise the marks that were given in review would be told as this job's doing.
            self.desk.catching_up.now(self.path)
            try:
                yield job
            finally:
                job.leave_out(notice.fault for notice in open_state(self.path).grades.notices)

    @contextlib.contextmanager
    def deciding(self) -> Iterator[None]:
        """For a quick decision, which writes the log alone. It waits for any job, and renews `state`."""
        with self.desk.jobs.turn:
            yield
        self.__dict__.pop("state", None)
        self.desk.catching_up.later(self.path)


@lru_cache(maxsize=2)
def _pile(path: Path, *made_from: object) -> Pile:
    return read_pile(path)


def tell(job: Job, headline: str, change: Change) -> None:
    """No mark changes in silence."""
    scores = [f"{described(s.student)}: {s.before} → {s.after}" for s in change.scores]
    marks = f" Marks changed for {counted(len(scores), 'student')}." if scores else ""
    job.say(f"{headline}.{marks}", replaced(change.update.archived), *change.new_papers[:5], lines=scores)


def _open(desk: TheDesk, exam: str) -> OpenExam:
    return OpenExam(desk, exam, desk.folder.exam(exam))


TheExam = Annotated[OpenExam, Depends(_open)]
