"""What differs from one gradebook to another."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from quizgen.exams.roster import Student
from quizgen.lms.autograder.paper_by_email import emails_of
from quizgen.lms.gradebooks.import_file import Line, Sheet
from quizgen.lms.gradebooks.numbers import read_number


@dataclass(frozen=True)
class Column:
    position: int
    titles: tuple[str, ...]
    """What --column may call it, beside its whole heading."""
    maximum: str = ""
    """As the export states it, if it does."""
    refusal: str = ""
    """Why points cannot go in it, if they cannot."""


class Platform(ABC):
    name: str
    export_has: str
    """How one of its exports is told, for a message."""
    delimiters = ",;\t"
    """Those that it takes back."""
    decimals = 4
    quotes_all = False
    matches_names = False
    """Whether it can place a row that has only a name."""
    serial_heading = ""
    """A column of the platform's own small numbers, which may equal another student's id by chance."""

    @abstractmethod
    def is_export(self, sheet: Sheet) -> bool:
        """Whether the platform could match this file's rows to students."""

    @abstractmethod
    def fresh(self, students: Sequence[Student]) -> Sheet:
        """A line for each student, in order, that says who they are."""

    @abstractmethod
    def columns(self, sheet: Sheet) -> Iterator[Column]:
        """The columns that hold grades."""

    @abstractmethod
    def add(self, sheet: Sheet, title: str, maximum: Decimal) -> int:
        """Add a column for the scores, and give its position."""

    @abstractmethod
    def steps(self, sheet: Sheet, heading: str, maximum: str) -> str:
        """What the instructor does with the file."""

    def students(self, sheet: Sheet) -> list[Line]:
        return sheet.lines

    def leaves_alone(self, cell: str) -> bool:
        """Whether a line that gets no score can go back with this in the column, and change nothing.

        A blank, or words such as Needs Grading, might be stored over a mark that comes later.
        """
        return read_number(cell, ".") is not None

    def encoding(self, sheet: Sheet) -> str:
        """UTF-8, with a byte-order mark only if the export had one."""
        return "utf-8-sig" if sheet.encoding == "utf-8-sig" else "utf-8"


def complete_column(sheet: Sheet, columns: Iterable[int]) -> str:
    """The heading of the first of these columns that tells every line from the others; empty if none does."""
    for column in columns:
        cells = {line.text(column).removeprefix("#").casefold() for line in sheet.lines} - {"", "-"}
        if len(cells) == len(sheet.lines):
            return sheet.headings[column]
    return ""


def id_of(student: Student) -> str:
    """Empty where the roster had names alone, which then stand as ids."""
    return "" if student.id == student.name else student.id


def email_of(student: Student) -> str:
    return next(iter(emails_of(student)), "")


def login_of(student: Student) -> str:
    """A roster's logins come after its ids, and before its emails."""
    return next((alias for alias in reversed(student.aliases) if not re.search(r"@|^\d+$", alias)), "")
