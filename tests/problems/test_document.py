import pytest

from quizgen.problems.document import Document
from tests.samples import SMALLEST, faults_of


@pytest.mark.parametrize(
    ("text", "fix"),
    [
        (SMALLEST.replace("from: 2, to: 10", "min: 2, max: 10"), "A range is written"),
        (SMALLEST.replace("Q: {", "Q:{"), "Put a space after the colon"),
        (f"language: de\n{SMALLEST}", "It goes in a bank"),
    ],
)
def test_a_beginners_slip_gets_its_own_advice(text, fix):
    assert faults_of(text)[0].fix.startswith(fix)


def test_two_readings_of_one_text_share_nothing():
    first = Document("a: [1]", "f")
    first.data["a"].append("2")
    first.fault(("a",), "wrong")
    second = Document("a: [1]", "f")
    assert (second.data, second.faults) == ({"a": ["1"]}, [])
