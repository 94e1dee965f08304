"""Every look of a paper can be scanned."""

import pytest
from PIL import Image

from quizgen.workflows.build import build_exam, checked_bank
from quizgen.workflows.observer import Observer
from tests.scans.conftest import SQUARE, STUDENTS
from tests.scans.piles import RIGHT, listing, pages, saved, scan, scores, waiting

QUESTIONS = "questions: [{template: square.yaml, section: A}, {template: square.yaml, section: B}]\n"


@pytest.mark.parametrize(
    "settings",
    [
        "logo: logo.png\ncover: true\none_sided: true",
        "logo: logo.png\nlarge_print: true\npaper: letter",
        "language: ar",
        "language: ar\nlarge_print: true\ncover: true",
    ],
)
def test_it_scans(tmp_path, settings):
    (tmp_path / "square.yaml").write_text(SQUARE)
    (tmp_path / "quiz.yaml").write_text(QUESTIONS + settings)
    Image.new("L", (900, 200)).save(tmp_path / "logo.png")
    exam = tmp_path / "exam"
    build_exam(
        checked_bank(str(tmp_path / "quiz.yaml"), Observer()), STUDENTS[:1], exam, Observer(), seed="1"
    )
    written = pages(exam, "s1", RIGHT | {"2b": "17 m"})
    scan(exam, saved(tmp_path / "pile.pdf", *written))
    assert [row[:2] for row in listing(exam)] == [("s1", str(n + 1)) for n in range(len(written))]
    assert scores(exam) == {"s1": "3"}
    assert {part: row["typed"] for (_, part), row in waiting(exam).items()} == {"2b": "17 m"}
    assert (exam / "marked" / "s1.pdf").exists()
