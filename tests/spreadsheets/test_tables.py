import csv
import io
import zipfile
from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import QuizgenError
from quizgen.spreadsheets.tables import csv_bytes, parse_tables
from tests.spreadsheets.saved_files import workbook, zipped

TEXT = "student,name,1a\r\n001,Zoë Müller,20 °C\r\n002,José,3 m³/s\r\n"
ROWS = [("student", "name", "1a"), ("001", "Zoë Müller", "20 °C"), ("002", "José", "3 m³/s")]


def table(data):
    (only,) = parse_tables(data.encode() if isinstance(data, str) else data, "f.csv")
    return only


def texts(data):
    return [row.texts() for row in table(data).rows]


def edited(book, part, old, new):
    archive = zipfile.ZipFile(io.BytesIO(book))
    members = {name: archive.read(name) for name in archive.namelist()}
    assert old in members[part]
    return zipped(members | {part: members[part].replace(old, new)})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("delimiter", ",;\t|")
def test_unicode_encodings_and_delimiters(encoding, delimiter):
    read = table(TEXT.replace(",", delimiter).encode(encoding))
    assert [row.texts() for row in read.rows] == ROWS
    assert (read.delimiter, read.encoding, read.warnings) == (delimiter, encoding, ())


@pytest.mark.parametrize(
    ("page", "cells"),
    [
        ("cp1252", ["José Muñoz", "Zoë O’Brien", "20 °C", "3 m³/s", "5 µm"]),
        ("cp1252", ["Émile"]),
        ("cp1252", ["Søren Åberg", "Þórður", "Conceição"]),
        ("cp1250", ["Łukasz Wąsowski", "Michał Żółć"]),
        ("cp1250", ["Tomáš Šťastný", "Jiří Dvořák"]),
        ("mac_roman", ["José Müller", "Zoë"]),
        ("cp1251", ["Иван Петров", "Мария Смирнова"]),
        ("cp1253", ["Γιώργος Παπαδόπουλος", "Μαρία Νικολάου"]),
        ("cp932", ["山田 太郎", "佐藤 さくら", "鈴木 ひろし"]),
        ("cp949", ["김민준", "이서연"]),
        ("cp950", ["王小明", "陳美玲"]),
        ("gbk", ["王小明", "李华", "张伟", "刘洋"]),
    ],
)
def test_a_code_page_is_guessed_and_the_guess_is_shown(page, cells):
    read = table("\n".join(["id,name", *(f"1,{cell}" for cell in cells)]).encode(page))
    assert [row.text(1) for row in read.rows[1:]] == cells
    (warning,) = read.warnings
    assert warning.line == 2
    assert cells[0] in warning.cause


def test_lines_pasted_from_two_encodings():
    assert texts("a,Zoë\n".encode() + "b,José\n".encode("cp1252")) == [("a", "Zoë"), ("b", "José")]


def test_one_stray_byte_spoils_nothing_else():
    assert texts("a,Zoë Müller ".encode() + b"Jos\xe9\n") == [("a", "Zoë Müller José")]


def test_letters_spoilt_by_an_earlier_save_are_pointed_out():
    assert table("id,name\n1,JosÃ©\n").warnings[0].line == 2


@pytest.mark.parametrize(
    ("text", "last"),
    [
        ("sep=;\nid;a\n1;1,5\n", ("1", "1,5")),
        ('"sep=|"\r\nid|a\r\n1|1,5;2\r\n', ("1", "1,5;2")),
        ("Fluids, midterm\nRoom 1, 9:00\nid;a\n1;1,5\n", ("1", "1,5")),
        ("id;name\n1;Sample, Zoe\n", ("1", "Sample, Zoe")),
        ("id,a\n1,x;y\n", ("1", "x;y")),
        ("Fluids; midterm\nid,a,b\n1,2,3\n", ("1", "2", "3")),
        ('id,a\n1,"x;y;z;w"\n', ("1", "x;y;z;w")),
        ('id, name\n1, "Sample, Zoe"\n', ("1", "Sample, Zoe")),
        ("id,\tname\n1,\tZoe\n", ("1", "Zoe")),
        ("id,a\n1,\x1b[32mgreen\x1b[0m\n", ("1", "green")),
        ("id,a\r1,2\r", ("1", "2")),
        ('id,a\n1,2" pipe\n', ("1", '2" pipe')),
        ("id,a\n\xa01 ,\u200b5\u202fm\n,\n\x1a", ("1", "5 m")),
        ('id,a\n="007",\'008\n', ("007", "008")),
    ],
)
def test_text_as_people_type_it(text, last):
    assert texts(text)[-1] == last


def test_rows_keep_their_lines_and_their_cells_as_saved():
    rows = table('sep=,\nid,a\n\n1,"x\ny"\n,,\n2, z ,\n').rows
    assert [(row.line, row.cells) for row in rows] == [
        (2, ("id", "a")),
        (4, ("1", "x\ny")),
        (7, ("2", " z ", "")),
    ]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n,,\r\n", "empty"),
        (b'id,a\n1,"open\n2,b\n3,c\n', "f.csv:2: a quotation mark"),
        (b'id,a\n1,"open\n2,"b"\n', "f.csv:2: a quotation mark"),
        (b"%PDF-1.7\n", "a PDF"),
        (b"<html><table>", "web page"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\1", "binary"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", ".xls"),
        (b"PK\x03\x04 cut short", "damaged"),
        (TEXT.encode("utf-16")[:-1], "cut short"),
    ],
)
def test_what_is_not_a_table_is_named(data, cause):
    with pytest.raises(QuizgenError, match=cause):
        table(data)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"a\n" * 200_001, "limit"),
        (lambda: b"a," + b"x" * 200_000, "too long"),
        (lambda: zipped({"xl/workbook.xml": b" " * 101_000_000}), "unpacks to more"),
        (lambda: zipped({"content.xml": b""}), "damaged"),
        (lambda: zipped({"xl/workbook.xml": b"<"}), "damaged"),
        (lambda: edited(workbook(A=[[1, 2]]), "xl/worksheets/sheet1.xml", b'"B1"', b'"XFD99999"'), "stray"),
    ],
)
def test_limits_and_broken_workbooks(make, cause):
    with pytest.raises(QuizgenError, match=cause):
        table(make())


def test_workbook_cells_read_as_they_were_shown():
    cells = [7, (7, "000"), 0.1 + 0.2, 1.5e-7, (0.853, "0%"), (0.07, "0.000%"), (2.5, '0.0 "m/s"'), "007"]
    cells += [date(2026, 1, 2), "#NAME?", "=1+1", True]
    (row,) = table(workbook(Sheet=[[], [], [None, *cells]])).rows
    assert row.line == 3
    assert row.cells[:9] == ("", "7", "007", "0.3", "1.5e-07", "85.3%", "7%", "2.5 m/s", "007")
    assert row.cells[9:] == ("2026-01-02", "#NAME?", "#UNCALCULATED 1+1", "TRUE")
    assert (row.numbers, row.dates) == ({1, 2, 3, 4, 5, 6, 7}, {9})


def with_shared_text(text, uses):
    """Excel stores each text once, and cells refer to it."""
    archive = zipfile.ZipFile(io.BytesIO(workbook(A=[])))
    members = {name: archive.read(name) for name in archive.namelist()}
    cells = '<c t="s"><v>0</v></c>' * uses
    members["xl/sharedStrings.xml"] = f"<sst><si><t>{text}</t></si></sst>"
    members["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData><row>{cells}</row></sheetData></worksheet>"
    return zipped(members)


def test_shared_text_is_read_but_cannot_be_multiplied_without_limit():
    assert texts(with_shared_text("Zoë", 2)) == [("Zoë", "Zoë")]
    with pytest.raises(QuizgenError, match="too much text"):
        table(with_shared_text("x" * 30_000, 10_000))


def test_sheets_are_named_and_hidden_ones_reported():
    book = workbook(hidden=["Old"], Blank=[], A=[["a"]], Old=[["x"]], B=[["b"]])
    first, second = parse_tables(book, "f.xlsx")
    assert (first.file, second.file) == ("f.xlsx [A]", "f.xlsx [B]")
    assert "'Old'" in first.warnings[0].cause


def test_written_text_cannot_become_a_formula_and_numbers_stay_numbers():
    data = csv_bytes([["student", "x"], ["=1+1", -1.5], ["-12", 3], [" @a", None], ["a;=b", "'t Hooft"]])
    assert list(csv.reader(io.StringIO(data.decode("utf-8")))) == [
        ["student", "x"],
        ["'=1+1", "-1.5"],
        ["'-12", "3"],
        ["' @a", ""],
        ["a;'=b", "'t Hooft"],
    ]


@given(
    st.lists(st.text("=+-@'\";,|#01aé ", min_size=1).map(str.split).filter(bool).map(" ".join), max_size=5)
)
def test_what_we_write_is_read_back(ids):
    rows = [("student", "name"), *((student, student) for student in ids)]
    assert texts(csv_bytes(rows)) == rows


@given(st.binary() | st.text('a1,;"\n\r\t\0é').map(str.encode))
def test_any_bytes_give_rows_or_a_message(data):
    with suppress(QuizgenError):
        assert table(data).rows
