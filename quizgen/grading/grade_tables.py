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
    """After the parts come the columns of whichever features are in use."""
    labels, results = grades.exam.labels, grades.results
    extras: dict[str, list[_Cell]] = {
        "adjustment": [shown_points(r.adjustment) if r.adjustment and r.marks else None for r in results],
        "incomplete": [Decimal(result.waiting) if result.waiting else None for result in results],
        "section": [result.paper.student.section for result in results],
        "version": [result.paper.version for result in results],
    }
    extras = {name: column for name, column in extras.items() if any(column)}
    rows: list[list[_Cell]] = [["student", "name", "variant", "score", "max_score", *labels, *extras]]
    for index, result in enumerate(results):
        paper = result.paper
        points = {m.item.label: shown_points(m.points) for m in result.marks if not _is_void(m)}
        score = None if result.score is None else shown_points(result.score)
        who = [paper.student.id, paper.student.name, paper.code]
        more = (column[index] for column in extras.values())
        rows.append([*who, score, shown_points(paper.points), *map(points.get, labels), *more])
    return csv_bytes(rows)


def _is_void(mark: Mark) -> bool:
    return mark.is_waiting or (mark.ruling is not None and mark.ruling.kind == "drop")


def review_csv(grades: Grades) -> bytes:
    """Answers that an examiner should look at, then whatever was wrong with the files."""
    header = ["student", "name", "part", "kind", "typed", "read_as", "key", "points", "max_points", "why"]
    names = {paper.student.id: paper.student.name for paper in grades.exam.papers}
    has_crops = any(mark.is_scanned for result in grades.results for mark in result.marks)
    rows: list[list[_Cell]] = [[*header, *["crop"] * has_crops]]
    for paper, mark in grades.to_review:
        verdict, item, doubt = mark.verdict, mark.item, mark.review
        assert doubt
        who = [paper.student.id, paper.student.name, item.label]
        points = [shown_points(mark.points), shown_points(item.points)]
        rows.append([*who, doubt.kind, mark.typed, verdict.read_as, shown_key(item), *points, doubt.why])
        rows[-1] += [mark.source if mark.is_scanned and mark.source.endswith(".jpg") else ""] * has_crops
    for notice in grades.notices:
        why = " ".join(str(notice.fault).split())
        rows.append([notice.student, names.get(notice.student), "", notice.kind.value, *[""] * 5, why])
        rows[-1] += [""] * has_crops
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
