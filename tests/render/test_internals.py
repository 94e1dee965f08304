"""Each thing that we take from WeasyPrint and pydyf without their documenting it."""

import io
import os
import subprocess
import sys

import pydyf
import pytest
from fontTools.ttLib import TTFont
from pypdf import PdfReader

from quizgen.render.engine import internals
from quizgen.render.engine.printer import weasyprint
from quizgen.render.typeset.fonts import Face
from tests.render.pages import shaped

TWO_PAGES = """<style>@page { size: 400px 300px; margin: 0 } body { margin: 0 }</style>
<div id="a" style="margin: 20px 0 0 10px; width: 100px; height: 50px">one</div>
<div style="break-before: page">two</div>"""


def written(html, finisher=None, **options):
    return PdfReader(io.BytesIO(weasyprint().HTML(string=html, **options).write_pdf(finisher=finisher)))


def letters(line):
    return "".join(glyph.text for run in line for glyph in run.glyphs)


def test_an_element_is_found_by_its_id():
    first, second = weasyprint().HTML(string=TWO_PAGES).render().pages
    assert internals.places_on(first) == {"a": (10, 230, 110, 280)}
    assert internals.places_on(second) == {}


def test_pages_fonts_and_the_catalogue_can_be_added_to():
    def finish(_, pdf):
        internals.pages_of(pdf)[1]["Rotate"] = 90
        internals.fonts_of(pdf)["Ours"] = internals.added(pdf, pydyf.Dictionary({"Type": "/Font"}))
        internals.catalogue_of(pdf)["PageMode"] = "/FullScreen"

    reader = written(TWO_PAGES, finish)
    assert [page.rotation for page in reader.pages] == [0, 90]
    assert [page["/Resources"]["/Font"]["/Ours"] for page in reader.pages] == [{"/Type": "/Font"}] * 2
    assert reader.page_mode == "/FullScreen"


def test_streams_are_compressed_once():
    reader = written(TWO_PAGES, lambda _, pdf: internals.compress(pdf))
    assert [page.extract_text().strip() for page in reader.pages] == ["one", "two"]
    assert reader.pages[0]["/Contents"]["/Filter"] == "/FlateDecode"


def test_a_file_of_our_own_has_its_pages_and_title():
    pdf, out = pydyf.PDF(), io.BytesIO()
    internals.add_page(pdf, pydyf.Dictionary({"Type": "/Page", "MediaBox": "[0 0 30 40]"}))
    internals.set_title(pdf, pydyf.String("Sample"))
    pdf.write(out)
    reader = PdfReader(out)
    assert reader.metadata.title == "Sample"
    assert reader.pages[0].mediabox.height == 40
    assert reader.pages[0]["/Parent"]["/Count"] == 1


def test_a_refused_picture_is_noticed_and_does_not_stop_the_page():
    asked = []

    def read(url):
        asked.append(url)
        raise KeyError(url)

    weasyprint()
    with internals.omissions() as omitted:
        reader = written('text <img src="quizgen:none">', url_fetcher=internals.fetcher(read))
    assert (asked, omitted.has_image, omitted.letters) == (["quizgen:none"], True, "")
    assert reader.pages[0].extract_text().strip() == "text"


def test_a_letter_with_no_font_is_noticed():
    with internals.omissions() as omitted:
        written("a \U0010fffd")
    assert (omitted.has_image, omitted.letters) == (False, "\U0010fffd")


@pytest.mark.parametrize(("bold", "face"), [(False, Face.UPRIGHT), (True, Face.BOLD)])
def test_pango_gives_our_fonts_own_glyphs_and_widths(bold, face):
    [[run]], font = shaped("n1", bold=bold), TTFont(face.value)
    n, one = (font["hmtx"][name][0] / 1000 for name in ("n", "one"))
    assert [(glyph.id, glyph.text) for glyph in run.glyphs] == [
        (font.getGlyphID("n"), "n"),
        (font.getGlyphID("one"), "1"),
    ]
    assert (run.glyphs[1].x, run.end) == pytest.approx((n, n + one), abs=0.002)
    assert run.read_font() == (face.value.read_bytes(), 0)


def test_pango_orders_and_wraps():
    assert letters(shaped("אב 12.", rtl=True)[0]) == ".12 בא"
    assert [letters(line).strip() for line in shaped("nnn nnn nnn", width=4)] == ["nnn nnn", "nnn"]
    assert shaped("\U0010fffd")[0][0].glyphs[0].id is None


def test_the_fonts_folder_goes_quietly_at_exit(tmp_path):
    script = "import sys; from quizgen.render.engine import printer; sys.kept = printer.font_configuration()"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, env=os.environ | {"TMPDIR": str(tmp_path)}
    )
    assert (done.returncode, done.stderr, list(tmp_path.iterdir())) == (0, b"", [])
