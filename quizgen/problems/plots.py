"""A template's plot, as formulas, and the graph that one variant's numbers make of it."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from quizgen.algebra.evaluate import Formula, Values, compile_formula
from quizgen.algebra.tree import Expr, names_in
from quizgen.figures.graph import Curve, Graph, Scale
from quizgen.hydraulics.moody import marked_chart
from quizgen.units import Unit

_SAMPLES = 120


@dataclass(frozen=True, eq=False)
class Coordinate:
    formula: Expr
    unit: Unit

    @cached_property
    def _compiled(self) -> Formula:
        return compile_formula(self.formula)

    def at(self, values: Values) -> float:
        """In the axis's unit, or NaN."""
        value = self.unit.from_si(self._compiled(values))
        return value if abs(value) < 1e100 else math.nan


@dataclass(frozen=True)
class PlotAxis:
    label: str
    unit: Unit
    ends: tuple[Coordinate | None, Coordinate | None]
    log: bool
    variable: str | None

    def scale(self, values: Values, plotted: list[float]) -> Scale:
        low, high = (
            None if end is None or math.isnan(end.at(values)) else end.at(values) for end in self.ends
        )
        label = f"{self.label} ({self.unit.plain})" if self.unit.plain and self.label else self.label
        return Scale.holding(
            label or self.unit.plain, [v for v in plotted if not math.isnan(v)], low, high, self.log
        )

    def sweep(self, values: Values, samples: int) -> Iterator[Values]:
        """The values with this axis's variable at each step along it."""
        scale = self.scale(values, [])
        for share in (step / samples for step in range(samples + 1)):
            value = (
                scale.low * (scale.high / scale.low) ** share
                if self.log
                else scale.low * (1 - share) + scale.high * share
            )
            yield {**values, str(self.variable): self.unit.to_si(value)}


@dataclass(frozen=True)
class PlotCurve:
    points: tuple[tuple[Coordinate, Coordinate], ...]
    label: str
    style: str
    along: PlotAxis | None = None
    """If its one point moves with an axis's variable, that axis."""


@dataclass(frozen=True)
class Chart:
    """A plot with the author's own axes and curves."""

    x: PlotAxis
    y: PlotAxis
    curves: tuple[PlotCurve, ...]

    @property
    def labels(self) -> list[str]:
        return list(filter(None, [self.x.label, self.y.label, *(curve.label for curve in self.curves)]))

    @property
    def names(self) -> set[str]:
        """Those that shape its curves."""
        return {
            name
            for curve in self.curves
            for x, y in curve.points
            for name in names_in(x.formula, y.formula)
            if not curve.along or name != curve.along.variable
        }

    def graph(self, values: Values, samples: int = _SAMPLES) -> Graph:
        curves = []
        for curve in self.curves:
            places = curve.along.sweep(values, samples) if curve.along else [values]
            points = [(x.at(place), y.at(place)) for place in places for x, y in curve.points]
            curves.append(Curve(points, curve.label, curve.style))
        xs, ys = zip(*(point for curve in curves for point in curve.points), strict=True)
        return Graph(self.x.scale(values, list(xs)), self.y.scale(values, list(ys)), curves)


@dataclass(frozen=True)
class MoodyPlot:
    point: tuple[Coordinate, ...]
    """The Reynolds number, the friction factor and the relative roughness."""
    labels: tuple[str, ...] = ()

    @property
    def names(self) -> set[str]:
        return set(names_in(*(each.formula for each in self.point)))

    def graph(self, values: Values) -> Graph:
        return marked_chart(*(each.at(values) for each in self.point))


Plot = Chart | MoodyPlot
