"""The folder's exams and banks, and one exam's papers."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from fastapi import APIRouter, Response

from quizgen.exams.handouts import PAPERS, SOLUTIONS, handouts
from quizgen.exams.roster import natural_order
from quizgen.exams.stored import GRADES, RECORD
from quizgen.lms.exports.formats import format_named
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.pages.problems import course, own
from quizgen.web.desk.state import TheDesk
from quizgen.workflows.solutions import write_solutions

router = APIRouter()


@dataclass(frozen=True)
class _Listed:
    """Only what can be seen without opening the record, which a long list would wait for."""

    name: str
    path: Path

    @property
    def changed(self) -> datetime:
        return datetime.fromtimestamp(max((self.path / name).stat().st_mtime for name in (".", RECORD)))

    @property
    def page(self) -> str:
        return "results" if (self.path / GRADES).exists() else "papers"

    @property
    def stage(self) -> str:
        if self.page == "results":
            return "Answers are in"
        return "Ready to print" if (self.path / "print.pdf").exists() else "Exported"


@router.get("/papers")
def papers(exam: TheExam) -> Response:
    recorded = exam.state.exam
    if recorded.target:
        file = exam.path.with_suffix("")
        is_there = exam.desk.folder.holds(file) and file.is_file()
        return exam.page(
            "export.html",
            file=file if is_there else None,
            steps=format_named(recorded.target).steps(recorded),
        )
    files = handouts(recorded, exam.state.sittings)
    rows = [
        (p, name, name.replace(PAPERS, SOLUTIONS, 1)) for name, p in files.items() if name.startswith(PAPERS)
    ]
    return exam.page("papers.html", rows=rows)


@router.get("/solution")
def solution(exam: TheExam, name: str) -> Response:
    """One that is not there yet is waited for, or made if the build left it for later."""
    if not (path := exam.desk.folder.path(name, exam.path)).is_file():
        with exam.job("Making the solutions") as job:
            write_solutions(exam.path, job)
    return replies.file(path)


@router.get("/")
@router.get("/exams")
def exams(desk: TheDesk) -> Response:
    built = [_Listed(desk.folder.name(path), path) for path in desk.folder.contents() if path.is_dir()]
    built.sort(key=lambda exam: exam.changed, reverse=True)
    banks, bundled = (
        sorted(cards, key=lambda card: natural_order(card.title))
        for cards in (own(desk.folder, "bank"), course("banks"))
    )
    return replies.page(desk, "exams.html", built=built, banks=banks, course=bundled)
