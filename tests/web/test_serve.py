"""`quizgen serve` as a real process, under load and when it cannot start."""

import contextlib
import http.client
import os
import secrets
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlencode

import httpx
import psutil
import pytest
from sqlalchemy import select

from quizgen.errors import QuizgenError
from quizgen.practice.storage import tables
from quizgen.practice.storage.database import open_database
from quizgen.problems.library import built_in
from quizgen.web.settings import Settings, read_public_url
from quizgen.web.site.state import Site
from tests.web.support import PIPE, serving


def test_it_needs_no_set_up(tmp_path):
    env = {
        **os.environ,
        "HOME": str(tmp_path),
        "XDG_DATA_HOME": str(tmp_path / "data"),
        "QUIZGEN_DATABASE": "",
    }
    with serving(tmp_path / "log", env=env) as server:
        assert server.url.startswith("http://127.0.0.1:")
        listed = httpx.get(f"{server.url}/api/v1/templates", trust_env=False).json()
        server.process.terminate()
        server.process.wait()
    assert {entry["id"] for entry in listed} == built_in("templates").keys()
    [database] = tmp_path.rglob("quizgen.db")
    assert database.stat().st_mode & 0o077 == 0
    assert str(database) in (tmp_path / "log").read_text()
    assert "Traceback" not in (tmp_path / "log").read_text()


def take_a_seat(site):
    """What a student's browser holds once it has opened a problem."""
    cookie = secrets.token_hex(24)
    attempt = site.attempts.start(site.sign("visitor", cookie), site.course.exercises["pipe"])
    return f"/attempts/{attempt.id}", f"quizgen={cookie}", site.sign("csrf", cookie)


def test_500_students_submit_at_once_and_a_kill_loses_nothing(tmp_path, pipe, database_url):
    with serving(tmp_path / "log", pipe, "--database", database_url, "--workers", 2) as server:
        site = Site(Settings((str(pipe),), database_url))
        seats = [take_a_seat(site) for _ in range(500)]
        site.database.close()

        def submit(number):
            path, cookie, csrf = seats[number]
            form, address = (
                urlencode({"csrf": csrf, "1a": f"{number} m/s"}),
                server.url.removeprefix("http://"),
            )
            with contextlib.closing(http.client.HTTPConnection(address, timeout=120)) as connection:
                connection.request("POST", path, form, {"Cookie": cookie})
                return connection.getresponse().status

        with ThreadPoolExecutor(500) as pool:
            assert list(pool.map(submit, range(500))) == [303] * 500
        server.kill()
    with contextlib.closing(open_database(database_url)) as database, database.reading() as connection:
        kept = sorted(
            (f"/attempts/{r.attempt}", r.answers["1a"])
            for r in connection.execute(select(tables.submissions))
        )
    assert kept == sorted((seat[0], f"{number} m/s") for number, seat in enumerate(seats))


def refusal(*arguments):
    command = [sys.executable, "-m", "quizgen", "serve", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    assert done.returncode == 1
    assert "Traceback" not in done.stderr
    return done.stderr


def test_a_busy_port(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is already in use" in refusal("--port", port, "--database", tmp_path / "a.db")


def test_a_template_that_cannot_be_drawn_stops_the_start(tmp_path, pipe):
    pipe.write_text(f"{PIPE}require: [Re < 1]\n")
    assert "no variant meets" in refusal(pipe, "--port", 0, "--database", tmp_path / "a.db")


@pytest.mark.parametrize(
    ("url", "said"),
    [
        ("postgresql://me:sample-word@/db?host=FOLDER", "cannot be opened"),
        ("postgres://me@/db?host=FOLDER&password=sample-word", "cannot be opened"),
        ("postgresql://me:x@sample-word@/db?host=FOLDER", "more than one @"),
        ("postgresql://me:sample-word/db?host=FOLDER", "cannot be read"),
        ("postgresql://me:sample-word@/db?host=FOLDER&port=x", "cannot be opened"),
        ("me:sample-word", "cannot be read"),
        ("mysql://me:sample-word@/db", "SQLite or PostgreSQL"),
        ("sqlite://", "must be a file"),
        ("sqlite:///FOLDER", "cannot be opened"),
        ("sqlite:///FOLDER/pipe.yaml", "not a database"),
        ("sqlite:///FOLDER/pipe.yaml/site.db", "cannot be opened"),
    ],
)
def test_a_bad_database_gets_a_message_without_the_password(tmp_path, pipe, url, said):
    with pytest.raises(QuizgenError, match=said) as caught:
        open_database(url.replace("FOLDER", str(tmp_path)))
    assert "sample-word" not in str(caught.value)
    assert pipe.read_text() == PIPE


@pytest.mark.parametrize("url", ["quiz.example.org", "https://example.org/quiz", "https://a:b@example.org"])
def test_a_bad_public_url(url):
    with pytest.raises(QuizgenError, match="scheme and a host"):
        read_public_url(url)


def test_workers_do_not_outlive_a_killed_parent(tmp_path, pipe):
    with serving(
        tmp_path / "log", pipe, "--database", f"sqlite:///{tmp_path}/site.db", "--workers", 2
    ) as server:
        children = psutil.Process(server.process.pid).children()
        assert len(children) >= 2
        server.process.kill()
        server.process.wait()
        for _ in range(600):
            with (
                contextlib.suppress(OSError),
                socket.create_server(("127.0.0.1", httpx.URL(server.url).port)),
            ):
                return
            time.sleep(0.1)
        pytest.fail("the port is still held")
