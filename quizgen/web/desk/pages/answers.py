"""Take in answers, and see who is missing."""

from __future__ import annotations

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError, counted
from quizgen.exams.responses.submissions import NoticeKind
from quizgen.scans import extra
from quizgen.web.desk.exam import TheExam, tell
from quizgen.web.desk.forms import Form
from quizgen.workflows.grade import grade_files
from quizgen.workflows.scan_files import LISTING

router = APIRouter()


@router.get("/answers")
def answers(exam: TheExam) -> Response:
    """Missing students and scanned pages have their own places on the page, so their notices are left out."""
    grades = exam.state.grades
    notices = (notice.fault for notice in grades.notices if notice.kind is not NoticeKind.MISSING)
    return exam.page(
        "answers.html",
        results=grades.results,
        notices=[fault for fault in notices if fault.file != LISTING],
        install="" if extra.is_installed() else extra.INSTALL,
    )


@router.post("/answers/files")
def add_files(exam: TheExam, form: Form) -> Response:
    """The files are kept, since each answer names the one that it came from."""
    place = exam.path / "received"
    with form.files("files") as files, exam.job("Grading") as job:
        earlier = set(place.glob("*"))
        kept = list(dict.fromkeys(exam.desk.folder.keep(file, place) for file in files))
        try:
            change = grade_files(exam.path, kept, job, add=not form["afresh"])
        except QuizgenError:
            for path in set(kept) - earlier:
                path.unlink()
            raise
        tell(job, f"Read {counted(len(kept), 'file')}", change)
    return exam.go("answers")
