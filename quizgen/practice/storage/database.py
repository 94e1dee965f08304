"""Connections and transactions that behave alike on SQLite and PostgreSQL."""

from __future__ import annotations

import contextlib
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Connection, Engine, Executable, Row, Table, create_engine, event, select, text
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import SQLAlchemyError

from quizgen.errors import Fault, QuizgenError
from quizgen.practice.storage import tables
from quizgen.practice.storage.address import database_url, described
from quizgen.practice.storage.upgrade import upgrade

CONNECTIONS = 10
"""The most that one process holds."""

_WAIT_SECONDS = 60
_MIGRATION_LOCK = int.from_bytes(b"quizgen", "big")


class Database:
    def __init__(self, url: URL) -> None:
        self.name = described(url)
        self._is_sqlite = url.drivername == "sqlite"
        self._engine = _sqlite_engine(url) if self._is_sqlite else _postgresql_engine(url)
        # A read needs no transaction, and ending one would make psycopg forget its prepared statements.
        self._reader = (
            self._engine if self._is_sqlite else self._engine.execution_options(isolation_level="AUTOCOMMIT")
        )
        # SQLite's writers poll for its lock, and one can starve. Within a process they queue here instead.
        self._turn = threading.Lock() if self._is_sqlite else contextlib.nullcontext()

    def reading(self) -> Connection:
        """For a `with` block. Each statement sees all that was committed before it."""
        return self._reader.connect()

    @contextlib.contextmanager
    def writing(self) -> Iterator[Connection]:
        """A transaction that is on disk when the block ends. Do not nest them.

        SQLite runs one at a time. On PostgreSQL, lock what you read with `with_for_update()`.
        """
        with self._turn, self._engine.begin() as connection:
            if self._is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection

    def rows(self, query: Executable, **parameters: object) -> Sequence[Row[Any]]:
        with self.reading() as connection:
            return connection.execute(query, parameters).all()

    def row(self, query: Executable, **parameters: object) -> Row[Any] | None:
        return next(iter(self.rows(query, **parameters)), None)

    def write(self, statement: Executable) -> int:
        """One statement as a transaction of its own. Returns how many rows it changed."""
        with self.writing() as connection:
            return connection.execute(statement).rowcount

    def insert_once(self, table: Table, **values: object) -> None:
        """Add a row unless its key is taken, even by a process that is adding it just now."""
        insert = sqlite.insert(table) if self._is_sqlite else postgresql.insert(table)
        self.write(insert.values(**values).on_conflict_do_nothing())

    def secret(self, name: str, make: Callable[[], str]) -> str:
        """A value that is made once, and that every process then shares."""
        query = select(tables.secrets.c.value).where(tables.secrets.c.name == name)
        if row := self.row(query):
            return str(row.value)
        self.insert_once(tables.secrets, name=name, value=make())
        return self.secret(name, make)

    def migrate(self) -> None:
        """Bring the tables up to date, all or nothing. Processes that start together take turns."""
        with self.writing() as connection:
            if not self._is_sqlite:
                connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": _MIGRATION_LOCK})
            upgrade(connection, self.name)

    def close(self) -> None:
        self._engine.dispose()


def open_database(address: str | None) -> Database:
    """The database that `--database` names, ready for use. Raises QuizgenError."""
    url = database_url(address)
    try:
        database = Database(url)
        try:
            database.migrate()
        except BaseException:
            database.close()
            raise
    except (SQLAlchemyError, OSError, UnicodeError) as error:
        cause = str(getattr(error, "orig", None) or getattr(error, "strerror", None) or error)
        cause = cause.strip().partition("\n")[0]
        for password in filter(None, (url.password, url.query.get("password"))):
            cause = cause.replace(str(password), "***")
        fix = "Check that it can be reached and written, or name another with --database."
        raise QuizgenError(
            Fault(f"the database cannot be opened: {cause}", described(url), fix=fix)
        ) from None
    return database


def _postgresql_engine(url: URL) -> Engine:
    return create_engine(
        url.update_query_dict({"connect_timeout": "10", **url.query}),
        pool_size=CONNECTIONS,
        max_overflow=0,
        pool_timeout=_WAIT_SECONDS,
        pool_pre_ping=True,
        hide_parameters=True,
    )


def _sqlite_engine(url: URL) -> Engine:
    path = Path(url.database or "")
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)
    engine = create_engine(
        url,
        connect_args={"timeout": _WAIT_SECONDS, "isolation_level": None},
        pool_size=CONNECTIONS,
        max_overflow=0,
        pool_timeout=_WAIT_SECONDS,
        hide_parameters=True,
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _: object) -> None:
    deadline = time.monotonic() + _WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode = WAL")
            break
        except sqlite3.OperationalError as error:
            # Changing the mode is the one statement that does not wait for a lock by itself.
            if "locked" not in str(error) or time.monotonic() > deadline:
                raise
            time.sleep(0.02)
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")
