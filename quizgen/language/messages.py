"""English text that remembers how it was put together, so that it can be said in another language later."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from quizgen.errors import listed

CONJUNCTIONS = ("and", "or")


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
    number: float | None
    """That chooses among plural forms."""


class Series(Message):
    """Texts in a row."""

    items: Sequence[str]
    link: str
    """What stands between them, or for a list one of `CONJUNCTIONS`."""


def msg(text: str, /, **values: object) -> str:
    """Mark a literal for translation. A value may be a message itself.

    >>> msg("Page {page} of {pages}", page=1, pages=2)
    'Page 1 of 2'
    """
    return _phrase(text, text, values)


def plural(one: str, many: str, count: float, /, **values: object) -> str:
    """Like `msg`, for wording that depends on `count`. That fills `{n}`, unless `n` is given.

    >>> plural("{n} point", "{n} points", 1), plural("{n} point", "{n} points", 2.5, n="2,5")
    ('1 point', '2,5 points')
    """
    return _phrase(one, one if count == 1 else many, {"n": count, **values}, count)


def joined(texts: Iterable[str], separator: str = " ") -> str:
    """`separator.join(texts)`, which can still be translated."""
    items = tuple(texts)
    return items[0] if len(items) == 1 else _series(items, separator)


def all_of(texts: Sequence[str]) -> str:
    """
    >>> all_of(["a", "b", "c"]), one_of(["a", "b"])
    ('a, b and c', 'a or b')
    """
    return _series(texts, "and")


def one_of(texts: Sequence[str]) -> str:
    return _series(texts, "or")


def edited(text: str, change: Callable[[str], str]) -> str:
    """A message with `change` made to all that is not our own wording, such as its numbers."""
    if isinstance(text, Series):
        return _series([edited(item, change) for item in text.items], text.link)
    if isinstance(text, Phrase):
        values = {name: edited(v, change) if isinstance(v, str) else v for name, v in text.values.items()}
        return _phrase(text.id, text.english, values, text.number)
    return change(text)


def after(opening: str, text: str) -> str:
    """What follows a first sentence; all of `text` if it opens otherwise.

    >>> after("Correct.", joined([msg("Correct."), "Well done."]))
    'Well done.'
    """
    if isinstance(text, Series) and text.items and text.items[0] == opening:
        return joined(text.items[1:], text.link)
    return text[len(opening) :].strip() if text.startswith(opening) else text


def to_json(text: object) -> Any:
    """A message as data, so that it can be stored now and translated later."""
    if isinstance(text, Phrase):
        values = {name: to_json(value) for name, value in text.values.items()}
        return {"id": text.id, "english": text.english, "values": values, "count": text.number}
    if isinstance(text, Series):
        return {"items": list(map(to_json, text.items)), "link": to_json(text.link)}
    return str(text)


def from_json(data: Any) -> str:
    if isinstance(data, str):
        return data
    if "items" in data:
        return _series(list(map(from_json, data["items"])), from_json(data["link"]))
    values = {name: from_json(value) for name, value in data["values"].items()}
    return _phrase(data["id"], data["english"], values, data["count"])


def _phrase(id: str, english: str, values: Mapping[str, object], count: float | None = None) -> Phrase:
    phrase = Phrase(english.format_map(values) if values else english)
    phrase.id, phrase.english, phrase.values, phrase.number = id, english, values, count
    return phrase


def _series(items: Sequence[str], link: str) -> Series:
    series = Series(listed(items, link) if link in CONJUNCTIONS else link.join(items))
    series.items, series.link = tuple(items), link
    return series
