"""What an exam expects back from its students, and what came."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum
from typing import Annotated

from pydantic import PlainSerializer

from quizgen.errors import Fault, excerpt
from quizgen.exams.roster import Student

Labels = Annotated[frozenset[str], PlainSerializer(sorted, list[str])]
"""Stored in order, so that the same answers give the same file."""


@dataclass(frozen=True)
class Expected:
    """What the record knows of each paper.

    `codes` maps a student's id to the variant code. `parts` maps it to that student's part labels, in
    order, each with the name of its unknown. `decimal_mark` is the papers': "." or ",". `papers` has the
    parts of every paper by its code, and `versions` the code of each shared one by its letter. An exam that
    `is_open` has versions and no roster, so whoever a response names is a student.
    """

    students: tuple[Student, ...]
    codes: Mapping[str, str]
    parts: Mapping[str, Mapping[str, str]]
    decimal_mark: str = "."
    papers: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    versions: Mapping[str, str] = field(default_factory=dict)
    is_open: bool = False


@dataclass(frozen=True)
class Submission:
    """One student's answers by part label, of which at least one is not blank.

    A part left blank is an empty string; one that no file had a place for is absent. An answer that a file
    has spoilt starts with `#`, as a spreadsheet's own errors do, so it is unreadable and goes to review.
    `stored_as_numbers` are the parts whose trailing zeros a workbook has dropped, so that their significant
    figures cannot be judged. `bare` are those that a text table gave as a bare number, which a spreadsheet
    may have respelt. `scanned` are those that a machine read, each with its doubt about the box or an empty
    string. `file` and `line` are those of the latest row or paper; `sources` say where each answer is from.
    """

    student: str
    answers: Mapping[str, str]
    file: str
    line: int | None = None
    stored_as_numbers: Labels = frozenset()
    bare: Labels = frozenset()
    scanned: Mapping[str, str] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)

    @property
    def filled(self) -> dict[str, str]:
        """The answers that are not blank."""
        return {label: text for label, text in self.answers.items() if text}

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class NoticeKind(str, Enum):
    """Why a notice was given."""

    MISSING = "missing"  # a student has no answers, and so no score
    UNKNOWN = "unknown"  # a row or paper belongs to nobody in this exam, and was not graded
    REPEATED = "repeated"  # a student, or a part, came more than once
    IDENTITY = "identity"  # a row's or paper's id, name, code and file name do not agree
    COLUMN = "column"  # a column, row or sheet matches no part, and was not read
    PART = "part"  # a part has no column
    CELL = "cell"  # an answer was spoilt, or was read in a way that should be checked
    UNREADABLE = "unreadable"  # a row or file could not be used
    FILE = "file"  # a doubt about a whole file, such as its encoding


@dataclass(frozen=True)
class Notice:
    """Something that the instructor should see. `student` is an id from the exam, or empty."""

    kind: NoticeKind
    student: str
    fault: Fault


@dataclass(frozen=True)
class Responses:
    """The submissions by student id, in the exam's order, and the notices in the order of the files."""

    submissions: Mapping[str, Submission]
    notices: tuple[Notice, ...]


@dataclass(frozen=True)
class Entry:
    """One row or one paper, before a student's several entries are made into one submission.

    A `suspect` entry may be someone else's, and counts only if the student has no other.
    """

    submission: Submission
    time: datetime | None = None
    suspect: bool = False
    code: str = ""
    """The paper that it says it answers, if it says."""
    sitting: str = ""
    """The code of the make-up paper that the student had when this was handed in, if any."""
    stranger: Student | None = None
    """Who it says it is from, if that is nobody on the roster."""


@dataclass
class Intake:
    """The entries and notices gathered so far."""

    entries: list[Entry] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    skipped: list[Fault] = field(default_factory=list)
    """quizgen's own tables. They are only a notice beside answers, as from `grade exam exam/*.csv`."""

    def tell(self, kind: NoticeKind, fault: Fault, student: str = "") -> None:
        """Add a notice."""
        self.notices.append(Notice(kind, student, fault))


def described(student: Student) -> str:
    """
    >>> described(Student("001", "Sample Student"))
    '001 (Sample Student)'
    """
    has_name = student.name not in ("", student.id)
    return f"{excerpt(student.id)} ({excerpt(student.name)})" if has_name else excerpt(student.id)
