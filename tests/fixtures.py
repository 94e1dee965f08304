"""Real databases, a real browser and the site. Each pytest-xdist worker starts its own."""

import contextlib
import os
import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path

import psycopg
import pytest
from fastapi.testclient import TestClient

from quizgen.web.app import create_app
from quizgen.web.settings import Settings
from quizgen.web.site.state import Site
from tests.web.support import PIPE, Student, missing


def _postgresql_binaries():
    installed = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda p: float(p.parts[-3]))
    initdb = installed[-1] if installed else shutil.which("initdb")
    if not initdb:
        missing("PostgreSQL's initdb is neither under /usr/lib/postgresql nor on PATH")
    return Path(initdb).parent


@pytest.fixture(scope="session")
def postgresql():
    """The folder of a private server's socket. It listens on no port."""
    binaries = _postgresql_binaries()
    user = "postgres" if os.geteuid() == 0 else None
    # pytest's own folders are closed to other users, and too long a path for a socket.
    with tempfile.TemporaryDirectory(prefix="pg", dir="/tmp") as folder:
        if user:
            shutil.chown(folder, user)

        def run(program, *arguments):
            command = [binaries / program, "-D", f"{folder}/data", *arguments]
            done = subprocess.run(command, user=user, cwd=folder, capture_output=True, text=True)
            assert done.returncode == 0, done.stdout + done.stderr

        run("initdb", "--username=quizgen", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync")
        run("pg_ctl", "start", "-w", "-l", f"{folder}/log", "-o", f"-k {folder} -c listen_addresses=''")
        yield folder
        run("pg_ctl", "stop", "-m", "immediate")


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/site.db"
    folder, name = request.getfixturevalue("postgresql"), f"test_{secrets.token_hex(6)}"
    with psycopg.connect(host=folder, user="quizgen", dbname="postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
    return f"postgresql://quizgen@/{name}?host={folder}"


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        missing("chromium is not on PATH")
    with sync_playwright() as playwright:
        # Playwright can lose track of a frame that hops between processes, as one does in an LTI launch.
        launched = playwright.chromium.launch(executable_path=path, args=["--disable-site-isolation-trials"])
        yield launched
        launched.close()


@pytest.fixture
def pipe(tmp_path):
    path = tmp_path / "pipe.yaml"
    path.write_text(PIPE)
    return path


@pytest.fixture
def open_site(tmp_path, pipe):
    """Starts the site in this process, and returns a client. By default it serves `pipe` from SQLite."""
    with contextlib.ExitStack() as stack:

        def start(*banks, database=f"sqlite:///{tmp_path}/site.db", **settings):
            site = Site(Settings(tuple(map(str, banks or [pipe])), database, **settings))
            url = settings.get("public_url", "http://localhost")
            return stack.enter_context(TestClient(create_app(site), url))

        yield start


@pytest.fixture
def student(open_site):
    """A student who has just opened a variant of `pipe`."""
    student = Student(open_site())
    student.start()
    return student
