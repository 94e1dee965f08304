"""English text that remembers how it was put together, so that it can be said in another language later."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Literal

from quizgen.errors import listed


class Message(str):
    """It outlives `+`, copying and pickling. An f-string, `join` or any other method leaves plain English."""

    def __add__(self, other: str) -> str:
        return NotImplemented if hasattr(other, "__html__") else joined((self, other), "")

    def __radd__(self, other: str) -> str:
        return joined((other, self), "")


class Phrase(Message):
    """An entry of the catalogues, with its placeholders filled."""

    id: str
    english: str
    """`id`, or its plural."""
    values: Mapping[str, object]
    count: float | None = None


class Series(Message):
    """Texts in a row."""

    items: Sequence[str]
    link: str
    """What stands between them, or "and" or "or" for a list."""


def msg(text: str, /, **values: object) -> str:
    """Mark a literal for translation. A value may be a message itself.

    >>> msg("Page {page} of {pages}", page=1, pages=2)
    'Page 1 of 2'
    """
    phrase = Phrase(text.format_map(values) if values else text)
    phrase.id, phrase.english, phrase.values = text, text, values
    return phrase


def plural(one: str, many: str, count: float, /, **values: object) -> str:
    """Like `msg`, for wording that depends on `count`. That fills `{n}`, unless `n` is given.

    >>> plural("{n} point", "{n} points", 1), plural("{n} point", "{n} points", 2.5, n="2,5")
    ('1 point', '2,5 points')
    """
    values.setdefault("n", count)
    english = one if count == 1 else many
    phrase = Phrase(english.format_map(values))
    phrase.id, phrase.english, phrase.values, phrase.count = one, english, values, count
    return phrase


def joined(texts: Iterable[str], separator: str = " ") -> str:
    """`separator.join(texts)`, which can still be translated."""
    items = tuple(texts)
    return items[0] if len(items) == 1 else _series(separator.join(items), items, separator)


def all_of(texts: Sequence[str]) -> str:
    """
    >>> all_of(["a", "b", "c"]), one_of(["a", "b"])
    ('a, b and c', 'a or b')
    """
    return _list(texts, "and")


def one_of(texts: Sequence[str]) -> str:
    return _list(texts, "or")


def _list(texts: Sequence[str], conjunction: Literal["and", "or"]) -> str:
    return _series(listed(texts, conjunction), tuple(texts), conjunction)


def _series(english: str, items: Sequence[str], link: str) -> Series:
    series = Series(english)
    series.items, series.link = items, link
    return series
