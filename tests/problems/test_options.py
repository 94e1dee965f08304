import itertools
from collections import Counter

import pytest

from quizgen.errors import QuizgenError
from quizgen.problems.audit import audit
from quizgen.problems.draw import draw
from quizgen.problems.plain_text import transcript
from tests.choices import FIXED_TRIP, SIDE, TRIP, exam_of, printed
from tests.samples import faults_of, template


def problems(text, students):
    return [paper.problems[0] for paper in exam_of(text, students).papers]


def numbers(problem):
    return sorted(option.number.value for option in problem.variant.options(problem.items[0].part))


def key_number(problem):
    return next(o.number.value for o in problem.variant.options(problem.items[0].part) if o.is_right)


def asking(given, law, ask, mistakes=()):
    wrong = ", ".join(f"{{replace: {{law: x = {each}}}, say: No.}}" for each in mistakes)
    return (
        f"text: It is {{{{ a }}}}.\ngiven: {{a: {given}}}\nequations: {{law: 'x = {law}'}}\n"
        f"ask: {{x: {{{ask}}}}}\nmistakes: [{wrong}]\n"
    )


def test_a_problem_with_no_givens_is_shuffled_for_each_student():
    papers = exam_of(SIDE, 24).papers
    assert len({tuple(printed(paper.problems[0])) for paper in papers}) == 24
    assert len({paper.content for paper in papers}) == 24
    assert Counter(paper.items[0].key for paper in papers) == dict.fromkeys("ABCD", 6)
    assert all(p.items[0].key == printed(p.problems[0])["On the delivery side"] for p in papers)


def test_the_order_in_the_file_changes_no_paper():
    lines = SIDE.splitlines()
    turned = "\n".join([*lines[:-4], *reversed(lines[-4:])])
    assert [p.code for p in exam_of(turned, 5).papers] == [p.code for p in exam_of(SIDE, 5).papers]


def test_conditions_and_givens_in_options():
    for problem in problems(TRIP, 30):
        speed, letters = problem.variant.givens["V"], printed(problem, 2)
        right = [f"It goes at {speed}", *["It goes over 1 km"] * (speed.value * 60 > 1000)]
        assert problem.items[2].key == ", ".join(sorted(letters[words] for words in right))
        assert letters["None of the above"] == "D"


RANGE = "{from: 1.1, to: 9.9, step: 0.01}"


@pytest.mark.parametrize(
    "text",
    [
        asking(RANGE, "a^1.5", "options: 5"),
        asking(RANGE, "-a^1.5", "options: 4, tolerance: 10%"),
        asking(RANGE, "a^1.5", "options: 5", ["2 * a^1.5", "3 * a^1.5", "4 * a^1.5", "9 * a^1.5"]),
        asking(RANGE, "a^1.5", "options: 4", ["1.005 * a^1.5", "2 * a^1.5", "2.01 * a^1.5"]),
        asking(RANGE, "a^1.5", "options: 5", ["1000 * a^1.5", "-a^1.5"]),
        asking(RANGE, "a^1.5", "options: 12, bands: [{within: 5%, credit: 0.5}]"),
        asking(RANGE, "a - 5.005", "options: 5, tolerance: 0.2"),
        asking(RANGE, "a^1.5 * 1e-9", "options: 3, tolerance: 0.01%"),
        asking(RANGE, "0.6 + a / 31", "options: 5, unit: '%'"),
        asking("{from: 3, to: 40, step: 1}", "2 * a", "options: 5"),
        asking("{from: 3, to: 40, step: 1, unit: degC}", "a + 7.77 [K]", "options: 5, unit: degC"),
    ],
)
def test_wrong_numbers_are_clear_and_do_not_betray_the_key(text):
    ranks, dealt = Counter(), problems(text, 120)
    for problem in dealt:
        item, values = problem.items[0], numbers(problem)
        unit = item.part.number.unit
        key = unit.from_si(problem.variant.values["x"])
        near = [v for v in values if abs(v - key) <= item.marking.tolerance.width(key, unit)]
        assert len(values) == item.part.count
        assert near == [key_number(problem)]
        for low, high in itertools.pairwise(values):
            assert high - low > sum(item.marking.tolerance.width(v, unit) for v in (low, high))
        ranks[values.index(near[0])] += 1
    assert max(ranks.values()) < 0.5 * len(dealt)


@pytest.mark.parametrize("mistakes", [["2 * a^1.5", "3 * a^1.5", "9 * a^1.5"], ["1000 * a^1.5"]])
def test_made_up_numbers_pass_the_audit(mistakes):
    result = audit(template(asking(RANGE, "a^1.5", "options: 5", mistakes)), variants=60)
    assert result.parts[0].betrayed < 0.45
    assert not result.warnings


def test_mistakes_come_first():
    for problem in problems(asking(RANGE, "a^1.5", "options: 5", ["a^1.5 / 2", "4 * a^1.5"]), 40):
        key = problem.variant.givens["a"].value ** 1.5
        for mistaken in (key / 2, key * 4):
            assert pytest.approx(mistaken, rel=0.005) in numbers(problem)


def test_made_up_numbers_are_as_plausible_as_the_key():
    for problem in problems(asking("{from: 3, to: 40, step: 1}", "2 * a", "options: 5"), 38):
        assert all(value.is_integer() and value > 0 for value in numbers(problem))
    for problem in problems(asking(RANGE, "0.6 + a / 31", "options: 5, unit: '%'"), 40):
        assert max(numbers(problem)) < 100


def test_a_tolerance_that_leaves_no_room_is_refused():
    with pytest.raises(QuizgenError, match="tolerance of 90% leaves no room for 5 options"):
        exam_of(asking(RANGE, "a", "options: 5, tolerance: 90%"))


@pytest.mark.parametrize(
    ("part", "cause"),
    [
        ("options: [a, b]", "no option is right"),
        ("options: [{text: a, right: true}, {text: b, right: yes}]", "several options are right"),
        ("options: [{text: a, right: true}, a]", "each option needs different words"),
        ("options: [{text: a, right: true}]", "from 2 to 12 options"),
        ("options: [{text: a, rigth: true}, b]", "rigth"),
        ("options: [{text: a, right: z > 1}, b]", "'z'"),
        ("options: [{text: '{{ z }}', right: true}, b]", "is not a given"),
        ("options: [{text: a, right: true}, b], unit: m", "no use for unit"),
        ("options: {a: true, b: false}", "a list"),
    ],
)
def test_faulty_options(part, cause):
    (fault,) = faults_of(f"text: Pick.\nask:\n  q: {{{part}}}\n")
    assert cause in fault.cause + fault.fix
    assert fault.line == 3


@pytest.mark.parametrize("ask", ["options: 1", "options: 13", "options: five", "options: 4, select: all"])
def test_faulty_counts(ask):
    (fault,) = faults_of(asking(RANGE, "a", ask))
    assert "options" in fault.cause


def warnings_of(options, more=""):
    text = (
        f"text: It is {{{{ a }}}}.\ngiven: {{a: {RANGE}}}\n"
        "equations: [x = a^2, y = 2 * x, z = x / 2, w = 1.01 * x]\n"
        f"ask:\n  q: {{options: [{options}]}}\n{more}"
    )
    result = audit(template(text), variants=50)
    return " ".join(fault.cause for fault in (*result.faults, *result.warnings))


KEY = "{text: '{{ x }}', right: true}"


@pytest.mark.parametrize(
    ("options", "more", "cause"),
    [
        (f"{KEY}, '{{{{ y }}}}', '{{{{ z }}}}'", "", "picking number 2 in order of size is right in 100%"),
        (f"{KEY}, '{{{{ w }}}}'", "", "within 2% of a right one"),
        (f"{KEY}, Nothing", "  x: Find it.", "an option prints x"),
        ("{text: A, right: true}, B", "", "taken for a letter"),
        ("{text: It rises as the square of the speed of the flow, right: true}, Falls", "", "twice as long"),
        ("{text: Big, right: a > 5}, {text: Small, right: a < 4}", "", "no option is right when a = "),
        ("{text: Big, right: a > 4}, {text: Small, right: a < 5}", "", "'Big' and 'Small' are all right"),
    ],
)
def test_the_audit_of_written_options(options, more, cause):
    assert cause in warnings_of(options, more)


def test_the_audit_finds_a_key_that_is_always_zero():
    result = audit(template(asking(RANGE, "a - a", "options: 5, tolerance: 0.1")), variants=20)
    assert "the one with the fewest digits" in " ".join(w.cause for w in result.warnings)


def test_a_conceptual_problem_passes_the_audit_and_its_examples():
    result = audit(template(SIDE + "examples: [{expect: {side: On the delivery side}}]"))
    assert (result.faults, result.warnings) == ((), ())
    (fault,) = audit(template(SIDE + "examples: [{expect: {side: On the suction side}}]")).faults
    assert "the conditions give 'On the delivery side'" in fault.cause


def test_words_and_unknowns_in_options():
    text = """\
    text: A tank holds {{ fluid }}, {{ h }} deep.
    given: {fluid: {choices: [oil, water]}, h: {choices: [1, 2], unit: m}, k: 3}
    equations: [y = k * h]
    ask: {q: {options: [{text: 'The {{ fluid }} rises {{ y }}', right: true}, 'It stays at {{ h }}']}}
    """
    assert not audit(template(text)).faults
    for problem in problems(text, 4):
        fluid, depth = problem.variant.givens["fluid"], problem.variant.givens["h"].value
        assert problem.items[0].key == printed(problem)[f"The {fluid} rises {3 * depth:.3f} m"]


def test_the_solution_says_why_of_each_option():
    text = transcript(draw(template(FIXED_TRIP), "seed", "001"))
    assert ". 1500 m [right]" in text
    assert ". 750 m\n        The speed is steady." in text
    assert "It goes over 1 km [right, since d > 1000 m]" in text


def test_maths_and_givens_in_choices_are_not_printed_raw():
    text = "text: Let n = {{ n }}.\ngiven: {n: 3}\nask: {q: {choices: {'{{ n }}': n > 0, '$n^2$': n < 0}}}"
    variant = draw(template(text), "seed", "001")
    assert variant.key(variant.template.parts[0]) == "3"
    assert variant.tell_choice("$n^2$") == "n²"


def test_two_right_choices_with_no_givens():
    (fault,) = audit(template("text: Pick all.\nask: {q: {choices: {x: 1 == 1, y: 1 == 1}}}")).faults
    assert fault.cause == "part 'q': x and y are all right"
    assert "select: all" in fault.fix
