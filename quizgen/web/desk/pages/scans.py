"""Scan a pile, and file by hand the pages that could not be filed."""

from __future__ import annotations

import itertools

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError, counted
from quizgen.web.desk.exam import TheExam, tell
from quizgen.web.desk.forms import Form
from quizgen.web.desk.layout import filed_as
from quizgen.workflows import scan

router = APIRouter(prefix="/scans")

_LAST_PAGE = 999


@router.post("")
def add(exam: TheExam, form: Form) -> Response:
    with form.files("files") as files, exam.job("Scanning") as job:
        scanned = scan.scan_files(exam.path, files, job)
        tell(job, f"Scanned {counted(scanned.new_pages, 'new page')}", scanned.change)
    return exam.go("answers")


@router.post("/file")
def file(exam: TheExam, form: Form) -> Response:
    student, code = form["student"].strip(), form["code"].strip()
    number = form.count("page", _LAST_PAGE) if form["page"] else 0
    with exam.job("Filing") as job:
        filed = scan.file_page(exam.path, form["id"], job, student=student, code=code, paper_page=number)
        page = next(page for page in filed.pile.pages if page.id == form["id"])
        tell(job, f"Filed: {filed_as(page)}", filed.change)
    return exam.go("answers")


@router.post("/aside")
def set_aside(exam: TheExam, form: Form) -> Response:
    with exam.job("Filing") as job:
        tell(job, "The page is set aside", scan.set_aside(exam.path, form["id"], job).change)
    return exam.go("answers")


@router.post("/names")
def name(exam: TheExam, form: Form) -> Response:
    """Each paper is its pages' ids, and those left without a student stay as they are."""
    rows = itertools.zip_longest(*(form.all(column) for column in ("pages", "student", "name")), fillvalue="")
    named = [(ids.split(), student.strip(), name.strip()) for ids, student, name in rows if student.strip()]
    if not named:
        raise QuizgenError("give at least one paper its student")
    with exam.job("Filing") as job:
        tell(job, f"Named {counted(len(named), 'paper')}", scan.name_papers(exam.path, named, job).change)
    return exam.go("answers")
