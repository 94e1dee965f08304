"""What is printed, held against the record, and filled papers that have been flattened."""

import io

import numpy as np
import pytest
import zxingcpp
from PIL import Image
from pypdf import PdfWriter, Transformation
from pypdfium2.raw import FLAT_PRINT, FPDFPage_Flatten

from quizgen.exams.responses.flattened_pdfs import opened_pdf
from quizgen.workflows.grade import grade_files
from quizgen.workflows.observer import Observer
from tests.render.pages import page_texts, poppler
from tests.scans.piles import printing_of, scan, scores, waiting


def test_each_page_has_two_codes_and_its_boxes_are_where_the_record_says(built):
    printing, paper = printing_of(built(), "s1"), (built() / "papers" / "s1.pdf").read_bytes()
    assert f"{printing.id}-2" in page_texts(paper)[1]
    page = np.array(Image.open(io.BytesIO(poppler("pdftoppm", paper, "-gray", "-r", "288", "-f", "2"))))
    typed = printing.id.replace("-", "")
    assert sorted(code.text for code in zxingcpp.read_barcodes(page)) == [f"{typed}2A", f"{typed}2B"]
    assert printing.pages[1].boxes.keys() == {"2a", "2b"}
    for box in printing.pages[1].boxes.values():
        left, top, right, bottom = (round(4 * edge) for edge in box)
        assert page[[top, bottom], left:right].max() < 128
        assert page[top:bottom, [left, right]].max() < 128
        assert page[top + 4 : bottom - 4, left + 4 : right - 4].min() == 255


@pytest.fixture
def flattened(make_exam, tmp_path):
    """As a viewer prints it: the fields have become text, and the page is shrunk."""
    exam = make_exam(fillable=True)
    assert "then save this file" in page_texts((exam / "papers" / "s1.pdf").read_bytes())[0]
    writer, filled, flat = PdfWriter(exam / "papers" / "s1.pdf"), io.BytesIO(), io.BytesIO()
    typed = {"1a": "6.25 m^2", "1b": "1025 cm", "2a": "9 m^2"}
    code = printing_of(exam, "s1").variant
    writer.update_page_form_field_values(None, {f"{code}_{label}": text for label, text in typed.items()})
    writer.write(filled)
    with opened_pdf(filled.getvalue()) as document:
        for page in document:
            FPDFPage_Flatten(page, FLAT_PRINT)
        document.save(flat)
    writer = PdfWriter(flat)
    writer.root_object.pop("/AcroForm", None)
    for page in writer.pages:
        page.pop("/Annots", None)
        page.add_transformation(Transformation().scale(0.9).translate(20, 30))
    writer.write(tmp_path / "flat.pdf")
    return exam, tmp_path / "flat.pdf"


def test_grade_recovers_a_flattened_paper(flattened):
    exam, file = flattened
    marks = grade_files(exam, [file], Observer()).state.result("s1").marks
    assert [mark.typed for mark in marks] == ["6.25 m^2", "1025 cm", "9 m^2", ""]
    assert scores(exam)["s1"] == "2"


def test_scan_takes_a_flattened_paper_at_its_word(flattened):
    exam, file = flattened
    scan(exam, file)
    assert scores(exam)["s1"] == "2"
    assert waiting(exam)["s1", "2a"]["typed"] == "9 m^2"
