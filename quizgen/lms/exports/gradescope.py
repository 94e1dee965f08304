"""A Gradescope autograder: the papers, and the part of quizgen that marks them."""

from __future__ import annotations

import shlex
import zipfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import BinaryIO

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Exam, make_exam
from quizgen.exams.rebuilding import repeats
from quizgen.exams.responses.submissions import described
from quizgen.exams.roster import Student
from quizgen.lms.autograder.paper_by_email import emails_of
from quizgen.lms.autograder.stored_papers import exam_files
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.zip_and_xml import add_file, points_text

_PACKAGE = Path(__file__).parents[2]
_MODULES = ("__init__.py", "errors.py", "files.py", "lms/__init__.py")
_FOLDERS = (
    "language",
    "units",
    "spreadsheets",
    "algebra",
    "figures",
    "hydraulics",
    "problems",
    "exams",
    "grading",
)
_SUFFIXES = (".py", ".csv", ".json", ".yaml")
_SCRIPTS = ("setup.sh", "run_autograder")


def _vet_roster(students: Sequence[Student], file: str) -> list[Fault]:
    owners: dict[str, list[str]] = {}
    for student in students:
        for email in emails_of(student):
            owners.setdefault(email, []).append(described(student))
    if not owners:
        cause = "the roster has no emails, and Gradescope identifies a student by email alone"
        raise QuizgenError(Fault(cause, file, fix="Add a column headed `email`, or export without --roster."))
    shared = [f"{excerpt(email)} belongs to {listed(who)}" for email, who in owners.items() if len(who) > 1]
    if shared:
        raise QuizgenError(*(Fault(cause, file, fix="Give each student their own.") for cause in shared))
    lacking = (described(student) for student in students if not emails_of(student))
    return [Fault(f"{who} has no email, so Gradescope cannot mark their paper", file) for who in lacking]


def _deal(bank: Bank, students: Sequence[Student], seed: str) -> tuple[Exam, list[Fault]]:
    printed = make_exam(bank, students, seed)
    exam = Exam(bank, seed, (), "gradescope", printed.papers)
    return exam, repeats(printed) if _has_roster(exam) else []


def _has_roster(exam: Exam) -> bool:
    return any(emails_of(paper.student) for paper in exam.offered)


def _write(exam: Exam, stream: BinaryIO) -> None:
    with zipfile.ZipFile(stream, "w") as archive:
        for name in (*_SCRIPTS, "requirements.txt"):
            add_file(archive, name, [_source(f"lms/autograder/{name}")], executable=name in _SCRIPTS)
        for name in sorted(_source_names()):
            add_file(archive, f"quizgen/{name}", [_source(name)])
        if catalogue := exam.bank.language.catalogue:
            name = f"language/catalogues/{catalogue}.po"
            add_file(archive, f"quizgen/{name}", [_source(name)])
        for name, data in exam_files(exam):
            add_file(archive, name, [data])


def _source_names() -> Iterator[str]:
    yield from _MODULES
    for folder in (*_FOLDERS, "lms/autograder"):
        for path in (_PACKAGE / folder).rglob("*"):
            name = path.relative_to(_PACKAGE).as_posix()
            if path.suffix in _SUFFIXES and "/." not in name:
                yield name


def _source(name: str) -> bytes:
    """A checkout on Windows may have line ends that Bash cannot run."""
    return (_PACKAGE / name).read_bytes().replace(b"\r\n", b"\n")


def _losses(exam: Exam) -> list[Fault]:
    faults = []
    if len(totals := {points_text(paper.points) for paper in exam.offered}) > 1:
        cause = f"Gradescope has one total, but these papers are out of {listed(sorted(totals, key=float))}"
        faults.append(Fault(cause, fix="Give each pool its 'points'."))
    if not _has_roster(exam):
        cause = "with no roster, students read their problems on Gradescope, where maths is plain text"
        faults.append(Fault(cause + " and there are no reference pages" * bool(exam.bank.attach)))
    return faults


def _steps(exam: Exam) -> str:
    total = points_text(max(paper.points for paper in exam.offered))
    upload = (
        f"Make a Programming Assignment with {total} autograder points, and upload this as its autograder."
    )
    if _has_roster(exam):
        options = f"--seed {shlex.quote(exam.seed)} --fillable"
        return f"{upload}\nFor the papers, run `quizgen build` on the same bank and roster with {options}"
    return (
        f"{upload}\nEach email draws one of the {counted(len(exam.offered), 'paper')} by lot. "
        "Tell students to submit any text file first: the results show them their own problems."
    )


def _upsets(earlier: Exam, exam: Exam) -> str:
    if _has_roster(earlier) != _has_roster(exam):
        return "only one of the two has a roster"
    if not _has_roster(exam) and len(earlier.offered) != len(exam.offered):
        return f"it has {counted(len(earlier.offered), 'variant')}, and another number draws the lots afresh"
    return ""


def format_for(_: str) -> Format:
    return Format(_deal, _write, _losses, _steps, "paper", _vet_roster, _upsets)
