"""answers.json: the answers that were last graded, kept so that regrading needs no response file."""

from __future__ import annotations

from pathlib import Path

from quizgen.errors import Fault
from quizgen.exams.record import Stored, read_stored, stored_bytes
from quizgen.exams.responses.submissions import Notice, NoticeKind, Responses, Submission

FORMAT = 1
ANSWERS = "answers.json"


class _StoredSubmission(Stored):
    answers: dict[str, str]
    stored_as_numbers: list[str]


class _StoredNotice(Stored):
    kind: NoticeKind
    student: str
    text: str


class _StoredAnswers(Stored):
    format: int
    students: dict[str, _StoredSubmission]
    notices: list[_StoredNotice]


def answers_bytes(responses: Responses) -> bytes:
    students = {
        student: _StoredSubmission(answers=dict(s.answers), stored_as_numbers=sorted(s.stored_as_numbers))
        for student, s in responses.submissions.items()
    }
    notices = [_StoredNotice(kind=n.kind, student=n.student, text=str(n.fault)) for n in responses.notices]
    return stored_bytes(_StoredAnswers(format=FORMAT, students=students, notices=notices))


def read_answers(folder: Path) -> Responses | None:
    """None if the exam has not been graded."""
    path = folder / ANSWERS
    if not path.exists():
        return None
    stored = read_stored(path, _StoredAnswers, FORMAT, "Delete it, and run `quizgen grade` again.")
    submissions = {
        student: Submission(student, s.answers, str(path), stored_as_numbers=frozenset(s.stored_as_numbers))
        for student, s in stored.students.items()
    }
    return Responses(submissions, tuple(Notice(n.kind, n.student, Fault(n.text)) for n in stored.notices))
