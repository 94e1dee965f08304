"""units/sizes.csv is pint's word on each unit. To renew it: python -m tests.units.test_sizes"""

from fractions import Fraction

import pint

from quizgen.units.definitions import SIZES
from quizgen.units.vocabulary import vocabulary

BASES = ("mass", "length", "time", "current", "temperature", "substance", "luminosity")
HEADING = "unit,size,zero,kg,m,s,A,K,mol,cd\n"


def rows_from_pint():
    registry, words = pint.UnitRegistry(non_int_type=Fraction), vocabulary()
    factors = {
        f for atom in (*words.symbols.values(), *words.names.values()) for f in atom.definition.split()
    }
    for name in sorted(
        {factor.partition("^")[0] for factor in factors} | {"standard_gravity", "foot_H2O", "inch_Hg"}
    ):
        unit = registry.UnitsContainer({name: 1})
        powers = [registry.get_dimensionality(unit).get(f"[{base}]", 0) for base in BASES]
        # pint's root unit of mass is the gram.
        size = Fraction(registry.get_root_units(unit, check_nonmult=False)[0]) / Fraction(1000) ** int(
            powers[0]
        )
        is_temperature = powers == [0, 0, 0, 0, 1, 0, 0]
        zero = registry.Quantity(Fraction(0), unit).to("kelvin").magnitude if is_temperature else 0
        yield [name, size, Fraction(zero), *powers]


def test_every_unit_has_the_size_that_pint_gives_it():
    ours = [line.split(",") for line in SIZES.read_text().removeprefix(HEADING).splitlines()]
    for (name, *numbers), (pints_name, *pints) in zip(ours, rows_from_pint(), strict=True):
        assert name == pints_name
        # A measured constant, such as the dalton, is revised in its ninth figure now and then.
        assert all(abs(Fraction(a) - b) <= abs(b) / 10**8 for a, b in zip(numbers, pints, strict=True)), name


if __name__ == "__main__":
    SIZES.write_text(HEADING + "".join(",".join(map(str, row)) + "\n" for row in rows_from_pint()))
