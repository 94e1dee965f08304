"""The spreadsheets that go with an exam's papers."""

from __future__ import annotations

from quizgen.exams.exam import Exam, Item, Paper
from quizgen.problems.template import NumericPart
from quizgen.spreadsheets.tables import csv_bytes
from quizgen.spreadsheets.workbooks.writing import xlsx_bytes


def key_csv(exam: Exam) -> bytes:
    papers, shared = exam.offered or exam.papers or (*exam.versions, *exam.make_ups), bool(exam.versions)

    def row(paper: Paper, item: Item) -> list[str | float]:
        part = item.part
        unit = tolerance = ""
        if isinstance(part, NumericPart):
            unit, tolerance = str(part.unit), str(item.marking.tolerance)
        value = item.key if isinstance(item.key, str) else float(f"{item.key:.12g}")
        version = [paper.version] * shared
        return [paper.student.id, paper.code, item.label, part.name, value, unit, tolerance, *version]

    header = ["student", "variant", "part", "name", "value", "unit", "tolerance", *["version"] * shared]
    return csv_bytes([header, *(row(paper, item) for paper in papers for item in paper.items)])


def blank_responses_csv(exam: Exam) -> bytes:
    return csv_bytes(_blank_responses(exam, named=not exam.papers))


def blank_responses_xlsx(exam: Exam) -> bytes:
    return xlsx_bytes("Responses", _blank_responses(exam, named=not exam.is_numbered))


def _blank_responses(exam: Exam, named: bool) -> list[list[str]]:
    def row(id: str, name: str, version: str, answers: list[str]) -> list[str]:
        return [id, *[name] * named, *[version] * bool(exam.versions), *answers]

    labels = exam.labels
    blanks = (row(p.student.id, p.student.name, p.version, [""] * len(labels)) for p in exam.papers)
    return [row("student", "name", "version", labels), *blanks]
