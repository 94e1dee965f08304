"""Read a figure's `plot` or `moody`, checking its names and dimensions."""

from __future__ import annotations

from collections.abc import Iterator

from quizgen.algebra.calculus import free_names
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import Expr, Name, Number, rewrite
from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.problems.functions import TEMPLATE_FUNCTIONS
from quizgen.problems.given_reader import check_name
from quizgen.problems.givens import is_bare_number, read_quantity
from quizgen.problems.law_reader import Scope
from quizgen.problems.plots import Chart, Coordinate, MoodyPlot, Plot, PlotAxis, PlotCurve
from quizgen.problems.schema import AxisSpec, CurveSpec, FigureSpec, PlotSpec
from quizgen.problems.yaml_reader import Place
from quizgen.units import NO_UNIT, Unit, parse_unit


class PlotReader:
    def __init__(self, scope: Scope, place: Place, solved: bool) -> None:
        self.scope, self.place, self.solved = scope, place, solved

    def read(self, spec: FigureSpec) -> Plot:
        plot: Plot
        if spec.plot:
            plot = self._chart(spec.plot)
        else:
            assert spec.moody
            texts = (spec.moody.Re, spec.moody.f, spec.moody.roughness)
            plot = MoodyPlot(tuple(self._coordinate(text, NO_UNIT) for text in texts))
        asked = sorted(name for name in plot.names if name in (self.scope.document.at("ask") or ()))
        if asked and not self.solved:
            cause = f"plotting {listed(asked)} on the paper would give an answer away"
            raise QuizgenError(Fault(cause, fix="Move the plot to that part's 'solution_figure'."))
        return plot

    def _chart(self, spec: PlotSpec) -> Chart:
        x, y = self._axis(spec.x), self._axis(spec.y)
        if x.variable and y.variable:
            raise QuizgenError("only one axis can have a name")
        curves: list[PlotCurve] = []
        for index, curve in enumerate(spec.curves):
            with self.scope.document.checking((*self.place, "plot", "curves", index), "plot"):
                curves.append(self._curve(curve, x, y))
        for index, mark in enumerate(spec.marks):
            with self.scope.document.checking((*self.place, "plot", "marks", index), "plot"):
                curves.append(PlotCurve(tuple(self._points(mark.at, x, y)), mark.label, "mark"))
        return Chart(x, y, tuple(curves))

    def _axis(self, spec: AxisSpec) -> PlotAxis:
        unit = parse_unit(spec.unit or "")
        if spec.name:
            check_name(spec.name)
            if not spec.to or (spec.log and not spec.start):
                raise QuizgenError(f"the axis of {spec.name} needs 'to', and 'from' if it is logarithmic")
        low, high = (self._coordinate(text, unit) if text else None for text in (spec.start, spec.to))
        return PlotAxis(spec.label, unit, (low, high), spec.log, spec.name)

    def _curve(self, spec: CurveSpec, x: PlotAxis, y: PlotAxis) -> PlotCurve:
        if bool(spec.formula) == bool(spec.points):
            raise QuizgenError("a curve needs either 'formula' or 'points'")
        if not spec.formula:
            points = (point for pair in spec.points or () for point in self._points(pair, x, y))
            return PlotCurve(tuple(points), spec.label, spec.style)
        along, other = (x, y) if x.variable else (y, x)
        if not along.variable:
            raise QuizgenError(Fault("a formula needs a variable", fix="Give one axis a 'name' and a 'to'."))
        own = Coordinate(Name(along.variable), along.unit)
        value = self._coordinate(spec.formula, other.unit, along)
        return PlotCurve(((own, value) if along is x else (value, own),), spec.label, spec.style, along)

    def _points(
        self, pair: tuple[str, str], x: PlotAxis, y: PlotAxis
    ) -> Iterator[tuple[Coordinate, Coordinate]]:
        columns = [self.scope.columns[text] for text in pair if text in self.scope.columns]
        for across, up in zip(*columns, strict=False) if len(columns) == 2 else [pair]:
            yield self._coordinate(across, x.unit), self._coordinate(up, y.unit)

    def _coordinate(self, text: str, unit: Unit, along: PlotAxis | None = None) -> Coordinate:
        """A bare number is in the axis's unit. A curve's names vary with its variable, as under `diff`."""
        if is_bare_number(text):
            return Coordinate(Number(read_quantity(text, unit)), unit)
        scope, variable = self.scope, along.variable if along else None
        formula: Expr = rewrite(parse_expression(text, TEMPLATE_FUNCTIONS), scope.with_cells)
        scope.require_names(
            free_names(formula), also=[variable, *scope.calculus.variables] if variable else ()
        )
        dimensions = scope.dimensions.copy()
        if along and variable and not dimensions.declare(variable, along.unit.dimension):
            raise QuizgenError(f"the axis is not in a unit of the problem's {variable}")
        found = dimensions.of(formula)
        if found is not None and found != unit.dimension:
            cause = (
                f"'{excerpt(text)}' is {found.describe()}, but its axis is for {unit.dimension.describe()}"
            )
            raise QuizgenError(Fault(cause, fix="Check the formula and the axis's unit."))
        formula = scope.calculus.expression(formula)
        if variable:
            formula = scope.calculus.along(formula, variable, frozenset(), [])
            scope.require_names(free_names(formula), also=[variable])
        return Coordinate(formula, unit)
