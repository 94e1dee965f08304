"""Split the text of an expression into tokens."""

from __future__ import annotations

import re
from dataclasses import dataclass

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.language import msg

MAX_CHARACTERS = 1000
MAX_TOKENS = 300

_TOKEN = re.compile(
    r"""
      (?P<space>\s+)
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<superscript>⁻?[⁰¹²³⁴-⁹]+)
    | (?P<name>[^\W\d_⁰¹²³⁴-⁹][^\W⁰¹²³⁴-⁹]*)
    | (?P<unit>\[[^\[\]]*\])
    | (?P<symbol>\*\*|<=|>=|==|!=|[-+*/^(),=<>≤≥≠√])
    """,
    re.VERBOSE,
)
_LOOK_ALIKES = str.maketrans("−–×·⋅∙∗÷", "--*****/")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SYNONYMS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "!=", "π": "pi"}


@dataclass(frozen=True)
class Token:
    kind: str
    """number, name, unit, symbol or end."""
    text: str
    start: int


def syntax_error(text: str, position: int, cause: str, advice: str = "") -> QuizgenError:
    """An error that shows the text with a caret under the place."""
    start = max(0, position - 50)
    shown = "".join(c if c.isprintable() else " " for c in text[start : position + 30])
    pointer = f"{shown}\n  {' ' * (position - start)}^"
    return QuizgenError(Fault(cause, fix=f"{pointer}\n  {advice}" if advice else pointer))


def tokenize(text: str) -> list[Token]:
    if len(text) > MAX_CHARACTERS:
        raise QuizgenError(
            msg("the expression is longer than the limit of {most} characters", most=f"{MAX_CHARACTERS:,}")
        )
    plain = text.translate(_LOOK_ALIKES)
    tokens: list[Token] = []
    position = 0
    while position < len(plain):
        match = _TOKEN.match(plain, position)
        if match is None:
            character = excerpt(text[position])
            advice = "Group with round brackets; square ones hold a unit." if character in "[]{}" else ""
            raise syntax_error(
                text, position, msg("'{text}' has no meaning in an expression", text=character), advice
            )
        if match.lastgroup == "superscript":
            digits = match.group().translate(_SUPERSCRIPTS)
            tokens.append(Token("symbol", "^", position))
            if digits.startswith("-"):
                tokens.append(Token("symbol", "-", position))
            tokens.append(Token("number", digits.lstrip("-"), position))
        elif match.lastgroup != "space":
            tokens.append(Token(str(match.lastgroup), _SYNONYMS.get(match.group(), match.group()), position))
        position = match.end()
    if len(tokens) > MAX_TOKENS:
        raise QuizgenError(
            msg("the expression has more than {most} names, numbers and signs", most=MAX_TOKENS)
        )
    return [*tokens, Token("end", "", len(text))]
