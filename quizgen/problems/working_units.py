"""The coherent units in which a worked solution puts its numbers: SI, or feet, slugs and seconds."""

from __future__ import annotations

import functools
import re
from fractions import Fraction

from quizgen.problems.template import Template
from quizgen.units import Dimension, Unit, parse_unit, si_unit

_US_SYMBOLS = {"ft", "in", "yd", "mi", "lb", "lbm", "lbf", "slug", "psi", "psf", "gal", "gpm", "cfs", "hp"}
_US_CUSTOMARY = ("lbf", "lbf/ft^2", "lbf/ft^3", "lbf/ft", "ft*lbf", "ft*lbf/s", "lbf*s/ft^2")
_ENERGY = re.compile(r"(?:Delta_?|d)?(?:[EWQUHKG]|[KP]E)(?![a-z])|(?i:.*(?:energy|work|heat))")
_US_BASES = ("slug", "ft", "s")


def works_in_feet(template: Template) -> bool:
    """Whether a template is purely mechanical and most of its givens are in US units."""
    units = [template.units[name] for name in template.first_givens if name in template.units]
    sized = [unit for unit in units if any(_mechanical(unit.dimension)[:2])]
    american = [unit for unit in sized if any(atom.symbol in _US_SYMBOLS for atom, _ in unit.terms)]
    names = {name for equation in template.plan.equations for name in equation.names}
    return 2 * len(american) > len(sized) and all(_in_feet(template.units[name].dimension) for name in names)


@functools.lru_cache(maxsize=512)
def working_unit(unit: Unit, feet: bool) -> Unit:
    """The coherent unit for what the author gives in `unit`. A moment in kN·m is worked in N·m, not J."""
    moment, force = parse_unit("N*m"), parse_unit("N").dimension
    is_moment = unit.dimension == moment.dimension and any(
        Unit.of([t]).dimension == force for t in unit.terms
    )
    return (_in_feet(unit.dimension) if feet else None) or (moment if is_moment else si_unit(unit.dimension))


def default_unit(name: str, dimension: Dimension) -> Unit:
    """For an unknown with no stated unit. Work in N·m is right, but a moment in joules is not."""
    moment = parse_unit("N*m")
    return moment if dimension == moment.dimension and not _ENERGY.match(name) else si_unit(dimension)


def _mechanical(dimension: Dimension) -> list[Fraction]:
    """The exponents of mass, length and time."""
    places = [parse_unit(base).dimension.exponents.index(Fraction(1)) for base in _US_BASES]
    return [dimension.exponents[place] for place in places]


def _in_feet(dimension: Dimension) -> Unit | None:
    powers = "*".join(
        f"{base}^({power})" for base, power in zip(_US_BASES, _mechanical(dimension), strict=True) if power
    )
    return next(
        (unit for unit in map(parse_unit, (*_US_CUSTOMARY, powers)) if unit.dimension == dimension), None
    )
