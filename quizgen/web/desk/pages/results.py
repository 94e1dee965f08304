"""The scores, the report, each student's feedback, and files for a gradebook."""

from __future__ import annotations

import zipfile

from fastapi import APIRouter, Response

from quizgen.errors import Fault, QuizgenError, counted, excerpt
from quizgen.exams.filenames import file_stems
from quizgen.exams.stored import GRADES
from quizgen.grading.statistics import share_of, summarise
from quizgen.render.feedback import feedback_html
from quizgen.render.report import report_html
from quizgen.web.desk import replies
from quizgen.web.desk.exam import OpenExam, TheExam, tell
from quizgen.web.desk.forms import Form
from quizgen.workflows.grade import grade_files
from quizgen.workflows.grade_files import is_edited, is_stale
from quizgen.workflows.gradebook import write_gradebook
from quizgen.workflows.scan_files import sheets_of

router = APIRouter()

_PLATFORMS = {name.lower(): name for name in ("Canvas", "Moodle", "Blackboard", "Brightspace")}


@router.get("/results")
def results(exam: TheExam, to: str = "", column: str = "") -> Response:
    rows = [(result, share_of(result)) for result in exam.state.grades.results]
    summary = summarise([share for _, share in rows if share is not None])
    edited = is_edited(exam.path, GRADES)
    response = exam.page(
        "results.html",
        rows=rows,
        summary=summary,
        is_edited=edited,
        to=to,
        column=column,
        platforms=_PLATFORMS,
    )
    exam.desk.catching_up.later(exam.path, seconds=1)
    return response


@router.get("/report")
def report(exam: TheExam) -> Response:
    return replies.html(report_html(exam.state.grades), headers=replies.INERT)


@router.get("/feedback")
def feedback(exam: TheExam, student: str) -> Response:
    return replies.html(feedback_html(exam.state.grades.exam, exam.result(student)), headers=replies.INERT)


@router.get("/marked")
def marked(exam: TheExam, student: str) -> Response:
    exam.desk.folder.refuse_links_out(exam.path)
    with exam.desk.jobs.turn:
        return Response(_marked_paper(exam, student), media_type="application/pdf")


@router.get("/grades")
def grades(exam: TheExam) -> Response:
    exam.desk.catching_up.now(exam.path)
    if is_stale(exam.path) or not (exam.path / GRADES).is_file():
        raise QuizgenError(
            Fault("this is not up to date", str(exam.path / GRADES), fix="See the results page.")
        )
    return replies.file(exam.path / GRADES)


@router.post("/results/grade")
def grade_again(exam: TheExam) -> Response:
    with exam.job("Grading") as job:
        tell(job, "Graded again", grade_files(exam.path, [], job))
    return exam.go("results")


@router.post("/results/gradebook")
def gradebook(exam: TheExam, form: Form) -> Response:
    if form["to"] not in _PLATFORMS:
        raise QuizgenError("choose a gradebook")
    out = exam.path / "gradebook" / f"{exam.state.exam.bank.id}-{form['to']}.csv"
    exam.desk.folder.path(str(out))
    with form.files("into", required=False) as exports, exam.job("Writing the gradebook file") as job:
        into, column = next(iter(exports), None), form["column"].strip() or None
        filled = write_gradebook(
            exam.path, form["to"], out, job, into=into, column=column, force=bool(form["force"])
        )
        wrote = f"Wrote {counted(filled.count, 'score')} out of {filled.maximum}, under “{filled.heading}”."
        job.say(wrote, filled.steps, out)
    return exam.go("results", to=form["to"], column=column)


@router.post("/results/feedback")
def pack_feedback(exam: TheExam) -> Response:
    """Everyone's feedback and marked paper in one zip, to hand back."""
    out, scratch = exam.path / "feedback.zip", exam.path / ".feedback.zip.tmp"
    with exam.job("Packing") as job:
        graded = exam.state.grades
        stems = file_stems(paper.student.id for paper in graded.exam.papers)
        marked = [result for result in graded.results if result.marks]
        with (
            zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED) as archive,
            job.progress("Feedback", len(marked)) as advance,
        ):
            for result in marked:
                id = result.paper.student.id
                archive.writestr(f"{stems[id]}.html", feedback_html(graded.exam, result))
                if id in exam.pile.answers:
                    archive.writestr(f"{stems[id]}.pdf", _marked_paper(exam, id))
                advance()
        scratch.replace(out)
        job.say(
            f"Packed the feedback of {counted(len(marked), 'student')}.",
            "Each file is named after the student’s id.",
            out,
        )
    return exam.go("results")


def _marked_paper(exam: OpenExam, student: str) -> bytes:
    """As it stands now, which the file in marked/ may not."""
    from quizgen.render.marked_paper import marked_pdf, notes_on

    if not (sheets := sheets_of(exam.pile, student)):
        raise QuizgenError(f"no page of {excerpt(student)} has been scanned")
    return marked_pdf(exam.state.exam.bank, sheets, notes_on(exam.result(student)))
