"""The exam as the zip holds it: a file for each paper, so that no class is too large for the memory."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from quizgen.exams.exam import Exam, Paper
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.exams.roster import Student
from quizgen.exams.stored import Stored, stored_bytes
from quizgen.lms.autograder.paper_by_email import Seating

_INDEX = "exam/index.json"


class _Index(Stored):
    seed: str
    bank: StoredBank
    students: tuple[Student, ...]


def exam_files(exam: Exam) -> Iterator[tuple[str, bytes]]:
    students = tuple(paper.student for paper in exam.offered)
    yield _INDEX, stored_bytes(_Index(seed=exam.seed, bank=StoredBank.of(exam.bank), students=students))
    for place, paper in enumerate(exam.offered):
        yield _paper_file(place), stored_bytes(StoredPaper.of(paper))


class Contents:
    """What `exam_files` gave, read from the folder that the zip was unpacked into."""

    def __init__(self, folder: Path) -> None:
        index = _Index.model_validate_json((folder / _INDEX).read_bytes())
        self._folder = folder
        self.bank = index.bank.load()
        self.seating = Seating(index.students, index.seed)

    def paper(self, place: int) -> Paper:
        data = (self._folder / _paper_file(place)).read_bytes()
        return StoredPaper.model_validate_json(data).load(self.bank)


def _paper_file(place: int) -> str:
    return f"exam/{place + 1:03}.json"
