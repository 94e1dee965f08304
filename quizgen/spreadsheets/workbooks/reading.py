"""Read a workbook as the person who saved it saw it.

calamine reads the values. It gives 85% as 0.85, 007 as 7, and #NAME? as an empty cell, and it allocates
a sheet's whole rectangle, so each workbook is first surveyed for its size, formats and errors.
"""

from __future__ import annotations

import io
import re
from collections.abc import Sequence
from decimal import Decimal

from lxml import etree
from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.spreadsheets.archives import ZIP_MARKS, is_workbook, open_zip
from quizgen.spreadsheets.cells import Row, Table, cleaned
from quizgen.spreadsheets.decoding import SAVE_AS
from quizgen.spreadsheets.workbooks.ods import survey_ods
from quizgen.spreadsheets.workbooks.survey import MAX_UNPACKED, SheetSurvey, Survey
from quizgen.spreadsheets.workbooks.xls import survey_xls
from quizgen.spreadsheets.workbooks.xlsx import Package

_DAMAGE = (CalamineError, etree.XMLSyntaxError, ValueError, LookupError, ArithmeticError)
# A format that shows a unit after the number, such as 0.00 "m/s", once its quotes and escapes are gone.
_WITH_UNIT = re.compile(r"(?:[0#.,]+(?:E[-+]0+)?|General)(?!E[-+]0|[0#.,])\s*((?:[^\W\d_]|[°%]|1/[^\W\d]).*)")


def read_workbook(data: bytes, file: str) -> tuple[Table, ...]:
    """The visible worksheets that hold anything. Hidden ones are named in the first's warnings."""
    try:
        survey = _survey(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        rows = {
            sheet.name: _rows(book.get_sheet_by_name(sheet.name).to_python(False), survey.sheet(sheet.name))
            for sheet in sheets
        }
    except QuizgenError:
        raise
    except BaseException as error:
        # A panic in calamine is no Exception, and has no name that can be imported.
        is_panic = type(error).__name__ == "PanicException"
        if not is_panic and not isinstance(error, _DAMAGE):
            raise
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


def _survey(data: bytes, file: str) -> Survey:
    if not data.startswith(ZIP_MARKS):
        return survey_xls(data, file)
    archive = open_zip(data, file, MAX_UNPACKED)
    if is_workbook(archive):
        return Package(archive, file).surveyed()
    if "content.xml" in archive.namelist():
        return survey_ods(archive, file)
    raise QuizgenError(
        Fault("this is a zip file or another program's document, not a workbook", file, fix=SAVE_AS)
    )


def _rows(values: Sequence[Sequence[object]], survey: SheetSurvey) -> tuple[Row, ...]:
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
    if "%" in re.sub(r'"[^"]*"|[\\_*].', "", number_format):
        return f"{Decimal(text).scaleb(2):f}%"
    # Square brackets hold a colour or a locale, and a semicolon starts the format of negative numbers.
    if unit := _WITH_UNIT.fullmatch(re.sub(r'^(?:\[.*?\])+|["\\]|_.|;.*', "", number_format)):
        return f"{text} {unit[1].strip()}"
    if re.fullmatch("0+", number_format) and text.isdigit():
        return text.zfill(len(number_format))
    return text
