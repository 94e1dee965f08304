"""The spreadsheets that grading writes."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from quizgen.exams.exam import Item, Paper
from quizgen.grading.results import Grades, Mark
from quizgen.problems.template import NumericPart
from quizgen.spreadsheets.tables import csv_bytes
from quizgen.units import Quantity

_Cell = str | Decimal | None


def shown_points(points: float) -> Decimal:
    """Points to at most four decimals, so that thirds still add up, and with no trailing zeros."""
    return Decimal(f"{points + 0.0:.4f}".rstrip("0").rstrip("."))


def shown_key(item: Item) -> str:
    if isinstance(item.part, NumericPart):
        # A true minus sign is not the start of a formula, so it needs no apostrophe in a spreadsheet.
        return re.sub("^-", "−", str(Quantity.rounded(float(item.key), item.part.unit, 5)))
    return str(item.key)


def grades_csv(grades: Grades) -> bytes:
    labels = grades.exam.labels
    rows: list[list[_Cell]] = [["student", "name", "variant", "score", "max_score", *labels]]
    for result in grades.results:
        paper, points = result.paper, {mark.item.label: shown_points(mark.points) for mark in result.marks}
        score = None if result.score is None else shown_points(result.score)
        rows.append(
            [
                paper.student.id,
                paper.student.name,
                paper.code,
                score,
                shown_points(paper.points),
                *map(points.get, labels),
            ]
        )
    return csv_bytes(rows)


def review_csv(grades: Grades) -> bytes:
    """Answers that an examiner should look at, then whatever was wrong with the files."""
    header = ["student", "name", "part", "kind", "typed", "read_as", "key", "points", "max_points", "why"]
    names = {paper.student.id: paper.student.name for paper in grades.exam.papers}
    rows: list[list[_Cell]] = [[*header]]
    for paper, mark in grades.to_review:
        verdict, item = mark.verdict, mark.item
        who = [paper.student.id, paper.student.name, item.label]
        points = [shown_points(mark.points), shown_points(item.points)]
        rows.append(
            [*who, verdict.reason, mark.typed, verdict.read_as, shown_key(item), *points, verdict.message]
        )
    for notice in grades.notices:
        why = " ".join(str(notice.fault).split())
        rows.append([notice.student, names.get(notice.student), "", notice.kind.value, *[""] * 5, why])
    return csv_bytes(rows)


@dataclass(frozen=True)
class Change:
    paper: Paper
    before: Mark
    after: Mark


def changes(before: Grades, after: Grades) -> Iterator[Change]:
    """The marks that differ between two gradings of the same papers."""
    for old, new in zip(before.results, after.results, strict=True):
        for one, other in zip(old.marks, new.marks, strict=True):
            if shown_points(one.points) != shown_points(other.points):
                yield Change(new.paper, one, other)


def changes_csv(before: Grades, after: Grades) -> bytes:
    rows: list[list[_Cell]] = [
        ["student", "name", "part", "typed", "old_key", "new_key", "old_points", "new_points"]
    ]
    for change in changes(before, after):
        student, marks = change.paper.student, (change.before, change.after)
        keys, points = [shown_key(m.item) for m in marks], [shown_points(m.points) for m in marks]
        rows.append([student.id, student.name, change.after.item.label, change.after.typed, *keys, *points])
    return csv_bytes(rows)
