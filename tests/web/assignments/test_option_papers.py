from tests.choices import FIXED_TRIP, SIDE
from tests.web.site.test_option_pages import inputs
from tests.web.support import Student


def test_ticks_are_marked_in_an_assignment(open_school, pipe):
    pipe.write_text(FIXED_TRIP)
    school = open_school()
    school.assign()
    student = school.student()
    offered, chosen = inputs(student.post("open")), ["1500 m", "It goes at 25 m/s", "It goes over 1 km"]
    page = student.hand_in(1, {offered[text].name: offered[text].get("value") for text in chosen})
    assert page.text.count('class="feedback correct"') == 2
    assert sorted(text for text, box in inputs(page).items() if box.checked) == chosen


def test_practice_withholds_only_the_conceptual_question_that_is_graded(open_school, pipe, tmp_path):
    pipe.write_text(SIDE)
    (tmp_path / "other.yaml").write_text("text: Pick.\nask: {q: {options: [{text: Up, right: true}, Down]}}")
    school = open_school(pipe, tmp_path / "other.yaml")
    school.assign()
    school.student()
    replies = [Student(school.client).post("/attempts", template=id) for id in ("pipe", "other")]
    assert [reply.status_code for reply in replies] == [409, 200]
