"""Canvas spells a typed number in the student's own locale, and does not say which that is."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal

from quizgen.errors import excerpt
from quizgen.exams.exam import Problem
from quizgen.lms.exports.answer_ranges import windows
from quizgen.lms.reports.attempts import Reply
from quizgen.problems.template import NumericPart

# What groups thousands, and the decimal mark.
_Locale = tuple[str, str]
_LOCALES = ((",", "."), (".", ","), (" ", ","), (" ", "."), ("'", "."), ("٬", "٫"))
_SAME = str.maketrans("−’\xa0\u202f\u2009", "-'   ")
# Canvas rounds to four decimals.
_ROUNDING = Decimal("0.00005")


def settled(
    replies: Sequence[Reply], problems: Mapping[str, Problem], has_points: bool
) -> Iterator[tuple[Reply, str]]:
    """One row's replies with their numbers spelt as the paper does, each with any doubt about it.

    The locale must fit all the row's numbers, and make right those that Canvas gave points for. A number that
    could still be either of two is made unreadable, so it goes to review. `has_points` is about the report.
    """
    numeric = [r for r in replies if _is_numeric(problems.get(r.code)) and _readings(r.text, _LOCALES)]
    locales = _common([locale for locale in _LOCALES if _plain(r.text, locale)] for r in numeric)
    fitting = (
        [locale for locale in locales if _is_right(_plain(reply.text, locale), problems[reply.code])]
        for reply in numeric
        if reply.earned
    )
    locales = _common([locales, *filter(None, fitting)]) or locales
    for reply in replies:
        if reply not in numeric:
            yield reply, ""
            continue
        problem = problems[reply.code]
        typed = f"'{excerpt(reply.text)}' in {problem.items[0].label}"
        readings = _readings(reply.text, locales or _LOCALES)
        right = [number for number in readings if _is_right(number, problem)]
        doubt = ""
        if len(readings) > 1:
            doubt = f"has {typed}, which is {' or '.join(readings)} according to their language"
            if right and (reply.earned or not has_points):
                readings, doubt = right[:1], f"{doubt}; it was read as {right[0]}"
        elif reply.earned and not right:
            doubt = f"had points in Canvas for {typed}, which as {readings[0]} is not right by the record"
        text = readings[0].replace(".", problem.items[0].marking.decimal_mark)
        yield replace(reply, text=text if len(readings) == 1 else f"#AMBIGUOUS {reply.text}"), doubt


def _is_numeric(problem: Problem | None) -> bool:
    return problem is not None and isinstance(problem.items[0].part, NumericPart)


def _common(choices: Iterable[Sequence[_Locale]]) -> list[_Locale]:
    listed = list(choices)
    return [locale for locale in _LOCALES if all(locale in some for some in listed)]


def _readings(text: str, locales: Iterable[_Locale]) -> list[str]:
    """
    >>> [_readings(text, _LOCALES) for text in ("134,000", "0,667", "1.234,5", "12,34,567", "lots")]
    [['134000', '134.000'], ['0.667'], ['1234.5'], ['1234567'], []]
    """
    return list(dict.fromkeys(number for locale in locales if (number := _plain(text, locale))))


def _plain(text: str, locale: _Locale) -> str:
    """With a point and no grouping; empty if it is not a number in that locale."""
    group, mark = map(re.escape, locale)
    text = "".join(str(unicodedata.decimal(c, c)) for c in text[:100]).translate(_SAME)
    whole = rf"[1-9]\d{{0,2}}(?:{group}\d{{2,3}})*{group}\d{{3}}|\d*"
    if not re.fullmatch(rf"[-+]?(?={mark}?\d)(?:{whole})(?:{mark}\d+)?(?:[eE][-+]?\d{{1,3}})?", text):
        return ""
    return text.replace(locale[0], "").replace(locale[1], ".")


def _is_right(number: str, problem: Problem) -> bool:
    full = (window for window in windows(problem, problem.items[0]) if window.credit == 1)
    return any(abs(Decimal(number) - window.centre) <= window.width + _ROUNDING for window in full)
