"""Lettered options in every format, and in the reports that come back."""

import re

import pytest
from lxml import etree

from tests.choices import FIXED_TRIP, SIDE, printed
from tests.lms.exports.exporting import bank_in, exported
from tests.lms.exports.platforms import canvas_groups, moodle_questions, qti_play, unzipped
from tests.lms.reports.test_reports import attempt, canvas_rows, dealt, graded, moodle_header

TRUE = ["It goes at 25 m/s", "It goes over 1 km"]


def words(html):
    return re.sub(r"^[A-E]\. |<[^>]*>", "", html).replace("\xa0", " ")


def test_moodle_has_a_question_for_each_order(tmp_path):
    data, _, warnings = exported("moodle", bank_in(tmp_path, side=SIDE), variants=4)
    orders = set()
    for question in moodle_questions(data):
        answers = {words(a.findtext("text")): a for a in question.findall("answer")}
        assert [text for text, a in answers.items() if a.get("fraction") == "100"] == ["On the delivery side"]
        assert "cavitation" in answers["On the suction side"].findtext("feedback/text")
        assert (question.findtext("single"), question.findtext("shuffleanswers")) == ("true", "false")
        orders.add(tuple(answers))
    assert (len(orders), warnings) == (4, [])


@pytest.mark.parametrize("right", [1, 3, 7, 11])
def test_moodles_shares_of_all_that_apply_add_up(tmp_path, right):
    options = ", ".join([*(f"{{text: Fact {n}, right: true}}" for n in range(right)), "Fiction"])
    text = f"text: Pick.\nask: {{q: {{select: all, options: [{options}]}}}}"
    (question,) = moodle_questions(exported("moodle", bank_in(tmp_path, facts=text))[0])
    wrong, *shares = sorted(float(answer.get("fraction")) for answer in question.findall("answer"))
    assert (question.findtext("single"), wrong, sum(shares)) == ("false", -100, pytest.approx(100, abs=1e-4))


def test_no_option_looks_like_a_tag_to_moodles_report(tmp_path):
    text = "text: Pick.\nask: {q: {select: all, options: [{text: '$Re<2300$', right: true}, a<b]}}"
    (question,) = moodle_questions(exported("moodle", bank_in(tmp_path, regimes=text))[0])
    texts = sorted(words(answer.findtext("text")) for answer in question.findall("answer"))
    assert texts == [r"\(Re&lt; 2300\)", "a&lt; b"]


def test_a_cloze_question_lists_its_options(tmp_path):
    (question,) = moodle_questions(exported("moodle", bank_in(tmp_path, trip=FIXED_TRIP))[0])
    text = question.findtext("questiontext/text").replace("\xa0", " ")
    assert re.findall(r"\{1:(\w+):", text) == ["MULTICHOICE_V", "NUMERICAL", "MULTIRESPONSE"]
    assert re.search(r"%25%[A-E]\. 750 m#The speed is steady", text)
    assert re.search(r"%50%[A-C]\. It goes over 1 km", text)


def test_canvas_wants_all_that_apply_and_no_other(tmp_path):
    *_, (_, (item,)) = canvas_groups(exported("canvas", bank_in(tmp_path, trip=FIXED_TRIP))[0])
    labels = {
        label.get("ident"): words(label.findtext(".//{*}mattext")) for label in item.iter("{*}response_label")
    }
    assert item.findtext(".//{*}fieldentry") == "multiple_answers_question"
    assert sorted(labels[test.text] for test in item.findall(".//{*}and/{*}varequal")) == TRUE
    assert len(item.findall(".//{*}and/{*}not")) == 2
    still = next(ident for ident, text in labels.items() if "stands still" in text)
    assert item.findtext(f"{{*}}itemfeedback[@ident='{still}_fb']//{{*}}mattext") == "It moves."


def test_qti_marks_and_explains_options(tmp_path):
    data, exam, _ = exported("qti21", bank_in(tmp_path, trip=FIXED_TRIP))
    item = etree.fromstring(unzipped(data)[f"{exam.offered[0].code}.xml"])
    idents = {words("".join(c.itertext())): c.get("identifier") for c in item.iter("{*}simpleChoice")}
    true = {idents[text] for text in TRUE}
    assert qti_play(item, a=idents["1500 m"], c=true)[0] == 2
    score, said = qti_play(item, a=idents["750 m"], c={*true, idents["None of the above"]})
    assert score == 0.25
    assert "(a) The speed is steady." in said


def test_blackboard_has_both_kinds(tmp_path):
    data = exported("blackboard", bank_in(tmp_path, trip=FIXED_TRIP))[0]
    one, _, several = (line.split("\t") for line in data.decode().split("\r\n"))
    right = [
        sorted(words(text) for text, mark in zip(row[2::2], row[3::2], strict=True) if mark == "correct")
        for row in (one, several)
    ]
    assert (one[0], several[0], right) == ("MC", "MA", [["1500 m"], TRUE])


def quoted(problem, index, texts, between):
    return between.join(f"{printed(problem, index)[text]}. {text}" for text in texts)


def test_moodles_report_is_read_by_letter(tmp_path):
    exam, codes = dealt(tmp_path, variants=2, trip=FIXED_TRIP)
    rows = [moodle_header(1)]
    for number, (distance, facts) in enumerate([("1500 m", TRUE), ("750 m", TRUE[1:])]):
        problem = exam.offered[number].problems[0]
        parts = quoted(problem, 0, [distance], ""), quoted(problem, 2, facts, "; ")
        rows.append(attempt(number, (codes[number], "part 1: {}; part 2: 75; part 3: {}".format(*parts))))
    assert graded(tmp_path, exam, rows)[0] == [[1, 1, 1], [0.25, 1, 0]]


def test_canvass_report_is_read_by_letter(tmp_path):
    exam, codes = dealt(tmp_path, "canvas", trip=FIXED_TRIP)
    problem = exam.offered[2].problems[0]
    typed = {
        0: quoted(exam.offered[0].problems[0], 0, ["1500 m"], ""),
        1: "75",
        2: quoted(problem, 0, TRUE, ","),
    }
    assert graded(tmp_path, exam, canvas_rows(codes, {(1, 1): typed}))[0] == [[1, 1, 1]]


def test_an_option_that_looks_like_two_goes_to_review(tmp_path):
    text = "text: Pick.\nask: {q: {select: all, options: [{text: 'Pipes A, B. Both', right: true}, Neither]}}"
    exam, (code,) = dealt(tmp_path, pipes=text)
    reply = quoted(exam.offered[0].problems[0], 0, ["Pipes A, B. Both"], "")
    grades = graded(tmp_path, exam, [moodle_header(1), attempt(1, (code, reply))])[1]
    assert grades.results[0].marks[0].needs_review
