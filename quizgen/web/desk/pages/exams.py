"""The folder's exams and banks, and one exam's papers."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from fastapi import APIRouter, Response

from quizgen.exams.handouts import PAPERS, SOLUTIONS, handouts
from quizgen.exams.stored import RECORD
from quizgen.lms.exports.formats import format_named
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.pages.problems import course, own
from quizgen.web.desk.state import TheDesk
from quizgen.workflows.solutions import missing_solutions, write_solutions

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
        return "results" if (self.path / "grades.csv").exists() else "papers"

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
    return exam.page("papers.html", rows=rows, unsolved=len(missing_solutions(exam.state)))


@router.post("/papers/solutions")
def finish_solutions(exam: TheExam) -> Response:
    with exam.job("Finishing") as job:
        write_solutions(exam.path, job)
    return exam.go("papers")


@router.get("/")
@router.get("/exams")
def exams(desk: TheDesk) -> Response:
    built = [_Listed(desk.folder.name(path), path) for path in desk.folder.contents() if path.is_dir()]
    built.sort(key=lambda exam: exam.changed, reverse=True)
    return replies.page(
        desk, "exams.html", built=built, banks=own(desk.folder, "bank"), course=course("banks")
    )
