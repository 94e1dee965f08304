"""Other languages and scripts. These need Debian's fonts-noto-core and fonts-noto-cjk, or their like."""

import io
import re
import unicodedata
from xml.etree.ElementTree import fromstring

import pytest
import yaml
from PIL import Image, ImageChops
from pypdf import PdfReader

from quizgen.exams.printings import Area
from quizgen.figures import svg
from quizgen.figures.label_widths import pinned
from quizgen.figures.picture import SVG, Picture
from quizgen.language import find_language, msg, say, speaking
from quizgen.render.documents import paper_pdf, solution_pdf
from quizgen.render.engine import printer
from quizgen.render.marked_paper import Note, Sheet, marked_pdf
from quizgen.render.print_medium import SIZE, Print
from quizgen.render.typeset.shaping import words
from quizgen.render.typesetting_check import font_warnings
from tests.render.pages import SAMPLES, exam_of, page_texts, poppler, template_with, word_boxes

ENGLISH = "Page|Problem|Working|point|Name|Variant|Total|Write|Density|Source|Reynolds|□"


def exam_in(folder, language, template=SAMPLES / "hebrew.yaml", more=""):
    (folder / "bank.yaml").write_text(f"language: {language}\nquestions: ['{template}']\n{more}")
    return exam_of(folder / "bank.yaml")


def as_seen(data, word):
    """The line that has this word, from left to right and without spaces. Poppler boxes words as drawn."""
    boxes = word_boxes(data)
    middle = next((top + bottom) / 2 for text, _, top, _, bottom in boxes if word in text)
    line = sorted((box for box in boxes if box[2] < middle < box[4]), key=lambda box: box[1])
    return "".join("".join(box[0] for box in line).split())


def ink(data):
    image = Image.open(io.BytesIO(poppler("pdftoppm", data, "-gray", "-r", "288", "-H", "500", "-l", "1")))
    dark = image.point(lambda grey: 255 * (grey < 128))
    return dark.crop(dark.getbbox())


@pytest.mark.parametrize("language", ["en", "he", "ar"])
@pytest.mark.parametrize("make", [paper_pdf, solution_pdf])
def test_maths_and_quantities_stay_whole_and_in_order(tmp_path, language, make):
    exam = exam_in(tmp_path, language)
    read_leftward = ["גוף נע במהירות", "במשך", "בטמפרטורה של", ", כאשר", "או", ". מצאו את המרחק."]
    between = ["−7.5 m/s", "7 s", "−5 °C", "x = vt", "-3 km/h", ""]
    pieces = [
        piece for hebrew, maths in zip(read_leftward, between, strict=True) for piece in (hebrew[::-1], maths)
    ]
    assert as_seen(make(exam.bank, exam.papers[0]), "7.5") == "".join(pieces[::-1]).replace(" ", "")


def test_hebrew_that_a_program_wrote_as_escapes_is_known_too(tmp_path):
    (tmp_path / "escaped.yaml").write_text(yaml.dump(yaml.safe_load((SAMPLES / "hebrew.yaml").read_bytes())))
    exam = exam_of(tmp_path / "escaped.yaml")
    assert "x=vt" in as_seen(paper_pdf(exam.bank, exam.papers[0]), "7.5")


def test_english_keeps_its_order_on_a_right_to_left_page(tmp_path):
    exam = exam_in(tmp_path, "he", template_with(tmp_path, "Take $x$ = 2 m, *then* stop."))
    paper = paper_pdf(exam.bank, exam.papers[0])
    assert as_seen(paper, "side") == "Asideof50mm.Takex=2m,thenstop."
    assert as_seen(paper, "final").startswith("Writeeachfinalanswerinitsbox,withitsunitifithasone.")


def test_a_figures_label_reads_from_right_to_left(tmp_path):
    figure = (
        'figure: {alt: A pipe, draw: [{pipe: {path: [[0, 0], [6, 0]], label: "קוטר $d$ = {{ D }} בקירוב"}}]}'
    )
    exam = exam_of(template_with(tmp_path, "", figure))
    assert as_seen(paper_pdf(exam.bank, exam.papers[0]), "=") == "בקירוב"[::-1] + "d=50mm" + "קוטר"[::-1]


@pytest.mark.parametrize("text", ["Решение", "解题过程", "مساحة الحل", "תנועה"])
def test_what_we_paint_looks_as_weasyprint_sets_it(text):
    medium = Print()
    ours = ink(medium.pdf(medium.block(words(text, SIZE), text, "display"), "a4"))
    theirs = ink(Print().pdf(f"<p>{text}</p>", "a4"))
    assert ours.size == pytest.approx(theirs.size, abs=2)
    differing = ImageChops.difference(ours.resize(theirs.size), theirs).histogram()
    assert sum(differing[200:]) < 0.6 * theirs.histogram()[255]


@pytest.mark.parametrize(("language", "script"), [("ru", "CYRILLIC"), ("zh", "CJK"), ("ar", "ARABIC")])
def test_a_paper_is_in_its_language(tmp_path, language, script):
    exam = exam_in(
        tmp_path, language, template_with(tmp_path, ""), "cover: true\nattach: [fluids, moody-chart]"
    )
    for data in (paper_pdf(exam.bank, exam.papers[0], True), solution_pdf(exam.bank, exam.papers[0])):
        assert PdfReader(io.BytesIO(data)).root_object["/Lang"] == language
        texts = page_texts(data)
        assert all(any(script in unicodedata.name(c, "") for c in text) for text in texts)
        assert not re.search(ENGLISH, " ".join(texts))


def test_words_within_maths_may_be_in_any_script(tmp_path):
    exam = exam_of(template_with(tmp_path, r"$$\frac{\text{水}}{2}$$"))
    assert "水" in page_texts(paper_pdf(exam.bank, exam.papers[0]))[0]


@pytest.mark.parametrize("language", ["en", "ru", "zh", "ar"])
def test_a_marked_paper_wraps_any_script_within_its_column(tmp_path, language):
    Image.new("L", (60, 84), 255).save(tmp_path / "page.jpg")
    sheet = Sheet(tmp_path / "page.jpg", Area(0, 0, 595, 842), {"1a": Area(200, 300, 370, 328)})
    ours = msg("Marked by the examiner.")
    notes = {"1a": Note("1a", "0 0 0", ("单位写错了" * 12, "Ошибка в единицах. " * 6, ours))}
    data = marked_pdf(exam_in(tmp_path, language).bank, [sheet], notes)
    text = page_texts(data)[0].replace(" ", "")
    assert ("单位写错了" * 12 in text, text.count("Ошибка")) == (True, 6)
    assert ("examiner" in text) == (language == "en")
    assert PdfReader(io.BytesIO(data)).root_object["/Lang"] == language
    low, high = (0, 210) if language == "ar" else (595, 805)
    assert all(low < left < right < high for _, left, _, right, _ in word_boxes(data))


def test_a_language_with_no_font_is_warned_of(tmp_path, monkeypatch):
    exam = exam_in(tmp_path, "zh")
    assert font_warnings(exam) == []
    monkeypatch.setattr(
        printer, "letters_without_a_font", lambda letters: {c for c in letters if c > "\u3000"}
    )
    [warning] = font_warnings(exam)
    with speaking(find_language("zh")):
        assert f"the language 'zh': no installed font has the letters '{say(msg('Problem'))}" in warning.cause


def test_a_letter_with_no_font_is_painted_as_a_square():
    medium = Print()
    assert (
        page_texts(medium.pdf(medium.block(words("a\U0010fffd", SIZE), "a", "display"), "a4"))[0][:2] == "a□"
    )


def test_a_right_to_left_prompt_keeps_clear_of_its_box(tmp_path):
    prompts = {f"x{n}": {"unit": "m", "prompt": "אב " * 14 + "ג" * n} for n in range(1, 9)}
    template = {"text": "{{ L }}", "given": {"L": "2 m"}, "equations": [f"{x} = L" for x in prompts]}
    (tmp_path / "long.yaml").write_text(yaml.dump(template | {"ask": prompts}))
    exam = exam_in(tmp_path, "ar", "long.yaml")
    boxes = word_boxes(paper_pdf(exam.bank, exam.papers[0]))
    labels = [box for box in boxes if re.fullmatch("1[a-h]", box[0])]
    assert len(labels) == 8
    # The margin is 57 points, and 200 are kept for a box and its label.
    assert (
        min(box[1] for box in boxes if labels[0][2] - 10 < box[2] < labels[-1][4] and box not in labels) > 256
    )


def test_a_browser_gets_a_right_to_left_label_whole_and_unstretched():
    label = svg.text([svg.Run("קוטר "), svg.Run("d", italic=True), svg.Run(" = 5 mm")], 0j)
    [text] = fromstring(pinned(Picture(f"<svg>{label}</svg>".encode(), SVG, 9, 9, is_sketch=True)))
    assert (text.text, text.get("direction"), text.get("textLength")) == (
        "קוטר \u2066d = 5\xa0mm\u2069",
        "rtl",
        None,
    )
