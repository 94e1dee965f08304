"""Who is in a class, on what terms, and for how long."""

import contextlib
import csv

import httpx
import lxml.html
import pytest

from tests.web.assignments.people import ONE_POINT, PAST, eventually, fields
from tests.web.assignments.test_assignments import WRONG, has_solution, statement
from tests.web.support import PIPE, Student, words

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/"
FUTURE = "2199-01-01T12:00"


def rows(teacher, *columns, **form):
    table = csv.DictReader(teacher.post("grades.csv", **form).content.decode("utf-8-sig").splitlines())
    return [[row[column] for column in columns] for row in table]


def member(id, role="Learner", **more):
    return {"user_id": id, "name": f"Sample Member {id}", "roles": [role], **more}


@pytest.fixture
def two_banks(open_school, database_url, pipe):
    other = pipe.with_name("other.yaml")
    other.write_text(PIPE.replace("Flow in a small pipe", "Another pipe").replace("50 mm", "80 mm"))
    return open_school(pipe, other, database=database_url)


def test_starting_afresh(stored):
    teacher, before = stored.assign(attempts="5"), [stored.student(user) for user in "123"]
    before[0].hand_in(1, ONE_POINT)
    eventually(stored.lms.mark, 1)
    teacher.post("extend", student="1", more="4")
    teacher.choose(bank="", attempts="5", due=PAST)
    before[0].post("solutions")
    asked = teacher.post("afresh")
    assert "3 students" in words(asked)
    assert "due date has passed" in words(stored.student().page)

    assert "started afresh" in words(teacher.post("afresh", ending=fields(asked)["ending"]))
    assert before[1].post("open").status_code == 403
    after = [stored.student(user) for user in "123"]
    assert "used0 of 5 DueNo due date" in after[0].facts
    assert not has_solution(after[0].post("solutions"))
    assert list(map(statement, after)) != list(map(statement, before))
    after[0].hand_in(1, after[0].right)
    eventually(stored.lms.mark, 4)

    teacher.post("afresh", ending=fields(asked)["ending"])
    assert rows(teacher, "score")[0] == ["4"]
    (earlier,) = lxml.html.fromstring(teacher.post("open").text).xpath("//*[@name='class']/@value")
    assert rows(teacher, "score", **{"class": earlier}) == [["1"], [""], [""]]
    assert rows(stored.assign(link="link-2"), "score", **{"class": earlier}) == []


def test_an_earlier_classs_scores_are_not_sent(open_school, monkeypatch):
    monkeypatch.setattr("quizgen.web.app.delivering", contextlib.nullcontext)
    school = open_school()
    teacher = school.assign()
    school.student().hand_in(1, ONE_POINT)
    teacher.post("afresh", ending=fields(teacher.post("afresh"))["ending"])
    assert school.client.app.state.lti.outbox.take() is None


def test_a_teacher_in_a_students_role_joins_no_class_and_fixes_no_bank(two_banks):
    teacher, switched = two_banks.assign(), two_banks.student("90")
    assert "This is a trial" in words(switched.page)
    assert "1 of 4" in words(switched.hand_in(1, ONE_POINT), "said")
    assert two_banks.client.app.state.lti.outbox.take() is None
    assert rows(teacher, "name") == []
    teacher.choose(bank="other")
    assert "Another pipe" in teacher.facts
    assert "80 mm" in words(two_banks.student("90").page)
    assert two_banks.lms.mark("90") is None


def test_someone_who_taught_once_can_be_counted_as_a_student(school):
    teacher = school.assign()
    school.launch(user="5", role="instructor")
    school.student("5").hand_in(1, ONE_POINT)
    assert "Sample Student 5" in words(teacher.post("open"), "trials")
    teacher.post("count-as-student", student="5")
    eventually(lambda: school.lms.mark("5"), 1)
    assert rows(teacher, "student", "score") == [["5", "1"]]


def test_a_teacher_who_first_came_as_a_student_leaves_the_class(school):
    teacher = school.assign()
    school.student("91")
    school.launch(user="91", role="instructor")
    assert rows(teacher, "name") == []


@pytest.mark.parametrize(
    ("roles", "sees", "status"),
    [
        (["institution/person#Administrator"], "Download grades", 200),
        (["membership#ContentDeveloper"], "Sample paper", 403),
        (["institution/person#Administrator", "membership#Learner"], "Hand in attempt", 403),
    ],
)
def test_administrators_and_designers(school, roles, sees, status):
    school.assign()
    school.student("1")
    school.lms.claims = {LTI + "roles": [ROLE + role for role in roles]}
    person = school.student("7")
    assert sees in words(person.page)
    assert ("Sample Student 1" in words(person.page)) == (status == 200)
    for step in ("grades.csv", "report", "student", "extend", "afresh", "resend", "count-as-student"):
        assert person.post(step, student="1").status_code == status


def test_canvas_test_student_is_a_trial(school):
    school.assign()
    test_user = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
    school.lms.claims = {LTI + "roles": [ROLE + "membership#Learner", test_user]}
    assert "This is a trial" in words(school.student().page)


def test_students_without_an_sis_id_do_not_share_one(school):
    teacher = school.assign()
    for user, id in (("1", "$Person.sourcedId"), ("2", "$Person.sourcedId"), ("3", "S003")):
        school.lms.claims = {LTI + "lis": {"person_sourcedid": id}}
        school.student(user)
    assert rows(teacher, "student") == [["1"], ["2"], ["S003"]]


def test_more_time_and_attempts_for_one_student(stored):
    teacher, helped, other = stored.assign(attempts="1"), stored.student("1"), stored.student("2")
    helped.hand_in(1, WRONG)
    teacher.choose(bank="", attempts="1", due=PAST)
    for bad in ({"more": "-1"}, {"due": "2019-01-01T12:00"}, {"due": "soon"}):
        assert teacher.post("extend", student="1", **bad).status_code == 422
    teacher.post("extend", student="1", more="1", due=FUTURE)
    assert "1 of 2 DueTue 1 Jan 2199" in helped.facts
    assert not has_solution(helped.post("solutions"))
    assert "not handed in" in words(other.hand_in(1, other.right))
    assert "1 of 4" in words(helped.hand_in(2, ONE_POINT), "said")
    assert "not handed in" in words(helped.hand_in(3, helped.right))
    teacher.post("extend", student="1")
    assert has_solution(helped.post("solutions"))


def test_practice_keeps_clear_of_a_students_numbers_during_their_extension(open_school, pipe):
    pipe.write_text(PIPE.replace("{from: 2, to: 10, step: 0.01,", "{choices: [3],"))
    school = open_school()
    teacher, _ = school.assign(), school.student()
    teacher.choose(bank="", due=PAST)
    teacher.post("extend", student="1", due=FUTURE)
    assert Student(school.client).post("/attempts", template="pipe").status_code == 409


def test_those_who_never_started_are_listed_and_can_have_an_extension(school):
    school.lms.members = [
        member("1"),
        member("2", ROLE + "membership#Learner", lis_person_sourcedid="S002"),
        member("3", status="Inactive"),
        member("4", "Mentor"),
        member("91", "Instructor"),
    ]
    teacher = school.assign()
    school.student("1").hand_in(1, ONE_POINT)
    assert "Sample Member 2 Not started" in words(teacher.post("open"), "students")
    assert rows(teacher, "student", "attempts", "score") == [["1", "1", "1"], ["S002", "0", ""]]
    teacher.post("extend", student="2", more="3")
    assert "0 of 5" in school.student("2").facts
    assert teacher.post("extend", student="4", more="3").status_code == 404
    assert "This is a trial" in words(school.student("91").page)


def test_a_roster_that_cannot_be_read_is_explained(school):
    assert "does not share its class list" in words(school.assign().page)
    school.lms.claims = {
        "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice": {
            "context_memberships_url": f"{school.lms.url}/gone"
        }
    }
    assert "would not let this tool read its class list" in words(school.teacher().page)


def pick(school, person, **changes):
    """Send the form as it stands, and take the answer to the LMS."""
    form = dict(lxml.html.fromstring(person.page.text).forms[-1].form_values())
    answer = person.post("choose", **form | changes)
    url = lxml.html.fromstring(answer.text).forms[0].action
    httpx.post(url, data=fields(answer), trust_env=False).raise_for_status()
    return school.lms.picked[-1]


def test_choosing_again_starts_from_the_activitys_own_settings(two_banks):
    two_banks.assign(attempts="5", due=FUTURE, solutions="never", hints="on")
    student = two_banks.student()
    again = two_banks.teacher(pick=True, title="Sample activity link-1")
    assert "Another pipe" not in words(again.page)
    item = pick(two_banks, again, attempts="6")
    assert item["title"] == "Sample activity link-1"
    assert item["submission"] == {"endDateTime": "2199-01-01T12:00:00.000+00:00"}
    pick(two_banks, two_banks.teacher(pick=True, title="Sample activity link-1"))
    assert "0 of 6 DueTue 1 Jan 2199, 12:00 UTC SolutionsNot shown" in two_banks.student().facts
    assert statement(two_banks.student()) == statement(student)
    assert 'name="hints" checked' in two_banks.teacher().post("settings").text


def test_an_activity_that_the_lms_does_not_name_is_chosen_from_a_list(school):
    school.assign(attempts="5")
    again = school.teacher(pick=True)
    assert 'name="hints" checked' not in again.page.text
    (id,) = lxml.html.fromstring(again.page.text).xpath("//button[@name='editing']/@value")
    again.page = again.post("settings", editing=id)
    pick(school, again)
    assert "0 of 5" in school.student().facts


def test_other_problems_chosen_too_late_change_neither_title_nor_terms(two_banks):
    two_banks.assign(attempts="5", due=FUTURE)
    two_banks.student()
    two_banks.lms.claims = {LTI + "resource_link": {"id": "link-1", "title": "Another pipe"}}
    assert "were not changed" in words(two_banks.assign(bank="other").page)
    student = two_banks.student()
    assert "Another pipe" not in words(student.page)
    assert "0 of 5 DueTue 1 Jan 2199" in student.facts


def test_a_link_that_takes_no_grades_is_noticed_at_once(school):
    assert "cannot reach the gradebook" not in words(school.assign().page)
    school.lms.columns.clear()
    assert "no gradebook column" in words(school.teacher().page, "no-grades")
    school.lms.claims = {"https://purl.imsglobal.org/spec/lti-ags/claim/endpoint": None}
    assert "takes no grades" in words(school.teacher().page, "no-grades")


def test_a_changed_due_date_reaches_a_column_that_the_tool_may_change(open_school):
    school = open_school(rules="canvas")
    school.lms.manages = True
    teacher, column = school.assign(), school.lms.columns[0]
    teacher.choose(bank="", due=FUTURE, zone="Europe/Berlin")
    assert (column.due, column.maximum) == ("2199-01-01T11:00:00.000+00:00", 4)
    teacher.choose(bank="")
    assert column.due is None
    school.lms.down()
    teacher.choose(bank="", due=FUTURE)
    assert "set it in the LMS yourself" in words(teacher.post("open"))
    school.lms.up()
