"""The student's path over HTTP."""

import io
import re

import lxml.html
import pypdf
import pytest

from quizgen.practice.course import open_course
from quizgen.practice.progress import Progress, Standing
from quizgen.problems.library import built_in
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.web.problem_views import problem_view, solution_view
from tests.samples import SMALLEST
from tests.web.support import PIPE, SOLUTION_WORDS, Student, right_answers, velocity, words


def test_each_kind_of_part_is_marked(student):
    page = student.submit(right_answers(student.text))
    assert words(page, "summary") == "4 of 4 points"
    assert [words(page, f"feedback-1{p}") for p in "abc"] == ["Correct 2 of 2", *["Correct 1 of 1"] * 2]


def test_a_known_mistake_gets_its_feedback_and_credit(student):
    page = student.submit({"1a": f"{velocity(student.text) / 4:.4f} m/s", "1b": "laminar"})
    assert words(page, "feedback-1a") == "Partly right 1 of 2 The bore is a diameter, not a radius."
    assert words(page, "feedback-1b").startswith("Not right yet 0 of 1")
    assert words(page, "feedback-1c") == "Not answered"


def test_checking_goes_to_the_first_answer_that_needs_work(student):
    right = right_answers(student.text)
    tries = (right, {"1a": right["1a"]}, {"1a": "77 m/s"}, {**right, "1c": "D"})
    pages = [student.submit(answers) for answers in tries]
    assert [page.url.fragment for page in pages] == ["marks", "marks", "marks", "part-1c"]
    assert "Not right yet" in words(pages[-1], "part-1c")


def test_an_unreadable_answer_costs_nothing(student):
    page = student.submit({"1a": "1..2 m/s"})
    assert words(page, "summary") == "Not marked: (a) could not be read"
    assert "Not tried" in words(student.client.get("/progress"))
    student.submit(right_answers(student.text))
    assert "1 of 1 problem solved" in words(student.client.get("/progress"))


def test_a_reading_is_alike_for_right_and_wrong_answers(student):
    right = f"{velocity(student.text):.4f}"
    for number in (right, "77.7777"):
        read = student.post(f"{student.path}/reading", **{"1a": f"{number} m/s"}).json()
        assert read == {"1a": f"Read as {number}\xa0m/s", "1b": "", "1c": ""}
    assert "Not tried" in words(student.client.get("/progress"))


def test_no_key_or_solution_is_sent_before_it_is_asked_for(student):
    pages = [student.client.get(student.path), student.submit({"1a": "77 m/s", "1c": "D"})]
    for page in pages:
        assert not [word for word in SOLUTION_WORDS if word in page.text]
        assert f"{velocity(student.text):.3f}" not in re.sub(r'src="[^"]*"', "", page.text)


def test_the_solution_opens_a_step_at_a_time_and_keeps_what_was_typed(student):
    seen = []
    for steps in (1, 2, 1, 3, 9999):
        page = student.submit({"1a": "half typed"}, steps=steps)
        seen.append([word for word in SOLUTION_WORDS[:-1] if word in page.text])
    assert seen == [SOLUTION_WORDS[:n] for n in (1, 3, 3, 4, 4)]
    assert 'value="half typed"' in page.text
    assert "Show next step" not in page.text
    assert f"{velocity(student.text):.3f}" in words(page, "step-1-2").replace(" ", "")


def test_marks_after_the_solution_do_not_count_but_a_new_variant_does(student):
    student.submit({}, steps=1)
    assert words(student.submit(right_answers(student.text)), "summary") == "4 of 4 points"
    assert "Best 0% · 1 variant" in words(student.client.get("/progress"))
    student.start()
    student.submit(right_answers(student.text))
    student.submit({"1a": "77 m/s"})
    assert "Solved · 2 variants" in words(student.client.get("/progress"))


def test_new_variants_differ_and_ignore_a_seed_or_givens(student):
    pages = [student.post("/attempts", template="pipe", seed="1", Q="3") for _ in range(6)]
    assert len({velocity(words(page)) for page in pages}) > 1


def test_the_worksheet_has_the_same_numbers_and_no_solution(student):
    student.submit({}, steps=99)
    response = student.client.get(f"{student.path}/worksheet.pdf")
    assert response.headers["content-disposition"] == 'attachment; filename="pipe.pdf"'
    text = " ".join(pypdf.PdfReader(io.BytesIO(response.content)).pages[0].extract_text().split())
    assert velocity(text) == velocity(student.text)
    assert not [word for word in SOLUTION_WORDS if word in text]


def test_nobody_reaches_anothers_work(student, open_site):
    student.submit(right_answers(student.text))
    other, id = Student(open_site()), student.path.rpartition("/")[2]
    tries = [
        other.client.get(student.path),
        other.client.get(f"{student.path}/worksheet.pdf"),
        other.post(student.path, steps=1),
        other.post(f"{student.path}/reading"),
        other.client.post(f"/api/v1/variants/{id}/grades", json={"answers": {}}),
    ]
    assert [response.status_code for response in tries] == [404] * 5
    assert "0 of 1 problem solved" in words(other.client.get("/progress"))


def test_text_stays_text(open_site, pipe):
    markup = "<script>x</script>{{ 7*7 }}"
    pipe.write_text(PIPE.replace("Flow in a small pipe", repr(markup)).replace("pipe-flow", "'<b>a/b?'"))
    student = Student(open_site())
    student.start()
    pages = [
        student.submit({"1a": f'">{markup}'}),
        student.client.get("/"),
        student.client.get("/topics/b-a-b"),
    ]
    for page in pages:
        assert markup in words(page)
        assert "<script>x" not in page.text
        assert "<b>a" not in page.text


def test_templates_without_titles_or_tags_and_with_one_file_name(open_site, tmp_path):
    for folder, text in (("one", SMALLEST), ("two", SMALLEST.replace("Water", "Oil"))):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "mean-speed.yaml").write_text(text)
    student = Student(open_site(*(tmp_path / f / "mean-speed.yaml" for f in ("one", "two", "one"))))
    assert "0 of 2 problems" in words(student.client.get("/topics/general"))
    assert "Mean speed Water" in words(student.start("mean-speed"))
    assert "Mean speed Oil" in words(student.start("mean-speed-2"))


def test_a_banks_points_and_marking_apply(open_site, tmp_path):
    bank = tmp_path / "week.yaml"
    bank.write_text("grading: {units: optional}\nquestions: [{template: pipe.yaml, points: 10}]")
    student = Student(open_site(bank))
    student.start()
    assert words(student.submit({"1a": f"{velocity(student.text):.4f}"}), "summary") == "5 of 10 points"


def test_every_bundled_template_is_served_and_its_steps_add_up_to_the_printed_solution():
    course = open_course([])
    assert course.exercises.keys() == built_in("templates").keys()
    for exercise in course.exercises.values():
        problem = exercise.draw()
        assert problem_view(problem, {}, None).title
        steps = solution_view(problem).steps
        whole = Pieces(problem.variant, MathML()).solution([item.marking for item in problem.items])
        texts = [
            lxml.html.fromstring(f"<div>{html}</div>").text_content() for html in ("".join(steps), whole)
        ]
        assert texts[0].split() == texts[1].split()
        assert all(steps)
        assert max(step.count('class="answer"') for step in steps) == 1


VALVE, PUMP, BRANCH = "valve-loss-coefficient", "pump-head", "parallel-pipe-addition"


@pytest.mark.parametrize(
    ("standings", "besides", "expected"),
    [
        ({}, "", VALVE),
        ({}, VALVE, PUMP),
        ({VALVE: Standing(1, 1)}, "", PUMP),
        ({PUMP: Standing(1, 0.5), BRANCH: Standing(1, 0.2)}, "", BRANCH),
        ({VALVE: Standing(1, 1, 30), PUMP: Standing(1, 1, 10), BRANCH: Standing(1, 1, 20)}, "", PUMP),
    ],
)
def test_what_to_practise_next(standings, besides, expected):
    exercises = open_course([VALVE, PUMP, BRANCH]).exercises.values()
    assert Progress(standings).advice(exercises, besides).exercise.id == expected
