"""A database that a release wrote must open, whole, in every later one. Never edit a sample."""

import contextlib
import csv
import sqlite3
from pathlib import Path

import pytest
from alembic import command
from alembic.config import Config
from sqlalchemy import MetaData, create_engine, select

from quizgen.practice.storage import tables, upgrade
from quizgen.practice.storage.address import database_url as parsed
from quizgen.practice.storage.database import Database, open_database
from tests.web.assignments.people import eventually
from tests.web.support import words

STORED = Path(__file__).parents[2] / "stored"


def contents(connection):
    found = MetaData()
    found.reflect(connection)
    return {t.name: [row._asdict() for row in connection.execute(select(t))] for t in found.sorted_tables}


def restore(version, url, change=""):
    """Put a sample in the database as its release left it, and give its rows."""
    script = (STORED / version / "site.sql").read_text(encoding="utf-8") + change
    is_sqlite = url.startswith("sqlite")
    with contextlib.closing(sqlite3.connect(parsed(url).database if is_sqlite else ":memory:")) as sample:
        sample.executescript(script)
        with create_engine("sqlite://", creator=lambda: sample).connect() as connection:
            rows = contents(connection)
    revision = rows.pop("alembic_version")[0]["version_num"]
    if not is_sqlite:
        with contextlib.closing(Database(parsed(url))) as database, database.writing() as connection:
            config, made = Config(attributes={"connection": connection}), MetaData()
            config.set_main_option("script_location", str(Path(upgrade.__file__).with_name("migrations")))
            command.upgrade(config, revision)
            made.reflect(connection)
            for table in made.sorted_tables:
                for row in rows.get(table.name, ()):
                    connection.execute(table.insert().values(row))
    return rows


@pytest.fixture
def open_sample(open_school, database_url):
    """A sample database, with its LMS moved to the address of this test's."""

    def start(version, change=""):
        restore(version, database_url, change)
        school = open_school(database=database_url, registered=False)
        lms, names = school.lms.registration(), ("issuer", "auth_url", "keys_url", "token_url")
        with school.client.app.state.site.database.writing() as connection:
            connection.execute(tables.registrations.update().values({n: getattr(lms, n) for n in names}))
        return school

    return start


@pytest.mark.parametrize("version", ["v1", "v2"])
def test_every_stored_value_is_kept(version, database_url):
    before = restore(version, database_url)
    with contextlib.closing(open_database(database_url)) as database, database.reading() as connection:
        after = contents(connection)
    assert before["papers"]
    for name, rows in before.items():
        assert len(after[name]) == len(rows)
        assert all(any(row.items() <= now.items() for now in after[name]) for row in rows)


def test_a_practice_attempt_opens_for_its_owner(open_sample):
    cookie = {"Cookie": "quizgen=841bc06d626efaed3bb8b59d01c991261ae431c1862a0ad3"}
    page = words(open_sample("v1").client.get("/attempts/c647371d81bb792957b0a84bbad1b103", headers=cookie))
    assert "flows at 3.12 L/s" in page
    assert "1.5890 m/s" in page


def test_a_graded_paper_keeps_its_numbers_score_and_attempts(open_sample):
    school = open_sample("v1")
    student = school.student()
    assert "flows at 3.60 L/s" in words(student.page)
    assert "Best score1 of 4 Attempts used1 of 2" in student.facts
    assert 'name="hints">' in school.teacher().post("settings").text
    student.hand_in(2, student.right)
    eventually(school.lms.mark, 100)


def test_the_id_that_canvas_students_shared_is_cleared(open_sample):
    school = open_sample("v1", "UPDATE papers SET sourced_id = '$Person.sourcedId';")
    assert list(csv.reader(school.teacher().post("grades.csv").text.splitlines()))[1][0] == "1"


def test_an_extension_a_trial_and_an_earlier_class_are_kept(open_sample):
    school = open_sample("v2")
    assert "Best score1 of 4 Attempts used1 of 5 DueTue 1 Jan 2199" in school.student().facts
    teacher = school.teacher()
    assert "Sample Student 90" in words(teacher.page, "trials")
    assert "Until" in words(teacher.page, "earlier")
    assert 'name="hints" checked' in teacher.post("settings").text
