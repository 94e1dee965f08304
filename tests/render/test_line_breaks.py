"""No line of a paragraph ends early. To be quick, the text of many variants is laid out but never written."""

from itertools import pairwise

import pytest

from quizgen.exams.bank import open_template
from quizgen.problems.draw import draw
from quizgen.problems.library import built_in
from quizgen.render.engine import printer
from quizgen.render.pdf.inline_text import prepared
from quizgen.render.print_medium import Print
from quizgen.render.problem_html import Pieces

# In pixels, between the margins and beside an answer box: on A4, and on Letter.
MEASURES = [(641.7, 348.4), (641.7, 348.4), (664.0, 370.7)]
WIDE_LETTER = 9


def paragraphs(html):
    """For each, the room on a line, and its lines."""
    html = "<style>@page { size: 21cm 5000cm }</style>" + html
    document = printer.weasyprint().HTML(
        string=html, url_fetcher=printer._fetcher({printer.BLANK: printer._BLANK})
    )
    [page] = document.render(
        stylesheets=[printer._stylesheet("a4", 1, False)], font_config=printer._fonts()
    ).pages
    from weasyprint.formatting_structure.boxes import LineBox

    for box in page._page_box.descendants():
        yield box.width, [line for line in getattr(box, "children", ()) if isinstance(line, LineBox)]


def text_of(line):
    """A formula counts as a word of its width, and what may not break has no spaces."""
    return "".join(
        "m" * round(box.width / WIDE_LETTER + 1)
        if box.element_tag == "img"
        else getattr(box, "text", "").replace(" ", "_" if box.style["white_space"] == "nowrap" else " ")
        for box in line.descendants()
    )


def early_breaks(html):
    """The lines that had ample room for the first word of the next."""
    return [
        text_of(line)
        for room, lines in paragraphs(html)
        for line, after in pairwise(lines)
        if room - line.width > WIDE_LETTER * (len(text_of(after).split(" ")[0]) + 2)
    ]


def test_a_space_that_overhangs_the_margin_strands_no_word():
    text = "out the loss at the submerged exit into the tank, which you must also allow for. Take <i>f</i>"
    html = "".join(f'<p style="width: {width}px">{text}</p>' for width in range(460, 540))
    assert set(early_breaks(html)) == {"out"}, "WeasyPrint is mended, and _with_safe_ends can go"
    assert early_breaks(prepared(html)) == []


@pytest.mark.parametrize("name", built_in("templates"))
def test_every_template_fills_its_lines(name):
    template, medium, blocks = open_template(name), Print(), set()
    for number in range(12):
        pieces, (wide, narrow) = Pieces(draw(template, "1", str(number), name), medium), MEASURES[number % 3]
        blocks |= {
            (wide, pieces.prose(template.text)),
            *((narrow, pieces.prompt(part)) for part in template.parts),
        }
    html = "".join(f'<div style="width: {width}px">{text}</div>' for width, text in sorted(blocks))
    assert early_breaks(prepared(html)) == []
