import contextlib

import pytest

from quizgen.practice.storage.database import open_database
from quizgen.web.assignments import score_delivery
from quizgen.web.assignments.state import tool_urls
from tests.lti.platform import Platform
from tests.lti.sample_tool import sample_key
from tests.web.assignments.people import School


@pytest.fixture
def open_school(open_site, tmp_path, monkeypatch):
    """Starts the site in this process, with a test LMS that is registered there."""
    monkeypatch.setattr(score_delivery, "_IDLE_SECONDS", 0.05)
    with contextlib.ExitStack() as stack:

        def start(*banks, database=f"sqlite:///{tmp_path}/site.db", rules="moodle", registered=True):
            with contextlib.closing(open_database(database)) as opened:
                opened.secret("lti-key", sample_key().private_pem)
            client = open_site(*banks, database=database, public_url="http://localhost")
            school = School(stack.enter_context(Platform(rules)), client)
            school.lms.install(tool_urls("http://localhost"), sample_key().public_pem())
            if registered:
                school.platforms.add(school.lms.registration())
            return school

        yield start


@pytest.fixture
def school(open_school):
    return open_school()


@pytest.fixture
def stored(open_school, database_url):
    """A school on each kind of database."""
    return open_school(database=database_url)
