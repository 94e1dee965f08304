"""Moodle's Responses report: a row for each attempt, with each question's text beside the response."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.responses.answer_cells import answer_cells
from quizgen.lms.reports.attempts import Attempt, Reply, Report, code_in, students_in, times_in
from quizgen.spreadsheets.cells import Row, Table
from quizgen.spreadsheets.headers import body_of, columns_headed, find_header, header_key

_NUMBERED = re.compile(r"(\D{1,40}?) ?(\d{1,4})")
_RESPONSE = {"response", "antwort", "reponse", "respuesta", "resposta", "risposta", "antwoord"}
_UNFINISHED = {"inprogress", "overdue", "neversubmitted", "notstarted"}
_DOWNLOAD = (
    "Under Results, Responses, tick 'question text', 'response' and 'right answer', and download again."
)


def read_moodle(table: Table, decimal_mark: str) -> Report | None:
    """None if the table is something else. Headers are translated, so columns are told by their contents."""
    start = find_header(table, lambda row: sum(map(_is_numbered, row.texts())))
    if start is None:
        return None
    header, rows = table.rows[start], body_of(table, start)
    blocks = _blocks(header)
    ours = {block[0]: block for block in blocks if any(code_in(row.text(block[0])) for row in rows)}
    if not ours:
        if not any(_is_response(header, column) for block in blocks for column in block):
            return None
        cause = "no question's text shows a variant code" if rows else "there are no attempts in it"
        raise QuizgenError(Fault(cause, table.file, fix=_DOWNLOAD if rows else ""))
    pairs = [(column, _response_column(table, header, block)) for column, block in ours.items()]
    cells = answer_cells(
        [row.text(column) for row in rows for _, column in pairs], table.delimiter, decimal_mark
    )
    students = students_in(header, rows, blocks[0][0])
    times = times_in(rows, columns_headed(header, "completed started startedon beendet termine finalizado"))
    state = columns_headed(header, "status state")[:1]
    grade = [column for column in range(blocks[0][0]) if re.search(r"/ ?\d", header.text(column))][:1]
    attempts = []
    for row, student, time in zip(rows, students, times, strict=True):
        replies = tuple(
            Reply(code, "" if row.text(response) == "-" else cells.read(row, response))
            for question, response in pairs
            if (code := code_in(row.text(question)))
        )
        is_finished = _is_finished(row, state, grade)
        attempts.append(Attempt(student, table.file, row.line, replies, is_finished, time=time))
    return Report(tuple(attempts), len(blocks) - len(ours))


def _is_numbered(text: str) -> bool:
    return bool(_NUMBERED.fullmatch(text)) and "/" not in text


def _blocks(header: Row) -> list[list[int]]:
    """The columns of each question, whose headers end in its number."""
    found = defaultdict(list)
    for column, text in enumerate(header.texts()):
        if _is_numbered(text):
            found[re.sub(r"\D", "", text)].append(column)
    return list(found.values())


def _is_response(header: Row, column: int) -> bool:
    return header_key(header.text(column)).rstrip("0123456789") in _RESPONSE


def _response_column(table: Table, header: Row, block: Sequence[int]) -> int:
    """The column after a question may hold the right answers, which must never be graded as a student's."""
    named = [column for column in block if _is_response(header, column)]
    if not named and len(block) != 3:
        cause = f"no column is known to hold the responses to '{header.text(block[0])}'"
        raise QuizgenError(Fault(cause, table.file, header.line, _DOWNLOAD))
    return named[0] if named else block[1]


def _is_finished(row: Row, state: Sequence[int], grade: Sequence[int]) -> bool:
    """In any language, an attempt that was not submitted has a dash for its grade."""
    words = {header_key(row.text(column)) for column in state}
    if words & {"finished", "submitted"}:
        return True
    return not words & _UNFINISHED and not any(row.text(column) == "-" for column in grade)


def split_gaps(text: str, count: int) -> list[str] | None:
    """The answers in a cloze question's response, or None if it does not have so many.

    >>> split_gaps("part 1: 12.5; part 2:", 2), split_gaps("Teil 1: ; Teil 2: a; b", 2)
    (['12.5', ''], ['', 'a; b'])
    """
    opening = re.match(r"(\D{0,30})1 ?[:：]", text)
    if not opening:
        return None
    answers, rest = [], text[opening.end() :]
    for number in range(2, count + 2):
        answer, *later = re.split(rf"; ?{re.escape(opening[1])}{number} ?[:：]", rest, maxsplit=1)
        if bool(later) != (number <= count):
            return None
        answers.append(answer.strip())
        rest = "".join(later)
    return answers
