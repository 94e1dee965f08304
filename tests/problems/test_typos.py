import pytest

from quizgen.problems.audit import audit
from tests.samples import template


def warnings(story, unit="m", prompt="Find it."):
    text = f"""
        text: |
          It is {{{{ a }}}}.
          {story}
        given: {{a: {{from: 10, to: 90, step: 1, unit: '{unit}'}}}}
        equations: [p = 2 * a]
        ask: {{p: {{unit: '{unit}', prompt: '{prompt}'}}}}
    """
    found = audit(template(text), variants=20).warnings
    return [each for each in found if "its own unit" in each.cause or "dollar" in each.cause]


@pytest.mark.parametrize(
    ("story", "unit", "word"),
    [
        ("Water stands {{ a }} m deep.", "m", "m"),
        ("It is {{a}}mm.", "m", "mm"),
        ("It is {{ a }} metres long.", "m", "metres"),
        ("It runs at {{ a }} m/s, or so.", "m/s", "m/s"),
        ("It is {{ a }}% efficient.", "%", "%"),
        ("It turns by {{ a }}°.", "deg", "°"),
        (r"So $L = {{ a }}\,\mathrm{m}$.", "m", "m"),
        ("So $L = {{ a }}$ m.", "m", "m"),
    ],
)
def test_a_unit_after_a_placeholder_is_printed_twice(story, unit, word):
    (warning,) = warnings(story, unit)
    assert warning.fix == f"Take '{word}' out."


@pytest.mark.parametrize(
    ("story", "unit"),
    [
        ("It is {{ a }} in diameter.", "mm"),
        ("It is {{ a }} at the inlet.", "kPa"),
        ("It runs for {{ a }} a day.", "h"),
        ("It is {{ a }} N of here.", "km"),
        ("It is {{ a }}. M is its middle.", "m"),
        ("So $y = {{ a }} m$.", "m"),
        ("It is {{ a }}% more.", ""),
    ],
)
def test_other_words_may_follow_a_placeholder(story, unit):
    assert warnings(story, unit) == []


@pytest.mark.parametrize(
    "story", [r"So $\mu = 0.6, and $g$ = 9.81.", "So $x = 1.", r"So \rho$ is known.", "So $$x = 1."]
)
def test_maths_must_be_closed(story):
    (warning,) = warnings(story)
    assert "has no partner" in warning.cause
    assert warning.line == warnings("Water stands {{ a }} m deep.")[0].line


@pytest.mark.parametrize(
    "story",
    ["It costs $5.", "$5 or $10.", "It costs ${{ a }}.", "5$ each.", "US$ 5", "In NZ$.", r"\$x", "($)"],
)
def test_a_price_is_not_maths(story):
    assert warnings(story) == []


def test_prompts_are_checked_too():
    assert len(warnings("", prompt="Find $p at {{ a }} m.")) == 2
