"""Read what Gradescope's Export Submissions gives: a folder for each upload, and a list of who made it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

import yaml

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.responses.filled_pdfs import MAX_PDF_BYTES
from quizgen.exams.responses.merging import collate
from quizgen.exams.responses.reading import read_responses
from quizgen.exams.responses.submissions import Entry, Intake, NoticeKind, Responses, Submission
from quizgen.exams.roster import Student
from quizgen.files import read_bytes
from quizgen.lms.autograder.paper_by_email import Seating
from quizgen.lms.autograder.upload import mark_upload, uploaded
from quizgen.spreadsheets.archives import MAX_ZIP_BYTES, ZIP_MARKS, Member, open_zip, zip_members

_METADATA = "submission_metadata.yml"
_WANTED = "Give the zip from Export Submissions, on the assignment's Review Grades page."


@dataclass(frozen=True)
class _Upload:
    place: str
    submitters: tuple[Student, ...]
    """Each has their email as their id."""
    files: tuple[Member, ...]


def read_submissions(paths: Sequence[Path], exam: Exam) -> tuple[Exam, Responses]:
    """The exam with a paper for each student, and their answers, read just as the autograder read them.

    With a roster, spreadsheets and filled papers will do instead.
    """
    seating = Seating([paper.student for paper in exam.offered], exam.seed)
    exam = replace(exam, papers=exam.offered if seating.has_roster else ())
    exports = {path: _uploads(path) for path in paths}
    if others := [path for path, uploads in exports.items() if uploads is None]:
        if seating.has_roster and len(others) == len(exports):
            return exam, read_responses(paths, exam.expected)
        raise QuizgenError(Fault(f"there is no {_METADATA} in this", str(others[0]), fix=_WANTED))
    intake, papers = Intake(), {paper.student.id: paper for paper in exam.papers}
    for uploads in exports.values():
        for upload in uploads or ():
            papers |= {paper.student.id: paper for paper in _take(upload, exam, seating, intake)}
    ids = list(papers) if seating.has_roster else sorted(papers)
    exam = replace(exam, papers=tuple(papers[id] for id in ids))
    return exam, collate(intake, exam.expected)


def _take(upload: _Upload, exam: Exam, seating: Seating, intake: Intake) -> Iterator[Paper]:
    """The paper that was answered, once for each of the upload's submitters."""
    own: dict[Student, Paper] = {}
    for who in upload.submitters:
        if (place := seating.place(who.id)) is None:
            cause = f"'{excerpt(who.id or who.name)}' is not on the roster, and was not graded"
            intake.tell(NoticeKind.UNKNOWN, Fault(cause, upload.place))
            continue
        paper = exam.offered[place]
        own[paper.student if seating.has_roster else replace(who, id=who.id.casefold())] = paper
    if not upload.submitters:
        intake.tell(
            NoticeKind.UNKNOWN, Fault("this upload names no student, and was not graded", upload.place)
        )
    if not own:
        return
    marked = mark_upload(upload.files, exam.bank, list(own.values()))
    answers = {mark.item.label: mark.typed for mark in marked.result.marks}
    for student in own:
        for note in marked.notes:
            fault = Fault(f"{excerpt(student.id)} was told: {note}", upload.place)
            intake.tell(NoticeKind.UNREADABLE, fault, student.id)
        if answers:
            intake.entries.append(Entry(Submission(student.id, answers, upload.place)))
        yield replace(marked.result.paper, student=student)


def _uploads(path: Path) -> list[_Upload] | None:
    """None if this is not Gradescope's export."""
    files = uploaded(path) if path.is_dir() else _zipped(path)
    lists = [file for file in files if PurePosixPath(file.name).name == _METADATA]
    if not lists:
        return None
    # A student's own file of that name lies deeper.
    metadata = min(lists, key=lambda file: file.name.count("/"))
    top = metadata.name.removesuffix(_METADATA)
    folders: dict[str, list[Member]] = {}
    for file in files:
        folder, _, name = file.name.removeprefix(top).partition("/")
        folders.setdefault(folder, []).append(file._replace(name=name))
    return [
        _Upload(f"{path}/{excerpt(folder)}", submitters, tuple(folders.get(folder, ())))
        for folder, submitters in _submitters(metadata.read(), f"{path}/{_METADATA}").items()
    ]


def _zipped(path: Path) -> list[Member]:
    data, file = read_bytes(path, MAX_ZIP_BYTES), str(path)
    return zip_members(open_zip(data, file), file, MAX_PDF_BYTES) if data.startswith(ZIP_MARKS) else []


def _submitters(data: bytes, file: str) -> dict[str, tuple[Student, ...]]:
    """By folder. The base loader makes only text, lists and mappings, so an id keeps its zeros."""

    def student(who: dict[str, str]) -> Student:
        email, name, sid = (who.get(key, "").strip() for key in (":email", ":name", ":sid"))
        return Student(email, name, (sid,) if sid else ())

    try:
        uploads = yaml.load(data, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        return {folder: tuple(map(student, entry[":submitters"])) for folder, entry in uploads.items()}
    except (yaml.YAMLError, AttributeError, LookupError, TypeError, RecursionError):
        raise QuizgenError(Fault("this does not list each upload's submitters", file, fix=_WANTED)) from None
