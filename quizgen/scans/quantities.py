"""What a written quantity can look like, to steer the recogniser. It knows the unit, and no value."""

from __future__ import annotations

import re
from functools import cache

import numpy as np

from quizgen.scans.images import Grey
from quizgen.scans.recogniser import ALPHABET, folded
from quizgen.units import Unit, read_answer

# Units of every kind are here, so that a wrong one is read as what it is. Powers are written flat, as read.
_UNITS = """m mm cm km µm nm in ft yd mi m2 mm2 cm2 in2 ft2 m3 cm3 mm3 ft3 in3 L mL gal s ms µs min h Hz kHz
MHz rpm 1/s rad/s m/s mm/s cm/s km/s km/h ft/s in/s mph m/s2 ft/s2 m2/s mm2/s ft2/s m2/s2 m3/s m3/h m3/min
cm3/s ft3/s L/s L/min L/h mL/s gpm cfs gal/min g kg mg lb lbm kg/s kg/h g/s kg/m3 g/cm3 lb/ft3 N kN MN mN
lbf Nm kNm N/m kN/m N/m2 kN/m2 N/mm2 N/m3 kN/m3 Pa kPa MPa GPa bar mbar atm psi ksi psf mmHg Pa/m kPa/m Pa.s
mPa.s cP J kJ MJ kWh J/kg kJ/kg W kW MW mW hp W/m W/m2 kW/m2 K °C °F ° deg rad % V mV kV A mA µA Ω kΩ MΩ ohm
F µF nF pF C µC H mH T mol"""
_DIGITS = r"-?(?:\d+(?:[.,]\d+)?|[.,]\d+)"
_NUMBER = re.compile(rf"({_DIGITS})(?:x10(-?[1-9]\d?)|(e-?[1-9]\d?))?")
_UNFINISHED = re.compile(rf"-?\d*[.,]?|{_DIGITS}(?:x(?:1(?:0-?)?)?|e-?)")
# What the recogniser, which learnt from print and prose, may take each character for.
_ALIKE = {
    "0": "OoDQ", "1": "lI|/\\i!()[]", "2": "Zzd", "4": "uyYh+", "5": "SsJ", "6": "bG", "7": "T>", "8": "B&",
    "9": "gq", ".": "'`:", "x": "X*+", "/": "1lI|(", "k": "KRhbtB&lA", "K": "k", "s": "S5038oa",
    "W": "wNuUvc", "P": "pDR9", "L": "l(C", "m": "nMuw", "M": "m", "a": "Aoqdc2u", "g": "9q", "c": "C",
    "C": "c", "V": "vU", "e": "E", "N": "WV", "°": "o", "p": "P", "-": "=",
}  # fmt: skip
_LIKENESS = 0.3
# Logarithms of chances. The recogniser drops more characters than it invents.
_PER_CHARACTER = 0.5
_NO_UNIT = -2.0
_OTHER_UNIT = -1.0
_OTHER_DIMENSION = -4.0


def with_lookalikes(chances: Grey) -> Grey:
    return folded(chances, _likeness())


@cache
def _likeness() -> Grey:
    matrix = np.eye(len(ALPHABET))
    for character, others in _ALIKE.items():
        matrix[[ALPHABET.index(other) for other in others], ALPHABET.index(character)] = _LIKENESS
    return matrix


class Quantities:
    """A number, then perhaps a power of ten, then perhaps a unit."""

    def __init__(self, asked: Unit) -> None:
        self._asked = asked
        self._units = {
            unit: re.sub(r"(?<=[a-z])(\d)", r"^\1", unit).replace(".", "·") for unit in _UNITS.split()
        }
        own = re.sub(r"[\s^]", "", asked.plain.translate(str.maketrans("²³⁴⁵⁻·μ", "2345-.µ")))
        self._own = own
        if set(own) <= set(ALPHABET):
            self._units.setdefault(own, asked.plain)
        self._units[""] = ""
        self._beginnings = {unit[:end] for unit in self._units for end in range(len(unit) + 1)}

    def can_begin(self, text: str) -> bool:
        number = _NUMBER.match(text)
        return bool((number and text[number.end() :] in self._beginnings) or _UNFINISHED.fullmatch(text))

    def spelt(self, text: str) -> tuple[str, float] | None:
        """A whole quantity as it would be typed, and the logarithm of how usual its form is."""
        number = _NUMBER.match(text)
        if not number or (unit := self._units.get(text[number.end() :])) is None:
            return None
        typed = f"{number[1]}{f'×10^{number[2]}' if number[2] else number[3] or ''} {unit}".strip()
        weights = (
            _PER_CHARACTER * len(text),
            _NO_UNIT * bool(self._asked.plain and not unit),
            _OTHER_UNIT * (text[number.end() :] != self._own),
            _OTHER_DIMENSION * (not read_answer(f"1 {unit}", self._asked).fits),
        )
        return typed, sum(weights)
