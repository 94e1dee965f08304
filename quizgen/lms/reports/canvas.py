"""Canvas's Student Analysis file, Classic or New: a row for each attempt, and columns for each variant."""

from __future__ import annotations

import re

from quizgen.exams.responses.answer_cells import AnswerCells
from quizgen.lms.reports.attempts import Attempt, Reply, Report, code_in, students_in, times_in
from quizgen.spreadsheets.cells import Row, Table
from quizgen.spreadsheets.headers import body_of, columns_headed, header_key

_TITLE_ROWS = 20
_CLASSIC_QUESTION = re.compile(r"\d+: ")
_POSITIVE = re.compile(r"(?=.*[1-9])[\d.,]+")
_NOT_ATTEMPTED = {"notattempted", "noresponse"}


def read_canvas(table: Table) -> Report | None:
    """None if the table is something else."""
    start = next((index for index, row in enumerate(table.rows[:_TITLE_ROWS]) if _is_header(row)), None)
    if start is None:
        return None
    header, rows = table.rows[start], body_of(table, start)
    texts, items = header.texts(), columns_headed(header, "itemid")
    codes = {column: code for column, text in enumerate(texts) if (code := code_in(text))}
    # Numbers stay as they are spelt, since each row has its own locale.
    cells = AnswerCells(".", bare_commas=False, all_commas=False)

    def reply(row: Row, column: int) -> Reply:
        return Reply(codes[column], cells.read(row, column), bool(_POSITIVE.fullmatch(row.text(column + 1))))

    def was_drawn(row: Row, column: int) -> bool:
        """A variant that was drawn and left blank still has its points, or in New Quizzes a status."""
        status = bool(items) and header_key(row.text(column + 2)) in _NOT_ATTEMPTED
        return bool(row.text(column) or row.text(column + 1) or status)

    students, counts = students_in(header, rows, min([*items, *codes])), columns_headed(header, "attempt")
    attempts = []
    for row, student, time in zip(
        rows, students, times_in(rows, columns_headed(header, "submitted")), strict=True
    ):
        replies = tuple(reply(row, column) for column in codes if was_drawn(row, column))
        count = re.match(r"[0-9]{1,6}", row.text(counts[0])) if counts else None
        number = int(count[0]) if count else None
        attempts.append(Attempt(student, table.file, row.line, replies, number=number, time=time))
    questions = len(items) or sum(bool(_CLASSIC_QUESTION.match(text)) for text in texts)
    return Report(tuple(attempts), max(0, questions - len(codes)))


def _is_header(row: Row) -> bool:
    texts = row.texts()
    return any(
        code_in(text) and (_CLASSIC_QUESTION.match(text) or header_key(texts[column - 1]) == "itemtype")
        for column, text in enumerate(texts)
    )
