"""Slips in a template's text that would print wrongly: a unit twice, or maths that is not closed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.leaks import typed_unit
from quizgen.problems.prose import PLACEHOLDER, Prose
from quizgen.units import Unit

_WORD_AFTER = re.compile(r"(\s*)((?:[^\W\d]|[°%])[^\s,;:|]{0,20})")
_ALSO_WORDS = {"a", "am", "are", "as", "at", "in"}
"""Units that are likelier to be words, as in "{{ D }} in diameter"."""
_IN_MATHS = re.compile(rf"({PLACEHOLDER.pattern})|\\(?:mathrm|text)\{{([^{{}}]*)\}}|(\\[,; ]|[~\s])|.")
# A price has its sign before a number or a placeholder, or after one, or stands apart.
_STRAY_DOLLAR = re.compile(r"(?<!\\)\$+(?:[^\W\d]|\\)\S{0,20}|\b[^\W\d]\w{0,20}(?<![A-Z]{2})\$(?!\s?[\d{])")


def check_typos(case: Case) -> None:
    for prose in case.template.texts:
        for placeholder, gap, word in _repeated_units(prose, case.template.units):
            cause = f"'{placeholder}' prints its own unit, and '{word}' follows it"
            case.warn(_line(case, placeholder + gap + word, placeholder), cause, f"Take '{word}' out.")
        for span in prose.spans:
            if span.kind == "text" and (stray := _STRAY_DOLLAR.search(span.source)):
                cause = f"the dollar sign in '{stray[0]}' has no partner, so it is printed"
                fix = r"Look for maths that is not closed, here or just before. For the sign itself, type \$."
                case.warn(_line(case, stray[0]), cause, fix)


def _line(case: Case, *snippets: str) -> int | None:
    """The first line of the file that has the first of these that any has."""
    lines = list(enumerate(case.template.source.text.split("\n"), 1))
    return next((number for snippet in snippets for number, line in lines if snippet in line), None)


def _repeated_units(prose: Prose, units: Mapping[str, Unit]) -> Iterator[tuple[str, str, str]]:
    """Each as its placeholder, the space after that, and the unit."""
    text = "".join(span.source if span.kind == "text" else _upright(span.source) for span in prose.spans)
    for placeholder in PLACEHOLDER.finditer(text):
        own, after = units.get(placeholder[1]), _WORD_AFTER.match(text, placeholder.end())
        if own and own.text and after and (word := after[2].rstrip(".?!")) not in _ALSO_WORDS:
            typed = typed_unit(word)
            if typed.text and typed.dimension == own.dimension:
                yield placeholder[0], after[1], word


def _upright(latex: str) -> str:
    r"""Only what may be a unit, since a letter in italics is a variable.

    >>> _upright(r"{{ L }}\,\mathrm{m} + {{ a }} m")
    '{{ L }} m ; {{ a }} ;'
    """
    return _IN_MATHS.sub(lambda match: match[1] or match[3] or (" " if match[4] else ";"), latex)
