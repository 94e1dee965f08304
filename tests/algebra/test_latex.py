import pytest

from quizgen.algebra.latex import Typesetter
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import Name


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("f * L / D * x^2 / (2 * g)", "V", r"\frac{f\,L}{D}\,\frac{V^{2}}{2\,g}"),
        ("a - (b - x)", "-2", "a - (b - (-2))"),
        ("x^2", "-2", "(-2)^{2}"),
        ("x^2", "du/dy", "(du/dy)^{2}"),
        ("x^2", "(du/dy)", "(du/dy)^{2}"),
        ("x^2", "(a)/(b)", "((a)/(b))^{2}"),
        ("2 * x", "3", r"2 \times 3"),
    ],
)
def test_the_authors_form_is_kept_with_just_the_brackets_that_it_needs(text, x, expected):
    def leaf(node):
        return {"x": x}.get(node.name, node.name) if isinstance(node, Name) else node.quantity.digits

    assert Typesetter(leaf).expression(parse_expression(text)) == expected
