"""What a report says of one attempt, whichever platform wrote it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime

from quizgen.exams.roster import ROUNDED_ID, Student
from quizgen.spreadsheets.cells import Row
from quizgen.spreadsheets.headers import header_key, identity_columns
from quizgen.spreadsheets.timestamps import read_times

_FOOTERS = {"", "total", "totals", "average", "overallaverage", "groupaverage"}
_SHAPE = r"[a-z][a-z\d]{3}-[a-z\d]{4}"
# Where the word before it is translated, the dot after it tells a code.
_CODE = re.compile(rf"variante?\W{{0,3}}({_SHAPE})|\b({_SHAPE})(?= ?·)", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Reply:
    """The variant that a student was given, and the cell that holds the answer."""

    code: str
    text: str
    earned: bool = False
    """Whether the report says that the platform gave it points."""


@dataclass(frozen=True)
class Attempt:
    student: Student
    file: str
    line: int
    replies: tuple[Reply, ...]
    is_finished: bool = True
    number: int | None = None
    time: datetime | None = None


@dataclass(frozen=True)
class Report:
    attempts: tuple[Attempt, ...]
    other_questions: int
    """How many of the quiz's questions show no variant code."""


def code_in(text: str) -> str:
    """
    >>> code_in("4711: Variant K7QF-2M9XA tank holds"), code_in("Question 1")
    ('K7QF-2M9X', '')
    """
    match = _CODE.search(text)
    return (match[1] or match[2]).upper() if match else ""


def students_in(header: Row, rows: Sequence[Row], width: int) -> list[Student]:
    """Who each row is about, from its first `width` columns. The id is empty if it does not say."""
    columns = identity_columns(replace(header, cells=header.cells[:width]))

    def student(row: Row) -> Student:
        name = " ".join(word for word in next(iter(columns.names(row)), "").split() if word != "-")
        texts = (row.text(column) for column in columns.ids + columns.contacts)
        ids = [re.sub(r"(?<=^\d)[.,]0$|(?<=\d\d)[.,]0$", "", text) for text in texts if text not in ("", "-")]
        first, *aliases = dict.fromkeys([id for id in ids if not ROUNDED_ID.fullmatch(id)] or [name])
        is_footer = first == name and header_key(name) in _FOOTERS
        return Student("" if is_footer else first, name, tuple(aliases))

    return [student(row) for row in rows]


def times_in(rows: Sequence[Row], columns: Sequence[int]) -> Sequence[datetime | None]:
    return read_times([row.text(columns[0]) if columns else "" for row in rows])
