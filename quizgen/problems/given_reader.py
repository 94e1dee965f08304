"""Read a template's `given`: what is drawn, what is worked out from that, and data tables."""

from __future__ import annotations

import dataclasses
import graphlib
import re
from collections.abc import Iterable, Mapping

from quizgen.algebra.calculus import Calculus, free_names
from quizgen.algebra.dimensions import Dimensions
from quizgen.algebra.functions import INTERPOLATE, NEXT_SIZE
from quizgen.algebra.latex import symbol_for
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import Call, Expr, Name, calls, rewrite, substitute
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.problems.document import Document
from quizgen.problems.functions import TEMPLATE_FUNCTIONS
from quizgen.problems.givens import (
    Axis,
    Derived,
    Rows,
    column_cells,
    is_bare_number,
    kind_of,
    read_axis,
    read_quantity,
)
from quizgen.problems.prose import maths_fault
from quizgen.problems.schema import MAX_GIVENS, ColumnSpec, GivenSpec
from quizgen.problems.yaml_reader import Place
from quizgen.units import Quantity, Unit, parse_unit, si_unit


def check_name(name: str) -> None:
    if name == "pi":
        raise QuizgenError("pi is built in, and cannot be given another value")
    if not re.fullmatch(r"[^\W\d_]\w{0,39}", name):
        fix = "A name starts with a letter, and has up to 40 letters, digits and underscores."
        raise QuizgenError(Fault(f"'{excerpt(name)}' cannot be a name", fix=fix))


class GivenReader:
    """Records faults in the document rather than stopping."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.axes: list[Axis] = []
        self.derived: list[Derived] = []
        """Each after those that it needs."""
        self.givens: dict[str, Place] = {}
        self.words: set[str] = set()
        self.units: dict[str, Unit] = {}
        self.symbols: dict[str, str] = {}
        self.columns: dict[str, tuple[str, ...]] = {}
        """For each column of a data table, the givens that are its cells."""
        self.tables: dict[str, str] = {}
        """The Markdown that prints each data table and column."""
        self.complete = True
        """Whether every given and equation could be read, so that all names are known."""
        self._read_givens()
        constants = [item for axis in self.axes if axis.size == 1 for item in axis.at(0).items()]
        self.dimensions = Dimensions(
            {name: unit.dimension for name, unit in self.units.items()},
            {name: value.si for name, value in constants if isinstance(value, Quantity)},
        )
        self._settle_derived()

    def _read_givens(self) -> None:
        document = self.document
        entries = document.entries("given") if isinstance(document.at("given"), dict) else []
        for name, place in entries[:MAX_GIVENS]:
            before = len(document.faults)
            spec = document.validate(GivenSpec, place)
            with document.checking(place, f"given '{excerpt(name)}'"):
                if spec and kind_of(spec) == "data":
                    self._add_table(name, spec.data or {}, place)
                elif spec and spec.formula:
                    self._add_derived(name, parse_expression(spec.formula, TEMPLATE_FUNCTIONS), spec, place)
                    self.set_symbol(name, spec.symbol)
                elif spec:
                    self._add_axis(read_axis(name, spec), spec, place)
            if len(document.faults) > before:
                self.givens.setdefault(name, place)
                grouped = any(document.at(*place, key) for key in ("rows", "table", "data"))
                self.complete &= not grouped
        self.complete &= bool(entries) or not document.at("given")

    def _add_axis(self, axis: Axis, spec: GivenSpec, place: Place) -> None:
        for name, value in axis.at(0).items():
            self._claim(name, place)
            self.givens[name] = place
            if isinstance(value, Quantity):
                self.units[name] = value.unit
            else:
                self.words.add(name)
        for name, symbol in (spec.symbols | {axis.name: spec.symbol}).items():
            if symbol and name not in axis.at(0):
                raise QuizgenError(
                    Fault(f"there is no column '{excerpt(name)}'", fix=did_you_mean(name, axis.at(0)))
                )
            self.set_symbol(name, symbol)
        self.axes.append(axis)

    def set_symbol(self, name: str, symbol: str | None) -> None:
        if symbol:
            if cause := maths_fault(symbol):
                raise QuizgenError(f"the symbol '{excerpt(symbol)}' {cause}")
            self.symbols[name] = symbol.strip("$ ")

    def _claim(self, name: str, place: Place) -> None:
        check_name(name)
        if name in self.givens or name in self.tables:
            line = self.document.line(self.givens.get(name, place))
            raise QuizgenError(f"'{name}' is already given on line {line}")

    def _add_derived(self, name: str, formula: Expr, spec: GivenSpec | ColumnSpec, place: Place) -> None:
        self._claim(name, place)
        self.givens[name], self.units[name] = place, parse_unit(spec.unit or "")
        self.derived.append(Derived(name, formula, self.units[name], spec.figures, self.document.line(place)))

    def _add_table(self, name: str, data: Mapping[str, ColumnSpec], place: Place) -> None:
        """Every cell becomes a given, so that it is printed, recorded and solved with like any other."""
        listed_cells = {column: column_cells(column, spec) for column, spec in data.items()}
        lengths = {len(cells) for cells in listed_cells.values() if cells}
        if len(lengths) != 1:
            raise QuizgenError("the columns differ in length" if lengths else "one column must have 'values'")
        count = lengths.pop()
        columns = {column: tuple(f"{column}_{row + 1}" for row in range(count)) for column in data}
        for column, spec in data.items():
            self._claim(column, place)
            self.set_symbol(column, spec.symbol)
            for row, cell in enumerate(columns[column]):
                here, text = (*place, "data", column), spec.formula or listed_cells[column][row]
                if spec.table or is_bare_number(text):
                    value = read_quantity(text, parse_unit(spec.unit) if spec.unit else None)
                    self._add_axis(Rows(cell, ({cell: value},)), GivenSpec(), here)
                else:
                    beside = {other: Name(cells[row]) for other, cells in columns.items()}
                    self._add_derived(
                        cell, substitute(parse_expression(text, TEMPLATE_FUNCTIONS), beside), spec, here
                    )
                self.set_symbol(cell, spec.symbol and f"{{{self.symbols[column]}}}_{{{row + 1}}}")
        printed = {column: [f"{{{{ {cell} }}}}" for cell in cells] for column, cells in columns.items()}
        if name not in columns:
            self._claim(name, place)
        self.columns |= columns
        self.tables |= {column: listed(cells) for column, cells in printed.items()}
        self.tables[name] = self._markdown(printed) if len(printed) > 1 else self.tables[next(iter(printed))]

    def _markdown(self, columns: Mapping[str, list[str]]) -> str:
        headings = [f"${self.symbols.get(column) or symbol_for(column)}$" for column in columns]
        rows = (headings, ["--:"] * len(columns), *zip(*columns.values(), strict=True))
        return "\n\n" + "\n".join(f"| {' | '.join(row)} |" for row in rows) + "\n\n"

    def _settle_derived(self) -> None:
        """Check each formula, now that all the givens are known, and put them in working order."""
        sound: dict[str, Derived] = {}
        for derived in self.derived:
            with self.document.checking(self.givens[derived.name], f"given '{derived.name}'"):
                sound[derived.name] = self._checked(derived)
        try:
            order = graphlib.TopologicalSorter({name: d.needs for name, d in sound.items()}).static_order()
            self.derived = [sound[name] for name in order if name in sound]
        except graphlib.CycleError as error:
            circle = sorted(set(error.args[1]))
            cause = f"the formula for {circle[0]} needs its own value"
            self.document.fault(
                self.givens[circle[0]], cause + f", through {listed(circle[1:])}" * bool(circle[1:])
            )

    def _checked(self, derived: Derived) -> Derived:
        formula = rewrite(derived.formula, self.with_cells)
        self.refuse_non_numbers(free_names(formula))
        for name in free_names(formula) if self.complete else ():
            if name not in self.givens:
                fix = did_you_mean(name, self.givens) or "A given's formula can use only other givens."
                raise QuizgenError(Fault(f"'{excerpt(name)}' is not a given", fix=fix))
        dimensions = self.dimensions.copy()
        found = dimensions.of(formula)
        if found is not None and found != derived.unit.dimension:
            wanted = derived.unit.dimension.describe()
            cause = f"its formula gives {found.describe()}, but its unit is for {wanted}"
            raise QuizgenError(
                Fault(cause, fix=f"Write unit: {si_unit(found).text or 1}, or correct the formula.")
            )
        return dataclasses.replace(derived, formula=Calculus((), self.givens, {}).expression(formula))

    def with_cells(self, node: Expr) -> Expr:
        """A call with the cells of each column that it names."""
        if not isinstance(node, Call) or node.function.name not in ("interpolate", "next_size", "min", "max"):
            return node
        pieces = [
            tuple(map(Name, self.columns[each.name]))
            if isinstance(each, Name) and each.name in self.columns
            else (each,)
            for each in node.arguments
        ]
        looks_up = calls(node, INTERPOLATE, NEXT_SIZE)
        if self.complete and looks_up and len(pieces[0]) > 1:
            raise QuizgenError(f"the first argument of {node.function.name} is one value, not a column")
        if self.complete and calls(node, INTERPOLATE) and not 1 < len(pieces[1]) == len(pieces[2]):
            fix = "Write interpolate(Q, Q_column, H_column), with both columns under a given's 'data'."
            raise QuizgenError(Fault("interpolate needs two columns of one data table", fix=fix))
        return Call(node.function, tuple(each for piece in pieces for each in piece))

    def refuse_non_numbers(self, names: Iterable[str]) -> None:
        for name in sorted(names):
            if name in self.words:
                raise QuizgenError(
                    f"the given '{name}' is words, not a number, so it cannot be computed with"
                )
            if name in self.tables:
                fix = "Read a column with interpolate or next_size, or name a cell: Q_1 is the first of Q."
                raise QuizgenError(
                    Fault(f"'{name}' is a data table or one of its columns, not one number", fix=fix)
                )
