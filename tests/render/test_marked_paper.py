import pytest

from quizgen.exams.decisions import Comment, Ruling
from quizgen.grading.overrides import Override
from quizgen.grading.results import grade_paper
from quizgen.render.marked_paper import notes_on
from tests.render.pages import exam_of
from tests.samples import SMALLEST


@pytest.fixture
def paper(tmp_path):
    (tmp_path / "flow.yaml").write_text(SMALLEST)
    (tmp_path / "bank.yaml").write_text("grading: {decimal_mark: comma}\nquestions: [flow.yaml]")
    return exam_of(tmp_path / "bank.yaml").papers[0]


def note(paper, override, ruling=None):
    result = grade_paper(paper, None, {"1a": override}, {"1a": ruling} if ruling else {})
    return notes_on(result)["1a"]


@pytest.mark.parametrize(("points", "line"), [(None, "Untidy. (−0,5)"), (1, "Untidy.")])
def test_a_comment_shows_its_points_where_they_count(paper, points, line):
    comment = Comment.model_construct(text="Untidy.", points=-0.5)
    assert line in note(paper, Override(points, "1 m", "", (comment,), is_final=True)).lines


def test_a_dropped_part_does_not_look_like_full_marks(paper):
    full = Override(paper.points, None, "")
    dropped = note(paper, full, Ruling.model_construct(kind="drop", note=""))
    assert dropped.heading == "1a: 0 / 0"
    assert dropped.colour != note(paper, full).colour
