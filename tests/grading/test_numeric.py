import csv
import subprocess
import sys
from pathlib import Path

import pytest

from quizgen import QuizgenError, Status, check_answer
from quizgen.grading.numeric import typed_value
from quizgen.units import parse_quantity, read_answer

with Path(__file__).with_name("numeric_answers.tsv").open(encoding="utf-8", newline="") as table:
    ROWS = list(csv.reader(table, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


def outcome(*arguments, **settings):
    verdict = check_answer(*arguments, **settings)
    return str(verdict.status), verdict.score, verdict.reason


@pytest.mark.parametrize(("key", "tolerance", "typed", "status"), ROWS)
def test_table_of_answers(key, tolerance, typed, status):
    assert check_answer(typed, key, tolerance).status == status


@pytest.mark.parametrize(
    ("key", "tolerance", "inside", "outside"),
    [
        ("0.3 m", "0.1 m", "400 mm", "400.00001 mm"),
        ("-1.1 m", "10%", "-1.21 m", "-1.2100001 m"),
        ("1e-20 J", "1%", "1.01e-20 J", "1.0100001e-20 J"),
        ("0 degC", "1%", "32 °F", "32.000001 °F"),
        ("68 degF", "0.5 degC", "68.9 °F", "68.91 °F"),
        ("20 degC", "1%", "293.35 K", "293.36 K"),
        ("0 m", "1%", "0 ft", "1e-30 m"),
        ("82 %", "0.5", "82.5 %", "82.6 %"),
        ("60 rpm", "0.1 Hz", "66 rpm", "66.1 rpm"),
        ("1 ft", "0%", "12 in", "12.0000001 in"),
    ],
)
def test_tolerance_is_inclusive_and_no_wider(key, tolerance, inside, outside):
    assert check_answer(inside, key, tolerance).status is Status.CORRECT
    assert check_answer(outside, key, tolerance).status is Status.INCORRECT


@pytest.mark.parametrize(
    ("typed", "key", "reason"),
    [
        ("-437 cm", "4.37 m", "sign"),
        ("43.7 m", "4.37 m", "power-of-ten"),
        ("0.00437 m", "4.37 m", "power-of-ten"),
        ("4.37 ft", "4.37 m", "wrong-unit"),
        ("4.37 Pa", "4.37 kPa", "wrong-unit"),
        ("4370 psi", "4.37 kPa", "wrong-unit"),
        ("43.7 rad/s", "43.7 Hz", "wrong-unit"),
        ("4.37 kPa", "4.37 m", "dimension"),
        ("43.7 %", "0.437 rad", "dimension"),
        ("4.43 m", "4.37 m", "near-miss"),
        ("1.4 m", "1.37 m", "near-miss"),
        ("4370", "4.37 kW", "near-miss"),
        ("7 m", "4.37 m", ""),
        ("0 m", "4.37 m", ""),
        ("1e199 Pm", "4.37 m", ""),
    ],
)
def test_names_the_slip_without_giving_the_key(typed, key, reason):
    verdict = check_answer(typed, key)
    assert (verdict.status, verdict.score, verdict.reason) == ("incorrect", 0, reason)
    assert not any(character.isdigit() for character in verdict.message)


def test_a_wrong_dimension_is_named():
    assert check_answer("12 kPa", "1.2 m").message == "That is a pressure; a length was asked for."


@pytest.mark.parametrize(
    ("typed", "key", "settings", "reason", "named"),
    [
        ("1,500 m", "1.5 m", {}, "decimal-mark", "comma"),
        ("1,500 m", "1500 m", {"decimal_mark": ","}, "decimal-mark", "comma"),
        ("1.500 m", "1.5 m", {"decimal_mark": ","}, "decimal-mark", "point"),
        ("1,500", "1.5 m", {}, "decimal-mark", "comma"),
        ("2 mw", "2e6 W", {}, "ambiguous-unit", "MW"),
        ("10 gal", "45.46 L", {}, "ambiguous-unit", "imp gal"),
        ("2 tons", "4000 lb", {}, "ambiguous-unit", "short ton"),
        ("151.3 kPa abs", "50 kPa", {}, "datum", "gauge"),
        ("10 psig", "24.7 psi", {}, "datum", "absolute"),
        ("20 kPa vacuum", "20 kPa", {}, "datum", "vacuum"),
        ("15 °C", "15 K", {}, "datum", "change"),
    ],
)
def test_an_answer_that_is_right_only_in_another_reading_is_queried(typed, key, settings, reason, named):
    verdict = check_answer(typed, key, **settings)
    assert (verdict.status, verdict.reason) == ("unreadable", reason)
    assert named in verdict.message


@pytest.mark.parametrize(
    ("typed", "key"),
    [("1,700 m", "1.5 m"), ("1.500 m", "1500 m"), ("2 mW", "2 MW"), ("293 °C", "293 K"), ("9 psia", "5 psi")],
)
def test_an_answer_that_is_wrong_in_every_fair_reading_is_incorrect(typed, key):
    assert check_answer(typed, key).status == "incorrect"


@pytest.mark.parametrize(
    ("typed", "key", "settings", "expected"),
    [
        ("1.5", "1.5 m", {}, ("partial", 0.5, "no-unit")),
        ("1.5", "1.5 m", {"no_unit_credit": 0}, ("incorrect", 0, "no-unit")),
        ("1.5", "1.5 m", {"units_required": False}, ("correct", 1, "")),
        ("1.5 kg", "1.5 m", {"units_required": False}, ("incorrect", 0, "dimension")),
        ("30", "30 deg", {}, ("partial", 0.5, "no-unit")),
        ("20 degrees", "20 degC", {}, ("partial", 0.5, "no-unit")),
        ("0.52", "0.52 rad", {}, ("correct", 1, "")),
        ("0.0825", "8.25 %", {}, ("correct", 1, "")),
        ("75", "0.75", {}, ("incorrect", 0, "power-of-ten")),
    ],
)
def test_a_unit_left_off(typed, key, settings, expected):
    assert outcome(typed, key, **settings) == expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("101 m", ("correct", 1, "")),
        ("105 m", ("partial", 0.8, "band")),
        ("90 m", ("partial", 0.25, "band")),
        ("105", ("partial", 0.4, "band")),
        ("111 m", ("incorrect", 0, "")),
    ],
)
def test_the_best_band_counts(typed, expected):
    assert outcome(typed, "100 m", bands={"10 m": 0.25, "5%": 0.8}) == expected


@pytest.mark.parametrize(
    ("typed", "key", "figures", "score"),
    [
        ("1.0000", "1", 5, 1),
        ("1.0000", "1", 4, 0.5),
        ("1", "1", 3, 0.5),
        ("18.1 kJ", "18120 J", 3, 1),
        ("18100 J", "18120 J", 3, 1),
        ("18,100 J", "18100 J", 4, 1),
        ("18100. J", "18120 J", 3, 0.5),
        ("1.810e4 J", "18120 J", 3, 0.5),
        ("0,0120", "0.012", 3, 1),
        ("3/2", "1.5", 2, 0.5),
        ("0.0", "0", 3, 1),
        # Rounding as asked moves these by more than the tolerance of 1%.
        ("1.1 m", "1.149 m", 2, 1),
        ("3.8 ft", "1.149 m", 2, 1),
        ("1.2 m", "1.15 m", 2, 1),
        ("1.2 m", "1.149 m", 2, 0),
        ("1.11 m", "1.149 m", 2, 0),
        ("10 m", "9.6 m", 1, 1),
    ],
)
def test_significant_figures_are_counted_from_the_digits_typed(typed, key, figures, score):
    assert check_answer(typed, key, significant_figures=figures).score == score


@pytest.mark.parametrize(
    ("typed", "key", "value"),
    [
        ("250 cm", "1 m", 2.5),
        ("2.5", "1 m", 2.5),
        ("0.7", "80 %", 70),
        ("70", "80 %", 70),
        ("2.5 kg", "1 m", None),
        ("two", "1 m", None),
        ("", "1 m", None),
    ],
)
def test_the_value_to_follow_through(typed, key, value):
    key = parse_quantity(key)
    assert typed_value(read_answer(typed, key.unit), key.value, key.unit) == pytest.approx(value)


def test_numbers_and_none_are_accepted():
    assert check_answer(8.8, 8.75, 0.05).status == "correct"
    assert check_answer(None, 8.8).status == "blank"


@pytest.mark.parametrize(
    ("key", "settings", "named"),
    [
        ("1.5 blorps", {}, "blorps"),
        ("nan", {}, "nan"),
        ("1 m", {"tolerance": "0.1 kg"}, "a mass"),
        ("1 m", {"tolerance": 0.1}, "pure number"),
        ("1 m", {"tolerance": "-1%"}, "negative"),
        ("1 m", {"bands": {"5%": 2}}, "0 to 1"),
        ("1 m", {"no_unit_credit": "half"}, "no_unit_credit"),
        ("1 m", {"significant_figures": 0}, "significant_figures"),
        ("1 m", {"decimal_mark": ";"}, "decimal_mark"),
    ],
)
def test_a_bad_key_or_setting_raises(key, settings, named):
    with pytest.raises(QuizgenError, match=named):
        check_answer("1 m", key, **settings)


def test_importing_the_package_loads_nothing_else():
    code = "import sys, quizgen; print([m for m in sys.modules if m.startswith(('quizgen.', 'pint'))])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
