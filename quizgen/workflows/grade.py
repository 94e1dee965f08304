"""Take in answers, and write the grades, the review list, the report and the feedback."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.filenames import file_stems
from quizgen.exams.folder import Update, updating
from quizgen.exams.held_answers import ANSWERS, answers_bytes, read_answers
from quizgen.exams.record import RECORD, open_exam, record_bytes
from quizgen.exams.responses.reading import read_responses
from quizgen.exams.responses.submissions import NoticeKind, Responses
from quizgen.grading.grade_tables import grades_csv, review_csv
from quizgen.grading.overrides import BLANK_OVERRIDES, OVERRIDES, read_overrides
from quizgen.grading.results import Grades, grade_exam
from quizgen.render.feedback import feedback_html
from quizgen.render.report import report_html
from quizgen.workflows.observer import Observer

_MAX_NOTICES = 40
_SEAL = ".grades.sha256"


@dataclass(frozen=True)
class Graded:
    folder: Path
    grades: Grades


def grade_files(path: Path, responses: Sequence[Path], observer: Observer) -> Graded:
    folder, exam = open_exam(path)
    if exam.offered:
        from quizgen.lms.reports.reading import read_reports

        exam, answers = read_reports(responses, exam)
    else:
        answers = read_responses(responses, exam.expected)
    grades = grade_exam(exam, answers, read_overrides(folder / OVERRIDES, exam))
    _report_notices(grades, observer)
    if not any(result.marks for result in grades.results):
        raise QuizgenError(
            f"nothing was graded: no student's answers are in {listed(list(map(str, responses)))}"
        )
    with updating(folder) as update:
        _keep_dropped_answers(update, answers, [RECORD] if exam.offered else [], observer)
        update.write(ANSWERS, answers_bytes(answers))
        if exam.offered:
            update.write(RECORD, record_bytes(exam))
        write_grades(update, grades, observer)
    return Graded(folder, grades)


def _keep_dropped_answers(update: Update, answers: Responses, also: list[str], observer: Observer) -> None:
    """Each grading starts afresh, so one that leaves out earlier answers keeps the earlier grades."""
    earlier = read_answers(update.folder)
    if dropped := [s for s in (earlier.submissions if earlier else ()) if s not in answers.submissions]:
        update.retire([ANSWERS, "grades.csv", *also])
        who = f"{counted(len(dropped), 'student')} graded before, such as {excerpt(dropped[0])}"
        cause = f"these files leave out {who}"
        fix = f"Give all the response files in one command. The earlier grades are in {update.archive}"
        observer.warn([Fault(cause, fix=fix)])


def write_grades(update: Update, grades: Grades, observer: Observer) -> None:
    _write_marks(update, grades_csv(grades), observer)
    update.write("review.csv", review_csv(grades))
    update.write("report.html", report_html(grades).encode())
    stems = file_stems(paper.student.id for paper in grades.exam.papers)
    for result in grades.results:
        name = f"feedback/{stems[result.paper.student.id]}.html"
        if result.marks:
            update.write(name, feedback_html(grades.exam, result).encode())
        else:
            update.remove([update.folder / name])
    if not (update.folder / OVERRIDES).exists():
        update.write(OVERRIDES, BLANK_OVERRIDES)


def _write_marks(update: Update, sheet: bytes, observer: Observer) -> None:
    """A grades.csv that differs from the one last written has been edited by hand, and is kept."""
    path, seal = update.folder / "grades.csv", update.folder / _SEAL
    if path.is_file() and not (seal.is_file() and seal.read_bytes() == _digest(path.read_bytes())):
        update.retire([path.name])
        fix = f"The edited copy is in {update.archive}. Marks in overrides.csv survive grading."
        observer.warn([Fault("this had been edited, and is replaced", str(path), fix=fix)])
    update.write(path.name, sheet)
    update.write(_SEAL, _digest(sheet))


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def _report_notices(grades: Grades, observer: Observer) -> None:
    notices = sorted(grades.notices, key=lambda notice: notice.kind is NoticeKind.MISSING)
    observer.warn(notice.fault for notice in notices[:_MAX_NOTICES])
    if len(notices) > _MAX_NOTICES:
        more = counted(len(notices) - _MAX_NOTICES, "more warning")
        observer.warn([Fault(f"there are {more} in review.csv")])
