"""No line of a paragraph ends early. Pages are only laid out here, which takes a tenth of writing them."""

import pytest

from quizgen.exams.bank import open_template
from quizgen.problems.draw import draw
from quizgen.problems.library import built_in
from quizgen.render.pdf import printer
from quizgen.render.pdf.inline_text import prepared
from quizgen.render.print_medium import Print
from quizgen.render.problem_html import Pieces

# In pixels: between the margins of A4 and of Letter, and beside an answer box on each.
MEASURES = (641.7, 664.0)
BESIDE_A_BOX = (348.4, 370.7)


def paragraphs(html):
    """For each, the room on a line, and each line's text and width."""
    fetcher = printer._fetcher({printer.BLANK: printer._BLANK})
    document = printer.weasyprint().HTML(
        string="<style>@page { size: 21cm 500m }</style>" + html, url_fetcher=fetcher
    )
    [page] = document.render(
        stylesheets=[printer._stylesheet("a4", 1, False)], font_config=printer._fonts()
    ).pages
    for box in page._page_box.descendants():
        lines = [line for line in getattr(box, "children", ()) if type(line).__name__ == "LineBox"]
        if len(lines) > 1:
            yield (
                box.width,
                [("".join(getattr(b, "text", "") for b in line.descendants()), line.width) for line in lines],
            )


def early_breaks(html):
    """Nothing that must stay whole is wider than 240 points."""
    return [text for room, lines in paragraphs(html) for text, width in lines[:-1] if width < room - 321]


def test_a_space_that_overhangs_the_margin_strands_no_word():
    text = "out the loss at the submerged exit into the tank, which you must also allow for. Take <i>f</i>\xa0= 0.02"
    html = "".join(f'<p style="width: {width}px">{text}</p>' for width in range(460, 540))
    assert set(early_breaks(html)) == {"out"}, "WeasyPrint is mended, and _with_safe_ends can go"
    assert early_breaks(prepared(html)) == []


@pytest.mark.parametrize("name", built_in("templates"))
def test_every_template_fills_its_lines(name):
    template, blocks = open_template(name), set()
    for number in range(12):
        pieces = Pieces(draw(template, "1", str(number), name), Print())
        blocks.add((MEASURES[number % 3 == 2], pieces.prose(template.text)))
        blocks |= {(BESIDE_A_BOX[number % 3 == 2], pieces.prompt(part)) for part in template.parts}
    html = "".join(f'<div style="width: {width}px">{text}</div>' for width, text in sorted(blocks))
    assert early_breaks(prepared(html)) == []
