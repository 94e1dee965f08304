import random

import pytest

from quizgen.exams.bank import open_template
from quizgen.files import bundled
from quizgen.problems.draw import draw
from quizgen.render.mathml import MathsError
from quizgen.render.print_medium import Print
from quizgen.render.typesetting_check import font_warnings, typesetting_faults
from tests.render.pages import exam_of, variant_with


@pytest.mark.parametrize("path", sorted(bundled("templates").rglob("*.yaml")), ids=lambda path: path.stem)
def test_every_shipped_template_can_be_typeset(path):
    assert typesetting_faults(draw(open_template(str(path)), "1", "001", path.stem)) == []


@pytest.mark.parametrize(
    ("latex", "cause"),
    [
        (r"\rhoo", r"unknown command \rhoo"),
        (r"\frac{1}", "lacks an argument"),
        (r"\left( x", "cannot be read"),
        ("x_1_2", "cannot be read"),
        ("5% + x", "has a %"),
        (r"\begin{tikzpicture}x\end{tikzpicture}", "unknown environment"),
        (r"\text{\alpha}", r"inside \text"),
        (r"\left(\rule{1em}{99999999em}\right)", "length of more than"),
        (r"\sqrt" * 110 + " x", "nested too deeply"),
        (r"\bar{" + r"\left(" * 20 + "x" + r"\right)" * 20 + "}", "too intricate"),
        (r"\frac{水}{2}", "font lacks"),
    ],
)
def test_bad_maths_is_a_fault_with_its_place(tmp_path, latex, cause):
    (fault,) = typesetting_faults(variant_with(tmp_path, f"Take ${latex}$."))
    assert cause in fault.cause
    assert (fault.file, fault.line) == (str(tmp_path / "sample.yaml"), 4)


def test_all_faults_are_reported_once_including_those_in_labels_and_symbols(tmp_path):
    more = "unknowns: {A: {symbol: '\\three'}}\n"
    more += "figure: {draw: [{pipe: {path: [[0, 0], [3, 0]], label: '$\\four$'}}]}"
    faults = typesetting_faults(variant_with(tmp_path, r"$\one$ and $\two$ and $\one$", more))
    assert [fault.cause.split()[-1] for fault in faults] == [r"\one", r"\two", r"\three", r"\four"]


def test_any_latex_is_set_or_refused():
    words = r"""x 2 + - = ^ _ { } { } ( ) | ' , & \\ \frac \sqrt [ ] \left( \right) \left. \middle| \bar
    \sum \int \text \mathrm \mathbf \, \! \big( \begin{matrix} \end{matrix} \binom \over \boxed
    \cancel \underbrace \not \displaystyle \hspace{1em} \limits \phantom \color{red} é \overset \lim"""
    chance, outcomes = random.Random(1), set()
    for _ in range(600):
        latex = " ".join(chance.choices(words.split(), k=chance.randint(1, 7)))
        try:
            Print().maths(latex, display=chance.random() < 0.5)
            outcomes.add("set")
        except MathsError:
            outcomes.add("refused")
    assert outcomes == {"set", "refused"}


def test_a_name_that_no_font_can_print_is_reported():
    assert font_warnings(exam_of("pump-head", "Nguyễn Ж ≤")) == []
    (warning,) = font_warnings(exam_of("pump-head", "Sample \U00018b00"))
    assert "student 001" in warning.cause
