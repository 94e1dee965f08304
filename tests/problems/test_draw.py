import hashlib
import math
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.errors import QuizgenError
from quizgen.problems.draw import draw, draw_with
from quizgen.problems.randomness import digest, shuffled
from quizgen.problems.variant import read_settings
from tests.samples import SMALLEST, VALVE, template


def numbers(variant):
    return tuple(map(str, variant.givens.values()))


def test_the_hash_is_shake_128_of_the_words_with_their_lengths():
    assert digest("ab", 7) == hashlib.shake_128(b"2:ab1:7").digest(16)


def test_draws_never_change():
    """These are frozen on purpose: a change here would give every student of every course new numbers."""
    assert [numbers(draw(template(SMALLEST), "7", student)) for student in ("001", "002", "ann")] == [
        ("4.5 L/s", "100 mm"),
        ("6.0 L/s", "50 mm"),
        ("2.0 L/s", "100 mm"),
    ]
    assert numbers(draw(template(VALVE), "7", "s2026001"))[:5] == (
        "9.5 m",
        "325 m",
        "400 mm",
        "2.1 m/s",
        "145 Pa/m",
    )


@given(st.integers(1, 300), st.binary(max_size=16))
def test_shuffling_is_a_permutation(size, key):
    assert sorted(shuffled(position, size, key) for position in range(size)) == list(range(size))


@pytest.mark.parametrize("pattern", ["{:03}", "{}", "s2026{:03}", "user{}@school.example"])
def test_numbered_students_repeat_no_variant_until_all_are_used(pattern):
    loaded = template(SMALLEST)
    assert len({numbers(draw(loaded, "1", pattern.format(n))) for n in range(1, 69)}) == 17 * 4


def test_the_variants_that_meet_require_are_all_dealt_once():
    loaded = template(SMALLEST + "require:\n  - V < 1 [m/s]")
    slow = {(q / 2, d) for q in range(4, 21) for d in (50, 65, 80, 100) if q * 500 / (math.pi * d**2 / 4) < 1}
    drawn = [draw(loaded, "1", str(n + 1)).givens for n in range(len(slow))]
    assert {(givens["Q"].value, givens["D"].value) for givens in drawn} == slow


def test_a_large_class_gets_distinct_variants_that_meet_require():
    loaded = template(VALVE)
    variants = [draw(loaded, "1", f"{n:03}") for n in range(1, 501)]
    assert len(set(map(numbers, variants))) == 500
    for variant in variants:
        H, L, D, V, dp_dx = (variant.givens[name].value for name in ("H", "L", "D", "V", "dp_dx"))
        f = 2 * dp_dx * D / 1000 / (1000 * V**2)
        assert 0.012 < f < 0.03
        assert variant.values["K"] == pytest.approx(2 * 9.81 * H / V**2 - f * L / D * 1000 - 1)
        assert variant.values["K"] > 2


@pytest.mark.parametrize(
    "students", [[str(n * 68) for n in range(1, 1361)], [f"{n:x}z" * 2 for n in range(1360)]]
)
def test_other_ids_are_spread_evenly(students):
    loaded = template(SMALLEST)
    counts = Counter(numbers(draw(loaded, "1", student)) for student in students)
    assert len(counts) == 68
    assert max(counts.values()) < 45


def test_the_order_of_givens_and_equations_changes_nothing():
    lines = VALVE.splitlines()
    lines[6:13], lines[14:17] = lines[6:13][::-1], lines[14:17][::-1]
    assert draw(template("\n".join(lines)), "1", "a").givens == draw(template(VALVE), "1", "a").givens


def test_printed_digits_have_no_float_noise():
    loaded = template(SMALLEST.replace("from: 2, to: 10, step: 0.5", "from: 0.1, to: 0.75, step: 0.1"))
    assert {draw(loaded, "1", str(n + 1)).givens["Q"].digits for n in range(28)} == {
        f"0.{n}" for n in range(1, 8)
    }


def test_an_impossible_require_says_what_failed_how_often():
    with pytest.raises(QuizgenError) as caught:
        draw(template(SMALLEST + "require:\n  - V > 1 [m/s]\n  - V > 90 [m/s]"), "1", "a")
    first, second = caught.value.faults
    assert (first.line, second.line) == (11, 10)
    assert "'V > 90 [m/s]' failed in 68 of 68 draws (100%)" in first.cause


def test_require_guards_the_steps_after_it():
    loaded = template("""
        text: '{{ a }}'
        given: {a: {from: -5, to: 5, step: 1}}
        equations: [x^2 + x = a]
        require: [a > 0]
        ask: {x: }
    """)
    assert {draw(loaded, "1", str(n)).givens["a"].value for n in range(1, 6)} == {1, 2, 3, 4, 5}


def test_several_roots_are_never_drawn_past():
    loaded = template(
        "text: x\ngiven: {a: {choices: [2, 3]}}\nequations:\n  - (x - 1) * (x - a) = 0\nask: {x: }"
    )
    with pytest.raises(
        QuizgenError, match=r"sample\.yaml:4: several roots: x could be .*\n.*givens were a = "
    ):
        draw(loaded, "1", "a")


def test_fixed_givens_may_leave_the_range_and_fail_require():
    loaded = template(VALVE)
    variant = draw_with(loaded, "1", read_settings(loaded, [("V", "30"), ("D", "0.5 m")]))
    assert (variant.values["V"], variant.values["D"]) == (30, 0.5)
    assert "0.012 < f < 0.03" in [rule.text for rule in variant.unmet]
