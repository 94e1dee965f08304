"""A full-page Moody chart, computed from the same correlations that make the keys."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Sequence

from quizgen.figures import svg
from quizgen.figures.graph import Curve, Graph, Scale
from quizgen.figures.picture import SVG, Picture
from quizgen.figures.svg import Run
from quizgen.hydraulics.correlations import LAMINAR_LIMIT, colebrook, friction_factor
from quizgen.language import Language, msg, say, spoken
from quizgen.units import NO_UNIT, Quantity

# The transition is shaded between the limits that the formula sheet gives.
_RE_MIN, _RE_LAMINAR, _RE_TURBULENT, _RE_MAX = 600.0, 2000.0, 4000.0, 1e8
_F_MIN, _F_MAX = 0.005, 0.1
_LOW, _HIGH = complex(-38, -38), complex(442, 566)
_WIDTH, _HEIGHT = 394.0, 560.0
_SMALL = 7.5
_ROUGHNESSES = (
    *(0.05, 0.04, 0.03, 0.025, 0.02, 0.015, 0.01, 0.008, 0.006, 0.005, 0.004, 0.003, 0.002, 0.0015, 0.001),
    *(8e-4, 6e-4, 4e-4, 3e-4, 2e-4, 1.5e-4, 1e-4, 5e-5, 2e-5, 1e-5, 5e-6, 1e-6, 0),
)
_FAMILY = (0.05, 0.02, 0.01, 0.004, 0.001, 2e-4, 5e-5, 0)
# Friction factors in ten-thousandths. Neighbouring grid lines are at most 5% apart.
_F_GRID = (*range(50, 100, 2), *range(100, 200, 5), *range(200, 400, 10), *range(400, 1001, 20))
_F_NAMED = (*range(50, 100, 10), *range(100, 200, 10), *range(200, 400, 20), *range(400, 1001, 100))
_REYNOLDS, _FRICTION, _SMOOTH = msg("Reynolds number"), msg("Darcy friction factor"), msg("Smooth pipe")


def moody_chart(decimal_mark: str = ".") -> Picture:
    """Darcy's friction factor against Reynolds number, for a page of its own."""
    return _chart(decimal_mark, spoken())


@functools.cache
def _chart(decimal_mark: str, _: Language) -> Picture:
    data = svg.document([*_grid(), *_curves(), *_scales(decimal_mark), *_notes()], _LOW, _HIGH)
    return Picture(data, SVG, (_HIGH - _LOW).real, (_HIGH - _LOW).imag, is_sketch=True)


def marked_chart(Re: float, f: float, eD: float) -> Graph:
    """A small chart for a worked solution, with one pipe's curve and its point on it."""
    x = Scale.holding(
        say(_REYNOLDS) + r", $\mathrm{Re}$", [1e3, _RE_MAX, *[Re] * (Re > 0)], None, None, log=True
    )
    reach = [0.008, _F_MAX, *[f / 1.2, f * 1.2] * (f > 0)]
    y = Scale(f"{say(_FRICTION)}, $f$", min(reach), max(reach), log=True)
    Res = [_RE_TURBULENT * (x.high / _RE_TURBULENT) ** (step / 48) for step in range(49)]
    curves = [
        Curve(
            [(each, 64 / each) for each in (x.low, LAMINAR_LIMIT)],
            style="solid" if Re < LAMINAR_LIMIT else "thin",
        )
    ]
    curves += [Curve([(each, colebrook(each, k)) for each in Res], style="thin") for k in _FAMILY]
    if Re >= LAMINAR_LIMIT and 0 <= eD < 1:
        label = rf"$\varepsilon/D = {_figures(eD)}$" if eD else say(_SMOOTH)
        curves.append(Curve([(each, colebrook(each, eD)) for each in (min(Re, _RE_TURBULENT), *Res)], label))
    if Re > 0 and f > 0:
        curves.append(Curve([(Re, f)], f"$\\mathrm{{Re}} = {_figures(Re)}$\n$f = {_figures(f)}$", "mark"))
    return Graph(x, y, curves)


def _figures(value: float) -> str:
    return Quantity.rounded(value, NO_UNIT, 3).latex


def _at(Re: float, f: float) -> complex:
    across = math.log(Re / _RE_MIN) / math.log(_RE_MAX / _RE_MIN)
    return complex(_WIDTH * across, _HEIGHT * math.log(f / _F_MIN) / math.log(_F_MAX / _F_MIN))


def _frame(Re_low: float, Re_high: float) -> str:
    corners = ((Re_low, _F_MIN), (Re_high, _F_MIN), (Re_high, _F_MAX), (Re_low, _F_MAX))
    return svg.trace([_at(*corner) for corner in corners], closed=True)


def _grid() -> Iterator[str]:
    def rules(Res: Sequence[float], fs: Sequence[int]) -> Iterator[str]:
        yield from (svg.trace([_at(Re, _F_MIN), _at(Re, _F_MAX)]) for Re in Res if _RE_MIN < Re < _RE_MAX)
        yield from (svg.trace([_at(_RE_MIN, f / 1e4), _at(_RE_MAX, f / 1e4)]) for f in fs)

    decades = [10.0**power for power in range(2, 8)]
    minor = [decade * digit for decade in decades for digit in (1.5, *range(2, 10))]
    yield svg.path([_frame(_RE_LAMINAR, _RE_TURBULENT)], 'fill="#ececec"')
    yield svg.path(rules(minor, _F_GRID), svg.stroke("#b4b4b4", 0.25))
    yield svg.path(rules(decades, _F_NAMED), svg.stroke("#777", 0.4))
    yield svg.path([_frame(_RE_MIN, _RE_MAX)], svg.stroke("#000", 0.9))


def _curves() -> Iterator[str]:
    Res = [_RE_TURBULENT * (_RE_MAX / _RE_TURBULENT) ** (step / 70) for step in range(71)]
    turbulent = [svg.trace([_at(Re, colebrook(Re, eD)) for Re in Res]) for eD in _ROUGHNESSES]
    laminar = svg.trace([_at(Re, friction_factor(Re, 0)) for Re in (64 / _F_MAX, _RE_LAMINAR)])
    yield svg.path([laminar, *turbulent], svg.stroke("#0b2c4d", 0.85))


def _scales(decimal_mark: str) -> Iterator[str]:
    for f in _F_NAMED:
        yield svg.aligned(
            [Run(f"{f / 1e4:.3f}".replace(".", decimal_mark))], _at(_RE_MIN, f / 1e4) - 3, 1, _SMALL
        )
    for power in range(3, 9):
        yield svg.aligned([Run("10"), Run(str(power), shift="sup")], _at(10**power, _F_MIN) - 15j, 0.5, 9)
        for digit in (2, 3, 4, 6, 8) if power < 8 else ():
            yield svg.aligned([Run(str(digit))], _at(digit * 10**power, _F_MIN) - 5.5j, 0.5, 6.5)
    for eD in _ROUGHNESSES:
        name = f"{eD:f}".rstrip("0").replace(".", decimal_mark) if eD else say(msg("smooth"))
        yield svg.aligned([Run(name)], _at(_RE_MAX, colebrook(_RE_MAX, eD)) + 3, 0, _SMALL)
    reynolds = [Run(f"{say(_REYNOLDS)}, Re = "), Run("VD", italic=True), Run("/"), Run("ν", italic=True)]
    roughness = [
        Run(say(msg("Relative roughness")) + ", "),
        Run("ε", italic=True),
        Run("/"),
        Run("D", italic=True),
    ]
    yield svg.aligned(reynolds, _WIDTH / 2 - 30j, 0.5)
    yield svg.upright([Run(f"{say(_FRICTION)}, "), Run("f", italic=True)], complex(-31, _HEIGHT / 2))
    yield svg.upright(roughness, complex(_WIDTH + 41, _HEIGHT * 0.62))


def _notes() -> Iterator[str]:
    """Each on a white patch, so that the grid does not run through it."""
    notes = (
        ([Run(say(msg("Laminar")))], _at(1100, 0.0262)),
        ([Run("f", italic=True), Run(" = 64/Re")], _at(1100, 0.0247)),
        ([Run(say(msg("Transition")))], _at(2830, 0.0145)),
        ([Run(say(_SMOOTH))], _at(2.6e5, 0.0115)),
    )
    for runs, centre in notes:
        half = complex(svg.text_width(runs, 8) / 2 + 1.5, 5.5)
        corners = [centre - half, centre + half.conjugate(), centre + half, centre - half.conjugate()]
        yield svg.path([svg.trace(corners, closed=True)], 'fill="#fff"') + svg.aligned(runs, centre, 0.5, 8)
