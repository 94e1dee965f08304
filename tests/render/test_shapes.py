"""A file from a reused layout is held to the bytes that WeasyPrint's own `render` leads to.

Equal bytes are equal pixels, text, reading order, tags, fields, bookmarks, metadata and font subsets.
"""

import base64
import io
import re
import string
from contextlib import nullcontext
from dataclasses import replace

import pytest
from fontTools.ttLib import TTFont
from PIL import Image

from quizgen.errors import QuizgenError
from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam
from quizgen.exams.roster import Student
from quizgen.problems.library import built_in
from quizgen.render import print_medium
from quizgen.render.documents import printed_paper, solution_pdf
from quizgen.render.engine import printer, shapes
from quizgen.render.print_medium import Print
from quizgen.render.typeset.fonts import Face
from tests.render.pages import SAMPLES, exam_of, shaped

NAMES = ["Sample One", "Александра Nguyễn", "A <b> & O’Sample", "שרה לדוגמה", "Sample " * 14, "Sample Two"]
LINE = "Water flows at 3.5 m/s through a long pipe of cast iron that has been in the ground for many years. "


@pytest.fixture(autouse=True)
def layouts(monkeypatch):
    """Those made so far, starting with none kept."""
    made, make = [], shapes.Layout
    monkeypatch.setattr(shapes, "_kept", [])
    monkeypatch.setattr(shapes, "Layout", lambda *arguments: made.append(1) or make(*arguments))
    return made


@pytest.fixture(autouse=True)
def glyphs_in_order(monkeypatch):
    """A font's table of letters lists them as they were met, which means nothing."""
    printer.weasyprint()
    from weasyprint import pdf

    def build(file, fonts, *rest, build=pdf.build_fonts_dictionary):
        for font in fonts.values():
            font.to_unicode = dict(sorted(font.to_unicode.items()))
        return build(file, fonts, *rest)

    monkeypatch.setattr(pdf, "build_fonts_dictionary", build)


def fresh(write, *arguments):
    def render(html, parse, stylesheet, fonts):
        return nullcontext(parse(html).render(stylesheets=[stylesheet], font_config=fonts))

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(printer, "laid_out", render)
        return write(*arguments)


def fillable_paper(bank, paper):
    return printed_paper(bank, paper, fillable=True)


def page(body):
    return Print().pdf(f'<html lang="en"><title>{body.count("7")}</title>{body}', "a4")


def with_other_digits(html):
    """Every digit in the title, the alt texts and the paragraphs."""

    def changed(found):
        return found[0].translate(str.maketrans("0123456789", "1234567890"))

    pieces = re.split(r"(<h2.*?</h2>|<table.*?</table>|&#?\w+;|<[^>]*>)", html, flags=re.S)
    pieces[::2] = (re.sub(r"\d", changed, piece) for piece in pieces[::2])
    return re.sub(r' alt="[^"]*"', ' alt="another"', "".join(pieces))


@pytest.mark.parametrize("name", built_in("templates"))
def test_every_template_takes_other_figures(name, layouts, monkeypatch):
    exam, prepared = exam_of(name), print_medium.prepared
    for write in (fillable_paper, solution_pdf):
        with monkeypatch.context() as patch:
            patch.setattr(print_medium, "prepared", lambda html: with_other_digits(prepared(html)))
            other = write(exam.bank, exam.papers[0])
        assert other != write(exam.bank, exam.papers[0]) == fresh(write, exam.bank, exam.papers[0])
    assert len(layouts) == 2


@pytest.mark.parametrize(
    ("bank", "write", "large_print"),
    [
        ("midterm", fillable_paper, False),
        ("midterm", solution_pdf, False),
        (SAMPLES / "hebrew.yaml", fillable_paper, False),
        (SAMPLES / "slope.yaml", solution_pdf, True),
    ],
)
def test_a_class_gets_the_files_that_each_would_get_alone(bank, write, large_print, layouts):
    students = [Student(f"00{number}", name) for number, name in enumerate(NAMES)]
    exam = make_exam(open_bank(str(bank)), students, "1")
    for paper in exam.papers:
        paper = replace(paper, large_print=large_print)
        assert write(exam.bank, paper) == fresh(write, exam.bank, paper)
    assert len(layouts) < len(NAMES)


@pytest.mark.parametrize(
    "body",
    [
        "<p>A  bore of\n{}<i>D</i> and <b>{}</b> </p><p>Next</p>",
        '<p style="text-align: center">{} <img class="inline" id="a" src="quizgen:blank" alt="{}"></p>',
        '<p><a href="https://example.org">{}</a> <u>{}</u></p>',
        "<ol><li>{}</li><li><p>{}</p></li></ol>",
        '<div class="running"><div class="left">{} ' + LINE * 2 + '</div></div><p class="marks">A</p>{}',
        '<p dir="rtl">קוטר {} <span dir="ltr">{} mm</span></p>',
        '<div class="student"><div class="code">{}</div><div class="name">{}</div></div>',
        '<div class="option"><b>{}</b> {}</div>',
        '<div class="running"><div class="left"> {} </div></div>One<p style="break-before: page">{}</p>',
    ],
)
def test_words_are_put_in_and_taken_out_again(body, layouts):
    for words in ("7", "12", "7"):
        html = body.format(words, words)
        assert page(html) == fresh(page, html)
    assert len(layouts) == 1


@pytest.mark.parametrize(
    "body",
    [
        "<table><tr><td>{}</td><td>{} and 100</td></tr></table>",
        '<div style="float: right">{}</div><p>{} beside it</p>',
        '<div style="height: 680pt"></div><p>' + (LINE + "{} ") * 2 + LINE * 3 + "</p>",
        '<div class="running"><div class="left">{} ' + LINE * 2 + '{}</div></div><p class="marks">A</p>B',
        "<p>{} ≈ ∑ {} ⊗ ⊹ 10</p>",
        '<p style="width: 12pt">{}{} 1\xad00</p>',
        "<p><b>{}</b> <i>{}</i></p>",
        "<p>{}⁄3</p><p>{}\u0304 and 5\ufe0f\u20e3</p>",
        '<p dir="rtl">{} mm, 10 {}</p>',
        "<p>{} קוטר 10 {}</p>",
    ],
)
def test_other_digits_go_in_anywhere(body, layouts):
    for words in ("17.6", "90.4", "00.0", "23.8"):
        html = body.format(words, words[::-1])
        assert page(html) == fresh(page, html)
    assert len(layouts) == 1


def test_the_regular_face_has_digits_that_can_stand_in_for_each_other():
    font = TTFont(Face.UPRIGHT.value)
    names = [font.getBestCmap()[ord(digit)] for digit in "0123456789"]
    assert [font.getGlyphID(name) - font.getGlyphID(names[0]) for name in names] == list(range(10))
    assert {font["hmtx"][name][0] for name in names} == {495}
    for sign in string.printable[:95] + "°×−⁻²·µρ":
        [[real]], [[zeros]] = (shaped(sign.join(digits)) for digits in ("01234567890", "0" * 11))
        assert [glyph.x for glyph in real.glyphs] == [glyph.x for glyph in zeros.glyphs]


@pytest.mark.parametrize(
    ("body", "first", "second"),
    [
        ("<p>{}</p><p>Next</p>", LINE, LINE * 2),
        ("<p>{}</p><p>Next</p>", LINE * 2, LINE),
        ("<p><i>x</i>{}</p>", "7", " 7"),
        ("<p>A<i>{}</i></p>", "7", ""),
        ("<table><tr><td>{}</td><td>Next</td></tr></table>", "7", "12345"),
        ('<h2 class="heading">Pipe <i>{}</i></h2>', "7", "8"),
        ("<pre>{}</pre>", "7 7", "7   7"),
        ('<p style="text-transform: uppercase">{}</p>', "7", "a"),
        ('<div style="float: right">{}</div>', "7", "12345"),
        ('<div style="float: right"><p>{}</p></div>', "7", "12345"),
        ('<div class="code">{}</div>', "7", "7" * 30),
        ('<div class="code">{}</div>', "7" * 30, "7"),
        ('<div style="float: left; width: 90pt">A</div><p>{}</p>', "7", "a"),
        ('<div style="height: 695pt"></div><p>{}</p>', LINE * 4, LINE * 2),
        ('<div style="height: 695pt"></div><p>{}</p>', LINE * 4, LINE.replace("3", "30") * 4),
        ("<table><tr><th>{}</th><td>Next</td></tr></table>", "7", "8"),
    ],
)
def test_what_could_move_anything_else_is_laid_out_afresh(body, first, second, layouts):
    for words in (first, second, first):
        assert page(body.format(words)) == fresh(page, body.format(words))
    assert len(layouts) == 2


def test_a_failed_attempt_leaves_no_words_behind(layouts):
    for one, two in (("7", LINE), ("8", LINE * 2), ("7", LINE.replace("3", "4"))):
        html = f"<p>{one}</p><p>{two}</p>"
        assert page(html) == fresh(page, html)
    assert len(layouts) == 2


def test_pictures_are_drawn_alike_each_time(layouts):
    svg = b"""<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40"><defs>
    <linearGradient id="g"><stop stop-color="red"/><stop offset="1"/></linearGradient>
    <symbol id="s" viewBox="0 0 5 5"><rect width="4" height="4" fill="url(#g)"/></symbol></defs>
    <use href="#s" x="5" width="20" height="20"/><text y="30" text-anchor="middle" x="40">bore</text></svg>"""
    png = io.BytesIO()
    Image.new("RGBA", (6, 4), (200, 0, 0, 100)).save(png, "PNG")
    images = "".join(
        f'<img alt="A" src="data:image/{kind};base64,{base64.b64encode(data).decode()}">'
        for kind, data in (("svg+xml", svg), ("png", png.getvalue()))
    )
    for words in "789":
        assert page(images + words) == fresh(page, images + words)
    assert len(layouts) == 1


def test_a_missing_picture_is_a_fault_each_time():
    for _ in range(2):
        with pytest.raises(QuizgenError, match="figure cannot be drawn"):
            page('<img src="quizgen:none" alt="A">')


def test_only_so_many_pages_are_kept(monkeypatch, layouts):
    monkeypatch.setattr(shapes, "_MOST_PAGES", 4)
    for tag in "ibiuib":
        page(f'<{tag}>7</{tag}><p style="break-before: page">Two</p>')
    assert len(layouts) == 4
