"""A grid for typing in a class's answers. It shows how each is read, and never whether it is right."""

from __future__ import annotations

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError, excerpt
from quizgen.grading.problem import how_read
from quizgen.grading.results import Result
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.forms import Form
from quizgen.workflows.review import type_answer

router = APIRouter(prefix="/grid")

_ROWS = 50


@router.get("")
def grid(exam: TheExam, student: str = "") -> Response:
    """The rows around `student`."""
    papers = exam.state.sittings.exam.papers
    ids = [paper.student.id for paper in papers]
    start = ids.index(student) // _ROWS * _ROWS if student in ids else 0
    results = [exam.result(id) for id in ids[start : start + _ROWS]]
    return exam.page(
        "grid.html",
        rows=[
            (result.paper, {item.label: _cell(result, item.label) for item in result.paper.items})
            for result in results
        ],
        labels=exam.state.exam.labels,
        student=student,
        start=start,
        earlier=ids[start - _ROWS] if start else "",
        later=next(iter(ids[start + _ROWS :]), ""),
    )


@router.post("/find")
def find(exam: TheExam, form: Form) -> Response:
    return exam.go("grid", student=exam.state.paper_of(form["student"]).student.id)


@router.post("/read")
def read(exam: TheExam, form: Form) -> Response:
    return replies.data(**_cell(exam.result(form["student"]), form["label"], form.answer("text")))


@router.post("")
def save(exam: TheExam, form: Form) -> Response:
    """Gives the answer that now counts, which is a file's again if the cell was emptied."""
    with exam.deciding():
        type_answer(exam.path, form["student"], form["label"], form.answer("text"))
    return replies.data(**_cell(exam.result(form["student"]), form["label"]))


def _cell(result: Result, label: str, text: str | None = None) -> dict[str, str]:
    if text is None:
        text = next((mark.answer for mark in result.marks if mark.item.label == label), "")
    for problem in result.paper.problems:
        for item in problem.items:
            if item.label == label:
                read_as, fault = how_read(text, item, problem.variant) if text.strip() else ("", "")
                return {"text": text, "reading": fault or read_as, "tone": "bad" if fault else ""}
    raise QuizgenError(f"this paper has no part '{excerpt(label)}'")
