"""Expected values are closed forms, or scipy on the same problem."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from quizgen.algebra.bracket import bracketed

SIZES = st.floats(-100, 100).map(lambda exponent: 10.0**exponent)


@given(root=SIZES, scale=SIZES, sign=st.sampled_from([1, -1]), power=st.sampled_from([-5, -1, 0.5, 1, 2, 9]))
def test_a_root_of_any_size_is_found_to_the_last_digits(root, scale, sign, power):
    found = bracketed(
        lambda x: scale * scale * ((x / (sign * root)) ** power - 1), sign * root / 3, sign * root * 7
    )
    assert math.isclose(found, sign * root, rel_tol=3e-15)


@given(reynolds=st.floats(4e3, 1e8), roughness=st.floats(0, 0.05))
def test_colebrook_agrees_with_scipy_in_few_steps(reynolds, roughness):
    tried = []

    def gap(f):
        tried.append(f)
        return f**-0.5 + 2 * math.log10(roughness / 3.7 + 2.51 / (reynolds * f**0.5))

    found, steps = bracketed(gap, 0.005, 0.1), len(tried)
    assert found == pytest.approx(brentq(gap, 0.005, 0.1, xtol=1e-300), rel=1e-14)
    assert steps <= 16


@pytest.mark.parametrize(
    ("curve", "expected"),
    [
        (lambda x: x - 1, 1),
        (lambda x: x - 4, 4),
        (lambda x: (x - 2) ** 9, 2),
        (lambda x: math.copysign(1, x - 3), 3),
        (lambda x: math.inf if x > 3.5 else x - 3, 3),
        (lambda x: math.copysign(math.inf, x - 3), 3),
    ],
)
def test_ends_flat_roots_steps_and_overflows(curve, expected):
    assert bracketed(curve, 1, 4) == pytest.approx(expected, rel=2e-15)


@pytest.mark.parametrize(
    "curve", [lambda x: x, lambda x: math.nan, lambda x: math.nan if 1.5 < x < 3.5 else x - 2]
)
def test_no_change_of_sign_or_a_hole_gives_no_number(curve):
    assert math.isnan(bracketed(curve, 1, 4))
