"""Survey an Excel 97 workbook, with xlrd."""

from __future__ import annotations

import io

import xlrd

from quizgen.errors import Fault, QuizgenError
from quizgen.spreadsheets.decoding import SAVE_AS
from quizgen.spreadsheets.workbooks.survey import Survey


def survey_xls(data: bytes, file: str) -> Survey:
    try:
        book = xlrd.open_workbook(
            file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except Exception:  # xlrd lets errors of every type out of a malformed file
        cause = "this is a damaged .xls workbook, another kind of Office file, or is protected by a password"
        raise QuizgenError(Fault(cause, file, fix=SAVE_AS)) from None
    survey = Survey(file)
    for table in book.sheets():
        sheet = survey.sheet(table.name)
        for row in range(table.nrows):
            for column, cell in enumerate(table.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    survey.count(sheet, (row, column), len(str(cell.value)))
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    sheet.errors[row, column] = xlrd.error_text_from_code.get(cell.value, "#ERROR")
                elif cell.ctype == xlrd.XL_CELL_NUMBER:
                    known = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                    sheet.formats[row, column] = (known and known.format_str) or ""
    return survey
