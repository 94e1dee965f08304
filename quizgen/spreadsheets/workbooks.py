"""Read .xlsx workbooks as the person who saved them saw them.

calamine reads the values. It gives 85% as 0.85, 007 as 7, and #NAME? as an empty cell, and it allocates
a sheet's whole rectangle, so each sheet's XML is first surveyed for its size, formats and errors.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from lxml import etree
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.spreadsheets.archives import is_workbook, open_zip, read_member
from quizgen.spreadsheets.cells import MAX_CELLS, MAX_ROWS, Row, Table, cleaned
from quizgen.spreadsheets.decoding import SAVE_AS

_MAX_UNPACKED = 100_000_000
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
# A format that shows a unit after the number, such as 0.00 "m/s".
_WITH_UNIT = re.compile(r'(?:[0#.,]+|General)[\\ ]*"([^"]+)"')
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,7})")

_Place = tuple[int, int]


@dataclass
class _Survey:
    """What calamine leaves out of one sheet, by (row, column) from zero."""

    formats: dict[_Place, str] = field(default_factory=dict)
    errors: dict[_Place, str] = field(default_factory=dict)


def read_workbook(data: bytes, file: str) -> tuple[Table, ...]:
    """The visible worksheets that hold anything. Hidden ones are named in the first's warnings."""
    archive = open_zip(data, file, _MAX_UNPACKED)
    if not is_workbook(archive):
        is_ods = "content.xml" in archive.namelist()
        kind = "an OpenDocument file" if is_ods else "a zip file or another program's document"
        raise QuizgenError(Fault(f"this is {kind}, not an .xlsx workbook", file, fix=SAVE_AS))
    try:
        surveys = _Package(archive, file).surveys()
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        rows = {
            sheet.name: _rows(book.get_sheet_by_name(sheet.name).to_python(False), surveys[sheet.name])
            for sheet in sheets
        }
    except QuizgenError:
        raise
    except (CalamineError, etree.XMLSyntaxError, ValueError, LookupError, ArithmeticError):
        raise QuizgenError(Fault("the workbook is damaged", file, fix=SAVE_AS)) from None
    shown = [s.name for s in sheets if rows[s.name] and s.visible == SheetVisibleEnum.Visible]
    hidden = tuple(
        Fault(f"the hidden sheet '{excerpt(name)}' was not read", file)
        for name in rows
        if rows[name] and name not in shown
    )
    return tuple(
        Table(
            f"{file} [{excerpt(name)}]" if len(shown) > 1 else file,
            rows[name],
            warnings=hidden if name == shown[0] else (),
        )
        for name in shown
    )


def _rows(values: Sequence[Sequence[object]], survey: _Survey) -> tuple[Row, ...]:
    height = max([len(values), *(row + 1 for row, _ in survey.errors)])
    width = max([0, *map(len, values), *(column + 1 for _, column in survey.errors)])
    rows = []
    for index in range(height):
        stored = values[index] if index < len(values) else ()
        cells, numbers, dates = [], set(), set()
        for column in range(width):
            value = survey.errors.get((index, column)) or (stored[column] if column < len(stored) else "")
            if isinstance(value, bool):
                value = str(value).upper()
            elif isinstance(value, int | float):
                numbers.add(column)
                value = _shown(value, survey.formats.get((index, column), ""))
            elif not isinstance(value, str):
                dates.add(column)
            cells.append(str(value))
        if any(map(cleaned, filter(None, cells))):
            rows.append(Row(index + 1, tuple(cells), frozenset(numbers), frozenset(dates)))
    return tuple(rows)


def _shown(value: float, number_format: str) -> str:
    """All of a number's digits, with the percent sign, unit or leading zeros that its format adds."""
    # Spreadsheets keep 15 digits; beyond those, one with an exponent says that the rest are lost.
    text = f"{value:.15g}"
    if unit := _WITH_UNIT.fullmatch(number_format):
        return f"{text} {unit[1].strip()}"
    if "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format):
        return f"{Decimal(text).scaleb(2):f}%"
    if re.fullmatch("0+", number_format) and text.isdigit():
        return text.zfill(len(number_format))
    return text


class _Package:
    """The XML parts of a workbook."""

    def __init__(self, archive: zipfile.ZipFile, file: str) -> None:
        self.file = file
        self.parts = {
            member.filename.lower().replace("\\", "/"): read_member(archive, member, file, _MAX_UNPACKED)
            for member in archive.infolist()
        }
        self.cells = self.characters = 0

    def surveys(self) -> dict[str, _Survey]:
        targets = {
            link.get("Id"): link.get("Target", "").lower().removeprefix("/").removeprefix("xl/")
            for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship")
        }
        formats = self._formats()
        lengths = [sum(map(len, text.itertext())) for text in self._elements("xl/sharedstrings.xml", "si")]
        surveys = {}
        for sheet in self._elements("xl/workbook.xml", "sheet"):
            links = [value for key, value in sheet.items() if str(key).endswith("}id")]
            surveys[sheet.get("name", "")] = self._survey(f"xl/{targets[str(links[0])]}", formats, lengths)
        return surveys

    def _elements(self, part: str, tag: str) -> Iterator[etree._Element]:
        if part not in self.parts:
            return
        source = io.BytesIO(self.parts[part])
        for _, element in etree.iterparse(source, tag=f"{{*}}{tag}", resolve_entities=False):
            yield element
            element.clear()

    def _formats(self) -> dict[str, str]:
        """The number format of each cell style that has one of interest."""
        known = dict(_BUILT_IN_FORMATS)
        for listing in self._elements("xl/styles.xml", "numFmts"):
            known |= {entry.get("numFmtId", ""): entry.get("formatCode", "")[:100] for entry in listing}
        return {
            str(index): known[style.get("numFmtId", "")]
            for styles in self._elements("xl/styles.xml", "cellXfs")
            for index, style in enumerate(styles)
            if style.get("numFmtId") in known
        }

    def _survey(self, part: str, formats: dict[str, str], lengths: list[int]) -> _Survey:
        survey, height, width = _Survey(), 0, 0
        for (row, column), cell in self._filled_cells(part):
            height, width = max(height, row + 1), max(width, column + 1)
            kind, value, formula = cell.get("t"), cell.findtext("{*}v"), cell.findtext("{*}f")
            if kind == "s" and value:
                self.characters += lengths[int(value)]
            elif kind == "e" or (formula is not None and not value and kind != "str"):
                survey.errors[row, column] = f"{value or '#UNCALCULATED'} {formula or ''}".strip()
            elif cell.get("s", "0") in formats:
                survey.formats[row, column] = formats[cell.get("s", "0")]
            if height > MAX_ROWS or self.cells + height * width > MAX_CELLS:
                cause = f"the workbook is larger than the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
                fix = f"Look for a stray entry at row {row + 1:,}, column {column + 1:,}."
                raise QuizgenError(Fault(cause, self.file, fix=fix))
            if self.characters > _MAX_UNPACKED:
                raise QuizgenError(Fault("the workbook holds too much text", self.file))
        self.cells += height * width
        return survey

    def _filled_cells(self, part: str) -> Iterator[tuple[_Place, etree._Element]]:
        """Rows and cells may leave out their position, and then follow the one before."""
        line = 0
        for row in self._elements(part, "row"):
            line, column = int(row.get("r", line + 1)), 0
            for cell in row.iterfind("{*}c"):
                column += 1
                if reference := _REFERENCE.fullmatch(cell.get("r", "").upper()):
                    line = int(reference[2])
                    column = sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(reference[1])))
                elif cell.get("r"):
                    raise ValueError("a cell lies outside any sheet")
                if len(cell):
                    yield (line - 1, column - 1), cell
