"""No score is lost, whatever becomes of the LMS or the server."""

import contextlib
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest
from sqlalchemy import select

from quizgen.lti.scores import Delivery, Outcome
from quizgen.practice.storage import tables
from quizgen.practice.storage.database import open_database
from quizgen.practice.storage.outbox import LEASE_SECONDS
from quizgen.practice.storage.platforms import Platforms
from quizgen.web import app
from quizgen.web.assignments.state import tool_urls
from tests.lti.loopback import json_response
from tests.lti.platform import Platform
from tests.web.assignments.people import ONE_POINT, School, eventually, own_address
from tests.web.support import serving, words


def test_the_instructor_sees_a_failure_and_sends_again(stored):
    teacher = stored.assign()
    stored.lms.score_faults += [json_response([], 503, **{"Retry-After": "900"}), json_response([], 422)]
    stored.student().hand_in(1, ONE_POINT)
    for said in ("It will be tried again", "assignment is published"):
        eventually(lambda said=said: said in words(teacher.post("open")), True)
        assert stored.lms.mark() is None
        teacher.post("resend")
    eventually(lambda: "1 of 4 Sent" in words(teacher.post("open")), True)
    assert stored.lms.mark() == 1


def test_one_score_is_in_flight_and_only_the_latest_waits(open_school, database_url, monkeypatch):
    monkeypatch.setattr(app, "delivering", contextlib.nullcontext)
    school = open_school(database=database_url)
    school.assign(attempts="")
    student, outbox = school.student(), school.client.app.state.lti.outbox
    student.hand_in(1, ONE_POINT)
    with ThreadPoolExecutor(6) as pool:
        [first] = filter(None, pool.map(lambda _: outbox.take(), range(6)))
    student.hand_in(2, {**student.right, "1c": ""})
    student.hand_in(3, student.right)
    assert outbox.take() is None
    assert not outbox.is_latest(first)
    outbox.settle(first, Delivery(Outcome.DELIVERED))
    second = outbox.take()
    assert (first.score.given, second.score.given) == (1, 4)
    assert (second.score.timestamp - first.score.timestamp).total_seconds() >= 1
    outbox.settle(first, Delivery(Outcome.DELIVERED))
    assert outbox.take() is None


def test_a_kill_and_an_outage_lose_no_submission_or_score(tmp_path, pipe, database_url):
    address = own_address()
    arguments, url = (pipe, "--database", database_url, *address), address[-1]
    acknowledged, enough = [], threading.Event()

    def hand_in(student, user):
        with contextlib.suppress(httpx.TransportError):
            assert "4 of 4" in words(student.hand_in(1, student.right), "said")
            acknowledged.append(user)
            if len(acknowledged) >= 6:
                enough.set()

    with (
        Platform() as lms,
        httpx.Client(base_url=url, trust_env=False, timeout=60) as client,
        contextlib.closing(open_database(database_url)) as database,
    ):
        lms.install(tool_urls(url))
        Platforms(database).add(lms.registration())
        with serving(tmp_path / "log", *arguments) as server, ThreadPoolExecutor(3) as pool:
            school, users = School(lms, client), [str(number) for number in range(1, 17)]
            teacher, students = school.assign(), [school.student(user) for user in users]
            lms.down()
            sent = pool.map(hand_in, students, users)
            assert enough.wait(60)
            server.kill()
            list(sent)
        assert lms.columns[0].marks == {}
        with database.writing() as connection:
            kept = set(connection.scalars(select(tables.papers.c.student).join(tables.hand_ins)))
            # The dead server's leases run out, without the test waiting for them.
            connection.execute(
                tables.outbox.update().values(leased_until=tables.outbox.c.leased_until - LEASE_SECONDS)
            )
        assert set(acknowledged) <= kept < set(users)

        with serving(tmp_path / "log", *arguments):
            eventually(lambda: "could not be reached" in words(teacher.post("open")), True)
            lms.lose_answers = 1
            lms.up()
            eventually(
                lambda: {user: mark.points for user, mark in [*lms.columns[0].marks.items()]},
                dict.fromkeys(kept, 4),
            )


@pytest.mark.parametrize("lost", [0, 1])
def test_canvas_gets_one_submission_and_every_better_score(open_school, lost):
    school = open_school(rules="canvas")
    school.assign()
    column, student = school.lms.columns[0], school.student()
    column.attempts_allowed, school.lms.lose_answers = 1, lost
    student.hand_in(1, ONE_POINT)
    eventually(school.lms.mark, 1)
    student.hand_in(2, student.right)
    eventually(school.lms.mark, 4)
    assert column.marks["1"].attempts == 1


def test_a_teachers_mark_in_canvas_stays_until_they_say_otherwise(open_school, database_url):
    school = open_school(rules="canvas", database=database_url)
    teacher, student = school.assign(), school.student()
    student.hand_in(1, ONE_POINT)
    eventually(lambda: "Sent" in words(teacher.post("open")), True)
    school.lms.columns[0].marks["1"].points = 2.5
    student.hand_in(2, student.right)
    for _ in range(2):
        eventually(lambda: "that quizgen did not send" in words(teacher.post("open")), True)
        assert school.lms.mark() == 2.5
        teacher.post("resend")
    teacher.post("resend", overrule="1")
    eventually(school.lms.mark, 4)
