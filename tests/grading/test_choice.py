import pytest

from quizgen.grading.choice import read_choice


@pytest.mark.parametrize(
    ("typed", "option", "prompt"),
    [
        ("nicht laminar", "laminar", "Ist die Strömung laminar oder nicht?"),
        ("pas laminaire", "laminaire", "Laminaire ou pas ?"),
        ("não laminar", "laminar", "É laminar ou não?"),
        ("не ламинарный", "ламинарный", "Если трубу не менять, какой режим?"),
        ("غير صفحي", "صفحي", "هل الجريان صفحي أم غير صفحي؟"),
        ("laminar, aber kaum", "laminar", ""),
        ("less stable", "stable", "With less damping, is it stable?"),
        ("n/a", "no", ""),
    ],
)
def test_a_word_that_could_reverse_a_choice_is_never_passed_over(typed, option, prompt):
    assert read_choice(option.upper(), [option, "other"], prompt) == option
    assert read_choice(typed, [option, "other"], prompt) is None


def test_a_decimal_comma_starts_no_remark():
    assert read_choice("1,5", ["1", "1.5", "2"]) == "1.5"
    assert read_choice("1,5", ["1", "2"]) is None
