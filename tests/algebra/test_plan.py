"""Expected values are closed forms, published references, or scipy and fluids on the same problem."""

import itertools
import math
import random

import fluids
import pytest
from scipy.optimize import brentq

from quizgen.algebra.parser import parse_equation
from quizgen.algebra.plan import Plan
from quizgen.algebra.root_choice import Hint, NoRootError, UnsolvedError
from quizgen.errors import QuizgenError


def plan_for(equations, known, **hints):
    return Plan([parse_equation(text, line=n) for n, text in enumerate(equations, 1)], known, hints)


def solve(equations, givens, **hints):
    return plan_for(equations, givens, **hints).solve(givens)


def colebrook(i=""):
    return f"1 / sqrt(f{i}) = -2 * log10(eps / (3.7 * D{i}) + 2.51 / (Re{i} * sqrt(f{i})))"


def head_loss(Q, L, D, eps=0.26e-3, nu=1.004e-6):
    V = Q / (math.pi * D**2 / 4)
    return fluids.friction.Colebrook(abs(V) * D / nu, eps / D) * L / D * V * abs(V) / (2 * 9.81)


PIPE = ["Q = V * pi * D^2 / 4", "Re = V * D / nu", colebrook(), "h = f * L / D * V^2 / (2 * g)"]
WATER = {"eps": 0.26e-3, "nu": 1.004e-6, "g": 9.81}


@pytest.mark.parametrize(
    ("givens", "name", "expected"),
    [
        ({"D": 0.2, "Q": 0.05}, "h", 7.0111),
        ({"D": 0.2, "h": 10}, "Q", 0.059881),
        ({"Q": 0.05, "h": 5}, "D", 0.21349),
    ],
)
def test_three_pipe_problems_in_every_order(givens, name, expected):
    for equations in itertools.permutations(PIPE):
        assert solve(equations, WATER | {"L": 500} | givens)[name] == pytest.approx(expected, rel=3e-5)


def test_pipe_sizing_from_capillaries_to_penstocks():
    chance = random.Random(1)
    plan = plan_for(PIPE, [*WATER, "L", "Q", "h"])
    for _ in range(100):
        D, L = 10 ** chance.uniform(-2, 0.7), 10 ** chance.uniform(0, 5)
        Q = chance.uniform(0.5, 8) * math.pi * D**2 / 4
        assert plan.solve(WATER | {"L": L, "Q": Q, "h": head_loss(Q, L, D)})["D"] == pytest.approx(
            D, rel=1e-8
        )


RESERVOIRS = {"z1": 100, "z2": 80, "z3": 50, "L1": 1000, "L2": 800, "L3": 1200, "f": 0.02, "g": 9.81}
RESERVOIRS |= {"D1": 0.3, "D2": 0.2, "D3": 0.25}


@pytest.mark.parametrize(
    "laws",
    [
        ["z# - H = 8 * f * L# * Q# * abs(Q#) / (pi^2 * g * D#^5)"],
        ["z# - H = f * L# / D# * V# * abs(V#) / (2 * g)", "Q# = V# * pi * D#^2 / 4"],
        ["z# - H = sign(Q#) * 8 * f * L# * Q#^2 / (pi^2 * g * D#^5)"],
        ["Q# = sign(z# - H) * pi * D#^2 / 4 * sqrt(2 * g * D# * abs(z# - H) / (f * L#))"],
    ],
)
def test_three_reservoirs_however_written(laws):
    equations = [law.replace("#", i) for i in "123" for law in laws] + ["Q1 + Q2 + Q3 = 0"]
    values = solve(equations, RESERVOIRS)
    assert [values[n] for n in ("H", "Q1", "Q2", "Q3")] == pytest.approx(
        [83.335, 0.15654, -0.028414, -0.12813], rel=5e-5
    )


@pytest.mark.parametrize("law", ["{drop} = r# * Q#^2", "Q# = sqrt(({drop}) / r#)"])
def test_three_reservoirs_with_assumed_directions_and_close_levels(law):
    drops = {"1": "z1 - H", "2": "H - z2", "3": "H - z3"}
    equations = [law.format(drop=drop).replace("#", i) for i, drop in drops.items()] + ["Q1 = Q2 + Q3"]
    givens = {"z1": 1204, "z2": 1202, "z3": 1199, "r1": 1 / 9, "r2": 1, "r3": 1}
    assert solve(equations, givens)["H"] == pytest.approx(1203)


def test_a_branch_that_carries_no_flow():
    equations = [f"z{i} - H = r * Q{i} * abs(Q{i})" for i in "123"] + ["Q1 + Q2 + Q3 = 0"]
    values = solve(equations, {"z1": 100, "z2": 75, "z3": 50, "r": 2500})
    assert (values["H"], values["Q1"], values["Q2"]) == (pytest.approx(75), pytest.approx(0.1), 0)


def test_three_reservoirs_with_colebrook_written_out():
    equations = ["Q1 + Q2 + Q3 = 0"]
    for i in "123":
        equations += [
            f"z{i} - H = f{i} * L{i} / D{i} * V{i} * abs(V{i}) / (2 * g)",
            f"Q{i} = V{i} * pi * D{i}^2 / 4",
            f"Re{i} = abs(V{i}) * D{i} / nu",
            colebrook(i),
        ]
    plan = plan_for(equations, RESERVOIRS | WATER)
    for z2 in (55, 70, 80, 90, 99):
        givens = RESERVOIRS | WATER | {"z2": z2}
        values = plan.solve(givens)
        assert values["Q1"] + values["Q2"] + values["Q3"] == pytest.approx(0, abs=1e-10)
        for i in "123":
            loss = head_loss(values[f"Q{i}"], givens[f"L{i}"], givens[f"D{i}"])
            assert givens[f"z{i}"] - values["H"] == pytest.approx(loss, rel=1e-7)


def test_parallel_pipes_with_colebrook_written_out():
    equations = ["Q = Q1 + Q2"]
    for i in "12":
        equations += [
            f"h = f{i} * L{i} / D{i} * V{i}^2 / (2 * g)",
            f"Q{i} = V{i} * pi * D{i}^2 / 4",
            f"Re{i} = V{i} * D{i} / nu",
            colebrook(i),
        ]
    chance = random.Random(2)
    for _ in range(20):
        D1 = 10 ** chance.uniform(-1.6, 0.3)
        D2, Q, L1, L2 = D1 * chance.uniform(0.5, 2), 3 * D1**2, chance.uniform(50, 900), 400
        values = solve(equations, WATER | {"Q": Q, "L1": L1, "L2": L2, "D1": D1, "D2": D2})
        assert head_loss(values["Q1"], L1, D1) == pytest.approx(head_loss(Q - values["Q1"], L2, D2), rel=1e-7)


def test_a_negative_root_never_stands_in_for_a_positive_one_that_exists():
    """V² and Colebrook both accept a negative velocity, so these equations have roots of either sign."""
    equations = ["h2 = h3", "Q1 = Q2 + Q3", "h1 + h2 = H"]
    for i in "123":
        equations += [
            f"h{i} = f{i} * L{i} / D{i} * V{i}^2 / (2 * g)",
            f"Q{i} = V{i} * pi * D{i}^2 / 4",
            f"Re{i} = V{i} * D{i} / nu",
            colebrook(i),
        ]
    chance = random.Random(6)
    for _ in range(30):
        chance.shuffle(equations)
        givens = WATER | {"H": chance.uniform(10, 80)}
        for i in "123":
            givens |= {f"L{i}": chance.uniform(100, 2000), f"D{i}": chance.choice([0.1, 0.15, 0.2, 0.4])}
        values = solve(equations, givens)
        h1, h2, h3 = (head_loss(values[f"Q{i}"], givens[f"L{i}"], givens[f"D{i}"]) for i in "123")
        assert (h1 + h2, h1 + h3) == pytest.approx((givens["H"], givens["H"]))


NETWORK = ["Qin = a + b", "a = c + d + q1", "b + c = e + q2", "d + e = Qin - q1 - q2"]
LOOPS = [
    "ra * a * abs(a) + rc * c * abs(c) = rb * b * abs(b)",
    "rd * d * abs(d) = rc * c * abs(c) + re * e * abs(e)",
]


def test_looped_network_with_reversed_flows():
    """Heads are chosen first, so every flow is known; the solver gets only resistances and demands."""
    chance = random.Random(3)
    reversed_flows = 0
    for _ in range(40):
        top, left, right = 100, chance.uniform(60, 95), chance.uniform(60, 95)
        drops = {"a": top - left, "b": top - right, "c": left - right, "d": left - 50, "e": right - 50}
        scale = 10 ** chance.uniform(0, 7)
        r = {pipe: scale * chance.uniform(1, 30) for pipe in drops}
        q = {pipe: math.copysign(math.sqrt(abs(h) / r[pipe]), h) for pipe, h in drops.items()}
        givens = {"Qin": q["a"] + q["b"], "q1": q["a"] - q["c"] - q["d"], "q2": q["b"] + q["c"] - q["e"]}
        values = solve(NETWORK[:3] + LOOPS, givens | {f"r{pipe}": value for pipe, value in r.items()})
        assert {pipe: values[pipe] for pipe in q} == pytest.approx(q, rel=1e-7)
        reversed_flows += q["c"] < 0
    assert reversed_flows > 10


def test_looped_network_by_junction_heads_with_colebrook_written_out():
    ends = {"a": "AB", "b": "AC", "c": "BC", "d": "BE", "e": "CE"}
    equations = ["Qa = Qc + Qd + qB", "Qb + Qc = Qe + qC", "Qd + Qe = qE"]
    for i, (start, end) in ends.items():
        equations += [
            f"h{i} = H{start} - H{end}",
            f"h{i} = f{i} * L{i} / D{i} * V{i} * abs(V{i}) / (2 * g)",
            f"Q{i} = V{i} * pi * D{i}^2 / 4",
            f"Re{i} = abs(V{i}) * D{i} / nu",
            colebrook(i),
        ]
    chance = random.Random(5)
    for _ in range(15):
        givens = WATER | {"HA": 100} | {f"q{node}": chance.uniform(0.01, 0.06) for node in "BCE"}
        for i in ends:
            givens |= {f"L{i}": chance.uniform(100, 900), f"D{i}": chance.choice([0.1, 0.15, 0.2, 0.3])}
        values = solve(equations, givens)
        h = {i: head_loss(values[f"Q{i}"], givens[f"L{i}"], givens[f"D{i}"]) for i in ends}
        assert (h["a"] + h["c"], h["c"] + h["e"]) == pytest.approx((h["b"], h["d"]), abs=1e-6)


@pytest.mark.parametrize("by_heads", [False, True])
def test_a_grid_of_nine_junctions(by_heads):
    chance = random.Random(4)
    heads = {(i, j): 100 - 8 * (i + j) + chance.uniform(-7, 7) for i in range(3) for j in range(3)}
    pipes = [(a, b) for a in heads for b in ((a[0] + 1, a[1]), (a[0], a[1] + 1)) if b in heads]
    givens, equations, flows = {"H00": heads[0, 0]}, [], []
    for n, (a, b) in enumerate(pipes):
        givens[f"r{n}"], drop = chance.uniform(200, 9000), heads[a] - heads[b]
        flows.append(math.copysign(math.sqrt(abs(drop) / givens[f"r{n}"]), drop))
        dH = f"(H{a[0]}{a[1]} - H{b[0]}{b[1]})"
        equations.append(
            f"Q{n} = sign{dH} * sqrt(abs{dH} / r{n})" if by_heads else f"{dH} = r{n} * Q{n} * abs(Q{n})"
        )
    for node in list(heads)[1:]:
        signs = {n: 1 if b == node else -1 for n, (a, b) in enumerate(pipes) if node in (a, b)}
        givens[f"q{node[0]}{node[1]}"] = sum(sign * flows[n] for n, sign in signs.items())
        equations.append(f"q{node[0]}{node[1]} = " + " + ".join(f"{s} * Q{n}" for n, s in signs.items()))
    values = solve(equations, givens)
    assert [values[f"Q{n}"] for n in range(len(pipes))] == pytest.approx(flows, rel=1e-6)


@pytest.mark.parametrize(
    ("equations", "givens", "expected"),
    [
        (["x^2 = a"], {"a": 9}, 3),
        (["x^3 = a"], {"a": -8}, -2),
        (["x + a = 0"], {"a": 5}, -5),
        (["x = a + 0.2 - 0.3"], {"a": 0.1}, 0),
        (["x * a = 0"], {"a": 5}, 0),
        (["x^2 + a * x = 6"], {"a": 1}, 2),
        (["x^2 - 2 * a * x + a^2 = 0"], {"a": 3}, 3),
        (["a * x^2 + 2 * x = 6"], {"a": 0}, 3),
        (["x / (x + a) = 0.25"], {"a": 3}, 1),
        (["sqrt(x + a) = x"], {"a": 2}, 2),
        (["x = a * x^2"], {"a": 4}, 0.25),
        (["x^n = a"], {"a": -27, "n": 3}, -3),
        (["a^x = 8"], {"a": 2}, 3),
        (["x * exp(x) = a"], {"a": 1}, 0.5671432904097838),
        (["x = cos(x) * a"], {"a": 1}, 0.7390851332151607),
        (["x = a * (1 - exp(-x))"], {"a": 5}, 4.965114231744276),
        (["exp(x) - 1 = a * x"], {"a": 2}, 1.2564312086261697),
        (["x + exp(x) = a"], {"a": -30}, -30),
        (["x * ln(x / a) = a * exp(1)"], {"a": 1e-19}, math.e * 1e-19),
        (["x * ln(x / a) = a * exp(1)"], {"a": 1e24}, math.e * 1e24),
        (["(a - x)^2 = x^2"], {"a": 3}, 1.5),
        (["x + y = a", "h = x^2", "h = y^2"], {"a": 3}, 1.5),
        (["x + y + z = a", "h = x^2", "h = 4 * y^2", "h = 16 * z^2"], {"a": 7}, 4),
        (["x + y + z = 6", "x - y + 2 * z = a", "2 * x + y - z = 1"], {"a": 5}, 1),
        (["max(x, 2 * x) = a"], {"a": 5}, 2.5),
        (["x * abs(x)^0.852 = a"], {"a": -2}, -(2 ** (1 / 1.852))),
        (["(x / a)^1.852 + (x / 2)^1.852 = 2"], {"a": 2}, 2),
        (["1 / (x - a) + x / 1e9 * exp(-x) = 0 - 5"], {"a": 300}, 299.8),
    ],
)
def test_single_roots(equations, givens, expected):
    assert solve(equations, givens)["x"] == pytest.approx(expected, rel=1e-7, abs=0)


def test_a_diode_and_a_radiating_wall():
    diode = solve(
        ["I = Is * (exp(U / Ut) - 1)", "E = U + I * R"], {"Is": 1e-14, "Ut": 0.02585, "E": 5, "R": 1e3}
    )
    assert diode["U"] == pytest.approx(brentq(lambda U: 1e-11 * math.expm1(U / 0.02585) + U - 5, 0, 1))
    wall = solve(["q = h * (T - Ta) + s * (T^4 - Ta^4)"], {"q": 900, "h": 12, "Ta": 293, "s": 5e-8})
    assert wall["T"] == pytest.approx(
        brentq(lambda T: 12 * (T - 293) + 5e-8 * (T**4 - 293**4) - 900, 200, 900)
    )


@pytest.mark.parametrize(
    ("equations", "values"),
    [
        (["(x - 1) * (x - 2) = a"], "1.000 or 2.000"),
        (["(x - 300) * (x - 301) * (x - 302) = a"], "300.0, 301.0 or 302.0"),
        (["(x + 1) * (x + 2) = a"], "−2.000 or −1.000"),
        (["(x - 5)^2 = 1 + a"], "4.000 or 6.000"),
        (["x * exp(-x) = 0.36787 + a"], "0.9929 or 1.007"),
        (["sin(x) = 0.5 + a"], "0.5236"),
        (["(x - 1) * (x - 1.01) * exp(x) = a"], "1.000 or 1.010"),
        (["x * y = 6 + a", "x + y = 5"], "2.000 or 3.000"),
        (["x^2 + y^2 + x * y = 19 + a", "x^3 + y^3 + x * y = 41"], "2.000 or 3.000"),
    ],
)
def test_several_roots_are_an_error_that_names_the_unknown(equations, values):
    with pytest.raises(UnsolvedError, match=f"several roots: x could be {values}"):
        solve(equations, {"a": 0})


@pytest.mark.parametrize(
    ("equation", "hint", "expected"),
    [
        ("(x - 1) * (x - 2) = a", Hint(low=1.5), 2),
        ("(x - 1) * (x - 2) = a", Hint(high=1), 1),
        ("x^2 = 4 + a", Hint(high=0), -2),
        ("sin(x) = 0.5 + a", Hint(0, math.pi / 2), math.pi / 6),
        ("sin(x) = 0.5 + a", Hint(20 * math.pi, 20.5 * math.pi), 20 * math.pi + math.pi / 6),
        ("x * tan(x) = 1 + a", Hint(0, math.pi / 2), 0.8603335890193797),
    ],
)
def test_bounds_choose_the_root(equation, hint, expected):
    assert solve([equation], {"a": 0}, x=hint)["x"] == pytest.approx(expected)


@pytest.mark.parametrize(
    "equations",
    [
        ["x^2 = -a"],
        ["sqrt(x) = -a"],
        ["exp(x) = x * a"],
        ["a / x = 0"],
        ["x + a = x"],
        ["exp(-x) * a = 0"],
        ["x + y = a", "x + y = 2"],
        ["x^2 + y^2 + x * y = -a", "x^3 + y^3 + x * y = 41"],
    ],
)
def test_no_root(equations):
    with pytest.raises(NoRootError, match="no root"):
        solve(equations, {"a": 1})


def test_a_lone_root_outside_the_bounds_is_shown():
    with pytest.raises(NoRootError, match=r"within the bounds of x.*gives 5\.000"):
        solve(["x = a"], {"a": 5}, x=Hint(0, 1))


@pytest.mark.parametrize(
    "equations",
    [
        ["Q = V * pi * a^2 / 4", "V = 4 * Q / (pi * a^2)"],
        ["Q = V * 0.1 * a", "V = Q / (0.3 * a) * 3"],
        ["x + y + z = a", "x - y + z = 1", "2 * x + 2 * z + 0 * y = a + 1"],
        ["x * (a - 3) = 0"],
        ["0 = max(x - a / 10, 0)"],
        ["a = min(x, 3)"],
    ],
)
def test_equations_that_repeat_each_other(equations):
    with pytest.raises(UnsolvedError, match="too few independent equations"):
        solve(equations, {"a": 3})


def test_continuity_at_every_node_is_one_equation_too_many_to_be_independent():
    givens = {"Qin": 1, "q1": 0.2, "q2": 0.3, "ra": 1, "rb": 2, "rc": 3}
    with pytest.raises(UnsolvedError, match="too few independent equations"):
        solve(NETWORK + LOOPS[:1], givens)


def test_too_few_equations_suggests_the_misspelt_name():
    with pytest.raises(QuizgenError, match=r"too few equations.*p and roh.*\n.*Did you mean 'rho'") as caught:
        plan_for(["y = h", "p = roh * g * h"], ["rho", "g", "h"])
    assert caught.value.faults[0].line == 2


def test_too_many_equations():
    with pytest.raises(QuizgenError, match=r"too many equations: 'x = 2 \* a' fixes x again, after 'x = a'"):
        plan_for(["x = a", "x = 2 * a"], ["a"])


def test_explicit_where_possible():
    plan = plan_for(["H = f * V^2 / (2 * g) + K * V^2 / (2 * g)", "y = y^2 / 4 + exp(-y * V)"], "HfgK")
    assert [bool(block.formulas) for block in plan.blocks] == [True, False]


@pytest.mark.parametrize(
    "law",
    ["a = (a - x) * b^2 + x * (b / 2)^2", "a * (x - b) = b * (a - x) + 1", "a * x^2 - b * x^2 = x^2 + a"],
)
def test_an_unknown_that_stands_twice_is_gathered(law):
    assert plan_for([law], "ab").blocks[0].formulas


def test_routes_follow_a_taken_value_down_and_up_the_plan():
    plan = plan_for(["Q = vol / t", "V = Q / A", "h = k * V^2"], ["vol", "t", "A", "k"])
    givens = {"vol": 6, "t": 2, "A": 0.5, "k": 2, "V": 10}
    taken = frozenset("V")
    assert [route.solve(givens)["h"] for route in plan.routes("h", taken)] == [200]
    assert [route.solve(givens)["Q"] for route in plan.routes("Q", taken)] == [5]
