"""A gradebook file that is being filled in, and is written back as it came."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted
from quizgen.files import read_bytes
from quizgen.lms.gradebooks.numbers import decimal_mark
from quizgen.spreadsheets.cells import Row, cleaned, guarded
from quizgen.spreadsheets.headers import find_header, identity_columns
from quizgen.spreadsheets.tables import parse_tables

_MAX_BYTES = 20_000_000
# A negative mark, Moodle's `-` and a comment that opens with a dash must reach the platform unchanged.
_FORMULA = re.compile(
    r"""(?:^|;)["\s]*(?:[=@＝＠]|[-+＋－](?:[^\s(]*\(|.*[|!][^\s]|[\d.]+[-+*/^&]))""", re.DOTALL
)


@dataclass
class Line:
    number: int | None
    cells: list[str]

    def text(self, column: int) -> str:
        return cleaned(self.cells[column])

    @property
    def row(self) -> Row:
        return Row(self.number or 0, tuple(self.cells))


@dataclass
class Sheet:
    """Every line is as wide as the header."""

    header: Line
    lines: list[Line]
    file: str = ""
    delimiter: str = ","
    encoding: str = "utf-8"
    newline: str = "\r\n"
    decimal_mark: str = "."
    warnings: list[Fault] = field(default_factory=list)

    @classmethod
    def of(cls, header: Sequence[str], rows: Sequence[Sequence[str]]) -> Sheet:
        return cls(Line(None, list(header)), [Line(None, list(row)) for row in rows])

    @property
    def headings(self) -> list[str]:
        return [cleaned(cell) for cell in self.header.cells]

    def warn(self, line: Line, cause: str) -> None:
        self.warnings.append(Fault(cause, self.file, line.number))

    def add_column(self, heading: str, before: str = "(?!)") -> int:
        """A blank column, at the end or before the first heading in which a pattern is found."""
        later = (column for column, text in enumerate(self.headings) if re.search(before, text))
        position = next(later, len(self.header.cells))
        self.header.cells.insert(position, heading)
        for line in self.lines:
            line.cells.insert(position, "")
        return position

    def defuse(self) -> None:
        """Students choose their own names, and the instructor may open this file in a spreadsheet."""
        changed = []
        for line in (self.header, *self.lines):
            for column, cell in enumerate(line.cells):
                if _FORMULA.search(cell):
                    line.cells[column] = guarded(cell)
                    changed.append(line.number)
        if changed:
            cause = (
                f"{counted(len(changed), 'cell')} would be a formula in a spreadsheet, and got an apostrophe"
            )
            self.warnings.append(Fault(cause, self.file, changed[0]))

    def to_bytes(self, quote_all: bool) -> bytes:
        def written(cells: list[str]) -> str:
            # The writer quotes only those line breaks that are in its own terminator.
            text = io.StringIO()
            quoting = csv.QUOTE_ALL if quote_all else csv.QUOTE_MINIMAL
            csv.writer(text, delimiter=self.delimiter, quoting=quoting).writerow(cells)  # type: ignore[arg-type]
            return text.getvalue().removesuffix("\r\n") + self.newline

        return "".join(written(line.cells) for line in (self.header, *self.lines)).encode(self.encoding)


def read_sheet(path: Path) -> Sheet:
    """An export, less any blank line, `sep=` line or title, none of which a platform would take back."""
    data = read_bytes(path, _MAX_BYTES)
    tables = parse_tables(data, str(path))
    headed = ((t, find_header(t)) for t in tables)
    table, index = next(((table, index) for table, index in headed if index is not None), (tables[0], None))
    if index is None:
        cause = f"no column is headed as students' ids or names; the first row is '{table.rows[0].excerpt()}'"
        raise QuizgenError(Fault(cause, table.file, fix="Give the gradebook's export as it was downloaded."))
    width = len(table.rows[index].texts())
    header, *lines = _lines(table.rows[index:], width, table.file)
    identity = identity_columns(header.row).positions
    marks = (line.text(column) for line in lines for column in range(width) if column not in identity)
    warnings = list(table.warnings)
    for row in table.rows[:index]:
        warnings.append(Fault("this is above the header, and was left out", table.file, row.line))
    warnings += (Fault("this sheet was left out", other.file) for other in tables if other is not table)
    first_end = re.search(rb"(\r\x00*)?\n", data)
    newline = "\n" if table.delimiter and first_end and not first_end[1] else "\r\n"
    mark = decimal_mark(marks, table.delimiter)
    return Sheet(header, lines, table.file, table.delimiter or ",", table.encoding, newline, mark, warnings)


def _lines(rows: Sequence[Row], width: int, file: str) -> Iterator[Line]:
    for row in rows:
        if len(row.texts()) > width:
            cause = f"the row has {len(row.texts())} cells but the header has {width}"
            raise QuizgenError(Fault(cause, file, row.line, "Download the gradebook again."))
        yield Line(row.line, [*row.cells, *[""] * width][:width])
