"""Where the database is: reading `--database`, and naming it without its password."""

from __future__ import annotations

import re
from pathlib import Path

import platformdirs
from sqlalchemy import URL, make_url
from sqlalchemy.exc import ArgumentError

from quizgen.errors import Fault, QuizgenError

_DRIVERS = {"sqlite": "sqlite", "postgres": "postgresql+psycopg", "postgresql": "postgresql+psycopg"}
_FIX = "Write sqlite:///FILE or postgresql://USER:PASSWORD@HOST/NAME, with any @ in the password as %40."


def database_url(text: str | None) -> URL:
    """By default, a file in the user's data folder. No message quotes `text`, which may hold a password."""
    if not text:
        folder = platformdirs.user_data_path("quizgen", appauthor=False)
        return URL.create("sqlite", database=str(folder / "quizgen.db"))
    if re.fullmatch(r"(?:[A-Za-z]:)?[^:@=]+\.(?:db|sqlite3?)", text):
        text = f"sqlite:///{text}"
    try:
        url = make_url(text)
    except (ArgumentError, ValueError):
        raise QuizgenError(Fault("the database URL cannot be read", fix=_FIX)) from None
    if url.get_backend_name() not in _DRIVERS:
        raise QuizgenError(Fault("the database must be SQLite or PostgreSQL", fix=_FIX))
    # What follows a bare @ in a password would be taken for the host or the name, and shown.
    if url.password and text.count("@") > 1 + (url.username or "").count("@"):
        raise QuizgenError(Fault("the database URL has more than one @", fix=_FIX))
    url = url.set(drivername=_DRIVERS[url.get_backend_name()])
    if url.drivername != "sqlite":
        return url
    if url.host or url.username or url.database in (None, "", ":memory:"):
        raise QuizgenError(Fault("a SQLite database must be a file", fix=_FIX))
    return URL.create("sqlite", database=str(Path(url.database or "").expanduser().absolute()))


def described(url: URL) -> str:
    if url.drivername == "sqlite":
        return url.database or ""
    return URL.create("postgresql", url.username, None, url.host, url.port, url.database).render_as_string()
