"""The one way in which quizgen tells a user that their input is wrong."""

from __future__ import annotations

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong with a user's input: where it is, its cause and, if known, the fix."""

    cause: str
    file: str = ""
    line: int | None = None
    fix: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.file and self.line else self.file
        text = f"{place}: {self.cause}" if place else self.cause
        return f"{text}\n  {self.fix}" if self.fix else text


class QuizgenError(ValueError):
    """Input that cannot be used. Commands print its faults and exit without a traceback."""

    def __init__(self, *faults: Fault | str) -> None:
        self.faults = tuple(Fault(fault) if isinstance(fault, str) else fault for fault in faults)
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A suggestion for a misspelt name, or an empty string if nothing is close.

    >>> did_you_mean("tolerence", ["unit", "tolerance"])
    "Did you mean 'tolerance'?"
    """
    names = sorted(known)
    bare = word.replace("_", "").lower()
    close = [name for name in names if name.replace("_", "").lower() == bare]
    close = close or difflib.get_close_matches(word[:80], names, n=1, cutoff=0.6)
    return f"Did you mean '{close[0]}'?" if close else ""


def listed(words: Sequence[str], conjunction: str = "and") -> str:
    """
    >>> listed(["a", "b", "c"])
    'a, b and c'
    """
    return f"{', '.join(words[:-1])} {conjunction} {words[-1]}" if len(words) > 1 else "".join(words)


def counted(number: int, noun: str) -> str:
    """
    >>> counted(1, "paper"), counted(2, "paper")
    ('1 paper', '2 papers')
    """
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def excerpt(text: str, limit: int = 60) -> str:
    """A user's text cut to one short, printable line, to quote in a message."""
    line = "".join(c if c.isprintable() else "?" for c in " ".join(text[: limit * 4].split()))
    return line if len(line) <= limit else line[: limit - 1] + "…"
