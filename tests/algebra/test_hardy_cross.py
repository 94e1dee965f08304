import pytest

from quizgen.algebra.hand_iteration import iterate
from quizgen.algebra.hardy_cross import hardy_cross
from quizgen.algebra.parser import parse_equation
from quizgen.algebra.plan import Plan

BALANCES = ["a + b = 100", "a = c + e + 20", "c + d = 50"]


def solved(*laws):
    plan = Plan([parse_equation(law) for law in laws], (), {})
    return max(plan.blocks, key=lambda block: len(block.unknowns)), plan.solve({})


@pytest.mark.parametrize(("loss", "exponent"), [("{0} * abs({0})", 2), ("sign({0}) * abs({0})^1.852", 1.852)])
@pytest.mark.parametrize("named", [False, True])
def test_each_correction_follows_from_its_table_and_keeps_the_balances(loss, exponent, named):
    h = {name: f"{r} * {loss.format(name)}" for name, r in zip("abcde", (2, 3, 5, 4, 6), strict=True)}
    laws = [f"h_{name} = {formula}" for name, formula in h.items()] * named
    h = {name: f"h_{name}" for name in h} if named else h
    loops = ["{a} + {e} = {b}".format(**h), "{c} - {d} - {e} = 0".format(**h)]
    block, values = solved(*BALANCES, *laws, *loops)
    network = hardy_cross(block, values)
    flows = dict(network.start)
    assert network.exponent == exponent
    for correction in network.corrections:
        assert {leg.name: leg.sign * leg.flow for leg in correction.legs} == pytest.approx(
            {leg.name: flows[leg.name] for leg in correction.legs}
        )
        slope = sum(exponent * abs(leg.loss / leg.flow) for leg in correction.legs if leg.flow)
        for leg in correction.legs:
            flows[leg.name] -= leg.sign * sum(each.loss for each in correction.legs) / slope
        assert (flows["a"] + flows["b"], flows["a"] - flows["c"] - flows["e"]) == pytest.approx((100, 20))
    assert flows == pytest.approx({name: values[name] for name in flows}, abs=0.02)


def test_a_junctions_head_is_found_by_trial_and_interpolation():
    laws = ["100 - H = 680 * a * abs(a)", "80 - H = 4131 * b * abs(b)", "50 - H = 2031 * c * abs(c)"]
    block, values = solved(*laws, "a + b + c = 0")
    iteration = iterate(block, values)
    assert hardy_cross(block, values) is None
    assert (iteration.loop.trial, iteration.is_interpolated) == (("H",), True)
    assert [row[0] for row in iteration.rounds[:2]] == [80, 90]
    assert iteration.rounds[-1][0] == pytest.approx(83.335, abs=0.03)
