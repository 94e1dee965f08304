"""overrides.csv: marks and readings that the examiner has set, which every grading applies."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.exams.decisions import Comment, OverrideRow
from quizgen.exams.exam import Paper
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import Notice, NoticeKind
from quizgen.exams.sittings import Sittings
from quizgen.spreadsheets.headers import columns_headed, find_header, header_key
from quizgen.spreadsheets.tables import csv_bytes, read_tables

OVERRIDES = "overrides.csv"
_COLUMNS = {
    "student": "student",
    "part": "part",
    "points": "points marks mark score",
    "answer": "answer",
    "note": "note notes comment feedback",
}
_NUMBER = re.compile(r"\d*[.,]?\d+(?:[eE][-+]?\d+)? ?")
BLANK_OVERRIDES = csv_bytes([_COLUMNS])


@dataclass(frozen=True)
class Override:
    points: float | None
    """Awarded whatever the answer was."""
    answer: str | None
    """Marked in place of what was typed, and carried into later parts."""
    note: str
    """Shown to the student."""
    comments: tuple[Comment, ...] = ()
    """Their points are added to the mark."""
    is_final: bool = False
    """Whether the examiner has seen the mark that follows, so that even an unreadable answer is settled."""


Overrides: TypeAlias = Mapping[tuple[str, str], Override]
"""By student id and part label."""


@dataclass
class OverrideFile:
    overrides: dict[tuple[str, str], Override] = field(default_factory=dict)
    rows: list[OverrideRow] = field(default_factory=list)
    """Those that gave `overrides`."""
    notices: list[Notice] = field(default_factory=list)


def read_overrides(path: Path, sittings: Sittings, replaced: Collection[OverrideRow] = ()) -> OverrideFile:
    """There are none if the file is absent or empty. All rows that cannot be applied are one error."""
    found = OverrideFile()
    if not path.exists() or not path.stat().st_size or path.read_bytes() == BLANK_OVERRIDES:
        return found
    table = read_tables(path)[0]
    start = find_header(table, lambda row: len({"student", "part"} & set(map(header_key, row.texts()))) // 2)
    if start is None:
        raise QuizgenError(Fault("there is no header", table.file, 1, f"Begin with {','.join(_COLUMNS)}"))
    header, *body = table.rows[start:]
    columns = {name: columns_headed(header, keys)[:1] for name, keys in _COLUMNS.items()}
    found.notices += (Notice(NoticeKind.FILE, "", warning) for warning in table.warnings)
    for column, title in enumerate(header.texts()):
        if (column,) not in columns.values() and any(row.text(column) for row in body):
            cause = f"column '{excerpt(title)}' was not read"
            fix = f"The columns are {listed(list(_COLUMNS))}."
            found.notices.append(Notice(NoticeKind.COLUMN, "", Fault(cause, table.file, header.line, fix)))
    matcher, lapsed, faults = Matcher(sittings.expected), set(map(_as_meant, replaced)), []
    for row in body:
        cells = {name: "".join(map(row.text, positions)) for name, positions in columns.items()}
        try:
            if len(row.texts()) > len(header.texts()):
                raise QuizgenError(
                    "the row has more cells than the header; quote any text with a comma in it"
                )
            match = matcher.match(Clues(cells.pop("student")))
            if not match.student:
                raise QuizgenError(match.remark)
            given = OverrideRow(
                student=match.student, label=header_key(cells.pop("part")).removeprefix("q"), **cells
            )
            if _as_meant(given) in lapsed:
                cause = "this row is not applied, since a make-up or a decision at the desk came after it"
                fault = Fault(cause, table.file, row.line, "Remove it, or edit it to make it count again.")
                found.notices.append(Notice(NoticeKind.CELL, given.student, fault))
                continue
            override = _override(given, sittings.by_student[given.student].written)
            if found.overrides.setdefault((given.student, given.label), override) != override:
                raise QuizgenError(
                    f"an earlier row overrides {given.label} for {excerpt(given.student)} otherwise"
                )
            found.rows.append(given)
        except QuizgenError as error:
            faults.append(Fault(error.faults[0].cause, table.file, row.line))
    if faults:
        raise QuizgenError(*faults)
    return found


def _as_meant(row: OverrideRow) -> tuple[str, ...]:
    """A spreadsheet respells numbers as it saves, and that is no edit: 0.50 becomes 0,5, and 50% 50.00 %."""

    def value(number: re.Match[str]) -> str:
        return f"{float(number[0].replace(',', '.')):.12g}"

    return row.student, row.label, *(_NUMBER.sub(value, cell) for cell in (row.points, row.answer, row.note))


def _override(row: OverrideRow, paper: Paper) -> Override:
    items = {item.label: item for item in paper.items}
    if row.label not in items:
        raise QuizgenError(f"this paper has no part '{excerpt(row.label)}', only {listed(list(items))}")
    if not (row.points or row.answer or row.note):
        raise QuizgenError("the row gives no points, answer or note")
    points = read_points(row.points, items[row.label].points) if row.points else None
    return Override(points, row.answer or None, row.note)


def read_points(text: str, most: float) -> float:
    match = re.fullmatch(r"([0-9]{1,9}(?:[.,][0-9]*)?|[.,][0-9]+) ?(%?)", text)
    if not match:
        raise QuizgenError(f"the points '{excerpt(text)}' are neither a number from 0 up nor a percentage")
    points = float(match[1].replace(",", ".")) * (most / 100 if match[2] else 1)
    if points > most + 0.005:  # 3.33... points may be typed as 3.33, and 6.66... as 6.67.
        raise QuizgenError(f"{excerpt(text)} is more than the part's {most:.4g} points")
    return most if points >= most - 0.005 else points
