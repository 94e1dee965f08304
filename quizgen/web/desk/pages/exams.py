"""The folder's exams and banks, and one exam's papers."""

from __future__ import annotations

from datetime import datetime
from pathlib import Path

from fastapi import APIRouter, Response

from quizgen.exams.handouts import PAPERS, SOLUTIONS, handouts
from quizgen.exams.roster import natural_order
from quizgen.exams.stored import GRADES, RECORD
from quizgen.lms.exports.formats import format_named
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.pages.problems import own
from quizgen.web.desk.state import TheDesk
from quizgen.workflows.catalogue import course
from quizgen.workflows.solutions import write_solutions

router = APIRouter()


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
    there = {
        f"{PAPERS}/{file.name}": f"{exam.name}/{PAPERS}/{file.name}" for file in exam.path.glob(f"{PAPERS}/*")
    }
    rows = [
        (paper, there.get(name), name.replace(PAPERS, SOLUTIONS, 1))
        for name, paper in files.items()
        if name.startswith(PAPERS)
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
    built = [_listed(desk.folder.name(path), path) for path in desk.folder.contents() if path.is_dir()]
    banks, bundled = (
        sorted(cards, key=lambda card: natural_order(card.heading))
        for cards in (own(desk.folder, "bank"), course("banks"))
    )
    return replies.page(desk, "exams.html", built=built, banks=banks, course=bundled)


def _listed(name: str, path: Path) -> dict[str, object]:
    """Only what can be seen without opening the record, which a long list would wait for."""
    changed = datetime.fromtimestamp(max((path / file).stat().st_mtime for file in (".", RECORD)))
    page, stage = "papers", "Ready to print" if (path / "print.pdf").exists() else "Exported"
    if (path / GRADES).exists():
        page, stage = "results", "Answers are in"
    return {"name": name, "path": path, "changed": changed, "page": page, "stage": stage}
