"""Expected answers are worked here in closed form, from the reference cases of the course."""

import math

import pytest

from quizgen.exams.bank import read_bank
from quizgen.exams.exam import make_problem
from quizgen.grading.choice import read_choice
from quizgen.grading.problem import grade_problem, how_read
from quizgen.problems.variant import read_settings, solve
from tests.samples import VALVE, template


def problem_of(text, grading="{}", **givens):
    loaded = template(text)
    bank = read_bank("bank", f"grading: {grading}\nquestions: [sample]", "bank.yaml", lambda _: loaded)
    variant = solve(loaded, {**loaded.first_givens, **read_settings(loaded, givens.items())})
    return make_problem(bank, 0, "sample", variant, 1)


def verdicts(problem, *answers):
    return list(
        grade_problem(problem, {f"1{c}": str(a) for c, a in zip("abcd", answers, strict=False)}).values()
    )


def marks(problem, *answers):
    return [(verdict.score, verdict.reason) for verdict in verdicts(problem, *answers)]


def valve(grading="{}"):
    return problem_of(VALVE, grading, H="10", L="400", D="500", V="3", dp_dx="135")


def K(f):
    return 2 * 9.81 * 10 / 9 - 800 * f - 1


def V_open(f):
    return f"{math.sqrt(2 * 9.81 * 10 / (800 * f + 1)):.4g} m/s"


RIGHT, WRONG, FOLLOWED = (1, ""), (0, ""), (1, "follow-through")


def test_right_answers():
    assert marks(valve(), 0.015, 8.8, "3.885 m/s") == [RIGHT] * 3


def test_follow_through_earns_everything_by_default():
    assert marks(valve(), 0.02, K(0.02), V_open(0.02)) == [WRONG, FOLLOWED, FOLLOWED]
    assert verdicts(valve(), 0.02, K(0.02))[1].message == "This follows correctly from your answer to (a)."


@pytest.mark.parametrize("credit", [0, 0.6])
def test_a_bank_sets_the_credit_for_follow_through(credit):
    assert verdicts(valve(f"{{follow_through: {credit}}}"), 0.02, K(0.02))[1].score == credit


def test_a_right_answer_after_a_wrong_one_is_right():
    assert marks(valve(), 0.02, 8.8, "3.885 m/s") == [WRONG, RIGHT, RIGHT]


def test_follow_through_needs_the_earlier_answer_and_the_unit():
    assert marks(valve(), "", K(0.02))[1] == WRONG
    assert marks(valve(), 0.02, 1, V_open(0.02).split()[0])[2] == (0.5, "follow-through")


def test_a_later_part_never_feeds_an_earlier_one():
    assert marks(valve(), 0.02, K(0.02))[0] == WRONG


@pytest.mark.parametrize("f", [0, 1e-12, 1e-7])
def test_a_value_that_leaves_nothing_to_work_out_earns_nothing(f):
    assert marks(valve(), f, K(f), V_open(f))[1:] == [(0, "trivial")] * 2


@pytest.mark.parametrize("f", [0.00375, 0.0015, 0.00015, 0.15, 15])
def test_honest_slips_of_any_size_follow_through(f):
    assert marks(valve(), f, K(f), V_open(f))[1:] == [FOLLOWED] * 2


def test_a_known_mistake_gives_its_message_and_credit():
    verdict = verdicts(valve(), 0.015, 9.8)[1]
    assert (verdict.status, verdict.score, verdict.reason) == ("partial", 0.5, "mistake")
    assert verdict.message.startswith("The jet leaves")


def test_a_known_mistake_on_top_of_an_earlier_error():
    assert marks(valve(), 0.02, K(0.02) + 1)[1] == (0.5, "mistake")


CHAIN = """
    text: x
    given: {Q0: 0.5 m^3/s, k: 1.07766, c: 7}
    equations: [Q = k * Q0, dQ = Q - Q0, y = c * dQ / Q, z = c * y]
    ask: {Q: {unit: m^3/s}, dQ: {unit: L/s}, y: , z: }
"""


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (["0.54 m3/s", "40 L/s"], FOLLOWED),
        (["600 L/s", "0.1 m3/s"], FOLLOWED),
        (["0.6", "100 L/s"], FOLLOWED),
        (["0.5 m3/s", "0 L/s"], (0, "trivial")),
        (["0 m3/s", "-500 L/s"], (0, "trivial")),
        (["1e9 m3/s", "1e9 m3/s"], (0, "trivial")),
        (["0.6 m3/s", "200 L/s", 7 * 0.2 / 0.6], FOLLOWED),
        (["0.6 m3/s", "200 L/s", 7 * 0.1 / 0.6], FOLLOWED),
        (["0.6 m3/s", "", 7 * 0.1 / 0.6], FOLLOWED),
        (["", "", 1, 7], (0, "trivial")),
        (["", "", 2, 14], FOLLOWED),
    ],
)
def test_chains(answers, expected):
    assert marks(problem_of(CHAIN), *answers)[len(answers) - 1] == expected


def test_follow_through_within_simultaneous_equations():
    problem = problem_of("""
        text: x
        given: {z1: 100 m, z2: 80 m, z3: 50 m, r: 1000 s^2/m^5}
        equations:
          - z1 - H = r * Q1 * abs(Q1)
          - z2 - H = r * Q2 * abs(Q2)
          - z3 - H = r * Q3 * abs(Q3)
          - Q1 + Q2 + Q3 = 0
        unknowns: {H: {min: 50, max: 85}}
        ask: {H: {unit: m}, Q1: {unit: L/s}, Q2: {unit: L/s}, Q3: {unit: L/s}}
    """)
    # The junction's head is 79.27 m, and the flows are 144, 27 and -171 L/s.
    assert marks(problem, "78.4 m", "147 L/s", "40 L/s", "-168.5 L/s")[1:] == [FOLLOWED] * 3
    assert marks(problem, "", "147 L/s", "29 L/s", "-176 L/s")[3] == FOLLOWED
    assert marks(problem, "90 m", "100 L/s", "-100 L/s", "-200 L/s") == [WRONG, *[(0, "unbalanced")] * 3]
    assert marks(problem, "", "300 L/s", "50 L/s", "-350 L/s")[3] == (0, "unbalanced")


@pytest.mark.parametrize(("x", "y"), [(6, 5), (6.001, 5), (7, 4), (7, 5)])
def test_an_exactly_right_answer_is_carried_beside_a_wrong_one(x, y):
    problem = problem_of("""
        text: x
        given: {s: 10, d: 2}
        equations: [x + y = s, x - y = d, P = x * y]
        ask: {x: , y: , P: }
    """)
    assert marks(problem, x, y, x * y)[2] == FOLLOWED


def test_a_rise_asked_in_kelvins_may_be_given_in_degrees():
    problem = problem_of("""
        text: x
        given: {T1: 15 degC, k: 20 K}
        equations: [dT = k, T2 = T1 + dT]
        ask: {dT: {unit: K}, T2: {unit: degC}}
    """)
    assert marks(problem, "20 °C", "35 °C") == [RIGHT, RIGHT]
    assert marks(problem, "25 °C", "40 °C") == [WRONG, FOLLOWED]
    assert marks(problem, "-253.15 °C")[0] == WRONG


def test_figures_that_a_spreadsheet_dropped_are_not_held_against_anyone():
    problem = valve("{significant_figures: 3}")
    assert grade_problem(problem, {"1b": "8.8"})["1b"].reason == "figures"
    assert grade_problem(problem, {"1b": "8.8"}, figures_unknown={"1b"})["1b"].score == 1


REGIME = """
    text: x
    given: {V: 0.1 m/s, D: 10 mm, nu: 1e-6 m^2/s}
    equations: [Re = V * D / nu]
    ask:
      Re:
      regime:
        choices: {laminar: Re < 2000, transitional: 2000 <= Re <= 4000, turbulent: Re > 4000}
"""


@pytest.mark.parametrize(
    ("Re", "typed", "expected"),
    [
        (1000, "Laminar", RIGHT),
        (1000, "turbulent", WRONG),
        (1e6, "turbulent", FOLLOWED),
        (1e6, "transitional", WRONG),
        (1000, "fast", (0, "unreadable")),
    ],
)
def test_choices(Re, typed, expected):
    assert marks(problem_of(REGIME), Re, typed)[1] == expected


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("The flow is LAMINAR.", "laminar"),
        ("turb", "turbulent"),
        ("turbulant", "turbulent"),
        ("transition", "transitional"),
        ("L", "laminar"),
        ("laminar (Re < 2000)", "laminar"),
        ("Turbulent, because Re is large", "turbulent"),
        ("It can't be turbulent", None),
        ("anything but turbulent", None),
        ("turbulent, or laminar", None),
        ("non-laminar", None),
        ("not laminar", None),
        ("laminar or turbulent", None),
        ("t", None),
        ("#CONFLICT laminar", None),
    ],
)
def test_reading_a_choice(typed, expected):
    assert read_choice(typed, ["laminar", "transitional", "turbulent"]) == expected


def test_options_that_resemble_each_other():
    assert read_choice("very rough", ["rough", "very rough"]) == "very rough"
    assert read_choice("stable", ["unstable", "neutral"]) is None
    assert read_choice("No.", ["yes", "no"]) == "no"
    assert [read_choice(text, ["Yes", "No"]) for text in ("N", "false", "no idea", "I have no time")] == [
        "No",
        "No",
        None,
        None,
    ]
    assert read_choice("B is filling", ["filling", "emptying"], "Is reservoir B filling?") == "filling"
    assert read_choice("B to A", ["A to B", "B to A"]) == "B to A"
    assert read_choice("pipe 3", ["pipe 1", "pipe 2"]) is None
    assert read_choice("-2", ["2", "4"]) is None


PROFILE = """
    text: x
    given: {u_max: 6 m/s, D: 4 cm, rho: 900 kg/m^3, g: 9.81 m/s^2}
    equations: [R = D / 2, h = u_max^2 / (2 * g)]
    ask:
      u: {formula: u_max * (1 - r^2 / R^2), variables: {r: {from: 0, to: 2, unit: cm}}}
      p: {formula: rho * u_max^2 / (2 * g) * pi / 4}
"""


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("u_max*(1-(r/R)^2)", RIGHT),
        ("u(r) = umax (R - r)(R + r)/R²", RIGHT),
        ("Umax[1 − 4r^2/D^2]", RIGHT),
        (r"$u_{\mathrm{max}}\left(1-\frac{r^{2}}{R^2}\right)$", RIGHT),
        ("u_max*(1-r/R)", WRONG),
        ("u_max*(1-R^2/r^2)", WRONG),
        ("u_max*(r^2/R^2-1)", (0, "sign")),
        ("2u_max*(1-r^2/R^2)", (0, "factor")),
        ("6*(1-r^2/0.0004)", (0, "near-miss")),
        ("u", (0, "unreadable")),
        ("u_max*(1-y^2)", (0, "unreadable")),
        ("9^9^9^9", (0, "unreadable")),
        ("r^r^r^r^(R^-99)", WRONG),
        ("(" * 5000, (0, "unreadable")),
        ("__import__('os')", (0, "unreadable")),
    ],
    ids=lambda value: str(value)[:30],
)
def test_symbolic_answers(typed, expected):
    assert marks(problem_of(PROFILE), typed)[0] == expected


@pytest.mark.parametrize(
    "typed", ["π ρ u_max²/8g", "1/8 pi rho umax^2/g", "0.3927 rho u_max^2 / g", "pirhoumax^2/(8g)"]
)
def test_formulas_as_students_type_them(typed):
    assert marks(problem_of(PROFILE), "", typed)[1] == RIGHT


def test_an_unknown_that_is_not_in_the_key_cannot_stand_for_it():
    assert marks(problem_of(PROFILE), "", "rho h pi / 4")[1] == (0, "unreadable")


def test_an_answer_is_read_back_with_the_papers_decimal_mark():
    assert verdicts(valve("{decimal_mark: comma}"), "0,015")[0].read_as == "0,015"


def test_how_an_answer_is_read():
    problem = problem_of(REGIME)
    assert how_read("1,5e3", problem.items[0], problem.variant) == ("1.5×10³", "")
    assert how_read("turb", problem.items[1], problem.variant) == ("turbulent", "")


@pytest.mark.parametrize(
    ("typed", "options", "expected"),
    [
        ("heat, in watts", ["heat, in joules", "power, in watts"], None),
        ("heat, in kelvins", ["heat, in joules", "power, in watts"], None),
        ("heat (watts)", ["heat, in joules", "power, in watts"], None),
        ("Heat in joules, because it is energy", ["heat, in joules", "power, in watts"], "heat, in joules"),
        ("laminar, but not really", ["laminar", "turbulent"], None),
        ("laminar, since Re is not above 2000", ["laminar", "turbulent"], "laminar"),
        ("the pressure decreases", ["pressure increases", "no change"], None),
        ("transition zone", ["smooth", "transition", "rough"], "transition"),
        ("in the transitional region", ["smooth", "transition zone", "rough"], "transition zone"),
        ("steady flow", ["steady state", "steady flow"], "steady flow"),
    ],
)
def test_no_word_of_a_choice_is_thrown_away(typed, options, expected):
    assert read_choice(typed, options) == expected
