"""The values that a template's givens can take."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import TypeAlias

from quizgen.algebra.evaluate import Formula, compile_formula, magnitude
from quizgen.algebra.tree import Expr, names_in
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.hydraulics.tables import TABLES
from quizgen.problems.schema import ColumnSpec, GivenSpec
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
    "formula": {"formula", "unit", "figures", "symbol"},
    "data": {"data"},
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


@dataclass(frozen=True)
class Derived:
    """A given that is worked out from the printed digits of others, and then rounded for print itself."""

    name: str
    formula: Expr
    unit: Unit
    figures: int | None
    line: int

    @property
    def needs(self) -> tuple[str, ...]:
        return names_in(self.formula)

    @cached_property
    def _compiled(self) -> Formula:
        return compile_formula(self.formula)

    def value(self, givens: Mapping[str, Given]) -> Quantity | None:
        """None where the formula has no value."""
        inputs = {name: given.si for name in self.needs if isinstance(given := givens.get(name), Quantity)}
        if len(inputs) < len(self.needs) or not math.isfinite(value := self._compiled(inputs)):
            return None
        # What is left when terms cancel is rounding error, and would print as 5.551×10⁻¹⁷.
        is_speck = abs(value - self.unit.offset) < 1e-13 * self._size(inputs)
        quantity = Quantity.rounded(
            0.0 if is_speck else self.unit.from_si(value), self.unit, self.figures or 4
        )
        return quantity if self.figures else Quantity(without_trailing_zeros(quantity.digits), self.unit)

    @cached_property
    def _size(self) -> Formula:
        return compile_formula(magnitude(self.formula))


def without_trailing_zeros(digits: str) -> str:
    return re.sub(r"(\.\d*?)0*(?=e|$)", lambda match: match[1].rstrip("."), digits)


def is_bare_number(text: str) -> bool:
    return bool(re.fullmatch(r"\s*[-−+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*", text))


def column_cells(name: str, spec: ColumnSpec) -> list[str]:
    """The text of each cell of a data table's column, unless one formula gives them all."""
    if [bool(spec.values), bool(spec.formula), bool(spec.table)].count(True) != 1 or bool(spec.table) != bool(
        spec.column
    ):
        raise QuizgenError(
            f"the column '{excerpt(name)}' needs values, or a formula, or a table and its column"
        )
    if spec.table and spec.column:
        rows = _from_table(GivenSpec(table=spec.table, columns={"cell": spec.column}, only=spec.only))
        return [row["cell"] for row in rows]
    return spec.values or []


def kind_of(spec: GivenSpec) -> str:
    keys = spec.model_fields_set
    kinds = [kind for kind in _KINDS if kind in keys] or ["start"] * bool(keys & {"to", "step"})
    if not kinds or keys - _KINDS[kinds[0]]:
        spelt = [f"'{'from' if key == 'start' else key}'" for key in sorted(keys)]
        cause = f"{listed(spelt)} do not go together" if kinds else "it has no value"
        fix = "Give a constant, or from, to and step, or choices, rows, a table, a formula or data."
        raise QuizgenError(Fault(cause, fix=fix))
    return kinds[0]


def read_axis(name: str, spec: GivenSpec) -> Axis:
    if spec.rows:
        return _rows(name, spec.rows)
    if spec.table:
        return _rows(name, _from_table(spec))
    unit = parse_unit(spec.unit) if spec.unit else None
    if kind_of(spec) == "start":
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
