"""Answers from files and from the grid."""

import json
import shutil
from pathlib import Path

import lxml.html
import pytest
from playwright.sync_api import expect

from tests.cli.running import quizgen
from tests.web.desk.support import assert_accessible, scores, sizes, text_of, written_scores

TESTS = Path(__file__).parents[2]


def sheet(name, rows):
    return {"files": (name, f"student,1a,1b\n{rows}\n".encode())}


def test_a_second_graders_file_of_the_same_name_is_added_and_the_missing_are_listed(caller, exam):
    size = sizes(exam)
    caller.do("answers/files?exam=quiz", sheet("marks.csv", f"s1,{size['s1'][0]} m2,"))
    shown = caller.do("answers/files?exam=quiz", sheet("marks.csv", f"s2,,{size['s2'][1]} m3\ns99,1 m2,"))
    assert written_scores(exam) == {"s1": "1", "s2": "2", "s3": "", "s4": ""}
    assert "2 of 4 students handed in" in shown
    assert "Sample Three s3 Everything" in shown
    assert "quiz/received/marks-2.csv, line 3" in shown

    shown = caller.do("answers/files?exam=quiz", sheet("last.csv", "s3,1 m2,"), afresh=1)
    assert written_scores(exam) == {"s1": "", "s2": "", "s3": "0", "s4": ""}
    assert "s1 (Sample One): 1 → no score" in shown


def test_a_file_without_answers_is_refused_and_not_kept(caller, graded):
    before = written_scores(graded)
    assert "notes.csv" in caller.refusal("answers/files?exam=quiz", {"files": ("notes.csv", b"a,b\n1,2\n")})
    assert list(graded.glob("received/*")) == []
    assert scores(graded) == before


def test_the_grid_shows_each_reading_and_saves_each_box(page, exam):
    area, volume = sizes(exam)["s3"]
    page.goto("grid?exam=quiz")
    page.keyboard.press("Escape")
    page.keyboard.type("s3\n")
    page.keyboard.type("12 blorps")
    reading = page.locator("[data-student=s3] td small")
    expect(reading.first).to_contain_text("blorps")
    page.keyboard.press("Control+a")
    page.keyboard.type(f"{area:.4g} m2\n{volume:.4g} cubic metres\n")
    expect(reading).to_have_text([f"{area:.4g} m²", f"{volume:.4g} m³"])
    expect(page.locator("[data-student=s4] input").first).to_be_focused()
    assert_accessible(page)
    page.keyboard.type("1 m2")
    page.get_by_role("link", name="Done").click()
    expect(page.locator("main")).to_contain_text("2 of 4 students handed in")
    assert scores(exam) == {"s1": "", "s2": "", "s3": "3", "s4": "0"}


def test_the_grid_opens_at_the_first_box_that_a_student_lacks(page, caller):
    caller.post("grid?exam=quiz", student="s2", label="1a", text="1 m2")
    page.goto("grid?exam=quiz&student=s2")
    expect(page.get_by_label("1b of Sample Two")).to_be_focused()


def test_students_of_an_exam_without_a_roster_are_added_at_the_grid(caller, folder):
    quizgen("build", folder / "tank.yaml", "--versions", 2, "--out", folder / "open")
    assert "has no class list" in caller.words("grid?exam=open")
    assert "Version B" in caller.do("amend/sat?exam=open&then=grid", student="77", name="Sample", code="b")
    caller.post("grid?exam=open", student="77", label="1a", text="1 m2")
    assert scores(folder / "open") == {"77": "0"}


def test_an_lms_report_is_graded_as_the_command_grades_it(caller, folder):
    samples = TESTS / "lms" / "reports" / "samples"
    report = samples / "canvas-three-locales.csv"
    for name in ("desk", "command"):
        (folder / name).mkdir()
        shutil.copy(samples / "canvas-record.json", folder / name / "exam.json")
    quizgen("grade", folder / "command", report)
    caller.do("answers/files?exam=desk", {"files": (report.name, report.read_bytes())})
    assert written_scores(folder / "desk") == written_scores(folder / "command") != {}
    assert_every_page_opens(caller, "desk")


@pytest.mark.parametrize("name", ["exam", "quiz.xml.record"])
def test_the_last_releases_folders_open(caller, folder, name):
    shutil.copytree(TESTS / "stored" / "v1", folder / "old")
    assert f"exam=old%2F{name}" in caller.get("exams").text
    assert_every_page_opens(caller, f"old/{name}")


def assert_every_page_opens(caller, exam):
    for place in ("papers", "answers", "grid", "results", "amendments", "review"):
        response = caller.get(place, exam=exam)
        assert response.status_code == 200, text_of(response.text)
    for link in lxml.html.fromstring(response.text).xpath("//nav[@id='parts']/a/@href"):
        [order] = lxml.html.fromstring(caller.get(f"{link}&show=all").text).xpath("//@data-order")
        student, label = json.loads(order)[0]
        for piece in ("answer", "solution"):
            assert caller.get(f"review/{piece}", exam=exam, student=student, label=label).status_code == 200
