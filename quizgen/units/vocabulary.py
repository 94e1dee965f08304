"""Every unit that quizgen knows, by symbol and by name. pint is asked only what each one is worth."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import Enum
from functools import cache

from quizgen.language import msg


class Datum(Enum):
    """What a pressure is said to be measured from."""

    UNSTATED = ""
    GAUGE = msg("gauge")
    ABSOLUTE = msg("absolute")
    VACUUM = msg("vacuum")


@dataclass(frozen=True)
class Atom:
    """One unit without an exponent, such as kPa: `10**decade` of pint's unit `definition`."""

    symbol: str
    label: str
    definition: str
    decade: int = 0


# Symbol: (name, power of ten)
PREFIXES = {
    "f": ("femto", -15),
    "p": ("pico", -12),
    "n": ("nano", -9),
    "u": ("micro", -6),
    "m": ("milli", -3),
    "c": ("centi", -2),
    "d": ("deci", -1),
    "da": ("deca", 1),
    "h": ("hecto", 2),
    "k": ("kilo", 3),
    "M": ("mega", 6),
    "G": ("giga", 9),
    "T": ("tera", 12),
    "P": ("peta", 15),
}

# Symbols, the first being the ASCII one | pint's name | the prefixes in everyday use | names in full.
# "..." allows every other prefix too, but only when it is spelt exactly.
_TABLE = """
m | meter | n u m c d k ... | meter metre mtr
g | gram | u m k ... | gram gramme gm
s sec | second | p n u m ... | second sec
A | ampere | n u m k ... | ampere amp
K | kelvin | m ... | kelvin
K °K degK | kelvin | |
mol | mole | u m k ... | mole mol
cd | candela | | candela
N | newton | m da k M ... | newton
Pa | pascal | m h k M G ... | pascal
J | joule | u m k M G ... | joule
W | watt | u m k M G ... | watt
Hz | hertz | k M G T ... | hertz
C | coulomb | p n u m ... | coulomb
V | volt | u m k M ... | volt
ohm Ω Ohm | ohm | u m k M ... | ohm
S | siemens | u m ... | siemens mho
F | farad | p n u m ... | farad
H | henry | n u m ... | henry henries
Wb | weber | u m ... | weber
T | tesla | n u m ... | tesla
gauss | tesla -4 | | gauss
lm | lumen | | lumen
lx | lux | | lux
Bq | becquerel | k M G ... | becquerel
Ci | curie | u m | curie
Gy | gray | m ... | gray
Sv | sievert | u m ... | sievert
VA | volt_ampere | k M |
var VAr VAR | volt_ampere | k M |
L l ℓ | liter | u m c d k M ... | liter litre ltr lit lt
cc | cubic_centimeter | |
gal | gallon | | gallon usgal
imp_gal | imperial_gallon | | impgal ukgal
qt | quart | | quart
bbl | oil_barrel | | barrel
um | meter -6 | | micron
angstrom Å | angstrom | | angstrom ångström
in | inch | | inch inches
ft | foot | | foot feet ft
yd | yard | | yard yd
mi | mile | | mile
thou | thou | |
nmi | nautical_mile | |
au AU | astronomical_unit | |
ly | light_year | | lightyear
pc | parsec | k M | parsec
ha | hectare | | hectare
acre | acre | | acre
min | minute | | minute min
h hr | hour | | hour hr
day d | day | | day
week | week | | week wk
yr | year | | year yr
t | metric_ton | k M | tonne
short_ton | short_ton | |
long_ton | long_ton | |
lb | pound | | pound lb
lbm lb_m | pound | |
oz | ounce | | ounce
slug | slug | | slug
u amu | unified_atomic_mass_unit | |
Da | dalton | k | dalton
lbf lb_f | force_pound | | poundforce
kip | kip | | kip
kgf | force_kilogram | | kilopond
tf | force_metric_ton | |
short_tonf | force_ton | |
long_tonf | force_long_ton | |
dyn | dyne | | dyne
pdl | poundal | | poundal
bar | bar | m k | bar
atm | standard_atmosphere | | atmosphere
psi | psi | |
psig | psi | |
psia | psi | |
barg | bar | |
bara | bar | |
kPag | pascal 3 | |
kPaa | pascal 3 | |
ksi | kip_per_square_inch | |
psf | force_pound foot^-2 | |
Torr torr | torr | m | torr
mmHg | millimeter_Hg | |
cmHg | centimeter_Hg | |
inHg | inch_Hg | |
mH2O | centimeter_H2O 2 | |
cmH2O | centimeter_H2O | |
mmH2O | centimeter_H2O -1 | |
inH2O | foot_H2O inch foot^-1 | |
ftH2O | foot_H2O | |
P | poise | m c | poise
St | stokes | c | stokes stoke
darcy | darcy | m | darcy
eV | electron_volt | m k M G T ... | electronvolt
Wh | watt_hour | m k M G T ... | watthour
Ah | ampere_hour | m |
cal | calorie | k M G | calorie
Btu BTU | international_british_thermal_unit | k | btu
erg | erg | | erg
therm | therm | | therm
hp | horsepower | | horsepower bhp
PS | metric_horsepower | |
TR | refrigeration_ton | |
mph | mile_per_hour | |
kph | kilometer_per_hour | | kmph
knot kn kt | knot | | knot
gpm | gallon minute^-1 | | usgpm
gph | gallon hour^-1 | |
mgd MGD | gallon day^-1 6 | |
cfs | foot^3 second^-1 | | cusec
cfm | foot^3 minute^-1 | |
M | molar | n u m | molar
lbmol | mole pound gram^-1 | | lbmole
rad | radian | u m | radian rad
deg ° | degree | | degree deg
arcmin | arcminute | | arcminute
arcsec | arcsecond | | arcsecond
sr | steradian | | steradian
rev | turn | | revolution rev turn rotation
rpm RPM | turn minute^-1 | |
rps | turn second^-1 | |
cycle | hertz second | | cycle
% | percent | | percent pct
permille ‰ | percent -1 | | permille
ustrain µε | ppm | | microstrain
ppm | ppm | |
ppb | ppm -3 | |
degC °C | degree_Celsius | | celsius centigrade
degF °F | degree_Fahrenheit | | fahrenheit
degR °R | degree_Rankine | | rankine
delta_degC | delta_degree_Celsius | |
delta_degF | delta_degree_Fahrenheit | |
delta_K | kelvin | |
"""

# These say what a pressure is measured from, and add no atmosphere: that is a law for the author to state.
DATUMS = {
    **dict.fromkeys(("psig", "barg", "kPag"), Datum.GAUGE),
    **dict.fromkeys(("psia", "bara", "kPaa"), Datum.ABSOLUTE),
}

# How a symbol is printed, where that differs from how it is typed.
_LABELS = {
    "ohm": "Ω",
    "um": "µm",
    "angstrom": "Å",
    "deg": "°",
    "degC": "°C",
    "degF": "°F",
    "degR": "°R",
    "delta_degC": "°C",
    "delta_degF": "°F",
    "delta_K": "K",
    "kPag": "kPa(g)",
    "kPaa": "kPa(a)",
    "permille": "‰",
    "ustrain": "µε",
    "short_tonf": "short tonf",
    "long_tonf": "long tonf",
    "imp_gal": "imp gal",
    "short_ton": "short ton",
    "long_ton": "long ton",
}


@dataclass(frozen=True)
class Vocabulary:
    """Atoms by spelling. `symbols` are case-exact; `everyday` leaves out oddities such as the petafarad."""

    symbols: dict[str, Atom]
    everyday: dict[str, Atom]
    names: dict[str, Atom]


@cache
def vocabulary() -> Vocabulary:
    """The table with prefixes and plurals written out. An unprefixed symbol wins a clash: kt is a knot."""
    words = Vocabulary({}, {}, {})
    rows = [[cell.split() for cell in line.split("|")] for line in _TABLE.strip().splitlines()]
    for symbols, definition, _, names in rows:
        atom = _atom(symbols[0], definition)
        _enter(words, atom, symbols, names, everyday=True)
    for symbols, definition, usual, names in rows:
        for prefix in PREFIXES if "..." in usual else usual:
            name = PREFIXES[prefix][0]
            signs = ("u", "µ") if prefix == "u" else (prefix,)
            spellings = [sign + symbol for sign in signs for symbol in symbols]
            atom = _prefixed(_atom(symbols[0], definition), prefix)
            _enter(words, atom, spellings, [name + each for each in names], everyday=prefix in usual)
    return words


def _atom(symbol: str, definition: list[str]) -> Atom:
    """A whole number at the end of a definition is a power of ten."""
    label = _LABELS.get(symbol, symbol.replace("H2O", "H₂O"))
    if definition[-1].lstrip("-").isdigit():
        return Atom(symbol, label, " ".join(definition[:-1]), int(definition[-1]))
    return Atom(symbol, label, " ".join(definition))


def _prefixed(atom: Atom, prefix: str) -> Atom:
    label = ("µ" if prefix == "u" else prefix) + atom.label
    return replace(atom, symbol=prefix + atom.symbol, label=label, decade=PREFIXES[prefix][1])


def _enter(words: Vocabulary, atom: Atom, symbols: list[str], names: list[str], everyday: bool) -> None:
    if words.symbols.get(atom.symbol, atom) != atom:
        return
    for symbol in symbols:
        if words.symbols.setdefault(symbol, atom) == atom and everyday:
            words.everyday[symbol] = atom
    for name in names:
        words.names.setdefault(name, atom)
        words.names.setdefault(name + "s", atom)
