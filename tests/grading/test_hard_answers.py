"""No wrong answer is credited, and no right one is lost unseen. hard_answers.tsv is model-labelled."""

import csv
from pathlib import Path

import pytest

from quizgen import QuizgenError, check_answer
from quizgen.grading.problem import how_read, open_questions
from tests.grading.generated_answers import answers, is_failure, outcome
from tests.grading.test_problem import FOLLOWED, RIGHT, marks, problem_of

with Path(__file__).with_name("hard_answers.tsv").open(encoding="utf-8", newline="") as table:
    ROWS = list(csv.reader(table, delimiter="\t", quoting=csv.QUOTE_NONE))[1:]


def each(*groups):
    return [(typed, key) for key, spellings in groups for typed in spellings.split(" | ")]


@pytest.mark.parametrize(("kind", "key", "tolerance", "figures", "typed", "wanted"), ROWS)
def test_table(kind, key, tolerance, figures, typed, wanted):
    verdict = check_answer(typed, key, tolerance, significant_figures=int(figures) if figures else None)
    if wanted == "seen":
        assert verdict.score == 1 or verdict.status == "unreadable"
    else:
        assert verdict.score == (wanted == "full")


def test_generated_answers():
    results = [(is_right, text, key, outcome(text, key)) for is_right, _, text, key in answers(1500, seed=1)]
    assert [result for result in results if is_failure(result[0], result[3])] == []
    # Asking about everything would pass the test above.
    assert sum(result[3] == "full" for result in results) > 350
    assert sum(result[3] == "none" for result in results) > 350


@pytest.mark.parametrize(
    ("typed", "key"),
    each(
        (
            "5 N",
            "F = 2 kg * 2.5 m/s^2 = 5 N | F = 4.998 ≈ 5 N | 5 N (≈ 1.12 lb) | 5 N or 0.005 kN | F_N = 5 N",
        ),
        ("5 N", "F/mN = 5000 | Force in newtons is 5 | F = W/100 = 5 N | 5 ньютонов | 5 牛 | 5 نيوتن"),
        ("0.866", r"√3/2 | \frac{\sqrt{3}}{2} | 3^(1/2)/2 | 0.866 (√3/2) | ln(2.377) | 866‰ | 1:1.155"),
        ("2 kg", "m(t) = 2 kg | 2 quilogramas | 2 公斤 | 2 кг"),
        (
            "2 m^3/s",
            "2 metros cúbicos por segundo | 2 mètres cubes par seconde | 每秒2立方米 | 2 куб. м в секунду",
        ),
        ("20 degC", "20 grados centígrados | 20 градусов Цельсия | 20 درجة مئوية | 20 °C (68 °F)"),
        ("0.5 m", "0.5 m of water | 0.5 m de agua | 0,5 м вод. ст."),
        ("30 psig", "30 psi | 30 psig | 206.8 kPa | gauge pressure = 30 psi"),
    ),
)
def test_plainly_right(typed, key):
    assert check_answer(typed, key).status == "correct"


@pytest.mark.parametrize(
    ("typed", "key"),
    each(
        (
            "5 kN",
            "{} kN (T) | {} k | {} kN S | {} kN in | F (N) = {} kN | F_N = {} | Ans - {} kN | -F = {} kN",
        ),
        ("5 kN", "F = 9 kN at x = {} kN | {} kN (N) | F = 3*3 = {} kN | F (×10³) = {} kN | ({},0) kN"),
        ("5 V", "{} V AC"),
        ("5 m/s", "{} m/s N | {} ms | {} km/h S"),
        ("5 J", "{} mN | {} nm | {} newton por metro"),
        ("5 m", "{} m of oil | {} m Hg | mercury head = {} m | {} m/turn"),
        ("5 mmHg", "{} mm of oil"),
        ("5 min", "{} m"),
        ("5", "{}° | {} turns | {} pH"),
        ("5 psig", "{} psia"),
    ),
)
def test_a_doubt_is_raised_alike_for_a_right_number_and_a_wrong_one(typed, key):
    right, wrong = (check_answer(typed.format(number), key) for number in (5, 7))
    assert right.status == wrong.status == "unreadable"
    assert right.message.replace("5", "7") == wrong.message


@pytest.mark.parametrize(
    ("typed", "key"),
    each(
        ("5 m", "5 kPa | 5 kpa | 5 кПа | 5 m/s | 5 m s^-1 | 5 m2 | 5 K | h (kPa) = 5"),
        ("5 N", "5 N m | 5 Nm | 5 kg"),
        ("5 m^3/s", "5 m^3/s^2 | 5 metros por segundo"),
    ),
)
def test_a_real_wrong_dimension_stays_wrong(typed, key):
    verdict = check_answer(typed, key)
    assert (verdict.status, verdict.reason) == ("incorrect", "dimension")


@pytest.mark.parametrize(
    ("whole_turns", "status"), [(None, "unreadable"), ("ignored", "correct"), ("matter", "incorrect")]
)
def test_whole_turns(whole_turns, status):
    for typed in ("326.3°", "-393.7 deg", "5.695 rad"):
        assert check_answer(typed, "-33.69 deg", whole_turns=whole_turns).status == status
    assert check_answer("146.3°", "-33.69 deg", whole_turns=whole_turns).status == "incorrect"


def test_turns_that_are_counted_matter():
    assert check_answer("4 rev", "3 rev").status == "incorrect"
    with pytest.raises(QuizgenError, match="whole_turns"):
        check_answer("1°", "1 deg", whole_turns=True)


ANGLES = """
    text: x
    given: {a: 30 deg}
    equations: [b = -a, c = 2 * b]
    ask: {b: {unit: deg, whole_turns: ignored}, c: {unit: deg}}
"""


def test_a_part_says_whether_turns_matter():
    problem = problem_of(ANGLES)
    assert marks(problem, "330°", "-60°") == [RIGHT, RIGHT]
    assert marks(problem, "-30°", "300°")[1] == (0, "whole-turn")
    assert marks(problem, "-40°", "-80°")[1] == FOLLOWED
    assert marks(problem, "-40°", "280°")[1] == (0, "whole-turn")
    asked = [open_questions("17°", item, problem.variant) for item in problem.items]
    assert [bool(question) for question in asked] == [False, True]


@pytest.mark.parametrize(
    ("story", "prompt", "accepted"),
    [
        ("Oil flows.", "Find the head.", {"oil"}),
        ("Water flows past a mercury manometer.", "Find the head.", set()),
        ("Water flows past a mercury manometer.", "Find the column of mercury.", {"mercury"}),
        ("A pipe.", "Find the head.", {"water"}),
    ],
)
def test_a_head_may_name_the_questions_own_fluid(story, prompt, accepted):
    text = f"text: {story}\ngiven: {{a: 3 m}}\nequations: [h = a]\nask: {{h: {{unit: m, prompt: {prompt}}}}}"
    problem = problem_of(text)
    for fluid in ("oil", "water", "mercury"):
        assert marks(problem, f"3 m of {fluid}") == [RIGHT if fluid in accepted else (0, "unreadable")]
        assert bool(how_read(f"9 m of {fluid}", problem.items[0], problem.variant)[1]) != (fluid in accepted)


@pytest.mark.parametrize(("typed", "score"), [("10 m", 1), ("9.7 m", 0), ("9.9 m", 0), ("11 m", 0)])
def test_figures_just_below_a_power_of_ten(typed, score):
    assert check_answer(typed, "10.2 m", significant_figures=2).score == score


def test_zero_needs_a_unit_only_on_a_temperature_scale():
    assert check_answer("0", "0 N", "0.01 N").score == 1
    assert check_answer("0", "0 degC", "0.5 K").reason == "no-unit"
