from pathlib import Path

import pytest

from quizgen.figures.graph import Scale
from quizgen.problems.draw import draw
from quizgen.problems.figures import draw_figure
from quizgen.problems.loader import load_template
from quizgen.problems.plain_text import statement
from tests.samples import faults_of, template

PLOT = """
text: Read the head at {{ Q }}.
figure:
  alt: A falling curve.
  plot:
    x: {name: Q, to: 40, unit: L/s, label: Flow}
    y: {unit: ft, label: Head}
    curves: [{formula: H_0 - a * Q^2, label: Pump}]
given: {H_0: 100 ft, a: 15240 s^2/m^5, Q: 10 L/s}
equations: [H = H_0 - a * Q^2]
ask: {H: {unit: ft}}
"""


def test_a_curve_is_in_its_axes_units_and_its_givens_count_as_shown():
    variant = draw(template(PLOT), "1", "a")
    graph = variant.template.figure.content.graph(variant.values)
    assert [*graph.curves[0].points[0], *graph.curves[0].points[-1]] == pytest.approx([0, 100, 40, 20])
    assert (graph.y.low, graph.y.high, graph.y.label) == (0, 120, "Head (ft)")
    assert variant.template.plotted == {"H_0", "a"}
    assert "20 80" in " ".join(statement(variant).split())


@pytest.mark.parametrize("formula", ["H_0 * sqrt(-Q / 1 [L/s] - 1)", "H_0 * 1 [L/s] / Q", "0", "H_0 * 1e-30"])
@pytest.mark.parametrize("log", ["true", "false"])
def test_a_curve_that_is_undefined_flat_or_endless_is_still_drawn(formula, log):
    text = PLOT.replace("formula: H_0 - a * Q^2", f"formula: '{formula}'").replace(
        "y: {", f"y: {{log: {log}, "
    )
    variant = draw(template(text), "1", "a")
    assert b"nan" not in draw_figure(variant.template.figure, variant).data


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("formula: H_0 - a * Q^2", "formula: a * Q", "but its axis is for"),
        ("formula: H_0 - a * Q^2", "formula: b", "'b' is neither"),
        ("formula: H_0 - a * Q^2", "points: [[Q, H]]", "would give an answer away"),
        ("name: Q, ", "", "needs a variable"),
        ("to: 40, ", "", "needs 'to'"),
        ("label: Pump", "label: '{{ H }}'", "is an unknown"),
    ],
)
def test_faults(old, new, words):
    assert words in str(faults_of(PLOT.replace(old, new))[0])


def test_the_moody_charts_point_lies_on_its_bold_curve():
    variant = draw(load_template(Path(__file__).parent / "samples/pipeline.yaml"), "1", "a")
    *_, bold, mark = variant.template.parts[0].solution_figure.content.graph(variant.values).curves
    ((Re, f),) = mark.points
    assert (Re, f) == (variant.values["Re"], variant.values["f"])
    assert min(bold.points, key=lambda point: abs(point[0] - Re))[1] == pytest.approx(f, rel=0.01)


def test_scales_end_and_are_numbered_at_round_values():
    assert Scale.holding("", [-3.2, 11], None, None, log=False).ticks()[0] == [-5, 0, 5, 10, 15]
    assert Scale.holding("", [30, 4e5], None, None, log=True).ticks()[0] == [10**n for n in range(1, 7)]
