import pytest
from lxml import html

from quizgen.problems.prose import Prose
from quizgen.render.mathml import mathml
from quizgen.render.media import Latex, MathML
from quizgen.render.problem_html import Pieces, prose_html
from tests.render.pages import SAMPLES, exam_of, variant_with


def test_markdown_values_and_maths(tmp_path):
    variant = variant_with(tmp_path, r"**{{ D }}** and $a_1 * b_2 * c < {{ D }}$")
    assert Pieces(variant, Latex()).statement() == (
        "<p>A side of 50\xa0mm.\n<strong>50\xa0mm</strong> and "
        r"\(a_1 * b_2 * c &lt; {50\,\mathrm{mm} }\)</p>"
    )


def test_a_phrase_loses_only_a_lone_paragraph():
    assert prose_html(Prose("*a*"), Latex(), inline=True) == "<em>a</em>"
    assert prose_html(Prose("a\n\nb"), Latex(), inline=True) == "<p>a</p>\n<p>b</p>"


@pytest.mark.parametrize(
    "text",
    [
        "<script>x</script> <b onclick=x>y</b>",
        "![a](b.png) [a](javascript:x) <http://example.invalid>",
        r"$\text{<script>x</script>}$",
        r"$\text{&#x3c;b&#x3e;}$",
        r"$\style{color:red}{x} \class{y}{z}$",
        "```$x$\ncode\n```",
        "&#xFDD0;5&#xFDD0; \ufdd07\ufdd0",
    ],
)
@pytest.mark.parametrize("medium", [MathML(), Latex()])
def test_text_stays_text(text, medium):
    page = html.fragment_fromstring(prose_html(Prose(text), medium), create_parent="p")
    for element in page.iter():
        assert element.tag in ("p", "pre", "code") or element.tag.startswith("m")
        assert not {"style", "class", "href", "onclick"} & set(element.attrib)


def test_units_are_upright_in_mathml():
    assert '<mi mathvariant="normal">m</mi>' in mathml(r"5\,\mathrm{m}")


def test_a_slash_a_sign_and_a_decimal_comma_get_no_space():
    assert mathml("a = -1{,}5/b - c").count('lspace="0"') == 3


def test_an_export_supplies_its_own_picture_address():
    variant, stored = exam_of("pump-head").papers[0].problems[0].variant, []
    statement = Pieces(variant, Latex(lambda picture: stored.append(picture) or "files/a.svg")).statement()
    (image,) = html.fromstring(statement).iter("img")
    assert image.get("src") == "files/a.svg"
    assert "pump" in image.get("alt")
    assert stored[0].data.startswith(b"<svg")


def test_a_solution_for_the_browser():
    variant = exam_of(SAMPLES / "sizing.yaml").papers[0].problems[0].variant
    page = html.fromstring(Pieces(variant, MathML()).solution())
    assert page.find(".//th").text_content() == "Round"
    first, second = (answer.text_content() for answer in page.find_class("answer"))
    assert first.endswith("mm (tolerance ±2\xa0mm)")
    assert second == "Answer:\u2002turbulent, since Re>4000"
