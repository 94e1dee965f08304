"""The form for a bank, the class list, building and exporting."""

import zipfile

import lxml.html
import pytest
import yaml
from playwright.sync_api import expect

from quizgen.exams.record import read_record
from quizgen.lms.exports.formats import NAMES
from tests.cli.running import pdf_text, snapshot
from tests.web.desk.support import assert_accessible, without_figures


def choose(page, *words):
    for some in words:
        page.get_by_label("Search the problems").fill(some)
        page.locator("#picker").get_by_role("button", name=some).click()
    page.get_by_role("button", name="Done").click()


def test_the_form_writes_an_ordinary_bank(page, folder):
    without_figures(page)
    page.goto("bank")
    page.get_by_label("Title").fill("Week 3: pumps")
    page.get_by_label("Instructions").fill("Take $\\rho$ as given.\nShow your working.")
    page.get_by_role("button", name="Add problems").click()
    choose(page, "square tank", "crest pressure of a siphon")
    page.get_by_role("button", name="Add an alternative").nth(1).click()
    choose(page, "head and power of a pump")
    page.get_by_label("Points").nth(1).fill("7,5")
    page.get_by_role("button", name="Move up").nth(1).click()
    page.get_by_label("Shuffle").check()
    page.get_by_label("Tolerance").fill("lots")
    expect(page.locator("#total")).to_have_text("2 problems, 10.5 points")
    save = page.get_by_role("button", name="Save and go on")
    save.click()
    expect(page.locator(".notice.bad")).to_contain_text("lots")
    assert not (folder / "week-3-pumps.yaml").exists()
    assert_accessible(page)
    page.get_by_label("Tolerance").fill("2%")
    save.click()
    page.wait_for_url("**/build?*")
    assert yaml.safe_load((folder / "week-3-pumps.yaml").read_text()) == {
        "title": "Week 3: pumps",
        "instructions": "Take $\\rho$ as given.\nShow your working.",
        "shuffle": True,
        "grading": {"tolerance": "2%"},
        "questions": [{"pick": 1, "from": ["siphon", "pump-head"], "points": 7.5}, {"template": "tank.yaml"}],
    }


BANK = """\
# Set in March.
title: Old   # was Older
shuffle: yes
instructions: |
  Be brief.
grading: {no_unit_credit: 0}
questions:
  - ../tank   # the easy one
  - {template: pump-head, work_space: 9 cm}
"""


def test_it_keeps_what_it_does_not_show_and_a_change_made_outside(page, folder):
    (folder / "banks").mkdir()
    (file := folder / "banks" / "old.yaml").write_text(BANK)
    page.goto("bank?name=banks/old.yaml")
    expect(page.locator(".member .title")).to_have_text(["A square tank", "Head and power of a pump"])
    page.get_by_label("Course").fill("Fluids")
    page.get_by_role("button", name="Save and go on").click()
    page.wait_for_url("**/build?*")
    assert file.read_text() == f"{BANK}course: Fluids\n"

    page.goto("bank?name=banks/old.yaml")
    file.write_text(BANK)
    page.get_by_role("button", name="Save and go on").click()
    expect(page.locator(".notice.bad")).to_contain_text("changed outside the page")
    assert file.read_text() == BANK


def test_class_lists_are_shown_as_read_and_built(caller, folder):
    monday = "Last name;First name;ID\nOne;Sample;007\nTeacher;Sample;t1\n".encode("utf-16")
    lists = [("files", ("Monday.csv", monday)), ("files", ("Friday.csv", b"student,name\n008,Sample Two\n"))]
    shown = caller.do("build/roster", lists, bank="tank.yaml")
    assert "The class: 3 students" in shown
    assert "007Sample OneMonday" in shown
    rosters = ["rosters/Monday.csv", "rosters/Friday.csv"]
    done = caller.do("build", bank="tank.yaml", roster=rosters, leave_out="t1", way="own", folder="final")
    assert "Built 2 papers." in done
    assert {p.student.id for p in read_record(folder / "final").papers} == {"007", "008"}
    assert "Sample Two" in pdf_text(folder / "final" / "print.pdf")
    assert "section by section" in done
    assert "Sample Two 008 Friday" in done
    solution = folder / "final" / "solutions" / "008.pdf"
    for _ in ("while the solutions are being made", "when it has gone"):
        sent = caller.get("solution", exam="final", name="solutions/008.pdf")
        assert sent.content == solution.read_bytes()
        assert "Sample Two" in pdf_text(solution)
        solution.unlink()
    assert caller.get("solution", exam="final", name="solutions/nobody.pdf").status_code == 404


def test_the_form_offers_languages_by_name_and_keeps_any_other(caller, folder):
    (folder / "swiss.yaml").write_text("language: de-CH\nquestions: [tank.yaml, pump-head]\n")
    [choice] = lxml.html.fromstring(caller.get("bank", name="swiss.yaml").text).xpath("//*[@name='language']")
    assert choice.value == "de-CH"
    assert {option.get("value"): option.text for option in choice}["de"] == "German"
    assert "1 bundled problem, whose words stay in English" in caller.words("build?bank=swiss.yaml")


def test_a_fault_on_the_form_names_no_line_of_a_file_that_was_not_saved(caller):
    fields = {"questions": '[{"template": "tank.yaml"}]', "paper": "a4", "language": "en"}
    said = caller.refusal("bank", file="unsaved", work_space="plenty", **fields)
    assert "plenty" in said
    assert "unsaved" not in said


def test_banks_are_listed_as_a_person_counts(caller):
    shown = caller.words("exams")
    assert shown.index("Homework 2,") < shown.index("Homework 10,")


def test_a_file_can_be_dragged_onto_its_box(page):
    page.goto("build?bank=tank.yaml")
    dragged = page.evaluate_handle("""() => {
        const dragged = new DataTransfer();
        dragged.items.add(new File(["student,name\\ns9,Sample Nine"], "late.csv"));
        return dragged;
    }""")
    page.dispatch_event(".drop", "drop", {"dataTransfer": dragged})
    expect(page.get_by_label("The students")).to_contain_text("Sample Nine")


def test_a_list_that_cannot_be_read_is_named_and_not_kept(caller, folder):
    said = caller.refusal("build/roster", {"files": ("twice.csv", b"student\ns1\ns1\n")}, bank="tank.yaml")
    assert said.startswith("twice.csv, line 3 's1' is repeated")
    assert not (folder / "rosters").exists()


def test_an_exam_is_replaced_only_when_that_is_asked_for_again(caller, exam):
    before, fields = snapshot(exam), {"bank": "tank.yaml", "way": "versions", "versions": 2, "folder": "quiz"}
    assert "Go ahead anyway" in caller.refusal("build", **fields)
    assert snapshot(exam) == before
    assert "Version B" in caller.do("build", force=1, **fields)
    assert (exam / "history" / "001" / "exam.json").read_bytes() == before["exam.json"]


@pytest.mark.parametrize("platform", NAMES)
def test_every_export_can_be_downloaded(caller, folder, platform):
    went = caller.post("build/export", bank="tank.yaml", to=platform, variants=2, file="tank")["go"]
    [file] = (path for path in (folder / "exports").iterdir() if path.is_file())
    assert f"Download {file.name}" in caller.words(went)
    assert caller.get("file", name=f"exports/{file.name}").content == file.read_bytes()
    assert file.suffix != ".zip" or zipfile.is_zipfile(file)
    for place in ("answers", "review", "results", "amendments"):
        assert caller.get(went.replace("papers", place)).status_code == 200


@pytest.mark.parametrize(
    "address", ["bank?name=bad.yaml", "build?bank=bad.yaml", "regrade?exam=quiz&name=bad.yaml"]
)
def test_a_broken_bank_leads_to_its_editor(caller, folder, address):
    (folder / "bad.yaml").write_text("questions: [tank.yaml]\ncolour: red\n")
    [link] = lxml.html.fromstring(caller.get(address).text).xpath("//a[.='Mend it in the editor']/@href")
    assert link == "edit?name=bad.yaml" + "&exam=quiz" * ("exam" in address)
