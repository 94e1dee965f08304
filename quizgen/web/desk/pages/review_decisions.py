"""What is decided in review: readings, comments, and taking them back."""

from __future__ import annotations

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError, counted, excerpt
from quizgen.exams.bank_parts import bank_parts
from quizgen.exams.decisions import Comment, Finding, Review
from quizgen.render.results_page import points_text
from quizgen.web.desk import replies
from quizgen.web.desk.exam import TheExam
from quizgen.web.desk.forms import Fields, Form
from quizgen.web.desk.review_queue import Show, answer_in, part_id, queues
from quizgen.workflows import review

router = APIRouter(prefix="/review")


@router.post("/try")
def try_out(exam: TheExam, form: Form) -> Response:
    """The mark that would follow, with what it does to the problem's other parts."""
    answer = answer_in(exam, review.try_finding(exam.state, _finding(form)), form["label"])
    mark = answer.mark
    brief = (
        f"{mark.verdict.status.capitalize()}: {points_text(mark.points)} of {points_text(mark.item.points)}"
    )
    return replies.data(html=exam.piece("review/mark.html", answer=answer), brief=brief)


@router.post("/decide")
def decide(exam: TheExam, form: Form) -> Response:
    with exam.deciding():
        review.decide(exam.path, [_finding(form)])
    answer = answer_in(exam, exam.result(form["student"]), form["label"])
    return replies.data(html=exam.piece("review/mark.html", answer=answer))


@router.get("/counts")
def counts(exam: TheExam, part: str, show: Show) -> Response:
    """Apart from a decision, which need not wait for the whole class to be counted."""
    every = queues(exam)
    values = {"queues": every, "queue": every.get(part), "show": show}
    pieces = {name: exam.piece(f"review/{name}.html", **values) for name in ("parts", "views")}
    return replies.data(pending=sum(queue.pending for queue in every.values()), **pieces)


@router.post("/sheet")
def decide_sheet(exam: TheExam, form: Form, part: str, show: Show) -> Response:
    rows = zip(*(form.all(name) for name in ("student", "label", "seen", "answer")), strict=False)
    findings = [
        Finding(student=student, label=label, seen=seen, answer=_correction(text, seen))
        for student, label, seen, text in rows
    ]
    if not findings:
        raise QuizgenError("there is nothing on this sheet")
    with exam.deciding(), exam.desk.jobs.run("") as job:
        review.decide(exam.path, findings)
        corrected = sum(finding.answer is not None for finding in findings)
        job.say(
            f"Confirmed {counted(len(findings), 'answer')}{f', {corrected} corrected' * bool(corrected)}."
        )
    return exam.go("review", part=part, after=show)


@router.post("/comment")
def save_comment(exam: TheExam, form: Form, part: str) -> Response:
    """An edit reaches everyone who has the comment."""
    keys = {part_id(known): known.key for known in bank_parts(exam.state.exam.bank).values()}
    if part not in keys:
        raise QuizgenError(f"this exam has no part '{excerpt(part)}'")
    id = form.count("id", len(exam.state.log)) if form["id"] else None
    text, key = "" if form["delete"] else form["text"].strip(), None if form["everywhere"] else keys[part]
    if not (text or form["delete"]):
        raise QuizgenError("a comment needs some text")
    points = form.number("points") if text and form["points"].strip() else 0.0
    with exam.deciding():
        return replies.data(id=review.save_comment(exam.path, id, text, points, key))


@router.get("/comment")
def comment_uses(exam: TheExam, id: int) -> Response:
    overrides = exam.state.marker.overrides.values()
    return replies.data(uses=sum(any(comment.id == id for comment in o.comments) for o in overrides))


@router.post("/undo")
def undo(exam: TheExam) -> Response:
    """Goes to the answer that was taken back, and names nobody, since names may be hidden."""
    with exam.deciding(), exam.desk.jobs.run("") as job:
        decision = review.undo(exam.path)
        what = counted(len(decision.findings), "answer") if isinstance(decision, Review) else "a comment"
        job.say(f"Undid the decision on {what}.")
    if isinstance(decision, Comment):
        return replies.data(go="")
    first = decision.findings[0]
    for queue in queues(exam).values():
        for answer in queue.answers:
            if (answer.student, answer.mark.item.label) == (first.student, first.label):
                return exam.go("review", part=queue.id, show=answer.group, student=first.student)
    return exam.go("review")


def _finding(form: Fields) -> Finding:
    return Finding(
        student=form["student"],
        label=form["label"],
        seen=form["seen"],
        answer=_correction(form.answer("answer"), form["seen"]),
        points=form.number("points") if form["points"].strip() else None,
        comments=tuple(int(id) for id in form.all("comment") if id.isdecimal()),
        note=form["note"].strip(),
    )


def _correction(text: str, seen: str) -> str | None:
    """A browser takes the line ends out of a one-line box, which is no correction."""
    return None if text.strip() == seen.replace("\n", "").strip() else text.strip()
