"""What a table holds once it is read, whichever kind of file it came from."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass

from quizgen.errors import Fault, excerpt

MAX_ROWS = 200_000
MAX_CELLS = 3_000_000

# A spreadsheet set to semicolons starts a new cell at one, even inside our quotes.
_NEEDS_GUARD = re.compile(r"""(?:^|(?<=;))(?=['"\s]*[=+\-@＝＋－＠])|^(?='+\d|'*[\t\r])""")
_GUARD = re.compile(r"""(?:^|(?<=;))'(?=['"\s]*[=+\-@＝＋－＠])|^'(?='*[\d\t\r])""")
_PLAIN = re.compile(r"(?:[\w.,/^-]+(?: [\w.,/^-]+)?)?", re.ASCII)
_TEXT_FORMULA = re.compile(r'="([^"]*)"')
_INVISIBLE = re.compile(
    r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad"
    r"\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
)


def guarded(text: str) -> str:
    """Text with an apostrophe wherever a spreadsheet would otherwise start a formula.

    >>> guarded("=1+1"), guarded("1+1")
    ("'=1+1", '1+1')
    """
    return _NEEDS_GUARD.sub("'", text)


def cleaned(cell: str) -> str:
    """A cell as its author meant it: no stray or invisible spaces, and no guard against formulas.

    >>> cleaned(" 5\\xa0m "), cleaned("'-12"), cleaned('="007"')
    ('5 m', '-12', '007')
    """
    if _PLAIN.fullmatch(cell):
        return cell
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).strip()
    formula = _TEXT_FORMULA.fullmatch(text)
    return " ".join((formula[1] if formula else _GUARD.sub("", text)).split())


@dataclass(frozen=True)
class Row:
    """One record, with the line (or a workbook's row number) on which it starts.

    `cells` are as the file has them, for writing back. In a workbook, `numbers` are the positions of the
    cells that are stored as numbers (their text has a decimal point) and `dates` of those stored as dates
    or times (their text is ISO 8601).
    """

    line: int
    cells: tuple[str, ...]
    numbers: frozenset[int] = frozenset()
    dates: frozenset[int] = frozenset()

    def text(self, column: int) -> str:
        """The cleaned cell at a position; empty beyond the end of a short row."""
        return cleaned(self.cells[column]) if column < len(self.cells) else ""

    def texts(self) -> tuple[str, ...]:
        """The cleaned cells, up to the last that holds anything."""
        texts = [cleaned(cell) for cell in self.cells]
        while texts and not texts[-1]:
            texts.pop()
        return tuple(texts)

    def excerpt(self) -> str:
        """The start of the row, to quote in a message."""
        return excerpt(", ".join(self.texts()))


@dataclass(frozen=True)
class Table:
    """A text file or one sheet of a workbook, without its blank rows.

    `file` names it in messages. `delimiter` and `encoding` (a Python codec) are empty for a workbook.
    A byte-order mark shows as `utf-8-sig`, `utf-16` or `utf-32`, which write one again.
    """

    file: str
    rows: tuple[Row, ...]
    delimiter: str = ""
    encoding: str = ""
    warnings: tuple[Fault, ...] = ()
