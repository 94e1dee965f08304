"""A database that a release wrote must open, whole, in every later one. Never edit the sample."""

import contextlib
import sqlite3
from pathlib import Path

import pytest

from tests.web.support import words

SAMPLE = Path(__file__).parents[2] / "stored" / "v1" / "site.sql"


@pytest.fixture
def school(open_school, tmp_path):
    """The sample database, with its LMS moved to the address of this test's."""
    path = tmp_path / "site.db"
    with contextlib.closing(sqlite3.connect(path)) as database:
        database.executescript(SAMPLE.read_text(encoding="utf-8"))
    school = open_school(registered=False)
    lms = school.lms.registration()
    with contextlib.closing(sqlite3.connect(path)) as database, database:
        addresses = (lms.issuer, lms.auth_url, lms.keys_url, lms.token_url)
        database.execute("UPDATE registrations SET issuer=?, auth_url=?, keys_url=?, token_url=?", addresses)
    return school


def test_a_practice_attempt_opens_for_its_owner(school):
    cookie = {"Cookie": "quizgen=841bc06d626efaed3bb8b59d01c991261ae431c1862a0ad3"}
    page = words(school.client.get("/attempts/c647371d81bb792957b0a84bbad1b103", headers=cookie))
    assert "flows at 3.12 L/s" in page
    assert "1.5890 m/s" in page


def test_a_graded_paper_keeps_its_numbers_score_and_attempts(school):
    student = school.student()
    assert "flows at 3.60 L/s" in words(student.page)
    assert "Best score1 of 4 Attempts used1 of 2" in student.facts
