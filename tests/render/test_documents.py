import io
import os
import re
import sys

import pytest
from PIL import Image
from pypdf import PdfReader

from quizgen.errors import QuizgenError
from quizgen.figures.picture import SVG, Picture
from quizgen.render.documents import paper_pdf, solution_pdf
from quizgen.render.engine import printer
from quizgen.render.print_medium import Print
from tests.render.pages import SAMPLES, exam_of, page_texts, poppler, template_with, word_boxes


def both(exam):
    return paper_pdf(exam.bank, exam.papers[0]), solution_pdf(exam.bank, exam.papers[0])


@pytest.fixture(scope="module")
def midterm():
    exam = exam_of("midterm")
    return exam, *both(exam)


@pytest.fixture(scope="module")
def hard():
    exam = exam_of(SAMPLES / "hard.yaml", "Александра Nguyễn Παπαδοπούλου")
    return exam, *both(exam)


def test_every_page_says_whose_it_is(hard):
    exam, *documents = hard
    for document in documents:
        pages = page_texts(document)
        for number, text in enumerate(pages, 1):
            wanted = ("ME 201", "Final examination", "14 June 2027", "Александра Nguyễn", "ID 001")
            for words in (*wanted, f"Variant {exam.papers[0].code}", f"Page {number} of {len(pages)}"):
                assert words in text


def test_paper_sizes(midterm, hard):
    assert b"(A4)" in poppler("pdfinfo", midterm[1])
    assert b"(letter)" in poppler("pdfinfo", hard[1])


def test_every_given_can_be_read_on_the_page_with_its_answer_boxes(midterm):
    exam, paper, _ = midterm
    pages = page_texts(paper)
    for problem in exam.papers[0].problems:
        (page,) = [text for text in pages if f"Problem {problem.number}." in text]
        for name in problem.variant.template.printed:
            assert " ".join(problem.variant.plain(name).split()) in page
        assert {item.label for item in problem.items} <= set(page.split())


def test_powers_of_ten_and_the_decimal_comma_survive_as_text(hard):
    text = page_texts(hard[1])[0]
    for words in ("2,1×10⁵ Pa", "1,004 × 10⁻⁶", "0,26 mm", "20 °C", "<b>and</b>"):
        assert words in text


def test_a_figure_has_searchable_labels_and_alt_text(midterm):
    exam, paper, _ = midterm
    variant = exam.papers[0].problems[0].variant
    assert f"H = {variant.givens['H']}" in page_texts(paper)[0]
    assert variant.tell(variant.template.figure.alt) in alt_texts(paper)


def alt_texts(data):
    reader = PdfReader(io.BytesIO(data))
    objects = (reader.get_object(number) for number in reader.xref[0] if number)
    return [item["/Alt"] for item in objects if isinstance(item, dict) and "/Alt" in item]


def test_parts_say_what_form_an_answer_takes_but_keep_a_required_unit_back(hard):
    text = " ".join(page_texts(hard[1])[:2])
    assert "Answer in mm, to 3 significant figures." in text
    assert "laminar / transitional / turbulent" in text
    assert "(typed u_max)" in text
    assert "psi" not in text
    assert "kW" not in text


def test_only_bundled_fonts_are_used_and_all_are_embedded(midterm, hard):
    for document in (*midterm[1:], *hard[1:]):
        fonts = poppler("pdffonts", document).decode().splitlines()[2:]
        assert fonts
        assert all(re.search(r"\+STIX.* yes yes yes", line) for line in fonts), fonts


def test_attachments(hard):
    text = " ".join(page_texts(hard[1]))
    for words in ("Colebrook", "0,316", "Relative roughness", "998,2", "Cast iron", "Source: ASME B36.10M"):
        assert words in text


def test_a_solution_has_the_working_and_the_answer(hard):
    text = " ".join(page_texts(hard[2]))
    assert "Round" in text
    assert "(tolerance ±2 mm)" in text
    assert "Answer: turbulent" in text
    assert "25,00 °C" in text


def test_nothing_runs_into_the_margins(tmp_path, hard):
    terms = " + ".join(f"{n}.5 * sqrt(D * {n + 1} [m]) / D^0.5" for n in range(1, 16))
    path = template_with(tmp_path, "$" + " + ".join(["x_i^2"] * 60) + "$ " + "long" * 60)
    path.write_text(path.read_text().replace("A = D^2", f"'A = D^2 * ({terms}) / (3 [m]^0.5)'"))
    exam = exam_of(path, "W" * 200)
    for documents, width in ((both(exam), 595.3), (hard[1:], 612)):
        for document in documents:
            outside = [box for box in word_boxes(document) if box[1] < 56 or box[3] > width - 56]
            assert outside == []


def test_a_paper_without_a_name_has_a_line_for_it_on_every_page():
    exam = exam_of("midterm", "")
    assert all("Name ____" in text for text in page_texts(paper_pdf(exam.bank, exam.papers[0])))


def test_a_name_is_only_text():
    name = '{{ 7*7 }} <img src=x> "a"'
    exam = exam_of("pump-head", name)
    assert name in page_texts(paper_pdf(exam.bank, exam.papers[0]))[0]


def test_our_own_fonts_leave_ink():
    medium = Print()
    page = poppler("pdftoppm", medium.pdf(medium.maths("8", display=True), "a4"), "-gray", "-r", "144")
    image = Image.open(io.BytesIO(page)).crop((0, 0, 1190, 400))
    left, top, right, bottom = image.point(lambda grey: 255 * (grey < 128)).getbbox()
    # A digit of a 10.5 pt face is about 4 pt wide and 7 pt high, and this one is centred.
    assert (right - left) / 2 == pytest.approx(4.3, abs=1)
    assert (bottom - top) / 2 == pytest.approx(7, abs=1)
    assert (left + right) / 4 == pytest.approx(297.6, abs=1)


def test_authors_own_pictures(tmp_path):
    Image.new("RGB", (60, 40), "red").save(tmp_path / "a.png")
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="40">'
    svg += '<text y="20">bore {{ D }}</text></svg>'
    (tmp_path / "a.svg").write_text(svg)
    paper, _ = both(exam_of(template_with(tmp_path, "", "figure: {file: a.svg, alt: A bore}")))
    assert "bore 50 mm" in page_texts(paper)[0]
    paper, _ = both(exam_of(template_with(tmp_path, "", "figure: {file: a.png, alt: Red}")))
    assert re.search(rb"image +60 +40", poppler("pdfimages", paper, "-list"))


def test_a_picture_that_cannot_be_drawn_is_a_fault():
    medium = Print()
    with pytest.raises(QuizgenError, match="figure cannot be drawn"):
        medium.pdf(medium.picture(Picture(b"<svg", SVG, 10, 10), "Cut short"), "a4")


def test_no_file_is_fetched(tmp_path):
    Image.new("RGB", (6, 4), "red").save(tmp_path / "a.png")
    with pytest.raises(QuizgenError, match="figure cannot be drawn"):
        Print().pdf(f'<img src="{(tmp_path / "a.png").as_uri()}">', "a4")


def test_missing_system_libraries(tmp_path, monkeypatch, capsys):
    (tmp_path / "weasyprint.py").write_text("print('banner')\nraise OSError('cannot load library')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setenv("HOMEBREW_PREFIX", str(tmp_path))
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "")
    (tmp_path / "lib").mkdir()
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    with pytest.raises(QuizgenError, match=r"(?s)Pango.*brew install pango"):
        printer.weasyprint.__wrapped__()
    assert capsys.readouterr().out == ""
    assert os.environ["DYLD_FALLBACK_LIBRARY_PATH"].startswith(str(tmp_path / "lib"))
