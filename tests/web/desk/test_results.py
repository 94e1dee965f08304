"""Amendments, a corrected key, and what is handed on."""

import io
import zipfile

import lxml.html
import pytest

from quizgen.exams.record import read_record
from tests.cli.running import pdf_text, quizgen, read_csv, snapshot
from tests.web.desk.support import TANK, text_of, written_scores

BEFORE = {"s1": "3", "s2": "2", "s3": "0", "s4": ""}


def field(response, name):
    return lxml.html.fromstring(response.text).xpath(f"//input[@name='{name}']/@value")[0]


@pytest.mark.parametrize(
    ("kind", "fields", "after"),
    [
        ("drop", {"question": "1b"}, {**BEFORE, "s1": "1", "s2": "0"}),
        ("award", {"question": "1"}, {**BEFORE, "s2": "3", "s3": "3"}),
        ("adjust", {"student": "Sample Two", "points": "−0,5"}, {**BEFORE, "s2": "1.5"}),
        ("withdraw", {"student": "s3"}, {"s1": "3", "s2": "2", "s4": ""}),
        ("redraw", {"student": "s1"}, {**BEFORE, "s1": ""}),
        ("large-print", {"student": "s4"}, BEFORE),
        ("add", {"student": "s5", "name": "Sample Five"}, {**BEFORE, "s5": ""}),
    ],
)
def test_each_amendment_is_logged_and_can_be_undone(caller, graded, kind, fields, after):
    shown = caller.do(f"amend/{kind}?exam=quiz", note="Agreed on Monday", **fields)
    assert written_scores(graded) == after
    assert f"Logged {kind}" in shown
    assert "Agreed on Monday" in quizgen("amend", "log", graded).out
    if kind == "add":
        assert "Download s5.pdf" in shown
        assert "Sample Five" in pdf_text(graded / "papers" / "s5.pdf")
    caller.do("amend/undo?exam=quiz", version=field(caller.get("amendments?exam=quiz"), "version"))
    assert written_scores(graded) == BEFORE


def test_a_student_is_marked_on_the_paper_that_they_used(caller, graded):
    code = read_record(graded).papers[3].code
    assert "s1 (Sample One): 3 →" in caller.do("amend/sat?exam=quiz", student="s1", code=code.lower())
    assert read_csv(graded / "grades.csv")[0]["variant"] == code


def test_undo_takes_back_only_what_the_page_showed(caller, graded):
    quizgen("amend", "adjust", graded, "s1", "--points", 1)
    version = field(caller.get("amendments?exam=quiz"), "version")
    quizgen("amend", "adjust", graded, "s2", "--points", 1)
    assert "reload" in caller.refusal("amend/undo?exam=quiz", version=version)
    assert written_scores(graded) == {**BEFORE, "s1": "4", "s2": "3"}


def test_whose_marks_a_corrected_key_changes_is_shown_first(caller, folder, graded):
    (folder / "tank.yaml").unlink()
    assert "corrections/tank.yaml" in caller.do("regrade/copy?exam=quiz", reference="tank")
    file, address = folder / "corrections" / "tank.yaml", "regrade?exam=quiz&name=corrections/tank.yaml"
    assert "the same as what the exam has on record" in caller.words(address)

    file.write_text(TANK.replace("V = A * h", "V = 2 * A * h"))
    before, preview = snapshot(graded), caller.get(address)
    assert snapshot(graded) == before
    assert "Marks would change for 3 students" in text_of(preview.text)
    rows = [row.text_content().split() for row in lxml.html.fromstring(preview.text).xpath("//tbody/tr")]
    assert [" ".join(row[-3:]) for row in rows] == ["3 → 1", "2 → 0", "0 → 2"]

    form = {"name": "corrections/tank.yaml", "version": field(preview, "version")}
    file.write_text(TANK.replace("V = A * h", "V = 3 * A * h"))
    assert "has changed since this page was shown" in caller.refusal("regrade?exam=quiz", **form)
    file.write_text(TANK.replace("V = A * h", "V = 2 * A * h"))
    assert "Marks changed for 3 students" in caller.do("regrade?exam=quiz", **form)
    assert written_scores(graded) == {"s1": "1", "s2": "0", "s3": "2", "s4": ""}


def test_everything_that_is_handed_on_has_the_latest_decision(caller, graded):
    decision = {"student": "s2", "label": "1a", "seen": "see working", "answer": "", "points": 0.75}
    caller.post("review/decide?exam=quiz", note="Nearly there", **decision)
    assert "Nearly there" in caller.words("feedback?exam=quiz&student=s2")
    assert "class report" in caller.words("report?exam=quiz")
    assert ",2.75,3," in caller.get("grades?exam=quiz").text
    assert "Download feedback.zip" in caller.do("results/feedback?exam=quiz")
    with zipfile.ZipFile(io.BytesIO(caller.get("file?name=quiz/feedback.zip").content)) as packed:
        assert packed.namelist() == ["s1.html", "s2.html", "s3.html"]
        assert b"Nearly there" in packed.read("s2.html")

    export = b'Student,ID,SIS User ID,SIS Login ID,Section\nPoints Possible,,,,\n"Two, Sample",902,s2,two,A\n'
    caller.do("results/gradebook?exam=quiz", {"into": ("Grades.csv", export)}, to="canvas", column="Quiz 1")
    row = read_csv(graded / "gradebook" / "tank-canvas.csv")[-1]
    assert (row["ID"], row["Quiz 1"]) == ("902", "2.75")


def test_a_hand_edited_grades_file_is_left_until_grading_is_asked_for(caller, desk, graded):
    edited = (graded / "grades.csv").read_bytes().replace(b",0,3,", b",1,3,")
    (graded / "grades.csv").write_bytes(edited)
    caller.post("grid?exam=quiz", student="s4", label="1a", text="1 m2")
    assert "has been edited by hand" in caller.words("results?exam=quiz")
    desk.catching_up.now(graded)
    assert (graded / "grades.csv").read_bytes() == edited
    assert "The edited copy is in quiz/history" in caller.do("results/grade?exam=quiz")
    assert written_scores(graded) == {**BEFORE, "s4": "0"}


def test_part_of_a_name_is_not_guessed_at_but_those_whom_it_fits_are_named(caller, graded):
    assert caller.refusal("amend/redraw?exam=quiz", student="sample t") == (
        "'sample t' is not a student in this exam. Did you mean s2 (Sample Two) or s3 (Sample Three)?"
    )


def test_the_gradebook_form_has_no_platform_until_one_is_chosen_and_then_keeps_it(caller, graded):
    assert "selected>Choose one" in caller.get("results?exam=quiz").text
    again = caller.get(caller.post("results/gradebook?exam=quiz", to="moodle", column="Quiz 1")["go"]).text
    assert "selected>Moodle" in again
    assert 'value="Quiz 1"' in again
