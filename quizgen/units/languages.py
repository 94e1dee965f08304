"""A unit in another language, put into English word by word.

A word is taken apart into known pieces. That one rule reads plurals and cases (ньютонов), prefixes
(quilômetros), compounds (Kilowattstunden) and scripts with no spaces (立方米每秒).
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache

from quizgen.units import foreign_words
from quizgen.units.vocabulary import vocabulary

_WORD = re.compile(r"(?:[^\W\d_]|[\u064b-\u0652])+")
_PHRASES = [(re.compile(pattern, re.IGNORECASE), plain) for pattern, plain in foreign_words.PHRASES]
_ARABIC_ARTICLE = re.compile("^ال")
_SHORTEST_STEM = 4
_MOST_SYMBOLS = 3


@lru_cache(maxsize=4096)
def in_english(text: str) -> str:
    """Whatever is not a foreign word for a unit stays as it is.

    >>> in_english("Kubikmeter pro Sekunde"), in_english("кДж/(кг·K)"), in_english("千米每小时")
    ('cubic meter per second', 'kJ/(kg·K)', 'kilo metre per hour')
    """
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    return _WORD.sub(lambda word: _translated(word[0]), text)


def number_first(text: str) -> str:
    """Chinese may put the time before the number: 每秒5米 is 5米每秒."""
    return re.sub(r"^(每[^\W\d]+) ?([0-9].*)", r"\2\1", text)


def _translated(word: str) -> str:
    if word in vocabulary().symbols or word.lower() in vocabulary().names:
        return word
    if word in _symbols():
        return _symbols()[word]
    if pieces := fewest_pieces(_ARABIC_ARTICLE.sub("", _folded(word)), _names()):
        return " ".join(pieces)
    # Symbols in the wrong case come out in lower case, which the reader takes to be careless.
    for pieces in (fewest_pieces(word, _symbols()), fewest_pieces(word.lower(), _careless_symbols())):
        if 0 < len(pieces) <= _MOST_SYMBOLS:
            return "".join(pieces)
    return word


def fewest_pieces(word: str, known: Mapping[str, str]) -> list[str]:
    """What the fewest known pieces that spell `word` stand for; nothing, if none do."""
    best: dict[int, list[str]] = {0: []}
    for end in range(1, len(word) + 1):
        if options := [[*best[i], known[word[i:end]]] for i in best if word[i:end] in known]:
            best[end] = min(options, key=len)
    return best.get(len(word), [])


def _folded(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word.casefold()) if not unicodedata.combining(c))


def _table(text: str) -> dict[str, str]:
    entries = (entry.split(":") for entry in re.split("[|\n]", text.strip()))
    return {word: english.strip() for english, words in entries for word in words.split()}


@cache
def _names() -> dict[str, str]:
    """Every piece of a word, with every ending."""
    english = {name: name for name in vocabulary().names if len(name) >= _SHORTEST_STEM}
    tables = _table(foreign_words.PREFIXES) | _table(foreign_words.NAMES)
    stems = {_folded(word): meaning for word, meaning in tables.items()}
    endings = _folded(foreign_words.ENDINGS).split()
    inflected = {
        stem + ending: meaning
        for stem, meaning in (english | stems).items()
        if len(stem) >= _SHORTEST_STEM - (not stem.isascii())
        for ending in endings
        if stem.isascii() == ending.isascii()
    }
    return inflected | english | stems


@cache
def _symbols() -> dict[str, str]:
    plain = _table(foreign_words.RUSSIAN_SYMBOLS)
    prefixed = {
        prefix + symbol: latin_prefix + latin
        for prefix, latin_prefix in _table(foreign_words.RUSSIAN_PREFIXES).items()
        for symbol, latin in plain.items()
        if latin_prefix + latin in vocabulary().everyday
    }
    return prefixed | plain | _table(foreign_words.OTHER_SYMBOLS)


@cache
def _careless_symbols() -> dict[str, str]:
    return {symbol.lower(): latin.lower() for symbol, latin in _symbols().items()}
