"""Dimensions: powers of the seven SI base quantities, and what people call them."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from quizgen.language import msg
from quizgen.units.notation import ASCII, PLAIN, Powers

BASES = ("kg", "m", "s", "A", "K", "mol", "cd")


@dataclass(frozen=True)
class Dimension:
    """The exponents of kg, m, s, A, K, mol and cd, in that order. An angle is a pure number."""

    exponents: tuple[Fraction, ...]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Dimension) and self._key == other._key

    def __hash__(self) -> int:
        return hash(self._key)

    @cached_property
    def _key(self) -> tuple[int, ...]:
        """Kept, because dimensions are cache keys, and fractions are slow to hash and to compare."""
        return tuple(whole for exponent in self.exponents for whole in exponent.as_integer_ratio())

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a - b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __pow__(self, power: Fraction | int) -> Dimension:
        return Dimension(tuple(exponent * power for exponent in self.exponents))

    @property
    def is_customary(self) -> bool:
        """Whether this is the dimension of something with a name."""
        return self in _CUSTOMARY

    def describe(self) -> str:
        """A noun phrase for a message.

        >>> (LENGTH / TIME).describe(), (LENGTH / TIME**5).describe()
        ('a velocity', 'a quantity in m/s⁵')
        """
        if self in _CUSTOMARY:
            return _CUSTOMARY[self][0]
        return msg("a quantity in {unit}", unit=PLAIN.unit(self._base_powers()))

    def si_spelling(self) -> str:
        """The customary coherent SI unit, as an author writes it."""
        return _CUSTOMARY[self][1] if self in _CUSTOMARY else ASCII.unit(self._base_powers())

    def _base_powers(self) -> Powers:
        return [(base, power) for base, power in zip(BASES, self.exponents, strict=True) if power]


def _of(kg: int = 0, m: int = 0, s: int = 0, a: int = 0, k: int = 0, mol: int = 0, cd: int = 0) -> Dimension:
    return Dimension(tuple(map(Fraction, (kg, m, s, a, k, mol, cd))))


DIMENSIONLESS = _of()
LENGTH = _of(m=1)
TIME = _of(s=1)
FREQUENCY = _of(s=-1)
TEMPERATURE = _of(k=1)
PRESSURE = _of(1, -1, -2)

_CUSTOMARY = {
    DIMENSIONLESS: (msg("a pure number"), ""),
    LENGTH: (msg("a length"), "m"),
    TIME: (msg("a time"), "s"),
    FREQUENCY: (msg("a frequency or rate"), "1/s"),
    TEMPERATURE: (msg("a temperature"), "K"),
    PRESSURE: (msg("a pressure"), "Pa"),
    _of(1): (msg("a mass"), "kg"),
    _of(a=1): (msg("a current"), "A"),
    _of(mol=1): (msg("an amount of substance"), "mol"),
    _of(cd=1): (msg("a luminous intensity"), "cd"),
    _of(0, 2): (msg("an area"), "m^2"),
    _of(0, 3): (msg("a volume"), "m^3"),
    _of(0, 4): (msg("a second moment of area"), "m^4"),
    _of(0, 1, -1): (msg("a velocity"), "m/s"),
    _of(0, 1, -2): (msg("an acceleration"), "m/s^2"),
    _of(0, 2, -1): (msg("a kinematic viscosity or diffusivity"), "m^2/s"),
    _of(0, 3, -1): (msg("a volume flow rate"), "m^3/s"),
    _of(0, 2, -2): (msg("an energy per unit mass"), "J/kg"),
    _of(1, 0, -1): (msg("a mass flow rate"), "kg/s"),
    _of(1, -1): (msg("a mass per unit length"), "kg/m"),
    _of(1, 2): (msg("a moment of inertia"), "kg*m^2"),
    _of(1, -3): (msg("a density"), "kg/m^3"),
    _of(-1, 3): (msg("a specific volume"), "m^3/kg"),
    _of(1, 1, -1): (msg("a momentum"), "kg*m/s"),
    _of(1, 2, -1): (msg("an angular momentum"), "J*s"),
    _of(1, 1, -2): (msg("a force"), "N"),
    _of(1, 0, -2): (msg("a force per unit length"), "N/m"),
    _of(1, 2, -2): (msg("an energy or torque"), "J"),
    _of(1, 2, -3): (msg("a power"), "W"),
    _of(1, 1, -3): (msg("a power per unit length"), "W/m"),
    _of(1, 0, -3): (msg("a power per unit area"), "W/m^2"),
    _of(1, -1, -3): (msg("a power per unit volume"), "W/m^3"),
    _of(1, -1, -1): (msg("a dynamic viscosity"), "Pa*s"),
    _of(1, -2, -2): (msg("a pressure gradient or specific weight"), "Pa/m"),
    _of(1, 2, -2, k=-1): (msg("a heat capacity or entropy"), "J/K"),
    _of(0, 2, -2, k=-1): (msg("a specific heat"), "J/(kg*K)"),
    _of(1, 1, -3, k=-1): (msg("a thermal conductivity"), "W/(m*K)"),
    _of(1, 0, -3, k=-1): (msg("a heat transfer coefficient"), "W/(m^2*K)"),
    _of(1, 2, -3, k=-1): (msg("a thermal conductance"), "W/K"),
    _of(-1, -2, 3, k=1): (msg("a thermal resistance"), "K/W"),
    _of(-1, 0, 3, k=1): (msg("a thermal resistance of unit area"), "m^2*K/W"),
    _of(0, -1, k=1): (msg("a temperature gradient"), "K/m"),
    _of(1, mol=-1): (msg("a molar mass"), "kg/mol"),
    _of(0, -3, mol=1): (msg("a concentration"), "mol/m^3"),
    _of(1, 2, -2, mol=-1): (msg("an energy per mole"), "J/mol"),
    _of(1, 2, -2, k=-1, mol=-1): (msg("a molar heat capacity"), "J/(mol*K)"),
    _of(0, 0, 1, 1): (msg("a charge"), "C"),
    _of(1, 2, -3, -1): (msg("a voltage"), "V"),
    _of(1, 1, -3, -1): (msg("an electric field"), "V/m"),
    _of(1, 2, -3, -2): (msg("a resistance"), "ohm"),
    _of(1, 3, -3, -2): (msg("a resistivity"), "ohm*m"),
    _of(-1, -2, 3, 2): (msg("a conductance"), "S"),
    _of(-1, -3, 3, 2): (msg("a conductivity"), "S/m"),
    _of(-1, -2, 4, 2): (msg("a capacitance"), "F"),
    _of(-1, -3, 4, 2): (msg("a permittivity"), "F/m"),
    _of(1, 2, -2, -2): (msg("an inductance"), "H"),
    _of(1, 1, -2, -2): (msg("a permeability"), "H/m"),
    _of(1, 2, -2, -1): (msg("a magnetic flux"), "Wb"),
    _of(1, 0, -2, -1): (msg("a magnetic flux density"), "T"),
}
