"""The reference pages that a bank can attach. Each is laid out once, however many papers there are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE, Section
from quizgen.hydraulics.moody import moody_chart
from quizgen.hydraulics.tables import TABLES, Table
from quizgen.language import Language, msg, say, spoken
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.prose import Prose
from quizgen.problems.variant import with_mark
from quizgen.render.typeset.boxes import Box, compose
from quizgen.render.typeset.fonts import Face
from quizgen.render.typeset.formula import formula
from quizgen.render.typeset.schematic import sketch
from quizgen.render.typeset.shaping import words
from quizgen.render.typeset.tables import grid, table
from quizgen.units import NO_UNIT, Quantity, parse_quantity

_SIZE = 9.5
_NAME_WIDTH = 150.0
_LEAST_FORMULA_WIDTH = 250.0
_MOODY_ALT = msg(
    "The Moody chart: Darcy friction factor against Reynolds number, both on logarithmic scales, "
    "with a curve for each relative roughness."
)


@dataclass(frozen=True)
class Panel:
    heading: str
    box: Box
    alt: str


@dataclass(frozen=True)
class Attachment:
    title: str
    panels: tuple[Panel, ...]
    note: Prose
    mention: str
    """What the first page calls it."""


@cache
def attachment(name: str, decimal_mark: str, width: float, _: Language) -> Attachment:
    """One of `bank.ATTACHMENTS`, for the `width` between the margins and the language being spoken."""
    if name == "formula-sheet":
        panels = tuple(_formulas(section, decimal_mark, width) for section in FORMULA_SHEET)
        return Attachment(
            msg("Formula sheet: pipe flow"), panels, Prose(say(SHEET_NOTE)), msg("a formula sheet")
        )
    if name == "moody-chart":
        chart = Panel("", sketch(moody_chart(decimal_mark)), say(_MOODY_ALT))
        note = Prose(say(msg("Turbulent curves are computed from the Colebrook equation.")))
        return Attachment(msg("Moody chart"), (chart,), note, msg("a Moody chart"))
    found = TABLES[name]
    panel, source = _properties(found, decimal_mark), Prose(say(msg("Source: {source}", source=found.source)))
    return Attachment(found.title, (panel,), source, msg("the table “{title}”", title=found.title))


def _formulas(section: Section, decimal_mark: str, width: float) -> Panel:
    """Each name stands beside its formula or, where that would leave too little room, over it."""
    mark = "{,}" if decimal_mark == "," else "."
    said = [(say(name), say(latex)) for name, latex in section.formulas]
    names = _set([with_mark(name, decimal_mark) for name, _ in said])
    formulas = [formula(with_mark(latex, mark), _SIZE, display=True) for _, latex in said]
    column = max(_NAME_WIDTH, *(name.width + _SIZE for name in names))
    is_beside = width - column >= _LEAST_FORMULA_WIDTH
    indent = column if is_beside else 2 * _SIZE

    def set_in(box: Box, start: float) -> Box:
        box = box.within(width - start)
        return compose([(box, width - start - box.width if spoken().is_rtl else start, 0)])

    pairs = [(set_in(name, 0), set_in(each, indent)) for name, each in zip(names, formulas, strict=True)]
    box = grid(pairs if is_beside else [[cell] for pair in pairs for cell in pair], [0, 0], 2.8, _SIZE)
    return Panel(section.title, box, "; ".join(f"{name}: {as_text(latex)}" for name, latex in said))


def _properties(found: Table, decimal_mark: str) -> Panel:
    # A table whose names only repeat its temperatures is clearer without them.
    named = not all(row["name"].startswith("water at") for row in found.rows)
    values = [[parse_quantity(row[column]) for column in found.headings] for row in found.rows]
    titles = [""] * named + list(map(say, found.headings.values()))
    units = [""] * named + [value.unit.plain and f"({value.unit.plain})" for value in values[0]]
    rows = [
        [name[0].upper() + name[1:]] * named
        + [with_mark(Quantity(value.digits, NO_UNIT).plain, decimal_mark) for value in cells]
        for name, cells in zip((say(row["name"]) for row in found.rows), values, strict=True)
    ]
    order = -1 if spoken().is_rtl else 1
    headings = [_set(titles[::order], Face.BOLD), *([_set(units[::order])] if any(units) else [])]
    box = table(headings, [_set(row[::order]) for row in rows], _SIZE, names=named and order > 0)
    return Panel("", box, "; ".join(", ".join(row) for row in (titles, units, *rows)))


def _set(texts: Sequence[str], face: Face = Face.UPRIGHT) -> list[Box]:
    return [words(text, _SIZE, face) for text in texts]
