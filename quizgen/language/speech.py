"""Put messages into the language of the page that is being written."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import datetime
from typing import TYPE_CHECKING

from quizgen.language.languages import ENGLISH, Language, translated
from quizgen.language.messages import CONJUNCTIONS, Phrase, Series

if TYPE_CHECKING:
    from quizgen.language.catalogue import Catalogue

_SPOKEN = ContextVar("language", default=ENGLISH)
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_ISOLATE = re.compile("[\u2066-\u2069]")
_SPACE_AFTER_WIDE_STOP = re.compile("(?<=[。，；：]) ")


def spoken() -> Language:
    """A cache of anything that calls `say` needs this in its key."""
    return _SPOKEN.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """Set the language for `say` and the layouts. A new thread or process starts in English again."""
    token = _SPOKEN.set(language)
    try:
        yield
    finally:
        _SPOKEN.reset(token)


def say(text: str) -> str:
    """A message in the language being spoken. Any other text, such as an author's, is left as it is."""
    language = _SPOKEN.get()
    if not (language.catalogue or language.is_rtl):
        return text
    if isinstance(text, Phrase):
        return filled(text, say_value)
    if not isinstance(text, Series):
        return text
    if text.link not in CONJUNCTIONS:
        return _SPACE_AFTER_WIDE_STOP.sub("", say(text.link).join(map(say, text.items)))
    if not language.catalogue:
        return str(text)
    return _catalogue(language).listed(list(map(say_value, text.items)), text.link)


def in_every_language(texts: Sequence[str]) -> Iterator[list[str]]:
    """The texts as each catalogue has them, without isolates, to compare with what a student wrote."""
    for name in translated():
        with speaking(Language(name, catalogue=name)):
            said = list(map(say, texts))
        yield said


def say_time(moment: datetime) -> str:
    """A day and a time of day, with no zone."""
    language = _SPOKEN.get()
    if not language.catalogue:
        return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M}"
    return f"{_catalogue(language).day(moment)} {moment:%H:%M}"


def isolated(text: str) -> str:
    """Text that keeps its own order among right-to-left words, where "−3 m" would turn into "m 3−"."""
    if text and _SPOKEN.get().is_rtl and not text.isdecimal():
        return f"\N{FIRST STRONG ISOLATE}{text}\N{POP DIRECTIONAL ISOLATE}"
    return text


def without_isolates(text: str) -> str:
    """Students copy them unawares, and an LMS quotes them in its reports."""
    return _ISOLATE.sub("", text)


def say_value(value: object) -> str:
    return say(value) if isinstance(value, Phrase | Series) else isolated(str(value))


def filled(phrase: Phrase, show: Callable[[object], str]) -> str:
    """The translation, or else the English, with its values as `show` gives them."""
    language = _SPOKEN.get()
    translation = _catalogue(language).text(phrase.id, phrase.number) if language.catalogue else ""
    values = {name: show(value) for name, value in phrase.values.items()}
    if translation:
        return _PLACEHOLDER.sub(lambda found: values.get(found[1], found[0]), translation)
    return phrase.english.format_map(values) if values else str(phrase.english)


def _catalogue(language: Language) -> Catalogue:
    from quizgen.language.catalogue import catalogue

    return catalogue(language.catalogue)
