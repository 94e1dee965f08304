"""The spreadsheets that go with an exam's papers."""

from __future__ import annotations

from quizgen.exams.exam import Exam, Item, Paper
from quizgen.problems.template import NumericPart
from quizgen.spreadsheets.tables import csv_bytes


def key_csv(exam: Exam) -> bytes:
    def row(paper: Paper, item: Item) -> list[str | float]:
        part = item.part
        unit, tolerance = (
            (str(part.unit), str(item.marking.tolerance)) if isinstance(part, NumericPart) else ("", "")
        )
        value = item.key if isinstance(item.key, str) else float(f"{item.key:.12g}")
        return [paper.student.id, paper.code, item.label, part.name, value, unit, tolerance]

    header = ["student", "variant", "part", "name", "value", "unit", "tolerance"]
    papers = exam.offered or exam.papers
    return csv_bytes([header, *(row(paper, item) for paper in papers for item in paper.items)])


def blank_responses_csv(exam: Exam) -> bytes:
    labels = exam.labels
    return csv_bytes(
        [["student", *labels], *([paper.student.id, *[""] * len(labels)] for paper in exam.papers)]
    )
