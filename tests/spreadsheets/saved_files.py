"""A small exam, and files as people would save them, for the tests of the readers."""

import io
import zipfile

import openpyxl

from quizgen.exams.responses.submissions import Expected
from quizgen.exams.roster import Student

PARTS = {"1a": "V", "1b": "K", "2a": "h_f"}
STUDENTS = (
    Student("001", "Zoë Sample", ("zoe@uni.example",)),
    Student("002", "Second Example", ("second@uni.example",)),
    Student("003", "Third Specimen"),
)
CODES = {"001": "K7QF-2M9X", "002": "B3TD-8W4N", "003": "H6RC-5J2P"}


def exam(students=STUDENTS, mark=".", parts=None):
    codes = {s.id: CODES.get(s.id, f"AAAA-{index:04}") for index, s in enumerate(students)}
    return Expected(tuple(students), codes, {s.id: (parts or {}).get(s.id, PARTS) for s in students}, mark)


def save(folder, content, name="file.csv"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def workbook(hidden=(), **sheets):
    """Each sheet is a list of rows. A cell is a value, or a value with its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for line, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                if isinstance(cell, tuple):
                    sheet.cell(line, column, cell[0]).number_format = cell[1]
                elif cell is not None:
                    sheet.cell(line, column, cell)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return stream.getvalue()


def answers(responses):
    return {student: list(given.answers.values()) for student, given in responses.submissions.items()}


def told(responses, kind):
    """The student and the text of each notice of one kind."""
    return [(notice.student, str(notice.fault)) for notice in responses.notices if notice.kind == kind]


def kinds(responses):
    return {notice.kind.value for notice in responses.notices} - {"missing"}
