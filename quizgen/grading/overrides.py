"""overrides.csv: the examiner's own decisions, which every grading and regrading applies."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TypeAlias

from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.spreadsheets.headers import find_header, header_key
from quizgen.spreadsheets.tables import Row, csv_bytes, read_tables

OVERRIDES = "overrides.csv"
_COLUMNS = ("student", "part", "points", "answer", "note")
BLANK_OVERRIDES = csv_bytes([_COLUMNS])


@dataclass(frozen=True)
class Override:
    points: float | None
    """Awarded whatever the answer was."""
    answer: str
    """Marked in place of what was typed, and carried into later parts."""
    note: str
    """Shown to the student."""


Overrides: TypeAlias = Mapping[tuple[str, str], Override]
"""By student id and part label."""


def read_overrides(path: Path, exam: Exam) -> Overrides:
    """There are none if the file is absent or empty. All rows that cannot be applied are one error."""
    if not path.exists() or not path.stat().st_size:
        return {}
    table = read_tables(path)[0]
    start = find_header(table, lambda row: len({"student", "part"} & set(map(header_key, row.texts()))) // 2)
    if start is None:
        raise QuizgenError(Fault("there is no header", table.file, 1, f"Begin with {','.join(_COLUMNS)}"))
    columns = {header_key(text): index for index, text in enumerate(table.rows[start].texts())}
    matcher, papers = Matcher(exam.expected), {paper.student.id: paper for paper in exam.papers}
    overrides: dict[tuple[str, str], Override] = {}
    faults = []
    for row in table.rows[start + 1 :]:
        cells = {name: row.text(columns[name]) if name in columns else "" for name in _COLUMNS}
        try:
            _check_width(row, max(columns.values()) + 1)
            match = matcher.match(Clues(cells["student"]))
            if not match.student:
                raise QuizgenError(match.remark)
            label, override = _override(cells, papers[match.student])
            if overrides.setdefault((match.student, label), override) != override:
                raise QuizgenError(f"an earlier row overrides {label} for {excerpt(match.student)} otherwise")
        except QuizgenError as error:
            faults.append(Fault(error.faults[0].cause, table.file, row.line))
    if faults:
        raise QuizgenError(*faults)
    return overrides


def _check_width(row: Row, width: int) -> None:
    if any(row.texts()[width:]):
        raise QuizgenError("the row has more cells than the header; quote any text that has a comma in it")


def _override(cells: Mapping[str, str], paper: Paper) -> tuple[str, Override]:
    items = {item.label: item for item in paper.items}
    label = header_key(cells["part"]).removeprefix("q")
    if label not in items:
        raise QuizgenError(f"this paper has no part '{excerpt(cells['part'])}', only {listed(list(items))}")
    if not (cells["points"] or cells["answer"] or cells["note"]):
        raise QuizgenError("the row gives no points, answer or note")
    points = _points(cells["points"], items[label].points) if cells["points"] else None
    return label, Override(points, cells["answer"], cells["note"])


def _points(text: str, most: float) -> float:
    match = re.fullmatch(r"([0-9]{1,9}(?:[.,][0-9]*)?|[.,][0-9]+) ?(%?)", text)
    if not match:
        raise QuizgenError(f"the points '{excerpt(text)}' are neither a number from 0 up nor a percentage")
    points = float(match[1].replace(",", ".")) * (most / 100 if match[2] else 1)
    if points > most + 0.005:  # 3.33... points may be typed as 3.33, and 6.66... as 6.67.
        raise QuizgenError(f"{excerpt(text)} is more than the part's {most:.4g} points")
    return most if points >= most - 0.005 else points
