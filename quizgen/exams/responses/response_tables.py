"""Take students' answers from the rows of a table, wide or long."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.responses.answer_cells import DATE_MARK, answer_cells, is_bare_number
from quizgen.exams.responses.columns import Layout, PartFinder, find_layout, own_output
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.part_headers import PartHeader
from quizgen.exams.responses.submissions import Entry, Expected, Intake, NoticeKind, Submission
from quizgen.spreadsheets.cells import Row, Table
from quizgen.spreadsheets.timestamps import read_times

# The halves of `1,5 m` or `12,500.5` when a comma has been taken for the end of a cell.
_FIRST_HALF = re.compile(r"(?:.*=)?\s*[-+−]?\d+")
_SECOND_HALF = re.compile(r"\d+(?![\d.])|\d{3}\.")
_AS_TEXT = "Format the column as text, and type the answer again."


def take_tables(tables: Sequence[Table], expected: Expected, matcher: Matcher, intake: Intake) -> None:
    """Add the rows of one file's tables. It is an error if none of them holds responses."""
    finder = PartFinder(expected)
    refusals: list[Fault] = []
    for table in tables:
        if fault := own_output(table):
            intake.tell(NoticeKind.FILE, fault)
            intake.skipped.append(fault)
            continue
        for warning in table.warnings:
            intake.tell(NoticeKind.FILE, warning)
        try:
            layout = find_layout(table, finder, expected)
        except QuizgenError as error:
            refusals += error.faults
        else:
            _Sheet(table, layout, finder, matcher, expected.decimal_mark, intake).take()
    if len(refusals) == len(tables):
        raise QuizgenError(*refusals)
    for fault in refusals:
        intake.tell(
            NoticeKind.COLUMN, Fault(f"the sheet was not read: {fault.cause}", fault.file, fault.line)
        )


@dataclass(frozen=True)
class _Cell:
    """A cell of answers, or of their units, that belongs to a part."""

    part: PartHeader
    text: str
    is_number: bool


class _Sheet:
    """One table on its way into the intake."""

    def __init__(
        self, table: Table, layout: Layout, finder: PartFinder, matcher: Matcher, mark: str, intake: Intake
    ) -> None:
        self.file, self.layout = table.file, layout
        self.finder, self.matcher, self.intake = finder, matcher, intake
        self.headers = layout.header.texts()
        answers = [row.text(column) for row in layout.body for column in layout.answers]
        self.cells = answer_cells(answers, table.delimiter, mark)
        self.splits_commas = table.delimiter in (",", "")
        # Some programs end every row but the header with a delimiter.
        whole = (len(row.cells) for row in layout.body if not self._may_be_split(row))
        self.width = max(len(layout.header.cells), min(whole, default=0))

    def take(self) -> None:
        layout = self.layout
        for row in layout.titles:
            if any(map(row.text, layout.answers)) and (
                student := self.matcher.match(self._clues(row)).student
            ):
                self._tell(
                    NoticeKind.UNREADABLE, row, "this row is above the header and was not read", student
                )
        for column in layout.unmatched:
            if any(row.text(column) for row in layout.body):
                title = f"'{excerpt(self.headers[column])}'" if self.headers[column] else column + 1
                self._tell(NoticeKind.COLUMN, layout.header, f"column {title} is not a part and was not read")
        columns = [read_times([row.text(column) for row in layout.body]) for column in layout.times]
        for index, row in enumerate(layout.body):
            self._take_row(row, next((times[index] for times in columns if times[index]), None))

    def _take_row(self, row: Row, time: datetime | None) -> None:
        match = self.matcher.match(self._clues(row))
        student = match.student
        if not student:
            fix = "Correct or remove the row. `quizgen amend add` gives a late student a paper."
            self._tell(match.kind, row, f"{match.remark}; the row was not graded", fix=fix)
            return
        if match.remark:
            self._tell(match.kind, row, match.remark, student)
        if not self._is_aligned(row, student):
            return
        by_part: dict[str, list[_Cell]] = defaultdict(list)
        for cell in self._cells(row, student, match.code or self.matcher.code_of(student)):
            by_part[cell.part.label].append(cell)
        answers = {label: self._answer(row, student, cells) for label, cells in by_part.items()}
        numbers = frozenset(label for label, cells in by_part.items() if any(c.is_number for c in cells))
        bare = frozenset(
            label
            for label, cells in by_part.items()
            if any(is_bare_number(c.text.rstrip(" %")) for c in cells)
        )
        submission = Submission(student, answers, self.file, row.line, numbers, bare - numbers)
        self.intake.entries.append(Entry(submission, time, code=match.code, stranger=match.stranger))

    def _clues(self, row: Row) -> Clues:
        who = self.layout.who
        return Clues(
            id="".join(map(row.text, who.ids)),
            contacts=[text for text in map(row.text, who.contacts) if text],
            names=who.names(row),
            code=next(filter(None, map(row.text, self.layout.codes)), ""),
            id_is_number=any(column in row.numbers for column in who.ids),
        )

    def _may_be_split(self, row: Row) -> bool:
        return self.splits_commas and any(
            _FIRST_HALF.fullmatch(row.text(column)[:80]) and _SECOND_HALF.match(row.text(column + 1))
            for column in self.layout.answers
        )

    def _is_aligned(self, row: Row, student: str) -> bool:
        """A spare cell shifts the answers after it, even if the cell pushed off the end is a blank one."""
        filled = len(row.texts())
        is_long = filled > len(self.headers) or len(row.cells) > self.width
        if filled > len(self.layout.header.cells) or (is_long and self._may_be_split(row)):
            cause = (
                f"the row of {self.matcher.describe([student])} has more cells than the header's "
                f"{len(self.headers)}, so its answers may have shifted; the row was not graded"
            )
            fix = 'Put quotation marks around a cell that holds a comma, as in "1,5 m", or head the column.'
            self._tell(NoticeKind.UNREADABLE, row, cause, student, fix)
            return False
        if is_long and (spare := ", ".join(filter(None, row.texts()[len(self.headers) :]))):
            self._tell(NoticeKind.COLUMN, row, f"'{excerpt(spare)}' has no header and was not read", student)
        return True

    def _cells(self, row: Row, student: str, code: str) -> Iterator[_Cell]:
        layout = self.layout
        for column in layout.answers:
            titles = [row.text(c) for c in layout.labels] or [self.headers[column]]
            # A long table may give a question and a letter, or a whole label in either column.
            finders = (self.finder.find, self.finder.elsewhere)
            parts = (find(title, code) for find in finders for title in (" ".join(titles), *titles[1:]))
            text = self.cells.read(row, column)
            if part := next(filter(None, parts), None):
                yield _Cell(part, text, column in row.numbers)
                for units in layout.units:
                    yield _Cell(PartHeader(part.label, holds_units=True), row.text(units), False)
                self._check(row, student, part.label, row.text(column), text)
            elif text:
                cause = (
                    f"'{excerpt(' '.join(titles))}' is not a part of the paper of "
                    f"{self.matcher.describe([student])}, so '{excerpt(text)}' was not graded"
                )
                self._tell(NoticeKind.COLUMN, row, cause, student)

    def _check(self, row: Row, student: str, label: str, saved: str, text: str) -> None:
        if text.startswith(DATE_MARK):
            cause = f"a spreadsheet has turned the answer to {label} into a date or time, {excerpt(saved)}"
            self._tell(NoticeKind.CELL, row, cause, student, _AS_TEXT)
        elif re.match("#[A-Z#]", text):
            cause = f"the answer to {label} is a spreadsheet's error, {excerpt(text)}"
            self._tell(NoticeKind.CELL, row, cause, student, _AS_TEXT)
        elif self.cells.is_guess(saved):
            cause = (
                f"the file has decimal commas, so {label} '{excerpt(saved)}' was read as '{excerpt(text)}'"
            )
            self._tell(NoticeKind.CELL, row, cause, student)

    def _answer(self, row: Row, student: str, cells: Sequence[_Cell]) -> str:
        """One part's answer, with the unit from its header or its own column if it has none."""
        unit = next((cell.text for cell in cells if cell.part.holds_units and cell.text.strip("-–1")), "")
        given = dict.fromkeys(
            f"{cell.text} {unit or cell.part.unit}".strip() if is_bare_number(cell.text) else cell.text
            for cell in cells
            if cell.text and not cell.part.holds_units
        )
        if len(given) < 2:
            return "".join(given)
        both = " or ".join(given)
        cause = f"more than one column holds an answer to {cells[0].part.label}: {excerpt(both)}"
        self._tell(NoticeKind.REPEATED, row, cause, student, "Remove or rename one of the columns.")
        return f"#CONFLICT {both}"

    def _tell(self, kind: NoticeKind, row: Row, cause: str, student: str = "", fix: str = "") -> None:
        self.intake.tell(kind, Fault(cause, self.file, row.line, fix), student)
