"""Units, quantities and tolerances as authors write them. Factors are the units' legal definitions."""

import math
import pickle
from fractions import Fraction

import pytest

from quizgen import QuizgenError
from quizgen.units import (
    DIMENSIONLESS,
    NO_UNIT,
    Quantity,
    parse_quantity,
    parse_tolerance,
    parse_unit,
    si_unit,
)
from quizgen.units.dimension import _CUSTOMARY

FOOT, POUND, GRAVITY = 0.3048, 0.45359237, 9.80665


@pytest.mark.parametrize(
    ("text", "scale", "si"),
    [
        ("lb/(ft*s)", POUND / FOOT, "Pa*s"),
        ("lbf", POUND * GRAVITY, "N"),
        ("slug/ft^3", POUND * GRAVITY / FOOT**4, "kg/m^3"),
        ("psi", POUND * GRAVITY / 0.0254**2, "Pa"),
        ("hp", 550 * FOOT * POUND * GRAVITY, "W"),
        ("Btu/h", 2326 * POUND / 3600, "W"),
        ("gpm", 231 * 0.0254**3 / 60, "m^3/s"),
        ("MGD", 231e6 * 0.0254**3 / 86400, "m^3/s"),
        ("ftH2O", 1000 * GRAVITY * FOOT, "Pa"),
        ("W/(m*degF)", 1.8, "W/(m*K)"),
        ("lbmol", 1000 * POUND, "mol"),
        ("MeV", 1.602176634e-13, "J"),
        ("gauss", 1e-4, "T"),
        ("rpm", math.tau / 60, "1/s"),
        ("ft^0.37/s", FOOT**0.37, "m^(37/100)/s"),
        ("s/ft^(1/3)", FOOT ** (-1 / 3), "s/m^(1/3)"),
        ("kg/m/s", 1, "Pa*s"),
        ("kilometres/hour", 1 / 3.6, "m/s"),
    ],
)
def test_what_units_are_worth(text, scale, si):
    unit = parse_unit(text)
    assert unit.scale == pytest.approx(scale, rel=1e-14, abs=0)
    assert unit.dimension == parse_unit(si).dimension
    assert unit.offset == 0


def test_scales_are_clean():
    scales = {"L": 0.001, "cm^3": 1e-6, "uF": 1e-6, "kWh": 3.6e6, "in": 0.0254, "cP": 0.001, "%": 0.01}
    assert {text: parse_unit(text).scale for text in scales} == scales


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("-40 degC", "degF", -40),
        ("20 degC", "K", 293.15),
        ("491.67 degR", "degC", 0),
        ("10 delta_degC", "delta_degF", 18),
        ("1 Hz", "rpm", 60),
        ("1 Hz", "1/s", 1),
        ("60 rpm", "rad/s", math.tau),
    ],
)
def test_conversion(text, unit, value):
    assert parse_quantity(text).to(parse_unit(unit)) == pytest.approx(value)


def test_conversion_needs_the_same_dimension():
    with pytest.raises(QuizgenError, match="a length, not a time"):
        parse_quantity("1 m").to(parse_unit("s"))


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("1 kg/m*s", "kg/(m*s) or kg*s/m"),
        ("1 W/m^2 K", "W/(m^2*K)"),
        ("1 kpa", "'kPa'"),
        ("1 mpa", "'MPa' or 'mPa'"),
        ("1 Nm", "N*m"),
        ("1 kNm", "'kN*m'"),
        ("1 metr", "metre"),
        ("1 psig/ft", "gauge or absolute"),
        ("1 ton", "short_ton"),
        ("1 mt", "not a known unit"),
        ("20 deg C", "degC"),
        ("20 degrees Celsius", "not a known unit"),
        ("20 degrees celsius", "degC"),
        ("1 m^99", "exponent"),
        ("1 m**9**9**9", "not expected"),
        ("1 Pm^24", "too large"),
        ("1 " + "(" * 500, "longer than"),
        ("1,5 m", "decimal point"),
        ("1 500 m", "grouping"),
        ("1.5x10^3 m", "1.5e-3"),
        ("1/2 in", "decimal point"),
        ("1e999 m", "too large"),
        ("1e-999 m", "too small"),
        ("inf", "does not start with a number"),
    ],
)
def test_refuses_rather_than_guess(text, advice):
    with pytest.raises(QuizgenError) as refusal:
        parse_quantity(text)
    assert advice in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "plain", "html", "latex"),
    [
        ("2.50 m^3/s", "2.50_m³/s", "2.50_m<sup>3</sup>/s", r"2.50\,\mathrm{m}^{3}/\mathrm{s}"),
        ("-1.0e-6 uF", "−1.0×10⁻⁶_µF", "−1.0×10<sup>−6</sup>_µF", r"-1.0 \times 10^{-6}\,\text{µ}\mathrm{F}"),
        ("12500 1/s", "12'500_s⁻¹", "12'500_s<sup>−1</sup>", r"12\,500\,\mathrm{s}^{-1}"),
        ("30 deg", "30°", "30°", r"30{{}^{\circ}}"),
        ("1250", "1250", "1250", "1250"),
    ],
)
def test_typesetting(text, plain, html, latex):
    quantity = parse_quantity(text)
    spaces = str.maketrans("_'", "\u00a0\u202f")
    assert (quantity.plain, quantity.html) == (plain.translate(spaces), html.translate(spaces))
    assert quantity.latex == latex


@pytest.mark.parametrize(
    ("value", "figures", "digits"),
    [
        (2.5, 3, "2.50"),
        (2.675, 3, "2.68"),
        (-0.125, 2, "-0.13"),
        (9.996, 3, "10.0"),
        (123456, 3, "123000"),
        (999999, 3, "1.00e6"),
        (0.00012345, 2, "0.00012"),
        (1.004e-6, 4, "1.004e-6"),
        (-0.0, 3, "0"),
    ],
)
def test_rounding(value, figures, digits):
    assert Quantity.rounded(value, NO_UNIT, figures).digits == digits


@pytest.mark.parametrize("text", ["1/deg", "W/(m*degC)", "uohm*m", "%", "mH2O", "s/m^(1/3)", "angstrom"])
def test_latex_is_understood_by_the_typesetter(text):
    from ziamath.zmath import tex2mml

    assert "\\" not in tex2mml(parse_quantity(f"-12500e-3 {text}").latex)


def test_text_for_files_is_ascii():
    assert [str(parse_quantity(text)) for text in ("2 µm", "20 °C", "3 kΩ·m")] == [
        "2 um",
        "20 degC",
        "3 kohm*m",
    ]


def test_units_survive_pickling():
    unit = parse_unit("W/(m^2*K)")
    assert {pickle.loads(pickle.dumps(unit))} == {unit}


def test_every_customary_unit_is_coherent():
    for dimension in _CUSTOMARY:
        assert (si_unit(dimension).dimension, si_unit(dimension).scale) == (dimension, 1)


def test_dimensions_without_a_name():
    odd = parse_unit("W/s^2").dimension
    assert odd.describe() == "a quantity in kg·m²/s⁵"
    assert si_unit(odd ** Fraction(1, 3)).dimension ** 3 / odd == DIMENSIONLESS


@pytest.mark.parametrize(
    ("text", "key", "width"),
    [("2%", "-50 m", 1), ("±5 cm", "1 m", 0.05), ("1 degC", "68 degF", 1.8), ("1%", "20 degC", 0.2)],
)
def test_tolerance_width(text, key, width):
    key = parse_quantity(key)
    assert parse_tolerance(text).width(key.value, key.unit) == pytest.approx(width)


@pytest.mark.parametrize(
    ("text", "pascals", "datum"),
    [
        ("1 psig", 6894.757, "gauge"),
        ("1 psia", 6894.757, "absolute"),
        ("2 barg", 2e5, "gauge"),
        ("3 kPa", 3e3, ""),
    ],
)
def test_a_pressure_may_name_its_datum_and_no_atmosphere_is_added(text, pascals, datum):
    pressure = parse_quantity(text)
    assert (pressure.si, pressure.unit.datum.value) == (pytest.approx(pascals), datum)
