"""Tell which part a column's header, or a long table's `part` cell, stands for."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase

from quizgen.errors import QuizgenError
from quizgen.spreadsheets.headers import header_key

_WORDS = "question|problem|exercise|task|part|answer|ans|response|aufgabe|frage|pregunta|exercice|to|for|no"
_LEAD = rf"(?:(?:{_WORDS}|q|p(?=\d+[a-z]))[\s._#:-]*){{0,4}}[(\[]?"
_END = r"(?![^\W_])[)\]]?"
_LABELS = tuple(
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_LEAD}(?P<number>\d{{1,4}})[._-]?(?P<letter>[a-z]{{1,2}}){_END}",
        rf"{_LEAD}(?P<number>\d{{1,4}})[\s.,:_-]*(?:part\s*\(?|[(\[])(?P<letter>[a-z]{{1,2}}){_END}",
        # After a space, a letter followed by a word is the start of a sentence: "1. A pump delivers".
        rf"{_LEAD}(?P<number>\d{{1,4}})[\s.)_-]+(?P<letter>[a-z])(?=\s*(?:$|[):.(\[–-]))\)?",
        # A form's grid, or a prompt that ends with its label: "Answers [1a]".
        r".*[(\[]\s*q?(?P<number>\d{1,4})\s*(?P<letter>[a-z]{1,2})\s*[)\]][\s.:]*$",
    )
)
_QUESTION_ALONE = re.compile(rf"{_LEAD}(\d{{1,4}})(?![.,]\d){_END}", re.IGNORECASE)
_LETTER_ALONE = re.compile(r"(?:part\s+\(?|\()?([a-z])(?:\)|(?=\s*(?:$|[:.(\[])))", re.IGNORECASE)
_BRACKETED = re.compile(r"(?:\[(?:in )?([^\[\]]+)\]|\((?:in )?((?:[^()]|\([^()]*\))+)\))[\s.:?]*$")

_NOT_ANSWERS = "score|points?|pts|marks?|grade|feedback|comments?|notes?|working|status|key|correct|punkte"
_MARKING = re.compile(
    rf"(?:{_NOT_ANSWERS}|right answer|correct answer)\b(?!\s*\w+ \w+)|.*\[(?:{_NOT_ANSWERS})\]$",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class PartHeader:
    """A part's label; the unit that the header gives to bare numbers; whether the column holds units."""

    label: str
    unit: str = ""
    holds_units: bool = False


def is_marking(header: str) -> bool:
    """Whether a column holds a form's own scores or feedback, though its header may name a part.

    >>> is_marking("Points - 1a"), is_marking("1a [Feedback]"), is_marking("1a (2 points)")
    (True, True, False)
    """
    return bool(re.match(rf"(?:{_NOT_ANSWERS}) - ", header, re.IGNORECASE) or _MARKING.match(header))


def part_header(header: str, parts: Mapping[str, str]) -> PartHeader | None:
    """The one of a student's `parts` (label to unknown's name) that a header stands for.

    >>> part_header("Question 1 (a): Find the velocity [m/s]", {"1a": "V"})
    PartHeader(label='1a', unit='m/s', holds_units=False)
    """
    text = unicodedata.normalize("NFKC", header if len(header) < 400 else f"{header[:200]} {header[-200:]}")
    if is_marking(text):
        return None
    label, rest = _by_name(text, parts) or _by_label(text, parts) or ("", "")
    if not label or re.fullmatch(rf"(?:{_NOT_ANSWERS})\d*", header_key(rest)):
        return None
    return PartHeader(label, _unit(rest, parts[label]), header_key(rest) in ("unit", "units"))


def _by_name(text: str, parts: Mapping[str, str]) -> tuple[str, str] | None:
    """A header such as `V` or `V [m/s]`, if one part alone asks for V."""
    found = re.fullmatch(r"(\w+)\s*([(\[].*|units?)?", text)
    if not found:
        return None
    labels = [label for label, name in parts.items() if name == found[1]]
    labels = labels or [label for label, name in parts.items() if name.lower() == found[1].lower()]
    by_label = _by_label(text, parts)
    if by_label and labels and by_label[0] not in labels:
        return "", ""
    return (labels[0], found[2] or "") if len(labels) == 1 else None


def _by_label(text: str, parts: Mapping[str, str]) -> tuple[str, str] | None:
    named = [found for pattern in _LABELS if (found := pattern.match(text))]
    for found in named:
        if (label := f"{int(found['number'])}{found['letter'].lower()}") in parts:
            return label, text[found.end() :]
    questions: dict[str, list[str]] = {}
    for label in parts:
        questions.setdefault(label.rstrip(ascii_lowercase), []).append(label)
    alone = _QUESTION_ALONE.match(text)
    # "2 (m)" is question 2 in metres, but "2b" and "2 (b)" name a part that this paper lacks.
    if alone and all(_unit(text[alone.end() :], "") == found["letter"] for found in named):
        labels = questions.get(str(int(alone[1])), [])
        return (labels[0], text[alone.end() :]) if len(labels) == 1 else None
    letter = _LETTER_ALONE.match(text)
    if letter and len(questions) == 1 and (label := next(iter(questions)) + letter[1].lower()) in parts:
        return label, text[letter.end() :]
    return None


def _unit(rest: str, name: str) -> str:
    """The unit in brackets at the end of a header. `1b (K)` names the unknown K, not kelvins."""
    found = _BRACKETED.search(rest)
    text = (found[1] or found[2]).strip() if found else ""
    if not text or text == name or re.match(r"\d(?!/)", text):
        return ""
    from quizgen.units import parse_unit

    try:
        parse_unit(text)
    except QuizgenError:
        return ""
    return text
