"""500 students submitting within ten seconds to `quizgen serve --workers 2`."""

from __future__ import annotations

import contextlib
import http.client
import inspect
import random
import secrets
import statistics
import time
import warnings
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlencode

import pytest
from sqlalchemy import select

from benchmarks.figures import Figure, NotMeasured, duration, require
from quizgen.exams.exam import Item
from quizgen.practice.course import Exercise
from quizgen.practice.storage import tables
from quizgen.practice.storage.database import open_database
from quizgen.problems.template import NumericPart
from quizgen.web.settings import Settings
from quizgen.web.site.state import Site
from tests.web.support import serving

_BANK = "midterm"
_STUDENTS, _SECONDS = 500, 10


@dataclass(frozen=True)
class _Seat:
    """A student who has a problem open, and the answers that they are about to send."""

    attempt: str
    cookie: str
    csrf: str
    answers: dict[str, str]


def measure(scratch: Path) -> Iterator[Figure]:
    yield from _rush("SQLite", f"sqlite:///{scratch}/site.db", scratch / "sqlite.log")
    with _postgresql() as url:
        yield from _rush("PostgreSQL", url, scratch / "postgresql.log")


@contextlib.contextmanager
def _postgresql() -> Iterator[str]:
    """The address of the tests' private server, which is stopped whatever happens."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        from tests.fixtures import postgresql

    fixture = inspect.unwrap(postgresql)()
    try:
        folder = next(fixture)
    except (pytest.skip.Exception, pytest.fail.Exception) as reason:
        raise NotMeasured(str(reason)) from None
    try:
        yield f"postgresql://quizgen@/postgres?host={folder}"
    finally:
        next(fixture, None)


def _rush(name: str, database: str, log: Path) -> Iterator[Figure]:
    chance = random.Random(1)
    with serving(log, _BANK, "--database", database, "--workers", 2) as server:
        address, seats = server.url.removeprefix("http://"), _seats(database)
        with ThreadPoolExecutor(4) as pool:
            require(all(pool.map(lambda seat: _open(address, seat), seats)), "a problem's page did not open")
        start = time.perf_counter() + 1
        with ThreadPoolExecutor(_STUDENTS) as pool:
            sent = [pool.submit(_submit, address, s, start + chance.uniform(0, _SECONDS)) for s in seats]
        server.kill()
    waits = [wait for future in sent if (wait := future.result()) is not None]
    yield Figure(f"{name}: errors", _STUDENTS - len(waits), "", at_most=0)
    yield Figure(f"{name}: lost, after killing the server", _lost(database, seats), "", at_most=0)
    require(len(waits) > 1, f"the server answered nobody:\n{log.read_text()[-2000:]}")
    p95 = statistics.quantiles(waits, n=20)[-1]
    detail = f"median {duration(statistics.median(waits))}, longest {duration(max(waits))}"
    yield Figure(f"{name}: p95 wait for the marked page", p95 * 1000, " ms", detail, at_most=200)


def _seats(database: str) -> list[_Seat]:
    """Students are spread over the bank's problems, and every other one gets all the numbers wrong."""
    site = Site(Settings((_BANK,), database))
    exercises = list(site.course.exercises.values())
    with contextlib.closing(site.database):
        return [
            _seat(site, exercises[n // 2 % len(exercises)], 1.37 if n % 2 else 1) for n in range(_STUDENTS)
        ]


def _seat(site: Site, exercise: Exercise, share: float) -> _Seat:
    cookie = secrets.token_hex(24)
    attempt = site.attempts.start(site.sign("visitor", cookie), exercise)
    answers = {item.label: _typed(item, share) for item in attempt.problem.items}
    return _Seat(attempt.id, f"quizgen={cookie}", site.sign("csrf", cookie), answers)


def _typed(item: Item, share: float) -> str:
    if isinstance(item.part, NumericPart):
        return f"{float(item.key) * share:.4g} {item.part.unit}".strip()
    return str(item.key)


def _request(connection: http.client.HTTPConnection, seat: _Seat, form: str | None = None) -> int:
    connection.request("POST" if form else "GET", f"/attempts/{seat.attempt}", form, {"Cookie": seat.cookie})
    response = connection.getresponse()
    response.read()
    return response.status


def _open(address: str, seat: _Seat) -> bool:
    with contextlib.closing(http.client.HTTPConnection(address, timeout=120)) as connection:
        return _request(connection, seat) == 200


def _submit(address: str, seat: _Seat, due: float) -> float | None:
    """The time from `due`, so that no queue is hidden, until the marks have arrived. None on an error."""
    form = urlencode({"csrf": seat.csrf, **seat.answers})
    time.sleep(max(0, due - time.perf_counter()))
    with (
        contextlib.suppress(OSError, http.client.HTTPException),
        contextlib.closing(http.client.HTTPConnection(address, timeout=120)) as connection,
    ):
        if _request(connection, seat, form) == 303 and _request(connection, seat) == 200:
            return time.perf_counter() - due
    return None


def _lost(database: str, seats: list[_Seat]) -> int:
    with contextlib.closing(open_database(database)) as opened, opened.reading() as connection:
        kept = {row.attempt: row.answers for row in connection.execute(select(tables.submissions))}
    return sum(kept.get(seat.attempt) != seat.answers for seat in seats)
