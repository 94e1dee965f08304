"""The two ways in which a student could work out the keys: guessing the seed, and owning the templates."""

from __future__ import annotations

import math
import re

from quizgen.errors import Fault, excerpt
from quizgen.exams.bank import Bank
from quizgen.problems.library import built_in
from quizgen.problems.loader import read_text

_ENOUGH_BITS = 45
_PIECES = re.compile(r"(?P<year>(?<!\d)(?:19|20)\d\d(?!\d))|(?P<digits>\d+)|(?P<letters>[^\W\d_]+)")


def seed_warnings(seed: str) -> list[Fault]:
    """One variant code is enough to test a guess, and a right guess gives the whole class's keys."""
    if _bits(seed) >= _ENOUGH_BITS:
        return []
    cause = (
        f"the seed '{excerpt(seed)}' is easy to guess, and a student who guesses it can work out every key"
    )
    return [
        Fault(cause, fix="For a real exam, leave out --seed: a secret one is drawn, and kept in the record.")
    ]


def _bits(seed: str) -> float:
    """A rough measure of the guesses needed. Whatever can be pronounced counts as common words.

    >>> _bits("fluid-mechanics-midterm-2026") < _ENOUGH_BITS < _bits("3f9c07be51d2a8640c7e")
    True
    """
    bits = 0.0
    for piece in _PIECES.finditer(seed):
        text = piece[0]
        is_word = len(text) > 2 and (
            not text.isascii() or 4 * len(re.findall("(?i)[aeiouy]", text)) >= len(text)
        )
        if piece["letters"]:
            bits += 10 * math.ceil(len(text) / 8) if is_word else 4.5 * len(text)
        else:
            bits += 3 if piece["year"] else 3.3 * min(len(text), 10)
    return min(bits, 8 * len(set(seed)))


def bundled_problems(bank: Bank) -> list[str]:
    """The ids of the bank's templates that come with quizgen, or are unchanged copies of those."""
    shipped = {read_text(path) for path in built_in("templates").values()}
    return list(dict.fromkeys(t.id for t in bank.templates.values() if t.source.text in shipped))
