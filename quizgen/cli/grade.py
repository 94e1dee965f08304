"""`quizgen grade`"""

from __future__ import annotations

import hashlib
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import say, warn
from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed

if TYPE_CHECKING:
    from quizgen.exams.folder import Update
    from quizgen.exams.responses.submissions import Responses
    from quizgen.grading.results import Grades

GRADED = (
    "grades.csv",
    "review.csv",
    "changes.csv",
    "overrides.csv",
    "answers.json",
    "report.html",
    "feedback",
)
"""Everything that grading leaves in an exam's folder."""

FolderArgument = Annotated[
    Path, typer.Argument(metavar="DIR", help="The folder that `build` or `export` wrote.")
]

_MAX_NOTICES = 40
_SEAL = ".grades.sha256"


def grade(
    folder: FolderArgument,
    responses: Annotated[
        list[Path],
        typer.Argument(
            metavar="RESPONSES...",
            help="Spreadsheets of answers; filled PDFs, or a folder or zip of them; an LMS's report.",
        ),
    ],
) -> None:
    """Grade answers against what `build` or `export` recorded."""
    from quizgen.exams.answers_record import ANSWERS, answers_bytes
    from quizgen.exams.folder import updating
    from quizgen.exams.record import RECORD, exam_folder, read_record, record_bytes
    from quizgen.exams.responses.reading import read_responses
    from quizgen.grading.overrides import OVERRIDES, read_overrides
    from quizgen.grading.results import grade_exam

    folder = exam_folder(folder)
    exam = read_record(folder)
    folder = folder if folder.is_dir() else folder.parent
    if exam.offered:
        from quizgen.lms.reports.returning import read_reports

        exam, answers = read_reports(responses, exam)
    else:
        answers = read_responses(responses, exam.expected)
    grades = grade_exam(exam, answers, read_overrides(folder / OVERRIDES, exam))
    _report_notices(grades)
    if not any(result.marks for result in grades.results):
        raise QuizgenError(
            f"nothing was graded: no student's answers are in {listed(list(map(str, responses)))}"
        )
    with updating(folder) as update:
        _keep_dropped_answers(update, answers, [RECORD] if exam.offered else [])
        update.write(ANSWERS, answers_bytes(answers))
        if exam.offered:
            update.write(RECORD, record_bytes(exam))
        write_grades(update, grades)
    summarise(grades, folder)


def _keep_dropped_answers(update: Update, answers: Responses, also: list[str]) -> None:
    """Each grading starts afresh, so one that leaves out earlier answers keeps the earlier grades."""
    from quizgen.exams.answers_record import ANSWERS, read_answers

    earlier = read_answers(update.folder)
    if dropped := [s for s in (earlier.submissions if earlier else ()) if s not in answers.submissions]:
        update.retire([ANSWERS, "grades.csv", *also])
        who = f"{counted(len(dropped), 'student')} graded before, such as {excerpt(dropped[0])}"
        cause = f"these files leave out {who}"
        fix = f"Give all the response files in one command. The earlier grades are in {update.archive}"
        warn([Fault(cause, fix=fix)])


def write_grades(update: Update, grades: Grades) -> None:
    from quizgen.exams.filenames import file_stems
    from quizgen.grading.overrides import BLANK_OVERRIDES, OVERRIDES
    from quizgen.grading.sheets import grades_csv, review_csv
    from quizgen.render.feedback import feedback_html
    from quizgen.render.report import report_html

    _write_marks(update, grades_csv(grades))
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


def _write_marks(update: Update, sheet: bytes) -> None:
    """A grades.csv that differs from the one last written has been edited by hand, and is kept."""
    path, seal = update.folder / "grades.csv", update.folder / _SEAL
    if path.is_file() and not (seal.is_file() and seal.read_bytes() == _digest(path.read_bytes())):
        update.retire([path.name])
        fix = f"The edited copy is in {update.archive}. Marks in overrides.csv survive grading."
        warn([Fault("this had been edited, and is replaced", str(path), fix=fix)])
    update.write(path.name, sheet)
    update.write(_SEAL, _digest(sheet))


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest().encode()


def _report_notices(grades: Grades) -> None:
    from quizgen.exams.responses.submissions import NoticeKind

    notices = sorted(grades.notices, key=lambda notice: notice.kind is NoticeKind.MISSING)
    warn(notice.fault for notice in notices[:_MAX_NOTICES])
    if len(notices) > _MAX_NOTICES:
        say(f"There are {counted(len(notices) - _MAX_NOTICES, 'more warning')} in review.csv.")


def summarise(grades: Grades, folder: Path) -> None:
    from quizgen.grading.verdict import Status

    shares = [r.score / r.paper.points for r in grades.results if r.score is not None]
    mean = sum(shares) / len(shares) if shares else 0
    print(f"Graded {len(shares):,} of {counted(len(grades.results), 'student')}; the mean is {mean:.1%}.")
    for what, name in (("Grades", "grades.csv"), ("Report", "report.html"), ("Feedback", "feedback")):
        print(f"  {what:11}{folder / name}")
    if marks := [mark for _, mark in grades.to_review]:
        unreadable = sum(mark.verdict.status is Status.UNREADABLE for mark in marks)
        say(
            f"{counted(len(marks), 'answer')} to review ({unreadable} unreadable), scoring nothing so far: "
            f"see {folder / 'review.csv'}\nPut your decisions in {folder / 'overrides.csv'} and grade again."
        )
