"""What a unit is worth in SI. The only module that uses pint, and only with names from our vocabulary."""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from quizgen.units.dimension import DIMENSIONLESS, Dimension
from quizgen.units.vocabulary import Atom

_BASES = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")


@cache
def worth(atom: Atom) -> tuple[Fraction, Dimension]:
    """The exact size of one step of `atom` in coherent SI units, and its dimension."""
    size, dimension = Fraction(10) ** atom.decade, DIMENSIONLESS
    for factor in atom.definition.split():
        name, _, exponent = factor.partition("^")
        step, base = _look_up(name)
        size *= step ** int(exponent or 1)
        dimension *= base ** int(exponent or 1)
    return size, dimension


def zero_point(atom: Atom) -> float:
    """The zero of a temperature scale in kelvins; 0 for every other unit."""
    if atom.symbol not in ("degC", "degF"):
        return 0.0
    return float(_registry().Quantity(Fraction(0), _named(atom.definition)).to(_named("kelvin")).magnitude)


def _look_up(name: str) -> tuple[Fraction, Dimension]:
    size, _ = _registry().get_root_units(_named(name), check_nonmult=False)
    powers = _registry().get_dimensionality(_named(name))
    dimension = Dimension(tuple(Fraction(powers.get(f"[{base}]", 0)) for base in _BASES))
    # pint's root unit of mass is the gram.
    return Fraction(size) / Fraction(1000) ** int(dimension.exponents[0]), dimension


def _named(name: str) -> Any:
    return _registry().UnitsContainer({name: 1})


@cache
def _registry() -> Any:
    import pint

    # Exact arithmetic keeps a litre at 0.001, where floats give 0.0010000000000000002.
    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    # Loaded apart, pint's definitions are worked out only as they are asked for, which starts sooner.
    registry.load_definitions(Path(pint.__file__).with_name("default_en.txt"))
    return registry
