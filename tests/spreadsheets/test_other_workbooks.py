"""OpenDocument and Excel 97 files, written by other libraries than those that read them."""

import io
import random
from datetime import date

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from quizgen.errors import QuizgenError
from quizgen.spreadsheets.tables import csv_bytes, parse_tables
from quizgen.spreadsheets.workbooks.writing import xlsx_bytes

SEEN = ("007", "Zoë", "54.2%", "3.5 m/s", "1.25", "#DIV/0!", "2026-01-02")


def ods(*rows):
    document, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Answers")
    document.spreadsheet.addElement(sheet)
    for repeats, cells in rows:
        sheet.addElement(row := table.TableRow(numberrowsrepeated=repeats))
        for shown, attributes in cells:
            row.addElement(cell := table.TableCell(**attributes))
            if shown:
                cell.addElement(text.P(text=shown))
    document.write(file := io.BytesIO())
    return file.getvalue()


def sample_ods():
    cells = [
        ("007", {"valuetype": "float", "value": 7}),
        ("Zoë", {"valuetype": "string"}),
        ("54,2 %", {"valuetype": "percentage", "value": 0.542}),
        ("3,50 m/s", {"valuetype": "float", "value": 3.5}),
        ("1,3", {"valuetype": "float", "value": 1.25}),
        ("#DIV/0!", {"formula": "of:=1/0"}),
        ("2 Jan", {"valuetype": "date", "datevalue": "2026-01-02"}),
        ("", {"numbercolumnsrepeated": 16000}),
    ]
    return ods((2, [("", {})]), (1, cells), (1_000_000, [("", {"numbercolumnsrepeated": 16000})]))


def sample_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("Answers")
    cells = [(7, "000"), ("Zoë", "@"), (0.542, "0.0%"), (3.5, '0.00 "m/s"'), (1.25, "0.0")]
    for column, (value, format) in [*enumerate(cells), (6, (date(2026, 1, 2), "D-MMM"))]:
        sheet.write(2, column, value, xlwt.easyxf(num_format_str=format))
    sheet.row(2).set_cell_error(5, "#DIV/0!")
    book.save(file := io.BytesIO())
    return file.getvalue()


@pytest.mark.parametrize("sample", [sample_ods, sample_xls])
def test_cells_are_read_as_they_were_shown_with_all_their_digits(sample):
    ((row,),) = (found.rows for found in parse_tables(sample(), "f"))
    assert (row.line, row.texts(), row.numbers, row.dates) == (3, SEEN, {0, 2, 3, 4}, {6})


def test_a_cell_repeated_without_end_is_refused_before_it_is_read():
    with pytest.raises(QuizgenError, match="larger than the limit"):
        parse_tables(ods((100_000, [("x", {"valuetype": "string", "numbercolumnsrepeated": 10_000})])), "f")


@pytest.mark.parametrize("sample", [sample_ods, sample_xls])
def test_a_workbook_that_is_cut_short_gets_a_message(sample):
    data = sample()
    for end in random.Random(1).sample(range(8, len(data) // 2), 30):
        with pytest.raises(QuizgenError, match="damaged"):
            parse_tables(data[:end], "f")


def test_our_workbook_has_only_text_cells_even_below_its_last_row():
    sheet = openpyxl.load_workbook(
        io.BytesIO(xlsx_bytes("R", [["student", "1a"], ["007", ""], ["=1+1", ""]]))
    ).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [("007", "s"), ("=1+1", "s")]
    assert {cell.number_format for row in sheet for cell in row} == {"@"}
    assert sheet.column_dimensions["A"].number_format == "@"


def test_a_csv_file_is_marked_as_utf_8_only_if_excel_needs_that():
    assert csv_bytes([["Zoe"]]) == b"Zoe\n"
    assert csv_bytes([["Zoë"]]) == b"\xef\xbb\xbfZo\xc3\xab\n"
