"""Storage, on SQLite and on PostgreSQL."""

import contextlib
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import psycopg
import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import func, select, text
from sqlalchemy.exc import DBAPIError

from quizgen.errors import QuizgenError
from quizgen.practice.storage import tables
from quizgen.practice.storage.database import open_database
from tests.web.support import PIPE, Student, right_answers, words


@pytest.fixture
def database(database_url):
    with contextlib.closing(open_database(database_url)) as opened:
        yield opened


def test_the_migrations_make_the_models(database):
    with database.reading() as connection:
        context = MigrationContext.configure(connection, opts={"compare_server_default": True})
        assert compare_metadata(context, tables.metadata) == []


def test_a_newer_database_is_refused(database, database_url):
    with database.writing() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(QuizgenError, match=r"(?s)a newer quizgen.*9999.*Upgrade quizgen"):
        open_database(database_url)


def test_a_failed_migration_leaves_nothing_behind(database, database_url):
    with database.writing() as connection:
        for table in reversed(tables.metadata.sorted_tables):
            table.drop(connection)
        connection.execute(text("DROP TABLE alembic_version"))
        connection.execute(text("CREATE TABLE attempts (x INTEGER)"))
    with pytest.raises(QuizgenError, match="already exists"):
        open_database(database_url)
    with database.reading() as connection:
        assert not connection.dialect.has_table(connection, "secrets")


def test_processes_that_start_together_agree(database_url):
    script = (
        "import sys, secrets; from quizgen.practice.storage.database import open_database;"
        "print(flush=True); input();"
        "print(open_database(sys.argv[1]).secret('signing', secrets.token_hex))"
    )
    command = [sys.executable, "-c", script, database_url]
    processes = [subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) for _ in range(3)]
    for process in processes:
        process.stdout.readline()
    with ThreadPoolExecutor(3) as pool:
        printed = set(pool.map(lambda process: process.communicate(b"\n")[0], processes))
    assert [process.returncode for process in processes] == [0, 0, 0]
    assert len(printed) == 1


def test_a_transaction_that_reads_then_writes_loses_no_update(database, database_url):
    database.secret("count", lambda: "0")
    with contextlib.closing(open_database(database_url)) as second:

        def add_one(number):
            with (database, second)[number % 2].writing() as connection:
                count = connection.scalar(select(tables.secrets.c.value).with_for_update())
                connection.execute(tables.secrets.update().values(value=str(int(count) + 1)))

        with ThreadPoolExecutor(8) as pool:
            list(pool.map(add_one, range(40)))
    assert database.secret("count", str) == "40"


def test_a_failed_write_leaves_nothing_on_a_connection_that_has_been_reading(database):
    def half_a_write():
        with database.writing() as connection:
            connection.execute(tables.secrets.update().values(value="spoilt"))
            connection.execute(text("SELECT nothing_at_all"))

    database.secret("kept", lambda: "whole")
    for _ in range(3):
        with pytest.raises(DBAPIError), database.reading() as connection:
            connection.execute(text("SELECT nothing_at_all"))
        with pytest.raises(DBAPIError):
            half_a_write()
        assert database.secret("kept", str) == "whole"


@pytest.mark.parametrize("change", ["edited", "removed"])
def test_an_attempt_outlives_its_template(open_site, database_url, pipe, change):
    student = Student(open_site(database=database_url))
    student.start()
    student.submit({"1b": "turbulent"})
    pipe.write_text(PIPE.replace("50 mm", "80 mm").replace("Continuity", "Magic"))
    later = open_site(pipe if change == "edited" else "pump-head", database=database_url)
    later.cookies, student.client = student.client.cookies, later
    assert words(later.get(student.path), "summary") == "1 of 4 points"
    assert words(student.submit(right_answers(student.text)), "summary") == "4 of 4 points"
    assert "Continuity" in student.submit({}, steps=9).text
    assert later.get("/progress").status_code == 200


def test_any_typed_text_is_kept(open_site, database_url):
    student = Student(open_site(database=database_url))
    student.start()
    typed = "3 µm\0'; -- 💧"
    assert student.submit({"1a": typed}).status_code == 200
    with student.client.app.state.site.database.reading() as connection:
        assert connection.scalar(select(tables.submissions.c.answers))["1a"] == typed
        assert connection.scalar(select(func.count()).select_from(tables.banks)) == 1


def test_while_the_database_refuses_connections_nothing_is_acknowledged(open_site, postgresql):
    with psycopg.connect(host=postgresql, user="quizgen", dbname="postgres", autocommit=True) as admin:
        admin.execute("CREATE DATABASE outage")
        student = Student(open_site(database=f"postgresql://quizgen@/outage?host={postgresql}"))
        student.start()
        admin.execute("ALTER DATABASE outage ALLOW_CONNECTIONS false")
        admin.execute("SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = 'outage'")
        assert student.client.get("/healthz").status_code == 503
        assert "cannot reach its database" in words(student.submit({"1b": "turbulent"}))
        admin.execute("ALTER DATABASE outage ALLOW_CONNECTIONS true")
    assert words(student.submit({"1b": "turbulent"}), "summary") == "1 of 4 points"
