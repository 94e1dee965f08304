"""Canvas's gradebook CSV, whose first columns are known by their places."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.roster import Student
from quizgen.lms.gradebooks.import_file import Line, Sheet
from quizgen.lms.gradebooks.numbers import read_number, written
from quizgen.lms.gradebooks.platform import Column, Platform, email_of, id_of, login_of
from quizgen.spreadsheets.headers import header_key

_TOTALS = r"(?:Current|Final) (?:Score|Points|Grade)|Override (?:Score|Grade|Status)"
_POINTS_POSSIBLE = "Points Possible"


class Canvas(Platform):
    name = "Canvas"
    export_has = "begins with Student and ID, and has a Section column"
    delimiters = ",;"
    decimals = 2
    matches_names = True
    serial_heading = "ID"

    def is_export(self, sheet: Sheet) -> bool:
        first, second, *_ = headings = [*sheet.headings, ""]
        named = ("Student" in first and "ID" in second) or headings[:3] == ["LastName", "FirstName", "ID"]
        return named and "Section" in headings

    def fresh(self, students: Sequence[Student]) -> Sheet:
        """ID stays empty: it is matched first, and an id of ours could be another user's there."""
        rows = [
            [s.name, "", "" if "@" in s.id else id_of(s), login_of(s) or email_of(s) or id_of(s), ""]
            for s in students
        ]
        return Sheet.of(["Student", "ID", "SIS User ID", "SIS Login ID", "Section"], rows)

    def students(self, sheet: Sheet) -> list[Line]:
        possible, others = _points_possible(sheet), ("manualposting", "muted", "studenttest", "teststudent")
        named = (line for line in sheet.lines if line.text(0) or not _is_note(line, sheet))
        return [line for line in named if line is not possible and header_key(line.text(0)) not in others]

    def leaves_alone(self, cell: str) -> bool:
        """Canvas imports only the cells that differ from its gradebook."""
        return True

    def columns(self, sheet: Sheet) -> Iterator[Column]:
        possible, start = _points_possible(sheet), sheet.headings.index("Section") + 1
        for position, heading in enumerate(sheet.headings[start:], start):
            refusal = "Canvas takes it for one of its totals" if re.search(_TOTALS, heading) else ""
            title = re.sub(r" ?[(（]\d+[)）]$", "", heading)
            yield Column(position, (title,), possible.text(position) if possible else "", refusal)

    def add(self, sheet: Sheet, title: str, maximum: Decimal) -> int:
        if re.search(_TOTALS, title):
            cause = f"Canvas would take '{excerpt(title)}' for one of its totals, and ignore it"
            raise QuizgenError(Fault(cause, fix="Give another name with --column."))
        position = sheet.add_column(title, before=_TOTALS)
        if (possible := _points_possible(sheet)) is None:
            possible = Line(None, [_POINTS_POSSIBLE, *[""] * (len(sheet.header.cells) - 1)])
            sheet.lines.insert(0, possible)
        possible.cells[position] = written(maximum, self.decimals, sheet.decimal_mark)
        return position

    def steps(self, sheet: Sheet, heading: str, maximum: str) -> str:
        return "In Grades choose Import, upload the file, and check the changes that Canvas lists."


def _is_note(line: Line, sheet: Sheet) -> bool:
    """The rows of maxima and posting policies have translated titles, but no ids."""
    return not any(map(line.text, range(1, sheet.headings.index("Section") + 1)))


def _points_possible(sheet: Sheet) -> Line | None:
    titled = (line for line in sheet.lines if header_key(line.text(0)) == header_key(_POINTS_POSSIBLE))
    notes = itertools.takewhile(lambda line: _is_note(line, sheet), sheet.lines if sheet.file else ())
    numeric = (line for line in notes if any(read_number(cell, ".") is not None for cell in line.cells))
    return next(itertools.chain(titled, numeric), None)
