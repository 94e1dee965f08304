"""OpenDocument and Excel 97 files, and the workbook that we write."""

import io
import random
from datetime import date

import openpyxl
import pytest
import xlwt

from quizgen.errors import QuizgenError
from quizgen.spreadsheets.tables import csv_bytes, parse_tables
from quizgen.spreadsheets.workbooks.writing import xlsx_bytes
from tests.spreadsheets.saved_files import zipped

SEEN = ("007", "Zoë", "54.2%", "3.5 m/s", "1.25", "#DIV/0!", "2026-01-02")


def ods(*rows):
    """Each row is how often it repeats, and its cells' attributes and text."""
    spaces = " ".join(
        f'xmlns:{n}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for n in ("office", "table", "text")
    )
    body = "".join(
        f'<table:table-row table:number-rows-repeated="{repeats}">'
        + "".join(
            f"<table:table-cell {a}>{t and f'<text:p>{t}</text:p>'}</table:table-cell>" for a, t in cells
        )
        + "</table:table-row>"
        for repeats, cells in rows
    )
    sheet = f'<office:spreadsheet><table:table table:name="Answers">{body}</table:table></office:spreadsheet>'
    content = (
        f"<office:document-content {spaces}><office:body>{sheet}</office:body></office:document-content>"
    )
    kind = b"application/vnd.oasis.opendocument.spreadsheet"
    return zipped(
        {"mimetype": kind, "META-INF/manifest.xml": b"<manifest/>", "content.xml": content.encode()}
    )


def sample_ods():
    rest = ('table:number-columns-repeated="16000"', "")
    cells = [
        ('office:value-type="float" office:value="7"', "007"),
        ('office:value-type="string"', "Zoë"),
        ('office:value-type="percentage" office:value="0.542"', "54,2 %"),
        ('office:value-type="float" office:value="3.5"', "3,50 m/s"),
        ('office:value-type="float" office:value="1.25"', "1,3"),
        ('table:formula="of:=1/0"', "#DIV/0!"),
        ('office:value-type="date" office:date-value="2026-01-02"', "2 Jan"),
    ]
    return ods((2, [rest]), (1, [*cells, rest]), (1_000_000, [rest]))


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
        parse_tables(
            ods((100_000, [('office:value-type="string" table:number-columns-repeated="10000"', "x")])), "f"
        )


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


@pytest.mark.parametrize(
    ("value", "format", "shown", "expected"),
    [
        (0.75, "# ?/?", "3/4", "0.75"),
        (1234.5, "#'##0.0", "1'234.5", "1234.5"),
        (12345, "000-00", "123-45", "12345"),
        (1500, "0.00E+00", "1.50E+03", "1500"),
        (0.0015, '0.00E+00" m"', "1.50E-03 m", "0.0015 m"),
        (1.5, '0.0" eV"', "1.5 eV", "1.5 eV"),
        (1.5, r"0.0\ \k\m", "1.5 km", "1.5 km"),
        (-2.5, '0.0" mm";[Red]-0.0" mm"', "-2.5 mm", "-2.5 mm"),
        (1234.5, '[$-40C]#,##0.0" kPa"', "1\u202f234,5 kPa", "1234.5 kPa"),
        (2, '0" 1/s"', "2 1/s", "2 1/s"),
    ],
)
def test_a_format_adds_its_unit_and_nothing_else(value, format, shown, expected):
    book = openpyxl.Workbook()
    book.active.cell(1, 1, value).number_format = format
    book.save(file := io.BytesIO())
    for data in (file.getvalue(), ods((1, [(f'office:value-type="float" office:value="{value}"', shown)]))):
        assert parse_tables(data, "f")[0].rows[0].text(0) == expected
