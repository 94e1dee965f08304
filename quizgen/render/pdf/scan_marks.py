"""What a page carries so that its scan can be filed and aligned: two QR codes, four squares and its code."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import segno

from quizgen.exams.exam import Paper, variant_code
from quizgen.exams.printings import Area, PageCode, PrintedPage, Printing
from quizgen.render.typeset.boxes import Box, Placed, rule
from quizgen.render.typeset.shaping import words

BOTTOM_MARGIN = 77.0
"""Of a page with marks, in points, as in print.css."""
FOOT = 30.0
"""How far the codes keep from the top and bottom: A4 printed on Letter loses 25 points at each end."""

_SIDE_MARGIN = 57.0
_MODULES = 21
_CODE = 1.8 * _MODULES
_SQUARE = 7.0
# Clear of a staple or a torn corner, and of a scribble over a code.
_SQUARE_INSET = (37.0, 112.0)


def printing_of(
    exam: str, paper: Paper, width: float, height: float, pages: Sequence[PrintedPage]
) -> Printing:
    across, down = _SQUARE_INSET
    printing = Printing(
        id="",
        variant=paper.code,
        student="" if paper.is_master else paper.student.id,
        sheet=rounded(0, 0, width, height),
        codes=(
            _square(width - _SIDE_MARGIN - _CODE, FOOT, _CODE),
            _square(_SIDE_MARGIN, height - FOOT - _CODE, _CODE),
        ),
        squares=tuple(
            _square(left, top, _SQUARE)
            for top in (down, height - down - _SQUARE)
            for left in (across, width - across - _SQUARE)
        ),
        typed=rounded(width - _SIDE_MARGIN - 110, height - FOOT - 9, width - _SIDE_MARGIN, height - FOOT + 3),
        pages=tuple(pages),
    )
    # The named copies of a version share its variant code.
    copy = variant_code(paper.code, printing.student) if paper.version and printing.student else paper.code
    return printing.model_copy(update={"id": f"{variant_code(exam, printing.model_dump_json())[:4]}-{copy}"})


def marks(printing: Printing, page: int) -> Iterator[Placed]:
    code, sheet = PageCode(printing.id, page), printing.sheet
    for place, area in enumerate(printing.codes):
        yield _qr(code.in_qr(place), area.width), area.left, sheet.height - area.bottom
    for area in printing.squares:
        yield rule(area.width, area.height), area.left, sheet.height - area.bottom
    typed = words(str(code), 8)
    yield typed, printing.typed.right - typed.width - 0.1, FOOT


def rounded(*edges: float) -> Area:
    return Area(*(round(edge, 1) for edge in edges))


def _square(left: float, top: float, side: float) -> Area:
    return rounded(left, top, left + side, top + side)


def _qr(text: str, side: float) -> Box:
    # Trying all eight masks would take six times as long.
    rows = segno.make_qr(text, error="Q", version=1, mask=2, boost_error=False).matrix
    runs = "".join(
        f"{run.start()} {y} {len(run[0])} 1 re "
        for y, row in enumerate(reversed(rows))
        for run in re.finditer(b"\x01+", row)
    )
    return Box(_MODULES, _MODULES, 0, f"{runs}f\n").scaled(side / _MODULES)
