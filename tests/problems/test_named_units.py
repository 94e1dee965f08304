import pytest

from quizgen.problems.audit import audit
from tests.samples import template


def warnings(prompt, unit="kPa", story="", settings=""):
    text = f"""
        text: '{{{{ a }}}}. {story}'
        given: {{a: {{from: 10, to: 90, step: 1, unit: {unit}}}}}
        equations: [p = 2 * a]
        ask: {{p: {{unit: {unit}, prompt: '{prompt}', {settings}}}}}
    """
    return [
        warning.cause for warning in audit(template(text), variants=20).warnings if "names" in warning.cause
    ]


@pytest.mark.parametrize(
    ("prompt", "unit", "story"),
    [
        ("Find the pressure in kPa.", "kPa", ""),
        ("Find the pressure (kPa) at B.", "kPa", ""),
        ("Find it, in **kilopascals**, at B.", "kPa", ""),
        ("Find it to the nearest 0.1 m or better.", "m", ""),
        ("Find the speed in metres per second.", "m/s", ""),
        (r"Find the flow in $\mathrm{m^3/s}$.", "m^3/s", ""),
        ("Find the angle in degrees.", "deg", ""),
        ("Find the force.", "kN", "Give all forces in kN."),
    ],
)
def test_a_named_unit_must_be_optional(prompt, unit, story):
    assert "a bare number loses marks" in warnings(prompt, unit, story)[0]
    assert warnings(prompt, unit, story, "units: optional") == []


def test_a_named_unit_must_be_the_parts():
    assert "is read in kPa" in warnings("Find it in bar.", settings="units: optional")[0]


@pytest.mark.parametrize(
    ("prompt", "unit"),
    [
        ("Find the current in a wire.", "A"),
        ("Find the loss in 100 m of pipe.", "m"),
        ("Find the head in pipe 1.", "m"),
        ("Find $x(m)$.", "m"),
        ("Find the time in the second stage.", "s"),
        ("Find the efficiency in percent.", '"%"'),
    ],
)
def test_other_words_name_no_unit(prompt, unit):
    assert warnings(prompt, unit) == []
