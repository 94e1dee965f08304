"""An instructor's week. In resp.csv the first two students are right; the third has only 1b and 2a."""

import json
import shutil
from pathlib import Path

import openpyxl
import pytest

from quizgen.exams.responses import reading
from tests.cli.running import pdf_text, quizgen, read_csv, snapshot, write_csv
from tests.workflows.reading import codes, column, right_answers, scores

pytestmark = pytest.mark.usefixtures("term")
LATE = ("build", "bank.yaml", "--roster", "roster-late.csv", "--seed", "s1", "--out", "e")


@pytest.mark.parametrize("forget", [None, "e/history", "e/decisions.json"])
def test_building_again_for_a_late_student_keeps_a_correction(forget):
    quizgen("grade", "e", "resp.csv")
    assert scores() == ["6.5", "6.5", "4.5"]
    assert "00789 (Cy Sample)  4.5 → 5.5" in quizgen("regrade", "e", "fix/flow.yaml").out
    if forget:
        Path(forget).rename("forgotten")
    assert "The correction stands" in quizgen(*LATE).err
    quizgen("grade", "e", "resp.csv")
    assert scores() == ["6.5", "6.5", "5.5", ""]


def test_a_corrected_exam_can_still_be_reworded():
    quizgen("regrade", "e", "fix/flow.yaml")
    Path("flow.yaml").write_text(Path("fix/flow.yaml").read_text().replace("Water", "Brine"))
    quizgen(*LATE)
    assert "Brine" in pdf_text("e/papers/00123.pdf")


def test_a_build_that_changes_marks_says_so():
    quizgen("grade", "e", "resp.csv")
    shutil.copy("fix/flow.yaml", "flow.yaml")
    assert "4.5 → 5.5" in quizgen(*LATE).out


def test_a_second_graders_file_does_not_erase_the_firsts_unseen():
    quizgen("grade", "e", "grader1.csv")
    printed = quizgen("grade", "e", "grader2.csv")
    assert "--add" in printed.err
    assert "00123 (Ann Sample)  4 → 2.5" in printed.out
    assert "1.194 m/s" in Path("e/history/001/answers.json").read_text()
    assert quizgen("grade", "e", "grader1.csv", "--add").err == ""
    assert scores() == ["6.5"] * 3
    assert quizgen("grade", "e", "grader1.csv", "--add").err == ""
    held = json.loads(Path("e/answers.json").read_text())["entries"]
    assert [(e["submission"]["file"], e["submission"]["line"]) for e in held][2:4] == [
        ("grader2.csv", 4),
        ("grader1.csv", 2),
    ]


def test_an_added_answer_that_conflicts_counts_and_both_are_kept():
    quizgen("grade", "e", "resp.csv")
    write_csv("fix.csv", [["student", "1a"], ["00789", "1.094 m/s"]])
    assert "'1.094 m/s', not '2.2 m/s'" in quizgen("grade", "e", "fix.csv", "--add").err
    assert scores() == ["6.5"] * 3
    assert "2.2 m/s" in Path("e/answers.json").read_text()


def test_with_no_files_the_answers_held_are_graded_again():
    assert "holds no answers" in quizgen("grade", "e", fails=True).err
    quizgen("grade", "e", "resp.csv")
    Path("resp.csv").unlink()
    shutil.copy("overrides-marks.csv", "e/overrides.csv")
    quizgen("grade", "e")
    assert scores() == ["6.5"] * 3


def test_our_own_tables_are_never_answers():
    quizgen("grade", "e", "resp.csv")
    write_csv(
        "e/overrides.csv", [["student", "part", "points", "answer", "note"], ["00789", "1a", "", "7", ""]]
    )
    quizgen("regrade", "e", "fix/flow.yaml")
    shutil.copy("e/key.csv", "renamed.csv")
    before = snapshot("e")
    quizgen("grade", "e", *Path("e").glob("*.csv"), "renamed.csv", fails=True)
    assert snapshot("e") == before
    shutil.copy("absent.csv", "e/responses.csv")
    Path("e/overrides.csv").unlink()
    assert "table of keys" in quizgen("grade", "e", *Path("e").glob("*.csv")).err
    assert scores() == ["6.5", "6.5", ""]


def test_whatever_is_not_used_is_named():
    write_csv("e/overrides.csv", [["student", "part", "bonus", "note"], ["00789", "1b", "2", "Neat"]])
    Path("e/overrides.xlsx").write_bytes(b"")
    shutil.copy("grader2.csv", "e/responses.csv")
    Path("e/key.csv").write_text(Path("e/key.csv").read_text().replace("1%", "90%"))
    said = quizgen("grade", "e", "resp.csv").err
    for words in (
        "column 'bonus' was not read",
        "overrides.xlsx: this is not used",
        "responses.csv: this is not",
    ):
        assert words in said
    assert "key.csv: this had been edited" in said
    assert "90%" in Path("e/history/001/key.csv").read_text()
    assert "90%" not in Path("e/key.csv").read_text()
    Path("e/review.csv").write_text("my decisions")
    assert "review.csv: this had been edited" in quizgen("grade", "e").err


def test_the_warning_about_an_absent_student_agrees_with_their_score():
    shutil.copy("overrides-all.csv", "e/overrides.csv")
    said = quizgen("grade", "e", "absent.csv").err
    assert (scores()[2], "no score" in said, "overrides give them 2.5" in said) == ("2.5", False, True)


def test_a_resaved_grades_file_never_sends_a_spoilt_id():
    quizgen("grade", "e", "resp.csv")
    export = ("gradebook", "e", "--to", "moodle", "--out", "out.csv")
    Path("e/grades.csv").write_text(
        Path("e/grades.csv").read_text().replace("00123", "1.23E+02").replace("00456", "456")
    )
    assert "edited by hand" in quizgen(*export).err
    assert [row["ID number"] for row in read_csv("out.csv")] == ["00123", "00456", "00789"]
    shutil.copy("grades-resaved.csv", "e/grades.csv")
    assert "grades.csv:2: 'J273-4D63' is not a paper of this exam" in quizgen(*export, fails=True).err


def test_figures_that_a_spreadsheet_may_have_eaten_go_to_review():
    quizgen("build", "sigfig.yaml", "--variants", 2, "--out", "f")
    Path("sigfig-resaved.csv").write_text(Path("sigfig-resaved.csv").read_text() + "002,,,,1.2001,\n")
    quizgen("grade", "f", "sigfig-resaved.csv")
    assert [(row["student"], row["part"], row["kind"]) for row in read_csv("f/review.csv")] == [
        ("001", "1d", "figures")
    ]


def test_the_workbook_comes_back_as_it_was_typed():
    book = openpyxl.load_workbook("e/responses.xlsx")
    assert [cell.value for cell in book.active[2]] == ["00123", "Ann Sample", None, None, None]
    for cell, text in zip(book.active[2][2:], right_answers("00123").values(), strict=True):
        cell.value = text
    book.save("e/responses.xlsx")
    quizgen("grade", "e", "e/responses.xlsx")
    assert scores() == ["6.5", "", ""]
    assert "responses.xlsx: this has been edited" in quizgen("amend", "add", "e", "roster-late.csv").err


def test_names_match_across_turkish_case_and_survive_excel():
    write_csv("class.csv", [["student", "name"], ["1", "Işıl İnce"], ["2", "Sample Student"]])
    quizgen("build", "ratio.yaml", "--roster", "class.csv", "--out", "t")
    write_csv("t.csv", [["name", "1a"], ["IŞIL İNCE", right_answers("1", "t")["1a"]]])
    quizgen("grade", "t", "t.csv")
    assert column(folder="t") == {"1": "1", "2": ""}
    assert Path("t/grades.csv").read_bytes().startswith(b"\xef\xbb\xbfstudent,")


def test_a_pdf_that_is_named_directly_has_the_same_limit(monkeypatch):
    monkeypatch.setattr(reading, "MAX_PDF_BYTES", 1000)
    assert "may not be larger" in quizgen("grade", "e", "e/papers/00123.pdf", fails=True).err


def test_a_damaged_record_can_be_put_right_by_the_advice():
    printed = codes()
    Path("e/exam.json").write_text(Path("e/exam.json").read_text()[:500])
    assert f"Copy {Path('e/.spare/exam.json')} over it" in quizgen("grade", "e", "resp.csv", fails=True).err
    Path("e/.spare/exam.json").rename("spare.json")
    assert "--seed s1" in quizgen("grade", "e", "resp.csv", fails=True).err
    shutil.copy("spare.json", "e/exam.json")
    quizgen("grade", "e", "resp.csv")
    assert column("variant") == printed


@pytest.mark.parametrize(
    ("seed", "is_weak"),
    [("2026", True), ("Fluids-Midterm-2026!", True), ("a" * 40, True), ("7c41e09b2fd6a35881ce", False)],
)
def test_a_guessable_seed_is_warned_of(seed, is_weak):
    said = quizgen("build", "ratio.yaml", "--variants", 1, "--seed", seed, "--out", "s").err
    assert ("easy to guess" in said, "bundled" in said) == (is_weak, False)


def test_bundled_problems_are_said_to_be_no_secret():
    assert (
        "Anyone who has quizgen"
        in quizgen("build", "series-parallel-ratio", "--variants", 1, "--out", "s").err
    )


def test_solutions_that_are_left_for_later_are_those_of_the_exam_as_it_then_stands():
    quizgen("build", "bank.yaml", "--roster", "roster.csv", "--out", "n", "--no-solutions")
    quizgen("amend", "redraw", "n", "00456")
    quizgen("regrade", "n", "fix/flow.yaml")
    assert not list(Path("n").glob("solutions/*"))
    assert "Made 3 solutions" in quizgen("solutions", "n").out
    assert codes("n")["00456"] in pdf_text("n/solutions/00456.pdf")
    assert "No solution is missing" in quizgen("solutions", "n").out
