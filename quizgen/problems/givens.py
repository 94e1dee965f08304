"""The values that a template's givens can take."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import TypeAlias

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.hydraulics.tables import TABLES
from quizgen.problems.schema import GivenSpec
from quizgen.units import NO_UNIT, Quantity, Unit, parse_quantity, parse_unit

MAX_STEPS = 10**9

Given: TypeAlias = Quantity | str
"""A number with its unit, or words such as a fluid's name."""

_KINDS = {
    "value": {"value", "unit", "symbol"},
    "start": {"start", "to", "step", "unit", "symbol"},
    "choices": {"choices", "unit", "symbol"},
    "rows": {"rows", "symbols"},
    "table": {"table", "columns", "only", "symbols"},
}
_NUMERIC = re.compile(r"\s*[-−+]?\.?\d")


@dataclass(frozen=True)
class Rows:
    """Listed alternatives, each of which sets the same givens. A constant is one row of one."""

    name: str
    rows: tuple[Mapping[str, Given], ...]

    @property
    def size(self) -> int:
        return len(self.rows)

    def at(self, index: int) -> Mapping[str, Given]:
        return self.rows[index]


@dataclass(frozen=True)
class Range:
    name: str
    start: Decimal
    step: Decimal
    size: int
    unit: Unit
    scientific: bool

    def at(self, index: int) -> Mapping[str, Given]:
        if (row := self._seen.get(index)) is None:
            value = self.start + index * self.step
            digits = f"{value:e}".replace("e+", "e") if self.scientific and value else f"{value:f}"
            row = {self.name: Quantity(digits, self.unit)}
            if self.size <= 1000:
                self._seen[index] = row
        return row

    @cached_property
    def _seen(self) -> dict[int, Mapping[str, Given]]:
        return {}


Axis: TypeAlias = Rows | Range
"""One independent choice in drawing a variant."""


def read_axis(name: str, spec: GivenSpec) -> Axis:
    keys = spec.model_fields_set
    kinds = [kind for kind in _KINDS if kind in keys] or ["start"] * bool(keys & {"to", "step"})
    if not kinds or keys - _KINDS[kinds[0]]:
        spelt = [f"'{'from' if key == 'start' else key}'" for key in sorted(keys)]
        cause = f"{listed(spelt)} do not go together" if kinds else "it has no value"
        fix = "Give a constant, or from, to and step, or choices, or rows, or a table."
        raise QuizgenError(Fault(cause, fix=fix))
    if spec.rows:
        return _rows(name, spec.rows)
    if spec.table:
        return _rows(name, _from_table(spec))
    unit = parse_unit(spec.unit) if spec.unit else None
    if kinds == ["start"]:
        return _range(name, spec, unit)
    if spec.choices and unit is None and not any(map(_NUMERIC.match, spec.choices)):
        return Rows(name, tuple({name: words} for words in dict.fromkeys(spec.choices)))
    values = _alike([read_quantity(text, unit) for text in spec.choices or [spec.value or ""]])
    return Rows(name, tuple({name: value} for value in {value.si: value for value in values}.values()))


def read_quantity(text: str, unit: Unit | None = None) -> Quantity:
    """A quantity as it will be printed. A bare number takes `unit`; any other must have its dimension."""
    quantity = parse_quantity(text)
    digits = re.sub(r"^(-?)0*(?=\d)", r"\1", quantity.digits.lower())
    digits = re.sub(r"\.(?!\d)", "", re.sub(r"^(-?)\.", r"\g<1>0.", digits))
    if unit is not None and quantity.unit.text and quantity.unit.dimension != unit.dimension:
        found, wanted = quantity.unit.dimension.describe(), unit.dimension.describe()
        raise QuizgenError(f"'{excerpt(text)}' is {found}, but {wanted} is needed")
    return Quantity(digits, quantity.unit if quantity.unit.text else unit or NO_UNIT)


def _alike(values: Sequence[Quantity]) -> Sequence[Quantity]:
    for value in values:
        if value.unit.dimension != values[0].unit.dimension or bool(value.unit.text) != bool(
            values[0].unit.text
        ):
            raise QuizgenError(Fault(f"'{values[0]}' and '{value}' are not alike", fix="Give each its unit."))
    return values


def _range(name: str, spec: GivenSpec, unit: Unit | None) -> Range:
    if spec.start is None or spec.to is None or spec.step is None:
        absent = [
            key for key, text in (("from", spec.start), ("to", spec.to), ("step", spec.step)) if not text
        ]
        raise QuizgenError(f"a range needs from, to and step, and this has no {listed(absent, 'or')}")
    ends = [read_quantity(text, unit) for text in (spec.start, spec.to, spec.step)]
    if any(end.unit != (unit or ends[0].unit) for end in ends):
        raise QuizgenError(Fault("from, to and step must be in one unit", fix="Write it once, as 'unit'."))
    start, stop, step = (Decimal(end.digits) for end in ends)
    if step <= 0:
        raise QuizgenError("the step must be greater than zero")
    if stop < start:
        raise QuizgenError(f"the range runs backwards, from {start} to {stop}")
    if max(abs(start), abs(stop)) / step > MAX_STEPS:
        raise QuizgenError(f"the step is too fine: it must be at least 1/{MAX_STEPS:,} of the values")
    return Range(name, start, step, int((stop - start) // step) + 1, ends[0].unit, "e" in ends[0].digits)


def _rows(name: str, rows: Sequence[Mapping[str, str]]) -> Rows:
    for number, row in enumerate(rows, 1):
        if odd := sorted(row.keys() ^ rows[0].keys()):
            raise QuizgenError(f"rows 1 and {number} differ: only one of them has '{excerpt(odd[0])}'")
    if name in rows[0] and "name" in rows[0]:
        raise QuizgenError(f"a column cannot be called '{name}', which prints each row's name")
    columns: dict[str, Sequence[Given]] = {}
    for column in rows[0]:
        cells = [row[column] for row in rows]
        numeric = column != "name" and any(map(_NUMERIC.match, cells))
        columns[name if column == "name" else column] = (
            _alike([*map(read_quantity, cells)]) if numeric else cells
        )
    if not columns:
        raise QuizgenError("the rows are empty")
    unique = dict.fromkeys(zip(*columns.values(), strict=True))
    return Rows(name, tuple(dict(zip(columns, cells, strict=True)) for cells in unique))


def _from_table(spec: GivenSpec) -> list[dict[str, str]]:
    rows = {row["name"]: row for row in TABLES[_one_of(spec.table or "", list(TABLES), "table")].rows}
    headings = [heading for heading in next(iter(rows.values())) if heading != "name"]
    if not spec.columns:
        fix = f"Name a given for each column that you need, like columns: {{x: {headings[0]}}}."
        raise QuizgenError(Fault("a table needs 'columns'", fix=fix))
    columns = {given: _one_of(heading, headings, "column") for given, heading in spec.columns.items()}
    chosen = [rows[_one_of(name, list(rows), "row")] for name in spec.only or rows]
    return [
        {given: row[heading] for given, heading in ({"name": "name"} | columns).items()} for row in chosen
    ]


def _one_of(word: str, known: list[str], noun: str) -> str:
    if word not in known:
        fix = did_you_mean(word, known) or f"Choose from {listed([repr(name) for name in known])}."
        raise QuizgenError(Fault(f"there is no {noun} '{excerpt(word)}'", fix=fix))
    return word
