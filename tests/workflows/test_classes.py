"""Several rosters, sections, and versions that a class shares."""

import re
from collections import Counter
from pathlib import Path

import pytest

from tests.cli.running import pdf_text, quizgen, read_csv, write_csv
from tests.workflows.reading import codes, column, page, right_answers

pytestmark = pytest.mark.usefixtures("term")


def build(*arguments, fails=False):
    return quizgen("build", "ratio.yaml", "--seed", 1, "--out", "c", *arguments, fails=fails)


def test_sections_reach_the_print_file_the_grades_and_the_report():
    write_csv("evening.csv", [["student", "name"], ["00999", "Dee Sample"], ["00123", "Sample, Ann"]])
    said = build("--roster", "secB.csv", "--roster", "secA.csv", "--roster", "evening.csv").err
    assert "'00123' is also in secA.csv" in said
    assert re.findall(r"(\w+) Sample", pdf_text("c/print.pdf")) == ["Ann", "Bob", "Cy", "Dee"]
    write_csv("a.csv", [["student", "1a"], ["00123", right_answers("00123", "c")["1a"]], ["00456", "1%"]])
    quizgen("grade", "c", "a.csv")
    assert column("section", "c") == {"00789": "C", "00123": "A", "00456": "B", "00999": "evening"}
    assert re.search(r"A\s*1 of 1\s*100%.*B\s*1 of 1\s*0%.*C\s*0 of 1", page("report.html", "c"))


def test_one_id_for_two_people_is_refused():
    write_csv("other.csv", [["student", "name"], ["00123", "Eve Sample"]])
    assert "as 'Ann Sample'" in build("--roster", "secA.csv", "--roster", "other.csv", fails=True).err


def test_teachers_are_left_out_by_role_or_by_name():
    people = [["1", "Student"], ["2", "Non-editing teacher"], ["3", "Teacher, Student"], ["4", ""]]
    write_csv("people.csv", [["student", "roles", "email"], *([*p, f"s{p[0]}@example.edu"] for p in people)])
    build("--roster", "people.csv", "--leave-out", "S4@example.edu")
    assert list(codes("c")) == ["1", "3"]
    assert "cannot leave out" in build("--roster", "people.csv", "--leave-out", "nobody", fails=True).err


def test_a_roster_is_dealt_versions_evenly_and_a_response_may_name_another():
    write_csv("class.csv", [["student"], *([f"s{n}"] for n in range(4))])
    build("--roster", "class.csv", "--versions", 3)
    dealt = codes("c")
    write_csv("class.csv", [["student"], ["new"], *([f"s{n}"] for n in range(4))])
    build("--roster", "class.csv", "--versions", 3)
    write_csv("late.csv", [["student"], ["late"]])
    quizgen("amend", "add", "c", "late.csv")
    build("--roster", "class.csv", "--versions", 3)
    assert dealt.items() <= codes("c").items()
    assert Counter(row["version"] for row in read_csv("c/key.csv")) == {"A": 2, "B": 2, "C": 2}
    a, b = (right_answers(student, "c")["1a"] for student in ("s0", "s1"))
    rows = [["s0", "", a], ["s3", "A", a], ["s2", "version b", b], ["s1", "D", b], ["", "A", a]]
    write_csv("a.csv", [["student", "version", "1a"], *rows])
    assert "'D' is not a version" in quizgen("grade", "c", "a.csv").err
    assert column(folder="c") == {"new": "", "s0": "1", "s1": "", "s2": "1", "s3": "1", "late": ""}
    assert dealt["s1"] in pdf_text("c/solutions/s2.pdf")
    quizgen("amend", "sat", "c", "s2", "C")
    assert (column("version", "c")["s2"], column(folder="c")["s2"]) == ("C", "0")


def test_with_no_roster_a_response_names_its_student_and_version():
    build("--versions", 2)
    assert sorted(path.name for path in Path("c/papers").iterdir()) == ["A.pdf", "B.pdf"]
    a, b = (right_answers(version, "c")["1a"] for version in "AB")
    rows = [
        ["007", "Sample", "A", a],
        ["008", "Sample", "a", b],
        ["009", "", codes("c")["B"], b],
        ["010", "", "", a],
    ]
    write_csv("a.csv", [["student", "name", "version", "1a"], *rows])
    assert "'010' names no version" in quizgen("grade", "c", "a.csv").err
    assert column(folder="c") == {"007": "1", "008": "0", "009": "1"}
    write_csv("a.csv", [["student", "1a"], ["8", a]])
    quizgen("grade", "c", "a.csv", "--add")
    assert column("name", "c")["008"] == "Sample"
    quizgen("amend", "adjust", "c", "009", "--points", -0.5)
    quizgen("gradebook", "c", "--to", "moodle", "--out", "book.csv")
    assert [(row["ID number"], row["Efficiency"]) for row in read_csv("book.csv")] == [
        ("007", "1"),
        ("008", "1"),
        ("009", "0.5"),
    ]
    quizgen("amend", "redraw", "c", "007")
    assert column(folder="c")["007"] == ""
    assert column("variant", "c")["007"] in pdf_text("c/papers/007.pdf")
    assert column("variant", "c")["007"] == codes("c")["007"]


def test_two_students_on_one_numbered_paper_are_not_merged():
    build("--variants", 2)
    code, right = codes("c")["001"], right_answers("001", "c")["1a"]
    write_csv("a.csv", [["student", "variant", "1a"], ["x1", code, right], ["x2", code, "1%"]])
    assert f"amend sat DIR x2 {code}" in quizgen("grade", "c", "a.csv").err
    assert set(column(folder="c").values()) == {""}
    for student in ("x2", "x1"):
        quizgen("amend", "sat", "c", student, code)
    assert column(folder="c") == {"x1": "1", "x2": "0", "002": ""}
