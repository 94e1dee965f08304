"""Read a student's text file of answers, one to a line: `1a: 3.2 m/s`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from string import ascii_lowercase

from quizgen.errors import QuizgenError, excerpt
from quizgen.language import msg
from quizgen.spreadsheets.cells import cleaned
from quizgen.spreadsheets.decoding import decode

MAX_TEXT_BYTES = 200_000

_MAX_LINE = 2000
_BULLET = r"(?:[-*•>#]+ )?[*_`\"“]{0,2}"
_IN_OTHER_LANGUAGES = "problema|pregunta|questão|exercice|aufgabe|задача|题目?|(?:ال)?مسألة"
_WORD = rf"(?:(?:{_IN_OTHER_LANGUAGES}|question|problem|exercise|answer|part|q|p)[ .#]{{0,2}})?"
# A dash or a point parts a label from its answer only with a space after it: `1a -3` is negative.
_BREAK = r"[*_`\"”]{0,2}(?P<mark> ?[.)]?[:：=][*_]{0,2}|[,;|]| ?(?:->|→)| ?[-–—](?= )|[.)][*_]{0,2}(?= |$))"
_PART = re.compile(
    rf"{_BULLET}{_WORD}[(\[]?(?P<number>\d{{1,3}})(?P<gap>[ .)_-]{{0,2}}(?:part )?)[(\[]?(?P<letter>[a-z])"
    rf"(?:[)\]]?{_BREAK}|[)\]]|[*_]{{0,2}}(?= |$))",
    re.IGNORECASE,
)
_PROBLEM = re.compile(
    rf"{_BULLET}(?P<word>{_WORD})(?P<number>\d{{1,3}})(?![.,]\d)(?:{_BREAK}|[*_]{{0,2}}(?= |$))",
    re.IGNORECASE,
)
_LETTER = re.compile(rf"{_BULLET}(?:[Pp]art )?\(?(?P<letter>[a-z])(?:\)[:.]?|:|\.(?= |$))[*_]{{0,2}}")
_NAMED = re.compile(r"(\w+) ?[=:]")
_VARIANT = re.compile(r"\W{0,4}variant(?: code)?\W{1,4}([0-9A-Z]{4})-([0-9A-Z]{4})\b", re.IGNORECASE)
_NOT_ANSWERS = re.compile(r"#|//|sep=.$|\W*$|\W?(?:name|student|e-?mail|date|part)\W", re.IGNORECASE)
# A part's prompt, pasted from the results page.
_PROMPT = re.compile(r"\[(?:[\d.,]+ (?:points?|p[uo]ntos?|Punkte?|балл\w*|分)|[\d., ]*درج[\w ]+)\]$")
_FORMATTED = re.compile(rb"PK\x03\x04|\xd0\xcf\x11\xe0|\{\\rtf")


@dataclass
class AnswerFile:
    answers: dict[str, str] = field(default_factory=dict)
    """By label; none is blank."""
    code: str = ""
    """The variant that the file says it answers, if it says."""
    notes: list[str] = field(default_factory=list)
    """For the student: every line that was passed over or overruled."""


def read_answer_file(data: bytes, parts: Mapping[str, str]) -> AnswerFile:
    """`parts` maps each label to its unknown's name. Raises QuizgenError if this is not plain text."""
    if _FORMATTED.match(data):
        raise QuizgenError(msg("it is a formatted document, not plain text; save it as .txt"))
    try:
        decoded = decode(data, "")
    except QuizgenError:
        raise QuizgenError(msg("it is neither a PDF nor plain text")) from None
    if len(data) > MAX_TEXT_BYTES:
        raise QuizgenError(msg("it is too long to be a file of answers"))
    reader = _Reader(parts)
    reader.found.notes += [warning.cause for warning in decoded.warnings]
    for number, line in enumerate(decoded.text.splitlines(), 1):
        reader.take(number, cleaned(line[:_MAX_LINE]))
    return reader.found


class _Reader:
    def __init__(self, parts: Mapping[str, str]) -> None:
        self.parts, self.found = parts, AnswerFile()
        self.problems: dict[str, list[str]] = {}
        for label in parts:
            self.problems.setdefault(label.rstrip(ascii_lowercase), []).append(label)
        self.problem = next(iter(self.problems)) if len(self.problems) == 1 else ""
        """The problem that a bare `(b)` belongs to."""
        self.waiting = ""
        """A label that ended the line before, so that its answer may be on this one."""

    def take(self, number: int, line: str) -> None:
        waiting, self.waiting = self.waiting, ""
        if variant := _VARIANT.match(line):
            self.found.code = f"{variant[1]}-{variant[2]}".upper()
            return
        is_comment = line.startswith(("#", "//")) or _PROMPT.search(line)
        labelled = self._labelled(line)
        if is_comment or (not labelled and _NOT_ANSWERS.match(line)):
            return
        label, text = labelled or self._unlabelled(line, waiting)
        if label in self.problems and not text:
            return
        if label not in self.parts:
            why = (
                msg("your paper has no part {label}", label=label)
                if label
                else msg("it does not start with a part, such as 1a:")
            )
            if label in self.problems:
                why = msg("it does not say which part of problem {label} it answers", label=label)
            self.found.notes.append(
                msg(
                    "line {number}, '{text}', was not read: {why}", number=number, text=excerpt(line), why=why
                )
            )
        elif text:
            self._answer(number, label, text)
        else:
            self.waiting = label

    def _answer(self, number: int, label: str, text: str) -> None:
        if self.found.answers.get(label, text) != text:
            self.found.notes.append(
                msg(
                    "{label} is answered more than once; line {number} replaces the earlier",
                    label=label,
                    number=number,
                )
            )
        self.found.answers[label] = text

    def _labelled(self, line: str) -> tuple[str, str] | None:
        """A part's label or a problem's number, and the rest of the line. `2 m` and `2 A` are neither."""
        if found := _PART.match(line):
            label, text = f"{int(found['number'])}{found['letter'].lower()}", _rest(line, found)
            is_marked = found["mark"] or found[0].endswith((")", "]"))
            is_quantity = not is_marked and not text and (found["gap"] or found["letter"].isupper())
            is_label = label in self.parts or not found["gap"] or (is_marked and "=" not in found[0])
            if is_label and not is_quantity:
                self.problem = label[:-1]
                return label, text
        if (found := _PROBLEM.match(line)) and (found["word"] or found["mark"]):
            self.problem = str(int(found["number"]))
            return self._within_problem(_rest(line, found))
        if self.problem and (found := _LETTER.match(line)):
            return self.problem + found["letter"], _rest(line, found)
        return None

    def _within_problem(self, text: str) -> tuple[str, str]:
        labels, inner = self.problems.get(self.problem, []), _LETTER.match(text)
        if inner and (len(labels) != 1 or self.problem + inner["letter"] in labels):
            return self.problem + inner["letter"], _rest(text, inner)
        if (named := _NAMED.match(text)) and len(labels) > 1:
            labels = [label for label in labels if self.parts[label] == named[1]]
        return labels[0] if len(labels) == 1 else self.problem, text

    def _unlabelled(self, line: str, waiting: str) -> tuple[str, str]:
        """`V = 3 m/s` answers the one part that asks for V, unless that has an answer: it may be working."""
        named = _NAMED.match(line)
        labels = [label for label, name in self.parts.items() if named and name == named[1]]
        if waiting and (not labels or waiting in labels):
            return waiting, line
        if named and len(labels) == 1 and labels[0] not in self.found.answers:
            return labels[0], line[named.end() :].strip()
        return "", line


def _rest(line: str, label: re.Match[str]) -> str:
    """What follows a label, without a comment, quotation marks or a spreadsheet's delimiters."""
    text = re.sub(r" (?:#|//)(?: .*)?$", "", line[label.end() :]).strip(" ,;|")
    if (mark := label.groupdict().get("mark")) in (",", ";", "|"):
        text = re.sub(rf'(?<=\d)"?[{mark}] ?"?(?=[^\d\s])', " ", text)
    return text.strip('"“”` ')
