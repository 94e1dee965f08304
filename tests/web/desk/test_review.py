"""Reviewing typed answers by keyboard, in Chromium. test_whole_job.py does the same for handwriting."""

import json
import re

import lxml.html
from playwright.sync_api import expect

from quizgen.exams.record import read_record
from tests.choices import SIDE
from tests.cli.running import pdf_text, quizgen, write_csv
from tests.web.desk.support import TANK, assert_accessible, scores, sizes, text_of, written_scores


def at(page, name):
    expect(page.locator(".judging:not([inert]) h2")).to_contain_text(name)
    expect(page.get_by_label("Reading")).to_be_focused()


def saved(page):
    expect(page.locator("#saved")).to_have_text("Saved")


def test_enter_confirms_typing_corrects_and_follow_through_is_shown_first(page, graded):
    size = sizes(graded)
    page.goto("review?exam=quiz")
    at(page, "Sample Two")
    expect(page.locator("#mark")).to_contain_text(f"{size['s2'][0]:.2f}")
    assert_accessible(page)
    page.keyboard.press("Enter")
    at(page, "Sample Three")
    expect(page.locator("#to-review")).to_have_text("1")
    expect(page.locator(".others")).to_have_text("(b) 0 of 2")
    page.keyboard.type(f"{2 * size['s3'][0]:.4g} m2")
    expect(page.locator(".others")).to_have_text("(b) 2 of 2, followed through")
    assert scores(graded)["s3"] == "0"
    page.keyboard.press("Enter")
    expect(page.get_by_text("Nothing is waiting for you")).to_be_visible()
    assert scores(graded) == {"s1": "3", "s2": "2", "s3": "2", "s4": ""}

    page.keyboard.press("Control+z")
    at(page, "Sample Three")
    expect(page.get_by_label("Reading")).to_have_value("smudged")
    assert scores(graded)["s3"] == "0"


def test_a_comment_carries_points_and_an_edit_reaches_everyone_who_has_it(page, graded):
    page.goto("review?exam=quiz")
    at(page, "Sample Two")
    page.keyboard.press("Alt+0")
    page.keyboard.type("Right <b>method</b>")
    page.keyboard.press("Tab")
    page.keyboard.type("0,5\n")
    expect(page.locator(".earned dd")).to_have_text("0.5 of 1")
    page.keyboard.press("Enter")
    at(page, "Sample Three")
    page.keyboard.press("Alt+1")
    expect(page.locator(".earned dd")).to_have_text("0.5 of 1")
    assert scores(graded) == {"s1": "3", "s2": "2.5", "s3": "0.5", "s4": ""}

    page.get_by_role("button", name="Edit the comment").click()
    expect(page.locator("#uses")).to_contain_text("2 answers have")
    page.get_by_role("dialog").get_by_label("Points").fill("0.25")
    page.keyboard.press("Enter")
    expect(page.locator(".earned dd")).to_have_text("0.25 of 1")
    assert scores(graded) == {"s1": "3", "s2": "2.25", "s3": "0.25", "s4": ""}
    assert "Right &lt;b&gt;method" in (graded / "feedback" / "s2.html").read_text()


def test_a_decision_that_is_refused_comes_back_as_it_was_typed(page, graded):
    page.goto("review?exam=quiz")
    at(page, "Sample Two")
    page.get_by_text("Points or a note").click()
    page.locator(".by-hand").get_by_label("Points").fill("5")
    page.keyboard.press("Enter")
    expect(page.locator("#unsaved")).to_contain_text("must be from 0 to 1")
    at(page, "Sample Two")
    expect(page.locator(".by-hand").get_by_label("Points")).to_have_value("5")
    page.locator(".by-hand").get_by_label("Points").fill("1")
    page.keyboard.press("Enter")
    saved(page)
    assert scores(graded)["s2"] == "3"


def test_an_answer_that_a_command_has_changed_is_not_confirmed_unseen(page, graded, tmp_path):
    page.goto("review?exam=quiz")
    at(page, "Sample Two")
    write_csv(tmp_path / "again.csv", [["student", "1a"], ["s2", "illegible"]])
    quizgen("grade", graded, tmp_path / "again.csv")
    page.keyboard.press("Enter")
    expect(page.locator("#unsaved")).to_contain_text("has changed since it was shown")
    assert "Nothing has been decided" in quizgen("amend", "log", graded).err


def test_names_stay_hidden_from_page_to_page(page, graded):
    page.goto("review?exam=quiz")
    at(page, "Sample Two")
    page.get_by_label("Hide names").check()
    page.get_by_role("link", name="Everyone").click()
    expect(page.locator("[data-place]")).to_have_text("1 of 3")
    shown = page.inner_text("body") + page.url.partition("?")[2]
    assert "A student" in shown
    assert not any(word in shown for word in ("Sample", "s1", "s2", "s3", "typed.csv"))


def test_undo_in_review_leaves_an_amendment_alone(caller, graded):
    quizgen("amend", "adjust", graded, "s1", "--points", 1)
    assert "Undo it under Amendments" in caller.refusal("review/undo?exam=quiz")
    assert scores(graded)["s1"] == "4"


def test_the_files_catch_up_when_the_desk_closes(caller, desk, graded):
    decision = {"student": "s2", "label": "1a", "seen": "see working", "answer": "see working", "points": 1}
    caller.post("review/decide?exam=quiz", **decision)
    desk.close()
    assert written_scores(graded)["s2"] == "3"


def test_a_part_is_the_same_one_across_pools_and_shuffling(caller, folder, tmp_path):
    for name in ("vat", "pond"):
        (folder / f"{name}.yaml").write_text(TANK.replace("square tank", name))
    (folder / "mix.yaml").write_text("shuffle: true\nquestions: [tank, {from: [vat, pond]}]")
    quizgen("build", folder / "mix.yaml", "--variants", 4, "--seed", 3, "--out", folder / "mix")
    papers = read_record(folder / "mix").papers
    write_csv(tmp_path / "all.csv", [["student", "1a", "2a"], *([p.student.id, "?!", "?!"] for p in papers)])
    quizgen("grade", folder / "mix", tmp_path / "all.csv")
    for name in ("tank", "vat", "pond"):
        wanted = [[p.student.id, f"{q.number}a"] for p in papers for q in p.problems if q.reference == name]
        html = caller.get("review", exam="mix", part=f"{name}/0/A", show="doubtful").text
        assert json.loads(lxml.html.fromstring(html).xpath("//@data-order")[0]) == wanted
        assert name != "tank" or {label for _, label in wanted} == {"1a", "2a"}


def test_a_letter_is_shown_with_that_students_own_options(caller, folder):
    (folder / "side.yaml").write_text(SIDE)
    quizgen("build", folder / "side.yaml", "--variants", 2, "--seed", 1, "--out", folder / "side")
    for student in ("001", "002"):
        caller.post("grid?exam=side", student=student, label="1a", text="A")
        shown = text_of(caller.get("review/answer", exam="side", student=student, label="1a").json()["html"])
        [letter] = re.findall(
            r"(\w)\. On the delivery side", pdf_text(folder / "side/papers" / f"{student}.pdf")
        )
        assert f"{letter}. On the delivery side" in shown
        assert f"Their key{letter} " in shown
    assert "In a bypass" in str(caller.post("edit/changes", name="side.yaml", text=SIDE, variant=1)["panels"])


def test_the_key_has_the_decimal_mark_of_the_reading_beside_it(caller, folder):
    (folder / "comma.yaml").write_text("grading: {decimal_mark: comma}\nquestions: [tank.yaml]\n")
    quizgen("build", folder / "comma.yaml", "--variants", 1, "--no-solutions", "--out", folder / "comma")
    caller.post("grid?exam=comma", student="001", label="1a", text="7,703 m2")
    shown = text_of(caller.get("review/answer", exam="comma", student="001", label="1a").json()["html"])
    assert f"{sizes(folder / 'comma')['001'][0]:#.5g}".replace(".", ",") in shown
