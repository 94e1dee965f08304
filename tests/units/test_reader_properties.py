from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from quizgen import QuizgenError, Status, check_answer
from quizgen.units import Quantity, parse_quantity, parse_tolerance, parse_unit, read_answer
from quizgen.units.vocabulary import vocabulary

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=250)

SIGNS = (
    r"""0 1 5 10 500 1.5 1,500 e e-3 E+ x10^ ×10⁻³ . , ' " / * ** ^ ( ) [ ] { } - − + = ~ % ° ² ½ π $ _ ·"""
)
WORDS = r"m s kg K C F ft in lb Pa psi g h min rpm Hz k per sq cubic of water abs vacuum deg x or \frac \,"
WORDS += " sqrt √ pi ln : ... -> Answer is м кН 米 每 por"
PIECES = SIGNS.split() + WORDS.split() + [" "] * 12
soup = st.lists(st.sampled_from(PIECES), max_size=12).map("".join)
texts = soup | soup.map("2 ".__add__) | st.text(max_size=30)
keys = st.sampled_from(["1.5", "8 %", "30 deg", "-2 m", "20 degC", "15 K", "5 kPa", "60 rpm", "0 m/s"])
symbols = st.sampled_from(sorted(vocabulary().symbols))
units = st.lists(st.tuples(symbols, st.sampled_from(["", "^2", "^-1"])).map("".join), min_size=1, max_size=3)
decimals = st.integers(1000, 10**12).map(lambda n: Decimal(n).scaleb(-2))


@seeded
@given(texts, keys, st.sampled_from(".,"), st.sampled_from([None, 3]))
def test_any_text_gets_a_verdict(text, key, mark, figures):
    verdict = check_answer(text, key, decimal_mark=mark, significant_figures=figures)
    assert verdict.message.replace("\u202f", "").isprintable()
    assert (verdict.score > 0) == (verdict.status in (Status.CORRECT, Status.PARTIAL))


@seeded
@given(texts, st.sampled_from([parse_unit, parse_quantity, parse_tolerance]))
def test_an_authors_text_is_refused_or_reads_back(text, parse):
    try:
        parsed = parse(text)
    except QuizgenError:
        return
    assert parse(str(parsed)) == parsed


@seeded
@given(st.sampled_from(["1", "2.50", "-1500", "0.125", "1.5e-3", "10"]), soup, keys)
def test_the_quick_path_agrees_with_the_full_grammar(digits, rest, key):
    unit = parse_quantity(key).unit
    # A leading space changes nothing, except that it bars the quick path.
    assert read_answer(digits + rest, unit) == read_answer(f" {digits}{rest}", unit)


@seeded
@given(st.floats(-1e30, 1e30).filter(lambda x: abs(x) > 1e-30), units, st.integers(1, 7))
def test_whatever_we_print_can_be_typed_back(number, factors, figures):
    try:
        quantity = Quantity.rounded(number, parse_unit("*".join(factors)), figures)
    except QuizgenError:
        return
    for printed in (str(quantity), quantity.plain, quantity.html, f"${quantity.latex}$"):
        assert check_answer(printed, str(quantity), "0%").status == "correct", printed


@seeded
@given(decimals, st.sampled_from([",.", ".,", " .", " ,", "'.", "’,", "\u202f,"]), st.sampled_from(".,"))
def test_a_number_with_two_decimals_means_the_same_in_every_country(number, marks, paper):
    typed = f"{number:,}".translate(str.maketrans(",.", marks))
    assert read_answer(f"{typed} m", parse_unit("m"), paper).number.value == float(number)


@pytest.mark.parametrize("symbol", sorted(vocabulary().everyday))
def test_every_everyday_symbol_reads_as_itself(symbol):
    assert check_answer(f"2.5 {symbol}", f"2.5 {symbol}", "0%").status == "correct"
