"""The class report and the feedback pages."""

import subprocess
import sys

import pytest
from lxml import html

from quizgen.errors import Fault
from quizgen.exams.bank import bank_of, open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.responses.submissions import Notice, NoticeKind
from quizgen.exams.roster import Student
from quizgen.grading.overrides import Override
from quizgen.problems.loader import load_template
from quizgen.render.feedback import feedback_html
from quizgen.render.report import report_body, report_html
from tests.grading.classes import exam_of, graded, renamed, right, typed

HOSTILE = '</title></svg><script>alert(1)</script>"><img src=x>{{ 7*7 }}'


def words(page, path="//body"):
    return " ".join(" ".join(e.text_content() for e in html.fromstring(page).xpath(path)).split())


def assert_inert(page):
    tree = html.fromstring(page)
    assert not tree.xpath("//script | //img | //link | //*[@src] | //*[@style]")
    assert all(tree.xpath(f"//*[@id='{href[1:]}']") for href in tree.xpath("//@href"))
    assert "url(" not in page


def test_the_report_gives_scores_and_a_text_alternative_for_every_plot():
    exam = exam_of(["speed"], 4)
    one, two = exam.papers[:2]
    page = report_html(graded(exam, [right(one), {"1a": typed(two.items[0])}, {"1a": "1 or 2"}, None]))
    assert words(page, "//dl//dd") == "50% 50% 25–75% 0–100% 50% 3 of 4"
    plots = html.fromstring(page).xpath("//svg")
    assert (
        plots[0].findtext("title")
        == "Scores. 0 to 10%: 1 student; 50 to 60%: 1 student; 90 to 100%: 1 student."
    )
    assert plots[1].findtext("title") == "Full points: 2; To review: 1"
    assert all(plot.get("role") == "img" and plot.findtext("title") for plot in plots)
    assert "Sample Student 03 s3 1a 1 or 2" in words(page, "//*[@id='report-review']//tbody//tr/*")
    assert words(page, "//*[@id='report-missing']//li") == "Sample Student 04 s4"
    assert_inert(page)


@pytest.mark.parametrize(("size", "is_small"), [(1, True), (29, True), (30, False)])
def test_a_class_with_one_score_and_a_part_worth_nothing(size, is_small):
    exam = exam_of(["survey", "speed"], size)
    text = words(report_html(graded(exam, list(map(right, exam.papers)))))
    assert ("too few for its discrimination" in text) == is_small
    assert text.count("No spread to measure") == 4
    assert "Not scored" in text
    assert "Nobody lost a point" in text


def test_nobody_graded():
    text = words(report_html(graded(exam_of(["area"], 2), [None, None])))
    assert "Nobody has been graded" in text
    assert "2 students missing" in text


def test_long_lists_are_folded_and_lose_nothing():
    page = report_html(graded(exam_of(["speed"], 25), [{"1a": "1 or 2"}] * 25))
    assert len(html.fromstring(page).xpath("//*[@id='report-review']//tbody/tr")) == 25
    assert words(page, "//summary") == "Show 15 more"


def test_a_match_is_shown_with_its_chance_and_without_accusation():
    exam = exam_of(["area", "speed", "weight"], 6)
    grades = graded(exam, [right(exam.papers[1]), *map(right, exam.papers[1:])])
    text = words(report_html(grades), "//*[@id='report-matches']")
    assert "would be right on the paper of Sample Student 02" in text
    assert "at most 1 in 1,000,000" in text
    assert not any(word in text.lower() for word in ("cheat", "copied", "suspect"))


def test_the_body_stands_apart_from_the_page():
    grades = graded(exam_of(["area"], 1), [{"1a": "3 m"}])
    body = report_body(grades)
    assert body in report_html(grades)
    assert html.fragment_fromstring(body).tag == "article"
    assert "<style" not in body


def test_hostile_text_stays_text():
    exam = renamed(exam_of(["speed"], 2, title=HOSTILE, course=HOSTILE), Student(HOSTILE, HOSTILE))
    overrides = {(HOSTILE, "1b"): Override(None, HOSTILE, HOSTILE)}
    notices = [Notice(NoticeKind.UNKNOWN, "", Fault(HOSTILE, HOSTILE))]
    grades = graded(exam, [{"1a": HOSTILE}, None], overrides, notices)
    for page in (report_html(grades), feedback_html(exam, grades.results[0])):
        assert_inert(page)
        assert words(page, "//h1") == HOSTILE
        assert HOSTILE in words(page, "//samp")


def test_feedback_gives_the_question_the_reading_and_the_reason_but_no_key():
    exam = exam_of(["area"], 2)
    paper = exam.papers[0]
    sheet = {"1a": "1,5 KPA", "1b": typed(paper.items[1], 0.5), "1c": "7 or 8"}
    page = feedback_html(exam, graded(exam, [sheet, right(exam.papers[1])]).results[0])
    text = words(page, "//header/* | //*[@class='story'] | //*[@class='asked'] | //dl/*")
    assert "0.5 out of 3 (17%)" in text
    assert f"A plate is {paper.problems[0].variant.givens['a']} by" in text
    assert "You typed 1,5 KPA Read as 1.5 kPa No points That is a pressure" in text
    assert "Partly right There are two sides" in text
    assert "One answer is awaiting review" in text
    assert "You typed 7 or 8 Awaiting review" in text
    assert "<math" in page
    assert not any(f"{item.key:.4g}" in text for item in paper.items)
    assert "Student 02" not in page
    assert_inert(page)


def test_feedback_shows_the_examiners_decisions():
    exam = exam_of(["speed"], 1, grading={"decimal_mark": "comma"})
    answer = f"{exam.papers[0].items[0].key:.2f} m/s"
    overrides = {("s1", "1a"): Override(None, answer, ""), ("s1", "1b"): Override(0.25, "", "Good method.")}
    page = feedback_html(exam, graded(exam, [{"1a": "smudge", "1b": "??"}], overrides).results[0])
    text = words(page, "//header/* | //dl/*")
    assert "1,25 out of 2" in text
    assert f"You typed smudge Retyped as {answer} by the examiner" in text
    assert "The examiner set these points. Examiner Good method." in text
    assert "waiting" not in text


def test_feedback_for_a_missing_student_has_no_score():
    exam = exam_of(["speed"], 1)
    assert "there is no score" in words(feedback_html(exam, graded(exam, [None]).results[0]))


def test_choices_formulas_and_givens_that_only_the_figure_shows(tmp_path):
    path = tmp_path / "rod.yaml"
    path.write_text("""
text: The rod in the figure is cut in two.
figure:
  alt: A rod.
  draw: [{dimension: {from: [0, 0], to: [4, 0], y: 1, label: "Length {{ L }}"}}]
given: {L: 6 m}
equations: [h = L / 2]
ask:
  size: {prompt: Classify a half., choices: {long: "h > 1 [m]", short: "h <= 1 [m]"}}
  rule: {prompt: Give the length of a half., formula: L / 2}
""")
    exam = make_exam(bank_of(load_template(path)), numbered_students(4), "seed")
    grades = graded(exam, [{"1a": "short", "1b": "L/3"}] * 4)
    assert "From the figure on your paper: Length 6 m." in words(feedback_html(exam, grades.results[0]))
    text = words(report_html(grades))
    assert "Of the 4 stronger students, 4 answered “short”." in text
    assert "Formula out by a constant factor" in text


def test_the_pages_do_not_load_the_print_libraries():
    code = """
import sys
from quizgen.render import feedback
from quizgen.render import report
from tests.grading.classes import exam_of, graded
grades = graded(exam_of(["area"], 1), [{"1a": "3 m"}])
report.report_html(grades), feedback.feedback_html(grades.exam, grades.results[0])
print(sorted({"weasyprint", "ziamath"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"


@pytest.mark.parametrize(("id", "embedded"), [("colebrook-swamee-jain", True), ("pump-head", False)])
def test_feedback_brings_a_maths_font_only_if_something_must_stretch(id, embedded):
    exam = make_exam(open_bank(id), numbered_students(1), "seed")
    page = feedback_html(exam, graded(exam, [{"1a": "1"}]).results[0])
    assert ("url(data:font/woff2;base64,d09GMg" in page) == embedded
