import math
from decimal import Decimal

import pytest
from fluids.friction import Clamond

from quizgen.hydraulics.correlations import colebrook, friction_factor, swamee_jain


@pytest.mark.parametrize(
    ("Re", "eD", "implicit", "explicit"),
    [(1e5, 0, 0.0179898, 0.0178626), (1e5, 1e-4, 0.0185139, 0.0184524), (4e3, 0.05, 0.0769868, 0.0793827)],
)
def test_reference_values(Re, eD, implicit, explicit):
    assert colebrook(Re, eD) == pytest.approx(implicit, abs=5e-8)
    assert swamee_jain(Re, eD) == pytest.approx(explicit, abs=5e-8)


@pytest.mark.parametrize("eD", [0, 1e-9, 1e-4, 0.05, 1])
def test_colebrook_is_exact_far_outside_its_range(eD):
    for Re in (10.0**power for power in range(-12, 13)):
        rough, viscous = Decimal(eD) / Decimal("3.7"), Decimal("2.51") / Decimal(Re)
        low, high = Decimal(0), min(Decimal(100), 1 / viscous)
        for _ in range(70):
            x = (low + high) / 2
            low, high = (x, high) if x + 2 * (rough + viscous * x).log10() < 0 else (low, x)
        assert colebrook(Re, eD) == pytest.approx(float(1 / x**2), rel=1e-14, abs=0)


def test_colebrook_agrees_with_the_fluids_library():
    for Re in (2300, 1e4, 1e6, 1e8):
        assert colebrook(Re, 2e-4) == pytest.approx(Clamond(Re, 2e-4), rel=1e-12)


def test_the_regime_changes_at_2300():
    assert friction_factor(2299, 0.01) == 64 / 2299
    assert friction_factor(2300, 0.01) == pytest.approx(Clamond(2300, 0.01))


@pytest.mark.parametrize("function", [colebrook, swamee_jain, friction_factor])
@pytest.mark.parametrize(
    ("Re", "eD"),
    [(0, 0), (-1e5, 0), (math.nan, 0), (math.inf, 0), (5e-324, 0), (1e5, -1e-9), (1e5, math.nan), (1e5, 3.7)],
)
def test_outside_the_domain(function, Re, eD):
    with pytest.raises(ValueError, match=r"needs|has no"):
        function(Re, eD)


def test_swamee_jain_refuses_the_false_branch_past_its_pole():
    with pytest.raises(ValueError, match="so low a Reynolds number"):
        swamee_jain(5, 0)
