"""The reference pages that a bank can attach. Each is laid out once, however many papers there are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE, Section
from quizgen.hydraulics.moody import moody_chart
from quizgen.hydraulics.tables import TABLES, Table
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.prose import Prose
from quizgen.problems.variant import with_mark
from quizgen.render.print_medium import WIDTH
from quizgen.render.typeset.boxes import Box, words
from quizgen.render.typeset.fonts import Face
from quizgen.render.typeset.formula import formula
from quizgen.render.typeset.schematic import sketch
from quizgen.render.typeset.tables import grid, table
from quizgen.units import NO_UNIT, Quantity, parse_quantity

_SIZE = 9.5
_NAME_WIDTH = 150.0
_MOODY_ALT = (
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
def attachment(name: str, decimal_mark: str) -> Attachment:
    """`name` is one of `bank.ATTACHMENTS`."""
    if name == "formula-sheet":
        panels = tuple(_formulas(section, decimal_mark) for section in FORMULA_SHEET)
        return Attachment("Formula sheet: pipe flow", panels, Prose(SHEET_NOTE), "a formula sheet")
    if name == "moody-chart":
        chart = sketch(moody_chart(decimal_mark))
        assert chart
        note = "Turbulent curves are computed from the Colebrook equation."
        return Attachment("Moody chart", (Panel("", chart, _MOODY_ALT),), Prose(note), "a Moody chart")
    found = TABLES[name]
    panel, source = _properties(found, decimal_mark), Prose(f"Source: {found.source}")
    return Attachment(found.title, (panel,), source, f"the table “{found.title}”")


def _formulas(section: Section, decimal_mark: str) -> Panel:
    mark = "{,}" if decimal_mark == "," else "."
    rows = [
        (
            words(with_mark(name, decimal_mark), _SIZE),
            formula(with_mark(latex, mark), _SIZE, display=True).within(WIDTH - _NAME_WIDTH),
        )
        for name, latex in section.formulas
    ]
    alt = "; ".join(f"{name}: {as_text(latex)}" for name, latex in section.formulas)
    box = grid(rows, [0, _NAME_WIDTH], 2.8, _SIZE)
    return Panel(section.title, box, alt)


def _properties(found: Table, decimal_mark: str) -> Panel:
    # A table whose names only repeat its temperatures is clearer without them.
    named = not all(row["name"].startswith("water at") for row in found.rows)
    columns = [column for column in found.rows[0] if column != "name"]
    values = [[parse_quantity(row[column]) for column in columns] for row in found.rows]
    titles = [""] * named + [column.replace("_", " ").capitalize() for column in columns]
    units = [""] * named + [value.unit.plain and f"({value.unit.plain})" for value in values[0]]
    rows = [
        [row["name"][0].upper() + row["name"][1:]] * named
        + [with_mark(Quantity(value.digits, NO_UNIT).plain, decimal_mark) for value in cells]
        for row, cells in zip(found.rows, values, strict=True)
    ]
    headings = [_set(titles, Face.BOLD), *([_set(units)] if any(units) else [])]
    box = table(headings, [_set(row) for row in rows], _SIZE, names=named).within(WIDTH)
    return Panel("", box, "; ".join(", ".join(row) for row in (titles, units, *rows)))


def _set(texts: Sequence[str], face: Face = Face.UPRIGHT) -> list[Box]:
    return [words(text, _SIZE, face) for text in texts]
