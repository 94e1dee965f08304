"""Find the answers to one paper among the files that a student uploaded."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from quizgen.errors import QuizgenError, excerpt
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.responses.filled_pdfs import MAX_PDF_BYTES, is_pdf, take_paper
from quizgen.exams.responses.matching import Matcher
from quizgen.exams.responses.submissions import Expected, Intake, NoticeKind, Submission
from quizgen.grading.results import Result, grade_paper
from quizgen.language import msg
from quizgen.lms.autograder.answer_file import AnswerFile, read_answer_file
from quizgen.spreadsheets.archives import Member, folder_members

_MAX_FILES = 100
_MAX_NOTES_A_FILE = 8


@dataclass(frozen=True)
class Marked:
    result: Result
    """It has no marks if no answer was found."""
    notes: tuple[str, ...]
    """For the student: what was not read, and why."""


def uploaded(folder: Path) -> list[Member]:
    """Links are passed over, because one could lead to the keys."""
    return folder_members(folder, MAX_PDF_BYTES, lambda path: not path.is_symlink())


def mark_upload(files: Iterable[Member], bank: Bank, papers: Sequence[Paper]) -> Marked:
    """`papers` are the submitters'. A group is marked on the member's paper that it answered best."""
    kept = sorted(files, key=_precedence)
    marked = (_marked(kept, bank, paper) for paper in sorted(papers, key=lambda paper: paper.code))
    return max(marked, key=lambda one: (one.result.score or 0, bool(one.result.marks)))


def _marked(files: Sequence[Member], bank: Bank, paper: Paper) -> Marked:
    expected = Exam(bank, "", (paper,)).expected
    answers: dict[str, str] = {}
    notes = [msg("Only {most} of the files were read.", most=_MAX_FILES)] if len(files) > _MAX_FILES else []
    for file in files[:_MAX_FILES]:
        try:
            found = _read(file, paper, expected)
        except QuizgenError as error:
            notes.append(
                msg("{file} was not marked: {why}.", file=excerpt(file.name), why=error.faults[0].cause)
            )
            continue
        said = found.notes[:_MAX_NOTES_A_FILE]
        if len(said) < len(found.notes):
            said.append(msg("{count} more lines were not used", count=f"{len(found.notes) - len(said):,}"))
        for label, text in found.answers.items():
            if answers.setdefault(label, text) != text:
                said.append(
                    msg("its answer to {label} was not used, because another file has one", label=label)
                )
        notes += [msg("{file}: {note}.", file=excerpt(file.name), note=note) for note in said]
    submission = Submission(paper.student.id, answers, "") if answers else None
    return Marked(grade_paper(paper, submission, {}), tuple(notes))


def _read(file: Member, paper: Paper, expected: Expected) -> AnswerFile:
    data = file.read()
    if is_pdf(data):
        return _read_pdf(data, paper, expected)
    found = read_answer_file(data, expected.parts[paper.student.id])
    if found.code not in ("", paper.code):
        raise _not_yours(paper)
    return found


def _read_pdf(data: bytes, paper: Paper, expected: Expected) -> AnswerFile:
    intake = Intake()
    take_paper(data, "", "", expected, Matcher(expected), intake)
    if not intake.entries:
        notice = intake.notices[0]
        raise _not_yours(paper) if notice.kind is NoticeKind.UNKNOWN else QuizgenError(notice.fault)
    answers = intake.entries[0].submission.filled
    found = AnswerFile(answers, notes=[notice.fault.cause for notice in intake.notices])
    return found if answers else replace(found, notes=[*found.notes, msg("every answer box is empty")])


def _not_yours(paper: Paper) -> QuizgenError:
    return QuizgenError(
        msg(
            "it is not your paper, but someone else's or another assignment's. Yours is variant {code}",
            code=paper.code,
        )
    )


def _precedence(file: Member) -> tuple[bool, bool, str]:
    """Where files disagree, a paper counts before a file named for answers, and that before any other."""
    name = file.name.lower()
    return not name.endswith(".pdf"), "answer" not in name, file.name
