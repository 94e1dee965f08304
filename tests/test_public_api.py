"""What programs may rely on. It can grow, but nothing here may go or change."""

import inspect
import re
from pathlib import Path

import quizgen

DOCS = Path(__file__).parents[1] / "docs"


def test_the_public_names_are_the_documented_ones():
    assert sorted(quizgen.__all__) == ["QuizgenError", "Status", "Verdict", "check_answer"]
    documented = {
        name for page in DOCS.rglob("*.md") for name in re.findall(r"`quizgen\.(?!db)(\w+)", page.read_text())
    }
    assert documented <= set(quizgen.__all__)


def test_check_answer_keeps_its_arguments_and_its_verdict():
    assert list(inspect.signature(quizgen.check_answer).parameters)[:3] == ["answer", "key", "tolerance"]
    verdict = quizgen.check_answer(
        "104",
        "100 m",
        tolerance="1%",
        bands={"5%": 0.5},
        significant_figures=3,
        figures_credit=0.5,
        units_required=True,
        no_unit_credit=0.5,
        decimal_mark=".",
    )
    assert isinstance(verdict, quizgen.Verdict)
    assert (verdict.status, verdict.score, verdict.read_as, verdict.reason) == (
        "partial",
        0.25,
        "104",
        "band",
    )
    assert list(quizgen.Status) == ["correct", "partial", "incorrect", "unreadable", "blank"]
