"""What calamine leaves out of a workbook, and its size, which must be known before calamine allocates it."""

from __future__ import annotations

from dataclasses import dataclass, field

from quizgen.errors import Fault, QuizgenError
from quizgen.spreadsheets.cells import MAX_CELLS, MAX_ROWS

MAX_UNPACKED = 100_000_000

Place = tuple[int, int]
"""A row and a column, from zero."""


@dataclass
class SheetSurvey:
    formats: dict[Place, str] = field(default_factory=dict)
    """Number formats, in Excel's notation."""
    errors: dict[Place, str] = field(default_factory=dict)
    height: int = 0
    width: int = 0


@dataclass
class Survey:
    file: str
    sheets: dict[str, SheetSurvey] = field(default_factory=dict)
    _cells: int = 0
    _characters: int = 0

    def sheet(self, name: str) -> SheetSurvey:
        return self.sheets.setdefault(name, SheetSurvey())

    def count(self, sheet: SheetSurvey, place: Place, characters: int = 0) -> None:
        """Note a filled cell. Raises QuizgenError if that makes the workbook too large."""
        self._cells -= sheet.height * sheet.width
        sheet.height, sheet.width = max(sheet.height, place[0] + 1), max(sheet.width, place[1] + 1)
        self._cells += sheet.height * sheet.width
        self._characters += characters
        if sheet.height > MAX_ROWS or self._cells > MAX_CELLS:
            cause = f"the workbook is larger than the limit of {MAX_ROWS:,} rows or {MAX_CELLS:,} cells"
            fix = f"Look for a stray entry at row {place[0] + 1:,}, column {place[1] + 1:,}."
            raise QuizgenError(Fault(cause, self.file, fix=fix))
        if self._characters > MAX_UNPACKED:
            raise QuizgenError(Fault("the workbook holds too much text", self.file))
