"""The medium for paper. Simple maths is ordinary text; the rest is set by us and painted in afterwards."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest

from markupsafe import Markup, escape

from quizgen.figures.picture import Picture
from quizgen.figures.svg import Run
from quizgen.language import spoken
from quizgen.problems.latex_as_text import as_text, letter, raised
from quizgen.render.engine.printer import BLANK, write_pdf
from quizgen.render.mathml import mathml
from quizgen.render.media import Medium
from quizgen.render.pdf.inline_text import kept_whole, prepared
from quizgen.render.pdf.overlay import Overlay
from quizgen.render.typeset import lines
from quizgen.render.typeset.boxes import Box, compose
from quizgen.render.typeset.formula import atoms, formula
from quizgen.render.typeset.schematic import sketch
from quizgen.render.typeset.shaping import has_rtl
from quizgen.render.typeset.tables import grid, table

SIZE = 10.5
"""Of the text, in points, as in print.css."""
WIDTH = 480.0
"""Between the margins of A4, which is narrower than Letter."""
LARGE = 18 / SIZE
"""The zoom of large print."""

_WORKING_INDENT = 38
_WORKING = ("chain", "listing", "rounds")
_INLINE_WIDTH = 240.0
_ROUND_WIDTH = 60
_MAX_HEIGHT = 630.0
_MAX_LETTERS = 45
_TABLE_SIZE = 9.5
_TAG = re.compile(r"(<[^>]*>)")
_BREAKABLE = re.compile(r"[-/|!?)\]}°%]\S|\S[−+±]")
_BEFORE_UNIT = re.compile(
    r"(?<=\d)[ \n](?=[°%]|[^\W\d]{1,3}\b)(?!(?:a|an|and|are|as|at|by|for|is|of|or|the|to)\b)"
)
_SLASHED = re.compile(r"(?<!\S)(?=\S{3,24}(?!\S))\S+/\S+")


class Print(Medium):
    """Collects what one document needs, and then makes its PDF.

    `is_mixed` is whether any of its text runs from right to left, as it does if the language spoken does.
    """

    def __init__(self, zoom: float = 1, is_mixed: bool = False) -> None:
        super().__init__(self._store)
        self.zoom, self.width = zoom, WIDTH / zoom
        self.figure_width = min(self.figure_width, self.width)
        self.overlay = Overlay(zoom)
        self._is_mixed = is_mixed or spoken().is_rtl
        self._working_width = self.width - _WORKING_INDENT
        self._pictures: dict[str, Picture] = {}

    def pdf(self, html: str, paper: str) -> bytes:
        return write_pdf(prepared(html), paper, self.zoom, self._pictures, self.overlay.finish)

    def maths(self, latex: str, display: bool = False) -> Markup:
        if display:
            broken = lines.broken(atoms(latex, SIZE, True), self.width)
            return self.block(lines.stacked(((line, 0) for line in broken), SIZE), as_text(latex), "display")
        if (html := _as_letters(latex)) is None:
            pieces = lines.broken(atoms(latex, SIZE, False), _INLINE_WIDTH)
            html = Markup("\u200b").join(self._place(box, as_text(latex), "inline") for box in pieces)
        return kept_whole(html) if self._is_mixed else html

    def text(self, html: str) -> str:
        # An element within a typed quantity would hide from `directed` that it is one.
        return _BEFORE_UNIT.sub("\xa0", html) if self._is_mixed and has_rtl(html) else _tied(html)

    def quantity(self, html: str) -> str:
        return kept_whole(_unbroken(html)) if self._is_mixed else _unbroken(html)

    def picture(self, picture: Picture, alt: str) -> Markup:
        if picture.is_sketch:
            return self.block(_padded(sketch(picture), self._working_width), alt, "picture")
        return self.image(picture, alt, "picture", self.width, _MAX_HEIGHT / self.zoom)

    def image(self, picture: Picture, alt: str, kind: str, width: float, height: float) -> Markup:
        """Made smaller if it exceeds this width or height."""
        scale = min(1, width / picture.width, height / picture.height)
        tag = Markup('<img class="{}" src="{}" alt="{}" style="width:{}pt;height:{}pt">')
        return tag.format(kind, self.picture_url(picture), alt, picture.width * scale, picture.height * scale)

    def chain(self, stages: Sequence[str]) -> Markup:
        return self.block(
            _chain(tuple(stages), self._working_width), " = ".join(map(as_text, stages)), "chain"
        )

    def listing(self, formulas: Sequence[str]) -> Markup:
        cells = [formula(latex, SIZE).within(self._working_width) for latex in formulas]
        pitch = max(cell.width for cell in cells) + 1.5 * SIZE
        columns = min(4, max(1, int(self._working_width / pitch)))
        rows = [cells[start : start + columns] for start in range(0, len(cells), columns)]
        box = grid(rows, [column * self._working_width / columns for column in range(columns)], 2, SIZE)
        return self.block(box, "; ".join(map(as_text, formulas)), "listing")

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Markup:
        """A table that is too wide is cut into several, each of which repeats the first column."""
        cells = [[formula(latex, _TABLE_SIZE) for latex in row] for row in (headings, *rows)]
        widths = [
            max(cell.width for cell in column) + 1.6 * _TABLE_SIZE for column in zip(*cells, strict=True)
        ]
        count = int(sum(widths[1:]) // (self._working_width - widths[0])) + 1
        step = -(-(len(widths) - 1) // count)
        html = Markup()
        for start in range(1, len(widths), step):
            head, *body = ([row[0], *row[start : start + step]] for row in cells)
            alt = "; ".join(", ".join(map(as_text, row[start : start + step])) for row in (headings, *rows))
            html += self.block(table([head], body, _TABLE_SIZE).within(self._working_width), alt, "rounds")
        return html

    def block(self, box: Box, alt: str, kind: str) -> Markup:
        """A box on a line of its own, made smaller if no page could hold it."""
        box, room = box.within(self.width), _MAX_HEIGHT / self.zoom
        extent = box.height + box.depth
        return self._place(box.scaled(room / extent) if extent > room else box, alt, kind)

    def _place(self, box: Box, alt: str, kind: str) -> Markup:
        id = f"box-{len(self.overlay.boxes)}"
        self.overlay.boxes[id] = box
        width, height = box.width, box.height + box.depth
        if kind in _WORKING and not self._is_mixed:
            # Other figures then seldom change the place that is kept, and so the layout can be used again.
            width, height = max(width, self._working_width), round(height) or height
        style = f"width:{max(width, 0.01):.2f}pt;height:{height:.2f}pt"
        if kind == "inline":
            style += f";vertical-align:{-box.depth - 1:.2f}pt"
        return Markup(
            f'<img id="{id}" class="{kind}" src="{BLANK}" alt="{escape(alt) or "space"}" style="{style}">'
        )

    def _store(self, picture: Picture) -> str:
        url = f"quizgen:{hashlib.sha256(picture.data).hexdigest()}"
        self._pictures[url] = picture
        return url


def _padded(box: Box, room: float) -> Box:
    """In the middle of a round size, so that a longer number in a label seldom calls for another layout."""
    width = max(box.width, min(room, math.ceil(box.width / _ROUND_WIDTH) * _ROUND_WIDTH))
    return replace(compose([(box, (width - box.width) / 2, 0)], width), height=math.ceil(box.height))


@lru_cache(maxsize=512)
def _chain(stages: tuple[str, ...], width: float) -> Box:
    return lines.chain(stages, SIZE, width)


@lru_cache(maxsize=4096)
def _as_letters(latex: str) -> Markup | None:
    """Short maths that needs nothing but italics and scripts, as HTML."""
    mathml(latex)  # Refuses what is not sound LaTeX, however well it could be lettered.
    runs, faithful = letter(latex)
    if not faithful or sum(len(run.text) for run in runs) > _MAX_LETTERS:
        return None
    html = "".join(_run(run, after) for run, after in zip_longest(runs, runs[1:]))
    return Markup(_unbroken(html))


def _unbroken(html: str) -> str:
    """Elements are slow to lay out, so only what could break gets one. A word joiner would spoil searches."""
    return f"<nobr>{html}</nobr>" if _BREAKABLE.search(_TAG.sub("", html)) else html


@lru_cache(maxsize=4096)
def _tied(html: str) -> str:
    """Words in which a quantity that was typed out, such as 20 °C or 2 m/s, stays on one line."""
    pieces = _TAG.split(html)
    pieces[::2] = (
        _SLASHED.sub(lambda word: _unbroken(word[0]), _BEFORE_UNIT.sub("\xa0", piece))
        for piece in pieces[::2]
    )
    return "".join(pieces)


def _run(run: Run, after: Run | None) -> Markup:
    if run.shift == "sup" and re.fullmatch(r"[−+]?\d+", run.text):
        return escape(raised(run.text))
    if run.shift:
        return Markup(f"<{run.shift}{' class=i' * run.italic}>{escape(run.text)}</{run.shift}>")
    if not run.italic:
        return escape(run.text)
    # An italic f overhangs on both sides. A subscript belongs under the overhang.
    ends_in_f = run.text.endswith("f") and not (after and after.shift == "sub")
    room = " ".join(["f-first"] * run.text.startswith("f") + ["f-last"] * ends_in_f)
    return Markup(f'<i class="{room}">{{}}</i>' if room else "<i>{}</i>").format(run.text)
