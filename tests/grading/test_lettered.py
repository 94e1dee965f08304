import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.bank import bank_of, read_bank
from quizgen.exams.correction import corrected, stranded_options
from quizgen.exams.key_and_blank_responses import key_csv
from quizgen.exams.record import read_record, record_bytes
from quizgen.grading.problem import grade_problem
from tests.choices import FIXED_TRIP, SIDE, exam_of, printed
from tests.samples import template

TRIP = exam_of(FIXED_TRIP).papers[0].problems[0]
DISTANCES, FACTS = printed(TRIP), printed(TRIP, 2)
TRUE = sorted([FACTS["It goes at 25 m/s"], FACTS["It goes over 1 km"]])


def verdict(problem, label, text, **others):
    return grade_problem(problem, {label: text, **{f"1{k}": v for k, v in others.items()}})[label]


@pytest.mark.parametrize(
    "form",
    ["{L}", "{l}", " ({l}) ", "{L}.", "{L})", "Option {L}", "answer: {l}", "{L}. 1500 m", "1500 m", "1.5 km"],
)
def test_ways_to_give_one_letter(form):
    letter = DISTANCES["1500 m"]
    found = verdict(TRIP, "1a", form.format(L=letter, l=letter.lower()))
    assert (found.score, found.read_as) == (1, letter)


@pytest.mark.parametrize("form", ["{}, {}", "{}{}", "{} {}", "{1};{0}", "{} and {}", "({}) & ({})", "{},{},"])
def test_ways_to_give_several(form):
    for letters in (TRUE, [letter.lower() for letter in TRUE]):
        assert verdict(TRIP, "1c", form.format(*letters)).score == 1


@pytest.mark.parametrize(
    "text", ["F", "A, B", "AB", "A or B", "not A", "A?", "2", "bad", "Bad", "1 m", "#N/A", "."]
)
def test_what_is_unclear_is_not_marked(text):
    assert verdict(TRIP, "1a", text).status == "unreadable"


def test_a_letter_with_another_options_words_is_not_marked():
    assert verdict(TRIP, "1a", f"{DISTANCES['1500 m']}. 750 m").status == "unreadable"


def test_a_word_for_and_is_no_letter():
    assert verdict(TRIP, "1c", "B a C").status == "unreadable"


def test_all_that_apply_and_no_other():
    still = FACTS["It stands still, so V = 0"]
    assert [verdict(TRIP, "1c", text).score for text in (TRUE[0], "ABCD", still)] == [0, 0, 0]
    assert verdict(TRIP, "1c", f"{TRUE[0]} {still}").message.endswith(f"{still}: It moves.")


def test_each_option_has_its_own_feedback():
    problem = exam_of(SIDE).papers[0].problems[0]
    letters = printed(problem)
    assert "invites cavitation" in verdict(problem, "1a", letters["On the suction side"]).message
    assert verdict(problem, "1a", "on the delivery side").message == "Correct. The pressure is high there."


def test_a_mistakes_option_has_its_credit_and_is_carried_forward():
    half = DISTANCES["750 m"]
    found = verdict(TRIP, "1a", half)
    assert (found.score, found.reason, found.message) == (0.25, "mistake", "The speed is steady.")
    assert verdict(TRIP, "1b", "37.5 m/s", a=half).is_followed
    assert verdict(TRIP, "1c", FACTS["It goes at 25 m/s"], a=half).is_followed
    assert verdict(TRIP, "1b", "75 m/s", a=half).status == "correct"


def test_a_chosen_number_can_follow_from_a_written_one():
    text = FIXED_TRIP.replace(", options: 5", "").replace("speed back.", "speed back., options: 5")
    problem = exam_of(text).papers[0].problems[0]
    assert verdict(problem, "1b", printed(problem, 1)["37.5 m/s"], a="750 m").is_followed


def regraded(old, new, tmp_path):
    """The papers before, and after a correction that has been through the record."""
    exam = exam_of(old, 6)
    (tmp_path / "exam.json").write_bytes(record_bytes(corrected(exam, bank_of(template(new)))))
    after = read_record(tmp_path)
    assert [(p.code, p.content) for p in after.papers] == [(p.code, p.content) for p in exam.papers]
    return exam, after


def test_a_correction_moves_the_key_and_not_the_letters(tmp_path):
    lines = (
        SIDE.replace("right: true, ", "").replace("suction side,", "suction side, right: true,").splitlines()
    )
    exam, after = regraded(SIDE, "\n".join([*lines[:-4], *reversed(lines[-4:])]), tmp_path)
    letters = [printed(paper.problems[0])["On the suction side"] for paper in exam.papers]
    assert [row.split(",")[4] for row in key_csv(after).decode().splitlines()[1:]] == letters
    assert verdict(after.papers[0].problems[0], "1a", letters[0]).score == 1
    assert stranded_options(after) == []


def test_a_corrected_law_makes_another_printed_number_right(tmp_path):
    exam, after = regraded(
        FIXED_TRIP, FIXED_TRIP.replace("{run: d = V * t,", "{run: d = 0.5 * V * t,"), tmp_path
    )
    for old, new in zip(exam.papers, after.papers, strict=True):
        assert printed(new.problems[0]) == printed(old.problems[0])
        assert new.items[0].key == printed(old.problems[0])["750 m"]


@pytest.mark.parametrize(
    ("old", "edit"), [(FIXED_TRIP, ("d = V * t,", "d = 77 * V * t,")), (SIDE, ("delivery side", "far side"))]
)
def test_when_no_printed_option_is_right_a_person_decides(tmp_path, old, edit):
    exam, after = regraded(old, old.replace(*edit), tmp_path)
    assert "no printed option is now right, on 6 papers" in stranded_options(after)[0].cause
    assert after.papers[0].items[0].key == "none"
    assert verdict(after.papers[0].problems[0], "1a", exam.papers[0].items[0].key).status == "unreadable"


def test_a_correction_may_accept_a_second_option(tmp_path):
    _, after = regraded(SIDE, SIDE.replace("suction side,", "suction side, right: 1 < 2,"), tmp_path)
    problem = after.papers[0].problems[0]
    assert sorted(verdict(problem, "1a", letter).score for letter in "ABCD") == [0, 0, 1, 1]
    assert "several printed options" in stranded_options(after)[0].cause


@pytest.mark.parametrize("form", ["Antwort: {}, {}", "Ответ: {} и {}", "答案：{}和{}", "{} و {}", "{}، {}"])
def test_letters_among_the_words_of_other_languages(form):
    assert verdict(TRIP, "1c", form.format(*TRUE)).score == 1


def test_a_banks_tolerance_must_fit_a_number_with_options():
    only_options = template(FIXED_TRIP.replace("U: {unit: m/s,", "U: {unit: m/s, tolerance: 1%,"))
    with pytest.raises(QuizgenError, match="for d in sample, the tolerance 2 kg is a mass"):
        read_bank("b", "grading: {tolerance: 2 kg}\nquestions: [sample]", "b.yaml", lambda _: only_options)
