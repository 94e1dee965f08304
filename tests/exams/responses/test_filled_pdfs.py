import io
from functools import cache

import pytest
from pypdf import PdfWriter
from pypdf.annotations import FreeText
from pypdf.generic import NameObject
from weasyprint import HTML

from quizgen.exams.responses.filled_pdfs import field_name
from quizgen.exams.responses.reading import read_responses
from tests.spreadsheets.saved_files import CODES, PARTS, answers, exam, kinds, save, told, zipped

TYPED = ["1,5 m/s", "−8×10⁻³", "20 °C"]


@cache
def blank(*codes, fillable=True):
    pages = (
        f"<p style='break-before: page'>Variant {code}</p>"
        + "".join(f"<p>{label} <input name='{field_name(code, label)}'></p>" for label in PARTS)
        for code in codes
    )
    return HTML(string="".join(pages)).write_pdf(pdf_forms=fillable)


def filled(code=CODES["001"], typed=TYPED, then=lambda writer: None, paper=None):
    writer = PdfWriter(clone_from=io.BytesIO(paper or blank(code)))
    values = {field_name(code, label): text for label, text in zip(PARTS, typed, strict=False)}
    writer.update_page_form_field_values(None, values)
    then(writer)
    stream = io.BytesIO()
    writer.write(stream)
    return stream.getvalue()


def scan():
    writer, stream = PdfWriter(), io.BytesIO()
    writer.add_blank_page(595, 842)
    writer.write(stream)
    return stream.getvalue()


@pytest.fixture
def read(tmp_path):
    return lambda members: read_responses([save(tmp_path, zipped(members), "all.zip")], exam())


def test_one_paper_a_folder_and_a_zip_file_agree(tmp_path, read):
    path = save(tmp_path, filled(), "papers/deep/anything.PDF")
    litter = {"__MACOSX/a/._b.pdf": b"x", ".DS_Store": b"x", "a/": b""}
    for responses in (
        read_responses([path], exam()),
        read_responses([tmp_path / "papers"], exam()),
        read({"../Zoë Sample_2_assignsubmission_file_/no suffix": filled(), **litter}),
    ):
        assert answers(responses) == {"001": TYPED}
        assert kinds(responses) == set()
    assert {path.name for path in tmp_path.iterdir()} == {"papers", "all.zip"}


@pytest.mark.parametrize(
    "then",
    [
        lambda writer: writer.root_object.pop(NameObject("/AcroForm")),
        lambda writer: writer.pages[0].pop(NameObject("/Annots")),
        lambda writer: writer.encrypt("", "owner", algorithm="RC4-128"),
    ],
)
def test_papers_that_a_viewer_has_rearranged(read, then):
    assert answers(read({"a.pdf": filled(then=then)})) == {"001": TYPED}


def test_several_papers_in_one_file_and_one_left_blank(read):
    both = blank(CODES["001"], CODES["002"], CODES["003"])
    responses = read({"print.pdf": filled(CODES["002"], ["7"], paper=filled(paper=both))})
    assert answers(responses) == {"001": TYPED, "002": ["7", "", ""]}
    assert "every answer blank" in told(responses, "missing")[0][1]


@pytest.mark.parametrize(
    ("make", "kind", "student", "cause"),
    [
        (lambda: blank(CODES["002"], fillable=False), "unreadable", "002", "flattened"),
        (scan, "unreadable", "", "a scan"),
        (lambda: filled(then=lambda writer: writer.encrypt("secret")), "unreadable", "", "encrypted"),
        (lambda: filled()[:900], "unreadable", "", "damaged"),
        (lambda: b"", "unreadable", "", "empty"),
        (lambda: b"\xff\xd8 a photograph", "unreadable", "", "not a PDF"),
        (lambda: bytes(101_000_000), "unreadable", "", "limit"),
        (lambda: filled("ZZZZ-2222"), "unknown", "", "another exam"),
        (lambda: blank("ZZZZ-2222", fillable=False), "unknown", "", "another exam"),
    ],
)
def test_a_bad_paper_is_reported_by_name_and_holds_nobody_up(read, make, kind, student, cause):
    responses = read({"good.pdf": filled(), "bad.pdf": make()})
    assert answers(responses) == {"001": TYPED}
    ((who, text),) = told(responses, kind)
    assert who == student
    assert "all.zip/bad.pdf: " in text
    assert cause in text


def test_a_students_own_table_is_not_taken_for_responses(read):
    responses = read({"a.pdf": filled(), "upload.csv": "student,1a\n002,5\n"})
    assert list(responses.submissions) == ["001"]
    assert "upload.csv" in told(responses, "unreadable")[0][1]


def test_answers_written_over_the_boxes_are_pointed_out(read):
    note = FreeText(text="5 m", rect=(50, 50, 200, 80))
    responses = read({"a.pdf": filled(typed=["1"], then=lambda writer: writer.add_annotation(0, note))})
    assert "outside the boxes" in told(responses, "unreadable")[0][1]


@pytest.mark.parametrize(
    ("name", "is_reported"),
    [
        ("002.pdf", True),
        ("examplesecond_52_9913_001.pdf", True),
        ("Second Example_17_assignsubmission_file_/001.pdf", True),
        ("samplezoe_2_3_paper.pdf", False),
        ("week 2/homework (3).pdf", False),
    ],
)
def test_the_code_decides_but_another_students_name_is_reported(read, name, is_reported):
    responses = read({name: filled()})
    assert answers(responses) == {"001": TYPED}
    assert ["named for 002" in text for _, text in told(responses, "identity")] == [True] * is_reported


def test_of_two_papers_the_one_saved_later_counts(read):
    def saved(day):
        return lambda writer: writer.add_metadata({"/ModDate": f"D:202603{day}120000Z"})

    responses = read({"a.pdf": filled(typed=["new"], then=saved(12)), "b.pdf": filled(then=saved(11))})
    assert answers(responses)["001"][0] == "new"
    assert "a.pdf and " in told(responses, "repeated")[0][1]


def test_a_copy_handed_in_by_someone_else_does_not_replace_the_owners(read):
    responses = read({"001.pdf": filled(typed=["own"]), "002.pdf": filled()})
    assert answers(responses) == {"001": ["own", "", ""]}
    assert kinds(responses) == {"identity", "repeated"}
