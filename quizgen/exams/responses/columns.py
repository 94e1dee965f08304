"""Work out what each column of a table of responses holds."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.responses.part_headers import PartHeader, is_marking, part_header
from quizgen.exams.responses.submissions import Expected
from quizgen.spreadsheets.cells import Row, Table
from quizgen.spreadsheets.headers import (
    IdentityColumns,
    body_of,
    columns_headed,
    find_header,
    header_key,
    identity_columns,
)
from quizgen.spreadsheets.timestamps import read_times

_CODES = "variant variantcode variantid papercode examcode"
_VERSIONS = "version examversion paperversion testversion form"
_TIMES = """lastmodifiedtime completiontime timestamp submitted submittedat submissiontime completed
    zeitstempel horodateur marcatemporal carimbodedatahora fertigstellungszeit date"""
_QUESTIONS = "question questionnumber questionno problem"
_PARTS = "part partlabel partid label item"
_ANSWERS = "answer response studentanswer typed value"
_UNITS = "unit units"
_OTHERS = """starttime started startedon duration timetaken state attempt totalscore totalpoints quizfeedback
    section group class tolerance"""
_OWN_OUTPUTS = {
    "part value tolerance": "a table of keys",
    "score maxscore": "a table of grades, with `score` and `max_score`",
    "part kind typed key": "a list for review",
    "part oldkey newkey": "a list of changed marks",
    "student part points answer note": "a table of overrides",
    "file page paperpage status": "a list of scanned pages",
}
_ASKS_FOR_ID = re.compile("student(id|number|no)|idnumber|matrikel")
_ASKS_FOR_CODE = re.compile("variantcode")
_CODE = re.compile(r"\w{4}-\w{4}$")


class PartFinder:
    """Resolves headers for each paper, once for all that have the same parts."""

    def __init__(self, expected: Expected) -> None:
        kinds: dict[tuple[tuple[str, str], ...], dict[str, PartHeader | None]] = {}
        self._parts = {expected.codes[id]: parts for id, parts in expected.parts.items()}
        self._parts |= expected.papers
        self._found = {code: kinds.setdefault(tuple(p.items()), {}) for code, p in self._parts.items()}
        self._samples = list({id(found): code for code, found in self._found.items()}.values())
        self._is_part: dict[str, bool] = {}

    def find(self, header: str, code: str) -> PartHeader | None:
        """The part of this paper that a header stands for."""
        found = self._found[code]
        if header not in found:
            found[header] = part_header(header, self._parts[code])
        return found[header]

    def elsewhere(self, header: str, code: str) -> PartHeader | None:
        """A part whose label this paper lacks and another has: the student may have written on that one."""
        parts = (self.find(header, other) for other in self._samples)
        return next((part for part in parts if part and part.label not in self._parts[code]), None)

    def is_part(self, header: str) -> bool:
        """Whether a header stands for a part of anyone's paper."""
        if header not in self._is_part:
            self._is_part[header] = any(self.find(header, code) for code in self._samples)
        return self._is_part[header]


@dataclass(frozen=True)
class Layout:
    """A table's columns by position. A tuple with no position means that there is no such column.

    A wide table has a column for each part, and `answers` are those. In a long one, `labels` together name
    each row's part, `answers` is the one column of answers, and `units` may be another.
    """

    titles: tuple[Row, ...]
    header: Row
    body: Sequence[Row]
    who: IdentityColumns
    codes: tuple[int, ...]
    times: tuple[int, ...]
    answers: tuple[int, ...]
    labels: tuple[int, ...]
    units: tuple[int, ...]
    unmatched: tuple[int, ...]


def find_layout(table: Table, finder: PartFinder, expected: Expected) -> Layout:
    """The layout of a table, or an error that says which kind of column it lacks."""
    index = _header_index(table, finder)
    header, body = table.rows[index], body_of(table, index)
    texts = dict(enumerate(header.texts()))
    labels, answers, units = _long_columns(header)
    if not labels:
        # A form may number all its questions: "1. Student ID" is not question 1 of the exam.
        asking = identity_columns(header).positions
        answers = tuple(
            column for column, text in texts.items() if column not in asking and finder.is_part(text)
        )
    free = {column: text for column, text in texts.items() if column not in answers and not is_marking(text)}
    who, times, serial = _identity(header, body, free)
    codes = (*(columns_headed(header, _VERSIONS) if expected.versions else ()), *_code_columns(header, body))
    if not answers or not (who.positions or codes):
        raise _no_header(table, header, bool(answers), expected)
    known = {*who.positions, *codes, *times, *serial, *labels, *units, *columns_headed(header, _OTHERS)}
    unmatched = tuple(column for column in free if column not in known)
    # Of several ids only the best is trusted: a plain "ID" beside it may be anyone's serial number.
    who = replace(who, ids=tuple(c for c in who.ids if any(row.text(c) for row in body))[:1])
    return Layout(table.rows[:index], header, body, who, codes, times, answers, labels, units, unmatched)


def _header_index(table: Table, finder: PartFinder) -> int:
    """Rows of ids and answers can pass for part labels, so a row that also says who is preferred."""

    def parts(row: Row) -> int:
        return sum(map(finder.is_part, row.texts())) + len(_long_columns(row)[0])

    def both(row: Row) -> int:
        asks = _asking(dict(enumerate(row.texts())), _ASKS_FOR_ID)
        return parts(row) if identity_columns(row).positions or _code_columns(row, ()) or asks else 0

    index = find_header(table, both)
    top = replace(table, rows=table.rows[:10])
    if index is None:
        index = find_header(top)
    if index is None:
        index = find_header(top, parts)
    return index or 0


def _long_columns(header: Row) -> tuple[tuple[int, ...], tuple[int, ...], tuple[int, ...]]:
    labels = columns_headed(header, _QUESTIONS)[:1] + columns_headed(header, _PARTS)[:1]
    answers = columns_headed(header, _ANSWERS)[:1]
    return (labels, answers, columns_headed(header, _UNITS)[:1]) if labels and answers else ((), (), ())


def _identity(
    header: Row, body: Sequence[Row], free: Mapping[int, str]
) -> tuple[IdentityColumns, tuple[int, ...], tuple[int, ...]]:
    """The columns that say who, those that say when, and any that only numbers the rows."""
    times = columns_headed(header, _TIMES)
    serial: tuple[int, ...] = ()
    # Microsoft Forms, in any language: the row's number, then when the form was started and completed.
    is_dated = all(any(read_times([r.text(c) for r in body[:5] if ":" in r.text(c)])) for c in (1, 2))
    if header_key(header.text(0)) == "id" and (is_dated or 1 in columns_headed(header, "starttime")):
        serial, times = (0, 1), (*times, 2)
    # It also adds a digit to a question that has the title of one of its own columns: "Name2".
    cells = [re.sub(r"(?i)^(name|email|id)\d$", r"\1", free.get(c, "")) for c in range(len(header.cells))]
    who = identity_columns(Row(0, tuple("" if c in serial else text for c, text in enumerate(cells))))
    return replace(who, ids=who.ids or _asking(free, _ASKS_FOR_ID)), times, serial


def _code_columns(header: Row, body: Sequence[Row]) -> tuple[int, ...]:
    """A plain "Code" may be a course's, so its cells must look like variant codes."""
    plain = (c for c in columns_headed(header, "code version") if any(_CODE.match(r.text(c)) for r in body))
    asking = _asking(dict(enumerate(header.texts())), _ASKS_FOR_CODE)
    return (*columns_headed(header, _CODES), *asking, *plain)


def _asking(headers: Mapping[int, str], phrase: re.Pattern[str]) -> tuple[int, ...]:
    return tuple(column for column, text in headers.items() if phrase.search(header_key(text)))


def _no_header(table: Table, header: Row, has_parts: bool, expected: Expected) -> QuizgenError:
    labels = list(next(iter((expected.parts or expected.papers).values()), ()))
    lack = "students' ids, emails, names or variant codes" if has_parts else "a part of this exam"
    cause = f"no column is headed as {lack}; the header seems to be '{header.excerpt()}'"
    fix = f"Use the header `{','.join(['student', *labels[:3]])},…` or `student,part,answer`."
    return QuizgenError(Fault(cause, table.file, header.line, fix))


def own_output(table: Table) -> Fault | None:
    """If this is a table that quizgen writes, under whatever name, the reason why it is not answers."""
    for row in table.rows[:10]:
        for keys, what in _OWN_OUTPUTS.items():
            # A long table of answers may have each part's score beside it.
            if set(keys.split()) <= set(map(header_key, row.texts())) and not (
                keys == "score maxscore" and _long_columns(row)[0]
            ):
                return Fault(f"this is {what}, not of answers, and was not read", table.file, row.line)
    return None
