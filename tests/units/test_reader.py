"""Each kind of thing that students type, with the value that an examiner would read."""

import math

import pytest

from quizgen.units import parse_unit, read_answer


def value(typed, unit, mark="."):
    expected = parse_unit(unit)
    reading = read_answer(typed, expected, mark)
    assert reading.number is not None, reading.fault
    assert reading.fits, reading.read_as
    return (reading.unit or expected).convert(reading.number.value, expected)


def cases(*groups):
    """Groups of (unit, value, "spelling | spelling")."""
    return [(typed.strip(" \n"), unit, number) for unit, number, all_ in groups for typed in all_.split("|")]


NUMBERS = cases(
    ("", 1234567.5, "1,234,567.5 | 1.234.567,5 | 1 234 567,5 | 1'234'567.5 | 1’234’567,5 | 12,34,567.5"),
    (
        "",
        1234567.5,
        "1\u202f234\u00a0567.5 | 1_234_567.5 | ١٬٢٣٤٬٥٦٧٫٥ | １，２３４，５６７．５ | १२,३४,५६७.५",
    ),
    ("", 1234567, "1,234,567 | 1.234.567 | 12,34,567 | 1,234,567. | ۱۲۳۴۵۶۷ | 1.234567 million"),
    (
        "",
        1.5,
        "1,5 | 1·5 | +1.5 | 01,5 | 1.5. | 1,5. | 1,50 | 1,5000 | 1½ | 1 ½ | 1 1/2 | 1-1/2 | 3 / 2 | 3⁄2",
    ),
    ("", 0.125, "0,125 | ,125 | .125 | ⅛ | 1/8 | 0.125 00 | 12.5% | 12,5 per cent | 12.5 pct | 0.125 m/m"),
    ("", 1234.567, "1234,567 | 1,234.567 | 1 234.567 | 1.234,567"),
    ("", 12500, "1.25e4 | 1.25E+04 | 1,25e4 | 1.25 e 4 | 1.25e^4 | 1.25D+04 | 1.25EE4 | 1.25ᴇ4 | 12.5k"),
    ("", 12500, "1.25x10^4 | 1.25 X 10^4 | 1.25*10**4 | 1.25·10⁴ | 1,25.10^4 | 1.25 10^4 | 1.25×10^(+4)"),
    ("", 12500, "1.25(10^4) | 1.25(10)^4 | 1.25 x (10^4) | 1.25x10<sup>4</sup> | 1.25 х 10^4 | 125·10^2"),
    ("", 0.001, "10^-3 | 10⁻³ | 10-³ | 1x10-3 | 1e−3 | 1 × 10 ^ - 3 | 1*10^{-3} | 1.e-3 | 1×10^⁻³"),
    ("", -2, "-2 | − 2 | –2 | —2 | －2 | ‐2 | minus 2 | '-2 | \u200e-2\u200b | (-2) | =-2"),
    ("", 8.8, "K=8.8 | K_L = 8.8 | K₁ ≈ 8.8 | ~8.8 | = 8.8 | Answer: 8.8 | the answer is 8.8 | about 8.8"),
    ("", 8.8, 'ca. 8.8 | (b) 8.8 | b) K = 8.8 | "8.8" | ="8.8" | 8.8 [-] | 8.8 (dimensionless) | ∴ K = 8.8'),
    ("", 8.8, "8.8 (2 s.f.) | 8.8 to 1 dp | h/(V^2/2g) = 8.8 | Δp/q =~ 8.8 | loss coefficient: 8.8"),
    ("rad", math.pi / 2, "π/2 | pi/2 rad | 0.5π rad | 2*pi/4 | 90° | 90 deg | 90º | 90⁰ | 90^o | 0.25 rev"),
    ("1/s", 0.125, "0.125 1/s | 0.125/s | 0.125 s^-1 | 0.125 per second | 0.125 Hz | 7.5 1/min"),
)

UNITS = cases(
    ("m/s", 1.5, "1.5 M/S | 1.5 mps | 1.5 ms-1 | 1.5 ms^-1 | 1.5 m s -1 | 1.5 m.s-1 | 1.5 [m/s] | 1.5 (m/s)"),
    ("m/s", 1.5, r"1.5 ㎧ | 1.5 m / s | 1.5 m\s | 5.4 kph | 5.4 km/hr | 5.4 kmh | 5.4 kilometres an hour"),
    ("m/s", 1.5, r"$1.5\,\mathrm{m/s}$ | \(1.5~\text{m s}^{-1}\) | \frac{3}{2} \frac{m}{s} | \SI{1.5}{m/s}"),
    ("m/s", 1.5, r"\boxed{V \approx 1{,}5\ m/s} | (3/2) m/s | 1.5 Meters Per Second | (1.5 m/s) | 1.5 m/s;"),
    ("m/s", 0.3048, "1 fps | 1 ft./sec. | 1 foot per second | 60 fpm | 12 in/s"),
    ("m/s", 0.44704, "1 mph | 1 m.p.h. | 1 MPH | 1 mile per hour"),
    (
        "m/s^2",
        9.80665,
        "1 g | 9.80665 m/s/s | 9.80665 metres per second squared | 9.80665 ms⁻² | 9.80665 mps2",
    ),
    ("m^2", 2, "2 square metres | 2 sq m | 2 sq. m. | 2 sqm | 2 m squared | 2 ㎡ | 2 m**2 | 2 m^(2) | 2 m 2"),
    ("m^3/s", 2, "2 cubic meters per second | 2 cu m/s | 2 m^{3}/s | 2 m3s-1 | 2 m 3/s | 2 cumecs | 2 cms"),
    ("m^3/s", 0.001, "1 ℓ/s | 1 litres/sec | 60 LPM | 1 dm³/s | 3.6 m3/h of water | 1000 cc/s | 1000 ml/s"),
    ("L/min", 3.785411784, "1 gpm | 1 US gal/min | 1 gallons per minute | 1 US gpm"),
    ("L", 4.54609, "1 imperial gallon | 1 UK gal"),
    ("kg/m^3", 998, "998 kgm-3 | 998 Kg/M3 | 998 kg per cubic metre | 0.998 g/cc | 998 kg m^-3 | 0.998 t/m³"),
    (
        "Pa",
        2e6,
        "2 MPa | 2 mpa | 2 MPA | 2 Mpa | 2 N/mm2 | 2 mega pascals | 2000 k Pa | 20 bars | 2000000 PA",
    ),
    ("Pa", 2000, "2 kPa (gauge) | 2 kPag | 2 kPa(g) | 2 kPa g | 2 kPa, gage | 2 kPa abs. | 0.02 bara"),
    ("Pa", -2000, "2 kPa vacuum | 2 kPa (vac) | -2 kPa vacuum | 2 kPa below atmospheric"),
    ("Pa", 98066.5, "1 kg/cm2 | 1 kgf/cm² | 10 m of water | 10 mH₂O | 10 mWC | 10 m w.c. | 1000 cm H20"),
    ("Pa", 101325, "101325 N/m^2 (Pa) | 1 atm (g) | 1013.25 mb | 101325 N/m2 (a) | The pressure is 1 atm"),
    ("m", 3, "3 m head of water | 3 m of kerosene | 3 m long | h is 3 m"),
    ("", 250000, "250K | Re = 2.5e5 (turbulent)"),
    ("J/kg", 2000, "2 J/(g) | 2 J/g"),
    ("psi", 2, "2 psig | 2 PSIA | 2 lb/in2 | 2 lbs/sq in | 2 pounds per square inch | 2 lb./in.2 | 2 p.s.i."),
    ("mmHg", 254, '254 mm Hg | 254 mm of mercury | 10 inHg | 10" Hg | 254 mm | 254 mmhg'),
    ("m", 3, "3 m of water | 3 mH2O | 3 m head | 3 m of oil | 3 metres of head | 3000 mmHg | 3 m (water)"),
    ("m", 0.003, "3 MM | 3 millimetres | 3 milli meter | 3000 microns | 3000 µ m | 3000 \\mu m"),
    ("in", 27.5, """2 ft 3.5 in | 2' 3.5" | 2′3½″ | 2'-3 1/2" | 2ft3.5in | 2 feet and 3.5 inches | 27.5''"""),
    ("in", -27, "-2 ft 3 in | -2.25'"),
    ("s", 5400, "1 h 30 min | 1hr30mins | 1.5 hrs | 90 minutes | 5400 secs"),
    ("deg", 30.26, """30°15'36" | 30° 15.6′ | 30.26 degrees | $30.26^\\circ$ | 30.26˚"""),
    ("Pa*s", 0.001, "1 mpa s | 1 mPa.s | 1 mPas | 1 centipoise | 1 cps | 0.001 Nsm-2 | 0.001 N-s/m^2"),
    ("Pa*s", 0.001, "0.001 pascal seconds | 0.001 kg m-1 s-1 | 0.001 kg/m/s | 0.001 N/m2*s | 0.001 Pa x s"),
    ("m^2/s", 1e-6, "1 cSt | 1 cst | 1 centistokes | 1 mm²/s"),
    ("N", 4.4482216152605, "1 lb | 1 lbs | 1 pound-force | 1 lb_f | 0.001 kips | 1 slug ft/s2"),
    ("kg", 0.45359237, "1 lb | 1 lbm | 1 pound mass | 16 oz | 0.45359237 kgs"),
    ("N*m", 5, "5 Nm | 5 nm | 5 NM | 5 newton-metres | 5 J | 5000 Nmm | 0.005 kNm | 5 N⋅m"),
    ("ft*lbf", 2, "2 ft-lb | 2 lb.ft | 2 foot pounds | 2 ftlbs | 24 in lb"),
    ("J", 3.6e6, "1 kWh | 1 kwh | 1 KWH | 1 kilowatt hour | 1 kW-hr"),
    ("degC", 20, "20°C | 20 ℃ | 20 ºC | 20 oC | 20⁰C | 20 deg C | 20 degrees Celsius | 20 c | 20 °С | 20*C"),
    ("degC", 20, r"68 F | 68 deg. F | 68 oF | 293.15 °K | 293.15 kelvins | 527.67 R | 20^{\circ}\mathrm{C}"),
    ("delta_degC", 10, "10 °C | 10 K | 18 °F | 10 C° | 10 Δ°C | ΔT = 10 C"),
    ("W/(m^2*K)", 25, "25 W/m2K | 25 W/m^2.K | 25 W/m²°C | 25 Wm-2K-1 | 25 W/m2 C | 25 w/m2-k | 25 W/m2/K"),
    ("W/(m*K)", 2, "2 W/mK | 2 W/m°C | 2 W/m deg C | 2 W/mC | 2 watts per metre kelvin"),
    ("J/(kg*K)", 4186.8, "4.1868 kJ/kgK | 4.1868 KJ/KG K | 1 Btu/lb F | 1 BTU/lbm-°R | 4186.8 Jkg-1K-1"),
    ("rpm", 60, "1 Hz | 1 hz | 60 r/min | 60 R.P.M. | 60 1/min | 1 rps | 360 deg/s | 1 cycles per second"),
    ("Hz", 50, "3000 rpm | 100π rad/s | 50 1/s | 50 cps | 0.05 khz"),
    ("ohm", 4700, "4.7 kΩ | 4.7 k\u2126 | 4.7 kOhms | 4.7 k ohm | 4.7 K Ω | 4.7 kilohms | 4700 V/A"),
    ("uF", 2, "2 uf | 2 μF | 2 microfarads | 2000 nF"),
    ("C", 20, "20 C | 20 coulombs | 20 As"),
    ("s/m^(1/3)", 0.013, "0.013 s/m^1/3 | 0.013 s m^(-1/3)"),
)


@pytest.mark.parametrize(("typed", "unit", "number"), NUMBERS + UNITS)
def test_reads_as_an_examiner_would(typed, unit, number):
    assert value(typed, unit) == pytest.approx(number, rel=1e-9)


@pytest.mark.parametrize(
    ("typed", "mark", "number"),
    [
        ("1,500", ".", 1500),
        ("1,500", ",", 1.5),
        ("1.500", ".", 1.5),
        ("1.500", ",", 1500),
        ("0.125", ",", 0.125),
        ("1.5", ",", 1.5),
        ("1,234.5", ",", 1234.5),
    ],
)
def test_the_papers_mark_settles_only_what_is_in_doubt(typed, mark, number):
    assert value(typed, "", mark) == number


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [("1 mPa", "Pa", 1e-3), ("1 Mm", "m", 1e6), ("1 mW", "MW", 1e-9), ("1 mw", "MW", 1), ("1 mw", "W", 1e-3)],
)
def test_a_valid_spelling_keeps_its_case(typed, unit, number):
    assert value(typed, unit) == pytest.approx(number)


@pytest.mark.parametrize(
    ("typed", "unit"),
    [
        ("5 mm", "m^2"),
        ("5 ms", "m"),
        ("5 ms", "m/s"),
        ("5 Ns", "N"),
        ("5 kg", "N"),
        ("5 Pa", "A"),
        ("5 m of oil", "Pa"),
        ("5 psig", "m"),
        ("5 kg/m-3", "kg/m^3"),
        ("5 m/s-1", "m/s"),
    ],
)
def test_leniency_does_not_mend_a_wrong_dimension(typed, unit):
    reading = read_answer(typed, parse_unit(unit))
    assert reading.number is not None
    assert not reading.fits


@pytest.mark.parametrize(
    ("typed", "quoted"),
    [
        ("1.5 blorps", "blorps"),
        ("1.2.3 m", "1.2.3"),
        ("1,23,4 m", "1,23,4"),
        ("1,234,56 m", "1,234,56"),
        ("1.5 or 2 m", "or 2 m"),
        ("x = 1.5 m or x = 2 m", "or x"),
        ("x = 1.5 m, y = 2 m", "y = 2"),
        ("1.5 m 150 cm", "150 cm"),
        ("1 m 100 cm", "100 cm"),
        ("1-2 m", "-2 m"),
        ("1 5 m", "5 m"),
        ("1, 5 m", "5 m"),
        ("1.5 ± 0.1 m", "± 0.1"),
        ("< 2 m", "< 2"),
        ("x >= 2 m", "x >= 2"),
        ("x != 2 m", "x != 2"),
        ("--2 m", "--2"),
        ("2*3 m", "*3"),
        ("2^3 m", "^3"),
        ("1.5x104 m", "x104"),
        ("1.5*10e3 m", "*10e3"),
        ("1.10^3 m", "1.10^3"),
        ("10^2.5 m", ".5"),
        ("1/0 m", "1/0"),
        ("1 3/2 m", "1 3/2"),
        ("1e-999 m", "1e-999"),
        ("inf", "inf"),
        ("2 m up", "'up' gives a direction"),
        ("2 m (to the left)", "direction"),
        ("h is not 2 m", "not"),
        ("2 m/", "stops short"),
        ("2 (m", "bracket"),
        ("2 m^99", "exponent"),
        ("2 kg vacuum", "vacuum"),
        ("1,500 101" * 22, "not one number"),
        ("1" * 201, "longer than 200"),
    ],
)
def test_a_refusal_points_at_the_text(typed, quoted):
    reading = read_answer(typed, parse_unit("m"))
    assert reading.number is None
    assert quoted in reading.fault


@pytest.mark.parametrize("typed", ["", " \t\n", "\u00a0\u200b", "\ufeff", " " * 500])
def test_nothing_visible_is_blank(typed):
    reading = read_answer(typed, parse_unit("m"))
    assert (reading.number, reading.fault) == (None, "")


@pytest.mark.parametrize(
    ("typed", "unit", "shown"),
    [
        ("1,25x10^4 n/m2", "Pa", "1.25×10⁴ N/m²"),
        ("0.001 kg/ms", "Pa*s", "0.001 kg/(m·s)"),
        ("20 kpa vacuum", "Pa", "−20 kPa (gauge)"),
        ("2 ft 3 in", "m", "2.25 ft"),
        ("30 degrees", "rad", "30°"),
        ("1.50", "m", "1.50"),
    ],
)
def test_reports_how_it_read(typed, unit, shown):
    assert read_answer(typed, parse_unit(unit)).read_as.replace("\u00a0", " ") == shown
