"""A graded assignment from its setting to its gradebook."""

import csv
import io
import re
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest
from pypdf import PdfReader

from quizgen.errors import QuizgenError
from quizgen.web.assignments.terms_form import fields_of, read_terms
from tests.web.assignments.people import ONE_POINT, PAST, TERMS, eventually
from tests.web.support import PIPE, SOLUTION_WORDS, Student, velocity, words

WRONG = {"1b": "laminar"}


def statement(person):
    return re.search("Water flows.*?bore", words(person.page))[0]


def has_solution(response):
    return any(word in response.text for word in SOLUTION_WORDS)


def test_deep_link_launch_and_score(open_school, database_url):
    school = open_school(database=database_url)
    teacher, student = school.assign(attempts="3"), school.student()
    assert school.lms.picked[0]["lineItem"]["scoreMaximum"] == 4
    assert student.post("reading", **{"1a": "77 m/s"}).json()["1a"] == "Read as 77\xa0m/s"
    assert "Attempt 1 is handed in: 3 of 4" in words(student.hand_in(1, {**student.right, "1c": ""}))
    assert "Attempt 2 is handed in: 1 of 4" in words(student.hand_in(2, ONE_POINT))
    eventually(school.lms.mark, 3)
    assert "Best score3 of 4" in student.facts

    school.student("2")
    rows = csv.DictReader(teacher.post("grades.csv").text.splitlines())
    assert [[row[c] for c in ("name", "attempts", "score", "1a", "1c")] for row in rows] == [
        ["Sample Student 1", "2", "3", "2", "0"],
        ["Sample Student 2", "0", "", "", ""],
    ]
    assert "Mean75%" in words(teacher.post("report"))
    assert student.right["1a"] in teacher.post("student", student="1").text
    assert student.right["1a"] not in fields_shown(teacher.post("student", student="1", attempt="2"))

    student.hand_in(3, student.right)
    eventually(school.lms.mark, 4)
    assert "Mean100%" in words(teacher.post("report"))


def test_a_bank_with_a_pool_and_a_reference_page(open_school, tmp_path, pipe):
    (tmp_path / "twin.yaml").write_text(PIPE)
    (tmp_path / "week.yaml").write_text(
        "instructions: Work **alone**.\nattach: [moody-chart]\nquestions:\n"
        "  - {template: pipe.yaml, points: 8}\n  - {pick: 1, from: [pipe.yaml, twin.yaml], points: 12}\n"
    )
    school = open_school(tmp_path / "week.yaml")
    school.assign(bank="week")
    student = school.student()
    assert "<strong>alone</strong>" in student.page.text
    assert "11 of 20" in words(student.hand_in(1, {**student.right, "2b": "turbulent"}), "said")
    eventually(school.lms.mark, 11)
    printed = " ".join(
        page.extract_text() for page in PdfReader(io.BytesIO(student.post("paper.pdf").content)).pages
    )
    assert all(word in printed for word in ("Moody", "Sample Student 1"))
    assert not any(word in printed for word in SOLUTION_WORDS)


def fields_shown(response):
    return re.findall(r'type="text"[^>]* value="([^"]*)"', response.text)


def test_a_paper_is_fixed_at_first_sight(open_school, database_url, pipe):
    school = open_school(database=database_url)
    school.assign()
    first = school.student()
    first.post("save", **{"1a": "3 m/s\0"})
    pipe.write_text(PIPE.replace("50 mm", "80 mm"))
    school.client = open_school(database=database_url, registered=False).client
    teacher = school.teacher()
    teacher.choose()
    assert "not changed" in words(teacher.post("open"))
    later = school.student()
    assert statement(later) == statement(first) != statement(school.student("2"))
    assert fields_shown(later.page)[0] == "3 m/s\0"
    assert "4 of 4" in words(later.hand_in(1, first.right), "said")


def test_what_spends_no_attempt(school):
    school.assign()
    student = school.student()
    unread = student.hand_in(1, {**student.right, "1c": "pi *"})
    assert "check how you wrote 1c" in words(unread)
    assert "Correct" not in words(unread)
    assert fields_shown(unread)[0] == student.right["1a"]
    assert "no answers" in words(student.hand_in(1, {}))
    assert "Attempts used0 of 2" in student.facts
    student.hand_in(1, ONE_POINT)
    assert "handed in already" in words(student.hand_in(1, ONE_POINT))
    assert "handed in already" in words(student.hand_in(2, ONE_POINT))
    assert "saved but not handed in" in words(student.hand_in(1, WRONG))
    assert "Attempts used1 of 2" in student.facts


def test_a_queried_comma_does_not_make_guesses_at_other_parts_free(open_school, tmp_path):
    (tmp_path / "two.yaml").write_text(
        "text: Take {{ x }}.\ngiven: {x: 1.5 m}\nequations: [y = x, z = 3 * x]\n"
        "ask: {y: {unit: m}, z: {unit: m}}"
    )
    school = open_school(tmp_path / "two.yaml")
    school.assign(bank="two")
    student = school.student()
    right, wrong = (words(student.hand_in(1, {"1a": "1,500 m", "1b": z})) for z in ("4,500 m", "7,500 m"))
    assert "No attempt was used" in right
    assert right.replace("4", "7") == wrong.replace("4", "7")


def test_simultaneous_submissions_cannot_both_spend_the_last_attempt(open_school, database_url):
    school, other = open_school(database=database_url), open_school(database=database_url, registered=False)
    school.assign(attempts="1")
    with ThreadPoolExecutor(8) as pool:
        for user in "12":
            ticket = school.student(user).ticket

            def send(n, ticket=ticket):
                form = {"ticket": ticket, "attempt": 1 + n // 6, "1a": f"{n} m/s"}
                return words((school, other)[n % 2].client.post("/lti/hand-in", data=form), "said")

            assert sum(" is handed in" in said for said in pool.map(send, range(8))) == 1
            assert "Attempts used1 of 1" in school.student(user).facts


@pytest.mark.parametrize(
    ("rule", "when_finished", "when_due"),
    [("due", False, True), ("finished", True, True), ("never", False, False)],
)
def test_solutions_open_only_when_due(school, rule, when_finished, when_due):
    teacher, student = school.assign(attempts="1", solutions=rule), school.student()
    pages = [student.page, student.post("solutions"), student.hand_in(1, WRONG)]
    assert not any(
        has_solution(page) or f"{velocity(statement(student)):.3f}" in words(page) for page in pages
    )
    assert has_solution(student.post("solutions")) == when_finished
    teacher.choose(bank="", solutions=rule, due=PAST)
    assert "not handed in" in words(student.hand_in(2, student.right))
    assert has_solution(student.post("solutions")) == when_due


def test_more_time_helps_only_those_who_have_not_seen_the_solutions(school):
    teacher, looked, waited = school.assign(), school.student("1"), school.student("2")
    teacher.choose(bank="", due=PAST)
    looked.post("solutions")
    assert not has_solution(waited.post("open"))
    teacher.choose(bank="", due="2199-01-01T12:00")
    assert "not handed in" in words(looked.hand_in(1, looked.right))
    assert "4 of 4" in words(waited.hand_in(1, waited.right), "said")


def test_practice_keeps_clear_of_graded_numbers_until_they_are_due(open_school, database_url, pipe):
    pipe.write_text(PIPE.replace("{from: 2, to: 10, step: 0.01,", "{choices: [3, 7],"))
    school = open_school(database=database_url)
    earlier, paths = Student(school.client), {}
    while len(paths) < 2:
        earlier.start()
        paths[velocity(earlier.text)] = earlier.path
    cookies, teacher, student = dict(school.client.cookies), school.assign(), school.student()
    school.client.cookies, earlier.path = cookies, paths[velocity(statement(student))]
    refusals = [earlier.submit({}, steps=9), earlier.submit(student.right), earlier.submit(WRONG)]
    assert {(r.status_code, r.text) for r in refusals} == {(409, school.client.get(earlier.path).text)}
    for _ in range(8):
        drawn = school.client.post("/api/v1/variants", json={"template": "pipe"}).json()
        assert velocity(drawn["text"].replace("\xa0", " ")) != velocity(statement(student))

    school.student("2")
    school.client.cookies = cookies
    assert earlier.post("/attempts", template="pipe").status_code == 409
    teacher.choose(bank="", due=PAST)
    assert has_solution(earlier.submit({}, steps=9))


def test_nobody_reaches_another_students_course_or_registration(open_school, database_url):
    school, elsewhere = open_school(database=database_url), open_school(database=database_url)
    teacher, secret = school.assign(), "12.345 m/s"
    school.student("1").hand_in(1, {"1a": secret})
    assert secret in teacher.post("student", student="1").text

    classmate = school.student("2")
    assert secret not in classmate.post("open", student="1").text
    for step in ("student", "report", "grades.csv", "sample", "settings", "choose", "resend", "cancel"):
        assert classmate.post(step, student="1", **TERMS).status_code == 403
    assert school.launch(user="2", pick=True).status_code == 403

    # The other LMS uses the same ids for everything, and even names the first one's choice.
    elsewhere.lms.add_activity(custom=school.lms.activities["course-1", "link-1"].custom)
    assert "has not chosen" in words(elsewhere.launch(user="1"))
    for stranger in (school.assign(course="course-2"), school.assign(link="link-2"), elsewhere.assign()):
        assert stranger.post("student", student="1").status_code == 404
        assert not any(
            "Sample Student" in stranger.post(step).text for step in ("open", "report", "grades.csv")
        )
    assert secret not in elsewhere.student("1").page.text


def test_a_copy_has_its_own_variants_and_not_the_old_due_date(school):
    school.assign(attempts="5", due="2199-01-01T12:00")
    school.student().hand_in(1, ONE_POINT)
    school.lms.add_activity("course-2", custom=school.lms.activities["course-1", "link-1"].custom)
    assert re.search("used0 of 5.*No due date", school.student(course="course-2").facts)
    assert "is a copy" in words(school.teacher(course="course-2").page)
    original, copy = (
        [statement(school.student(u, course=c)) for u in "123"] for c in ("course-1", "course-2")
    )
    assert original != copy


def test_a_plain_link_is_set_up_at_its_first_launch(school):
    assert "has not chosen" in words(school.launch())
    teacher = school.teacher()
    for bad in ({"bank": "x"}, {"attempts": "0"}, {"zone": "../x"}, {"due": PAST}, {"solutions": ""}):
        assert teacher.choose(**bad).status_code == 422
    teacher.choose()
    school.student().hand_in(1, ONE_POINT)
    eventually(school.lms.mark, 25)


def test_choosing_again_for_the_same_link_keeps_the_work(school):
    school.assign()
    school.student().hand_in(1, ONE_POINT)
    school.assign(attempts="7")
    assert "Attempts used1 of 7" in school.student().facts


@pytest.mark.parametrize(
    ("due", "zone", "utc"),
    [
        ("2027-01-15T17:00", "America/New_York", (2027, 1, 15, 22, 0)),
        ("2027-07-15T17:00", "America/New_York", (2027, 7, 15, 21, 0)),
        ("2027-03-01T00:15", "Asia/Kolkata", (2027, 2, 28, 18, 45)),
        ("2027-10-31T02:30", "Europe/Berlin", (2027, 10, 31, 1, 30)),
    ],
)
def test_a_due_date_is_in_its_time_zone(due, zone, utc):
    terms = read_terms({**TERMS, "due": due, "zone": zone})
    assert terms.due == datetime(*utc, tzinfo=UTC).timestamp()
    assert fields_of(terms)["due"] == due


@pytest.mark.parametrize(
    "due", ["2027-03-28T02:30", "2027-03-05", "0001-01-01T00:00", "2027-03-05T10:00Z", "soon"]
)
def test_a_due_date_that_is_no_moment(due):
    with pytest.raises(QuizgenError, match=r"skip|not a date"):
        read_terms({**TERMS, "due": due, "zone": "Europe/Berlin"})


def test_a_page_that_is_out_of_date_tests_no_guess_for_free(stored):
    """The grader queries 2,345 only when 2.345 is right, so the query must not come where a miss is free."""
    stored.assign(attempts="3")
    student = stored.student()
    student.hand_in(1, ONE_POINT)
    hit = f"{float(student.right['1a'].split()[0]):.3f} m/s".replace(".", ",")
    for attempt in (1, 99):
        pages = [words(student.hand_in(attempt, {"1a": guess})) for guess in (hit, "9,876 m/s")]
        assert "saved but not handed in" in pages[0]
        assert pages[0].replace(hit[:5].replace(",", ""), "9876") == pages[1]
    assert "check how you wrote 1a" in words(student.hand_in(2, {"1a": hit}))
    assert "1 of 3" in student.facts


@pytest.mark.parametrize("step", ["save", "hand-in"])
def test_answers_that_are_refused_can_still_be_copied(school, monkeypatch, step):
    school.assign()
    student, later = school.student(), time.time() + 13 * 3600
    monkeypatch.setattr("quizgen.web.assignments.tickets.time", SimpleNamespace(time=lambda: later))
    refused = student.post(step, attempt="1", **{"1a": "<b>2.5 m/s", "1b": ""})
    assert refused.status_code == 403
    assert words(refused, "typed") == "1a <b>2.5 m/s"
    student.ticket = "forged"
    assert "2.5 m/s" not in student.post(step, **{"1a": "2.5 m/s"}).text


def test_each_problem_links_to_the_banks_attachments(open_school, pipe):
    bank = pipe.with_name("week.yaml")
    bank.write_text("attach: [moody-chart]\nquestions: [pipe.yaml]\n")
    school = open_school(bank)
    teacher = school.assign(bank="week")
    for page in (school.student().page, teacher.post("sample")):
        assert 'href="/reference/moody-chart"' in page.text
