"""A logo, a cover, sections, one-sided printing and large print."""

import io
import re

import pytest
from PIL import Image
from pypdf import PdfReader

from quizgen.errors import QuizgenError
from quizgen.exams.bank import open_bank
from quizgen.exams.correction import with_templates
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.record import StoredBank, read_record, record_bytes
from quizgen.render.batch import render_exam
from quizgen.render.documents import paper_pdf, printed_paper, solution_pdf
from tests.render.pages import exam_of, page_texts, poppler, template_with, word_boxes

SECTIONS = """questions:
  - {template: sample.yaml, section: Short questions, points: 2}
  - {template: sample.yaml, points: 3}
  - {pick: 2, from: [sample.yaml, pump-head, laminar-velocity-profile], section: Long questions, points: 7.5}
"""


@pytest.fixture
def bank_with(tmp_path):
    def write(settings, questions="questions: [sample.yaml]"):
        template_with(tmp_path, "")
        Image.new("RGB", (600, 100), "navy").save(tmp_path / "logo.png")
        (tmp_path / "bank.yaml").write_text(f"{settings}\n{questions}")
        return tmp_path / "bank.yaml"

    return write


def paper_of(bank):
    exam = exam_of(bank)
    return paper_pdf(exam.bank, exam.papers[0])


def test_the_logo_is_kept_in_the_record(bank_with, tmp_path):
    (tmp_path / "exam.json").write_bytes(record_bytes(exam_of(bank_with("logo: logo.png"))))
    (tmp_path / "logo.png").unlink()
    exam = read_record(tmp_path)
    for make in (paper_pdf, solution_pdf):
        listing = poppler("pdfimages", make(with_templates(exam.bank, []), exam.papers[0]), "-list")
        # 600 pixels over 200 points, undistorted.
        assert re.search(rb"image +600 +100 .* 216 +216 ", listing)


def test_a_bank_with_no_logo_is_stored_as_before(bank_with):
    assert StoredBank.of(open_bank(str(bank_with("")))).model_dump().keys() == {"id", "text", "templates"}


@pytest.mark.parametrize(
    ("logo", "cause"),
    [
        ("none.png", "none.png"),
        ("../logo.png", "outside the"),
        ("https://example.org/logo.png", "is a URL"),
        ("sample.yaml", "not a PNG, JPEG or SVG"),
        ("linked.svg", "linked.svg"),
    ],
)
def test_a_logo_is_checked(bank_with, tmp_path, logo, cause):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="logo.png"/></svg>'
    (tmp_path / "linked.svg").write_text(svg)
    with pytest.raises(QuizgenError, match=cause):
        open_bank(str(bank_with(f"logo: {logo}")))


def test_the_cover_has_the_instructions_and_a_table_for_marks(bank_with):
    paper = paper_of(bank_with("cover: true\ninstructions: No notes.", SECTIONS))
    cover = " ".join(poppler("pdftotext", paper, "-layout", "-l", "1").decode().split())
    assert (
        "No notes. Problem Points Score Short questions 1 2 2 3 Long questions 3 7.5 4 7.5 Total 20 Page 1"
        in cover
    )
    rest = " ".join(page_texts(paper)[1:])
    assert re.search(r"Short questions \[5 points\] Problem 1.*Long questions \[15 points\] Problem 3", rest)
    assert rest.count("questions") == 2


def test_shuffling_keeps_within_sections(bank_with):
    exam = make_exam(open_bank(str(bank_with("shuffle: true", SECTIONS))), numbered_students(12), "1")
    orders = {tuple(problem.question for problem in paper.problems) for paper in exam.papers}
    assert orders == {(0, 1, 2, 2), (1, 0, 2, 2)}


def test_a_heading_alone_is_explained(bank_with):
    with pytest.raises(QuizgenError, match=r"(?s)belongs to a question.*beside the `template:`"):
        open_bank(str(bank_with("", "questions: [{section: A}, sample.yaml]")))


@pytest.mark.parametrize(("setting", "pages"), [("", 4), ("one_sided: true", 2)])
def test_one_sided_printing_has_no_blank_pages(bank_with, tmp_path, setting, pages):
    exam = make_exam(open_bank(str(bank_with(f"language: de\n{setting}"))), numbered_students(2), "1")
    render_exam(exam, tmp_path / "out", advance=lambda: None)
    reader = PdfReader(tmp_path / "out" / "print.pdf")
    assert (len(reader.pages), reader.root_object["/Lang"]) == (pages, "de")


@pytest.mark.parametrize(("paper", "sheet"), [("a4", (595.3, 841.9)), ("letter", (612, 792))])
def test_large_print_is_the_same_paper_in_18_points(bank_with, paper, sheet):
    settings, questions = (
        f"paper: {paper}\nattach: [formula-sheet, fluids]\nlarge_print: ",
        "questions: [pump-head]",
    )
    usual, large = (exam_of(bank_with(settings + answer, questions)) for answer in ("false", "true"))
    assert (usual.papers[0].code, usual.papers[0].content) == (large.papers[0].code, large.papers[0].content)
    for make in (lambda *arguments: printed_paper(*arguments)[0], solution_pdf):
        files = [make(exam.bank, exam.papers[0]) for exam in (usual, large)]
        small, big = (next(box[3] - box[1] for box in word_boxes(f) if box[0] == "submerged") for f in files)
        assert big / small == pytest.approx(18 / 10.5, rel=0.01)
        assert PdfReader(io.BytesIO(files[1])).pages[0].mediabox[2:] == pytest.approx(sheet, abs=0.1)
        assert all(left > 56 and right < sheet[0] - 56 for _, left, _, right, _ in word_boxes(files[1]))
