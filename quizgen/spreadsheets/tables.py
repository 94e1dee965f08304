"""The one reader of tables as people save them, and the one writer of our own CSV files."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.files import read_bytes
from quizgen.spreadsheets.archives import ZIP_MARKS
from quizgen.spreadsheets.cells import MAX_CELLS, MAX_ROWS, Row, Table, cleaned, guarded
from quizgen.spreadsheets.decoding import SAVE_AS, decode

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xls", ".ods")

_MAX_BYTES = 20_000_000

_OLD_OFFICE_MARK = b"\xd0\xcf\x11\xe0"
_OTHER_FORMATS = {
    r"%PDF-": "a PDF",
    r"\{\\rtf": "formatted text (RTF)",
    r"<(\?xml|!doctype|html|table|meta|head)": "a web page or XML",
}
_DELIMITERS = "\t;,|"
_SEP_LINE = re.compile(r'"?sep=([^\w"\r\n])"?[\t;,]*(?:\r\n?|\n)', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[\t;,|\r\n])) ?"[^"]*(?:""[^"]*)*"')


def read_tables(path: Path) -> tuple[Table, ...]:
    """The table in a text file, or each visible sheet of a workbook that holds anything: at least one.

    The kind of file is told from its content, not its name.
    """
    return parse_tables(read_bytes(path, _MAX_BYTES), str(path))


def parse_tables(data: bytes, file: str) -> tuple[Table, ...]:
    """As `read_tables`, for contents that are already in memory."""
    if len(data) > _MAX_BYTES:
        raise QuizgenError(Fault(f"a table may not be larger than {_MAX_BYTES // 10**6} MB", file))
    if data.startswith((*ZIP_MARKS, _OLD_OFFICE_MARK)):
        from quizgen.spreadsheets.workbooks.reading import read_workbook

        tables = read_workbook(data, file)
    else:
        tables = (_text_table(data, file),)
    if not any(table.rows for table in tables):
        raise QuizgenError(Fault("the file is empty", file))
    return tuple(table for table in tables if table.rows)


def csv_bytes(rows: Iterable[Iterable[str | float | Decimal | None]]) -> bytes:
    """Rows as UTF-8 CSV in which no text can become a formula. Pass numbers as numbers.

    Without a byte-order mark Excel on Windows would garble whatever is not ASCII, so such a table has one.

    >>> csv_bytes([["student", "score"], ["=1+1", -2.5], ["Lee, Zoe", None]])
    b'student,score\\n\\'=1+1,-2.5\\n"Lee, Zoe",\\n'
    """
    text = "".join(",".join(map(_written, row)) + "\n" for row in rows)
    return text.encode("utf-8" if text.isascii() else "utf-8-sig", errors="replace")


def _written(cell: str | float | Decimal | None) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else str(cell)
    text = guarded(cell)
    # Every delimiter that a reader might guess is quoted, not only our own.
    return '"' + text.replace('"', '""') + '"' if re.search(r'[\t;,|"\r\n]', text) else text


def _text_table(data: bytes, file: str) -> Table:
    start = data[:200].decode(errors="ignore").lstrip("\ufeff \r\n\t")
    for pattern, kind in _OTHER_FORMATS.items():
        if re.match(pattern, start, re.IGNORECASE):
            raise QuizgenError(Fault(f"this is {kind}, not a table", file, fix=SAVE_AS))
    decoded = decode(data, file)
    text = decoded.text.lstrip("\ufeff")
    if declared := _SEP_LINE.match(text):
        delimiter, text = declared[1], "\n" + text[declared.end() :]
    else:
        delimiter = _delimiter(text)
    lines = io.StringIO(text, newline="").readlines()
    if text.count(delimiter) > MAX_CELLS or sum(bool(line.strip()) for line in lines) > MAX_ROWS:
        cause = f"the table is larger than the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
        raise QuizgenError(Fault(cause, file))
    rows = tuple(row for row in _records(lines, delimiter, file) if any(map(cleaned, row.cells)))
    return Table(file, rows, delimiter, decoded.encoding, decoded.warnings)


def _delimiter(text: str) -> str:
    """Of the marks found on most lines, the commonest; those in `1,5` or `Lee, Zoe` count for little."""
    sample = _QUOTED.sub("x", text[:100_000])
    lines = sample.splitlines()
    reach = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
    likely = [mark for mark in _DELIMITERS if reach[mark] * 2 > max(reach.values())]

    def weight(mark: str) -> float:
        doubtful = {",": r"(?<=\d),\d|, ", ";": "; ", "\t": r"(?<=[;,])\t|\t(?=[;,\r\n])"}.get(mark)
        return sample.count(mark) - 0.8 * (len(re.findall(doubtful, sample)) if doubtful else 0)

    return max(likely, key=weight, default=",")


def _records(lines: list[str], delimiter: str, file: str) -> Iterator[Row]:
    # Spaces are kept for writing back, unless they hide the quotation mark that opens a cell.
    padded_quote = re.compile(rf'(?:^|{re.escape(delimiter)}) +"[^"\r\n]')
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=any(map(padded_quote.search, lines)))
    start = 0
    try:
        for cells in reader:
            if reader.line_num > start + 1:
                # A stray quotation mark would swallow the rows after it; a strict reading finds that.
                list(csv.reader(lines[start : reader.line_num], reader.dialect, strict=True))
            yield Row(start + 1, tuple(cells))
            start = reader.line_num
    except csv.Error:
        if '"' not in lines[start]:
            raise QuizgenError(Fault("a cell is far too long", file, start + 1)) from None
        cause = "a quotation mark opens a cell here and is not closed where the cell ends"
        raise QuizgenError(Fault(cause, file, start + 1, "Close it or remove it.")) from None
