"""A figure in a page is an image of its own, which cannot use the page's fonts."""

import base64

from lxml import html

from quizgen.problems.draw import draw
from quizgen.problems.library import built_in
from quizgen.problems.loader import load_template
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces

# Monospace stands for whichever wide font a student's device falls back on.
CUT_OFF = """svg => {
    svg.style.fontFamily = "monospace";
    const frame = svg.getBoundingClientRect();
    return [...svg.querySelectorAll("text")].filter(label => {
        const box = label.getBoundingClientRect();
        return box.left < frame.left - 1 || box.right > frame.right + 1;
    }).map(label => label.textContent);
}"""


def test_no_label_is_cut_off_in_another_font(browser):
    cut_off = {}
    with browser.new_page() as page:
        for name, path in built_in("templates").items():
            statement = Pieces(draw(load_template(path), "seed", "s01"), MathML()).statement()
            for url in html.fromstring(statement).xpath("//img/@src"):
                page.set_content(base64.b64decode(url.partition(",")[2]).decode())
                cut_off[name] = page.eval_on_selector("svg", CUT_OFF)
    assert "timed-volume-discharge" in cut_off
    assert {name: labels for name, labels in cut_off.items() if labels} == {}
