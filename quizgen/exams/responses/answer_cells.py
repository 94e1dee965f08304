"""Recover what a student typed from what a spreadsheet made of it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.spreadsheets.cells import Row
from quizgen.spreadsheets.timestamps import MONTHS

DATE_MARK = "#DATE"

_BARE_NUMBER = re.compile(r"[-+−]?[\d.,]*\d(?: \d{3})*(?:[.,]\d*)?(?:\s*(?:[eE]|[x×*]\s*10\^)[-+−]?\d+)?")
_COMMA_NUMBER = re.compile(r"(?<![\d.,])([-+−]?\d+),(\d+)(?![.,]?\d)")
_COULD_GROUP = re.compile(r"(?<![\d.,])[1-9]\d{0,2},\d{3}(?![\deE]|[.,]\d)")
# A bare number whose digits a spreadsheet has grouped, where the decimal mark is a comma.
_GROUPED = re.compile(r"[-+−]?[1-9]\d{0,2}(?:[. ]\d{3})+(,\d+)?")
_MONTH = rf"(?:{'|'.join(MONTHS)}|mär|mrz|mai|okt|dez)[a-z]{{0,6}}\.?"
_DATE = re.compile(
    r"(?:\d{1,2}([-/.])\d{1,2}\1(?:19|20)\d\d|(?:19|20)\d\d([-/])\d{1,2}\2\d{1,2}|\d{1,2}/\d{1,2}/\d\d)"
    rf"(?: [\d:]+)?|\d{{1,2}}(?:-|\. ){_MONTH}|{_MONTH}[- ]\d{{1,4}}",
    re.IGNORECASE,
)


def is_date(text: str) -> bool:
    """Whether this is how a spreadsheet shows a date."""
    return bool(_DATE.fullmatch(text))


def is_bare_number(text: str) -> bool:
    """Whether an answer has no unit, so that one given elsewhere in the table applies to it."""
    return len(text) < 60 and bool(_BARE_NUMBER.fullmatch(text))


@dataclass(frozen=True)
class AnswerCells:
    """Reads one table's answer cells, putting the numbers that the file spelt into the paper's notation.

    `bare_commas` means that a comma in a bare number is a decimal comma, and `all_commas` that any is.
    """

    decimal_mark: str
    bare_commas: bool
    all_commas: bool

    def read(self, row: Row, column: int) -> str:
        """An answer's text. What a date was typed as (1/2, 1-2 or 1.2) is lost, so it is made unreadable."""
        text = row.text(column)
        if column in row.dates or is_date(text):
            return f"{DATE_MARK} {text}"
        if column in row.numbers:
            return text.replace(".", self.decimal_mark, 1) if "." in text.split()[0] else text
        if self.bare_commas and _GROUPED.fullmatch(text):
            text = re.sub("[. ]", "", text)
        if self.all_commas or (self.bare_commas and is_bare_number(text.removesuffix("%"))):
            return _COMMA_NUMBER.sub(rf"\1{self.decimal_mark}\2", text)
        return text

    def is_guess(self, text: str) -> bool:
        """Whether only the other cells say how to read this one: `12,500 Pa`, or a bare `12.500`."""
        if is_bare_number(text.removesuffix("%")):
            return self.bare_commas and text.count(".") == 1 and "," not in text
        return self.all_commas and self.decimal_mark == "." and bool(_COULD_GROUP.search(text))


def answer_cells(answers: Sequence[str], delimiter: str, decimal_mark: str) -> AnswerCells:
    """Judge from a table's delimiter and all its answers whether it has decimal commas.

    Spreadsheets save with semicolons where the decimal mark is a comma, but they respell only bare numbers.
    Where the evidence is mixed, cells stay as typed, and the grader sends an ambiguous comma to review.
    """
    pointed = [text for text in answers if re.search(r"\d\.\d", text) and not is_date(text)]
    if any("," in text and _GROUPED.fullmatch(text) for text in pointed):
        pointed = [text for text in pointed if not _GROUPED.fullmatch(text)]
    sure = [text for text in answers if _COMMA_NUMBER.search(text) and not _COULD_GROUP.search(text)]
    is_local = delimiter == ";" or (delimiter == "\t" and bool(sure))
    bare_commas = is_local and not any(map(is_bare_number, pointed))
    return AnswerCells(decimal_mark, bare_commas, is_local and bool(sure) and not pointed)
