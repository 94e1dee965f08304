"""Slips in a template's text that would print wrongly: a unit twice, or maths that is not closed."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.leaks import typed_unit
from quizgen.problems.prose import PLACEHOLDER, Prose
from quizgen.problems.template import OptionsPart
from quizgen.units import Unit

_WORD_AFTER = re.compile(r"(\s*)((?:[^\W\d]|[°%])[^\s,;:|]{0,20})")
_ALSO_WORDS = {"a", "am", "are", "as", "at", "in"}
"""Units that are likelier to be words, as in "{{ D }} in diameter"."""
_IN_MATHS = re.compile(rf"({PLACEHOLDER.pattern})|\\(?:mathrm|text)\{{([^{{}}]*)\}}|(\\[,; ]|[~\s])|.")
# A price has its sign before a number or a placeholder, or after one, or stands apart.
_STRAY_DOLLAR = re.compile(r"(?<!\\)\$+(?:[^\W\d]|\\)\S{0,20}|\b[^\W\d]\w{0,20}(?<![A-Z]{2})\$(?!\s?[\d{])")


def check_typos(case: Case) -> None:
    for start, prose in _texts(case):
        for placeholder, gap, word in _repeated_units(prose, case.template.units):
            cause = f"'{placeholder}' prints its own unit, and '{word}' follows it"
            case.warn(_line(case, start, placeholder + gap + word), cause, f"Take '{word}' out.")
        for span in prose.spans:
            if span.kind == "text" and (stray := _STRAY_DOLLAR.search(span.source)):
                cause = f"the dollar sign in '{stray[0]}' has no partner, so it is printed"
                fix = r"Look for maths that is not closed, here or just before. For the sign itself, type \$."
                case.warn(_line(case, start, stray[0]), cause, fix)


def _texts(case: Case) -> Iterator[tuple[int, Prose]]:
    """Each with the line from which to look for it."""
    template = case.template
    yield case.document.line(("text",)), template.text
    for label in template.figure.labels if template.figure else ():
        yield case.document.line(("figure",)), label
    for say in template.explanations.values():
        yield case.document.line(("equations",)), say
    for part in template.parts:
        options = part.options if isinstance(part, OptionsPart) else ()
        for prose in (part.prompt, part.say, *(text for each in options for text in (each.text, each.say))):
            yield part.line, prose
    for mistake in template.mistakes:
        yield mistake.line, mistake.say


def _line(case: Case, start: int, snippet: str) -> int:
    lines = enumerate(case.template.source.text.split("\n")[start - 1 :], start)
    return next((number for number, line in lines if snippet in line), start)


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
