"""What `quizgen amend` does, and the log of every decision."""

from __future__ import annotations

from pathlib import Path
from typing import Literal

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError
from quizgen.exams.bank_parts import bank_parts
from quizgen.exams.decisions import Comment, Regrade, Review, Typed
from quizgen.exams.log_wording import in_words
from quizgen.exams.roster import Student
from quizgen.web.desk.exam import OpenExam, TheExam, tell
from quizgen.web.desk.forms import Fields, Form
from quizgen.web.desk.jobs import Job
from quizgen.web.desk.pages.corrections import correctable
from quizgen.workflows import amend
from quizgen.workflows.build import class_list
from quizgen.workflows.changing import Change

router = APIRouter()

_Kind = Literal["add", "redraw", "large-print", "sat", "drop", "award", "adjust", "withdraw"]
_LATEST_ON_ANSWERS = 20


@router.get("/amendments")
def page(exam: TheExam) -> Response:
    """Every amendment is listed, but of the thousands of decisions on answers only the latest."""
    log = exam.state.log
    recent = len(log) - _LATEST_ON_ANSWERS
    shown = [d for n, d in enumerate(log) if n >= recent or not isinstance(d, Review | Typed | Comment)]
    return exam.page(
        "amendments.html",
        entries=[(decision, in_words(decision, exam.state.exam)) for decision in reversed(shown)],
        unlisted=len(log) - len(shown),
        undoable=next((d for d in reversed(log) if not d.undone and not isinstance(d, Regrade)), None),
        version=_version(exam),
        questions=_questions(exam),
        correctable=correctable(exam),
    )


@router.post("/amend/undo")
def undo(exam: TheExam, form: Form) -> Response:
    with exam.job("Undoing") as job:
        if form["version"] != _version(exam):
            raise QuizgenError("something has been decided since this page was shown, so reload it first")
        change = amend.undo(exam.path, job)
        tell(job, amend.headline(change), change)
    return exam.go("amendments")


@router.post("/amend/{kind}")
def make(exam: TheExam, form: Form, kind: _Kind, then: str = "") -> Response:
    with exam.job("Amending") as job:
        change = _amend(exam.path, kind, form, job)
        tell(job, amend.headline(change), change)
    if then == "grid":
        return exam.go("grid", student=change.state.paper_of(form["student"].strip()).student.id)
    return exam.go("amendments")


def _amend(path: Path, kind: _Kind, form: Fields, job: Job) -> Change:
    student, note = form["student"].strip(), form["note"].strip()
    match kind:
        case "add":
            with form.files("files", required=not student) as files:
                listed = class_list(files, job) if files else []
            one = [Student(student, form["name"].strip())] if student else []
            return amend.add_students(path, [*listed, *one], job, note)
        case "redraw":
            return amend.redraw(path, student, job, note)
        case "large-print":
            return amend.large_print(path, student, job, note)
        case "sat":
            return amend.sat(path, student, form["code"].strip(), job, note, form["name"].strip())
        case "adjust":
            return amend.adjust(path, student, form.number("points"), job, note)
        case "withdraw":
            return amend.withdraw(path, student, job, note)
    return amend.rule(path, kind, form["question"], job, note)


def _version(exam: OpenExam) -> str:
    return f"{len(exam.state.log)}-{sum(decision.undone for decision in exam.state.log)}"


def _questions(exam: OpenExam) -> dict[str, str]:
    """Each question and each part, by the bank's numbering."""
    names: dict[str, dict[str, None]] = {}
    for part in bank_parts(exam.state.exam.bank).values():
        names.setdefault(part.label[:-1], {})[part.template.heading] = None
        names.setdefault(part.label, {})[part.part.name] = None
    return {
        label: f"{label}{', all of it' * label.isdigit()}: {' or '.join(words)}"
        for label, words in names.items()
    }
