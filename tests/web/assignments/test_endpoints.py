"""Getting in: launches that must be refused, tickets, and registration."""

import json
import time

import jwt
import lxml.html
import pytest
from sqlalchemy import func, select
from typer.testing import CliRunner

from quizgen.cli.app import app
from quizgen.errors import QuizgenError
from quizgen.practice.storage import tables
from quizgen.web.assignments import launches
from tests.lti.sample_tool import sample_key
from tests.web.assignments.people import ONE_POINT, fields
from tests.web.support import words

TEACHER = {"user": "90", "role": "instructor"}


def test_forged_expired_and_replayed_launches_are_refused(stored):
    form, cookie = stored.begin(**TEACHER)
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})

    def answer(token, headers=cookie):
        response = stored.client.post("/lti/launch", data={**form, "id_token": token}, headers=headers)
        assert (response.status_code == 200) == ('name="ticket"' in response.text)
        return words(response)

    forged = jwt.encode(claims, sample_key().private_pem(), "RS256", {"kid": stored.lms.kid})
    assert "signature is not the LMS's" in answer(forged)
    assert "has expired" in answer(stored.lms.sign({**claims, "exp": int(time.time()) - 120}))
    assert "did not keep the cookie" in answer(form["id_token"], {})
    assert "another browser" in answer(form["id_token"], {"Cookie": cookie["Cookie"] + "x"})
    assert "Opening the activity" in answer(form["id_token"])
    assert "used already" in answer(form["id_token"])


def test_a_proof_from_storage_is_taken_only_from_our_own_page(open_school):
    school = open_school(rules="canvas")
    form, cookie = school.begin(**TEACHER)
    again = fields(school.client.post("/lti/launch", data=form))
    again["proof"] = cookie["Cookie"].partition("=")[2]
    for headers, status in [
        ({}, 403),
        ({"Origin": school.lms.url}, 403),
        ({"Origin": "http://localhost"}, 200),
    ]:
        assert school.client.post("/lti/launch", data=again, headers=headers).status_code == status


def test_expired_logins_are_deleted(stored):
    stored.begin()
    with stored.client.app.state.site.database.writing() as connection:
        connection.execute(tables.logins.update().values(expires=1))
    stored.begin()
    with stored.client.app.state.site.database.reading() as connection:
        assert connection.scalar(select(func.count()).select_from(tables.logins)) == 1


def test_a_form_needs_a_true_and_fresh_ticket_from_our_own_page(school, monkeypatch):
    teacher, student = school.assign(), school.student()
    spliced = f"{teacher.ticket.partition('.')[0]}.{student.ticket.partition('.')[2]}"
    form = {"attempt": 1, **ONE_POINT}
    for ticket in ("", "é.é", spliced):
        assert student.post("hand-in", **form, ticket=ticket).status_code == 403
        assert student.post("report", ticket=ticket).status_code == 403
    for origin in ("null", school.lms.url):
        sent = school.client.post(
            "/lti/hand-in", data={**form, "ticket": student.ticket}, headers={"Origin": origin}
        )
        assert sent.status_code == 403
    assert school.client.get("/lti/hand-in", params={**form, "ticket": student.ticket}).status_code == 405
    assert "Attempts used0 of 2" in student.facts
    monkeypatch.setattr(launches, "TICKET_SECONDS", -1)
    assert "open too long" in words(school.student().page)


def test_only_the_lms_may_frame_a_page_and_no_address_holds_the_ticket(school):
    for person in (school.assign(), school.student()):
        assert person.page.headers["content-security-policy"].endswith(f"frame-ancestors {school.lms.url}")
        assert "set-cookie" not in person.page.headers
        page = lxml.html.fromstring(person.page.text)
        assert {form.method for form in page.forms} == {"POST"}
        assert not any(person.ticket[:40] in link[2] for link in page.iterlinks())


def test_without_a_public_address_there_is_no_tool(open_site):
    assert "--public-url" in words(open_site().get("/lti/keys"))


def test_behind_tls_the_cookie_is_for_this_host_alone(school, open_site):
    secure = open_site(public_url="https://quiz.example.edu")
    login = secure.post("/lti/login", data={"iss": school.lms.url, "login_hint": "1"})
    assert login.headers["set-cookie"].startswith("__Host-lti-")
    assert login.headers["set-cookie"].endswith("Path=/; Secure; SameSite=None; Partitioned")


def lti(*arguments, database):
    return CliRunner().invoke(app, ["lti", *arguments, "--database", database], catch_exceptions=False).stdout


def test_dynamic_registration_takes_an_invitation_once(open_school, database_url):
    school = open_school(database=database_url, rules="canvas", registered=False)
    url = lti("invite", "--public-url", "http://localhost", database=database_url).strip()
    assert school.client.get(url + "0", params=school.lms.registration_query()).status_code == 403
    assert school.lms.requests == []
    assert "not a registration request" in words(school.client.get(url))
    assert "quizgen lti deploy 1" in words(school.client.get(url, params=school.lms.registration_query()))
    assert "used, expired" in words(school.client.get(url, params=school.lms.registration_query()))

    assert "'deployment-1'" in words(school.launch(**TEACHER))
    assert "refused      deployment-1" in lti("list", database=database_url)
    lti("deploy", "1", "deployment-1", database=database_url)
    assert "Set up the assignment" in words(school.teacher().page)


def test_a_removed_lms_is_shut_out_and_comes_back_with_its_work(stored, database_url):
    stored.assign()
    student, url = stored.student(), stored.lms.url
    student.hand_in(1, ONE_POINT)
    ids = ["--client-id", "client-1", "--deployment", "deployment-1"]
    add = ["add", "other", url, *ids, *(f"--{name}-url={url}/{name}" for name in ("auth", "keys", "token"))]
    with pytest.raises(QuizgenError, match="registered already"):
        lti(*add, database=database_url)
    lti("remove", "1", database=database_url)
    assert "no longer registered" in words(student.post("open"))
    assert "not registered" in words(stored.client.get(stored.lms.login_url()))
    lti(*add, database=database_url)
    assert "1 of 4" in stored.student().facts


def test_registering_by_command(tmp_path):
    database, site = str(tmp_path / "site.db"), ["--public-url", "https://quiz.example.edu"]
    lti("add", "moodle", "https://lms.example.edu/", "--client-id=a", "--deployment=12", database=database)
    lti("add", "canvas", "https://sample.instructure.com", "--client-id=b", database=database)
    assert " ".join(lti("list", database=database).split()) == (
        "1 https://lms.example.edu client id a deployments 12 "
        "2 https://canvas.instructure.com client id b deployments none"
    )
    assert "BEGIN PUBLIC KEY" in lti("settings", *site, database=database)
    canvas = json.loads(lti("settings", *site, "--canvas", database=database))
    assert canvas["oidc_initiation_url"] == "https://quiz.example.edu/lti/login"
    with pytest.raises(QuizgenError, match="no registration 7"):
        lti("remove", "7", database=database)
    with pytest.raises(QuizgenError, match="https://"):
        lti("invite", "--public-url", "http://quiz.example.edu", database=database)


@pytest.mark.parametrize("role", ["membership#Mentor", "institution/person#Instructor"])
def test_only_the_courses_students_and_instructors_get_in(school, role):
    school.assign()
    form, cookie = school.begin()
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    claims["https://purl.imsglobal.org/spec/lti/claim/roles"] = [
        f"http://purl.imsglobal.org/vocab/lis/v2/{role}"
    ]
    form["id_token"] = school.lms.sign(claims)
    assert "another role" in words(school.client.post("/lti/launch", data=form, headers=cookie))
