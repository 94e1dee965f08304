import json
import shutil
from pathlib import Path

import pytest

from tests.cli.running import pdf_text, quizgen, read_csv, snapshot, write_csv

# The key is wrong on purpose: the area of a triangle is half of this.
TRIANGLE = """\
text: A triangle has a base of {{ b }} and a height of {{ h }}. A prism on it is {{ L }} long.
given: {b: 4 m, h: 3 m, L: 10 m}
equations: [A = b * h, W = A * L]
ask:
  A: {unit: m^2}
  W: {unit: m^3, points: 2}
"""
ANSWERS = [
    ["student", "1a", "1b"],
    ["001", "12 m2", "120000 L"],
    ["002", "6 m^2", "60 m^3"],
    ["003", "12 blorps", "121.5 m3"],
    ["999", "12 m2", "120 m3"],
]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    (folder / "triangle.yaml").write_text(TRIANGLE)
    quizgen("build", folder / "triangle.yaml", "--variants", 4, "--seed", 1, "--out", folder / "exam")
    return folder / "exam"


@pytest.fixture(autouse=True)
def _exam_without_its_template(built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(built, "exam")
    write_csv("answers.csv", ANSWERS)


def scores():
    return [row["score"] for row in read_csv("exam/grades.csv")]


def override(*rows):
    write_csv("exam/overrides.csv", [["student", "part", "points", "answer", "note"], *rows])


def regrade(text, fails=False):
    Path("triangle.yaml").write_text(text)
    return quizgen("regrade", "exam", "triangle.yaml", fails=fails)


def test_missing_and_unknown_students_are_reported_and_get_no_zero():
    messages = quizgen("grade", "exam", "answers.csv").err
    assert scores() == ["3", "2", "0", ""]
    assert "'999' is not a student" in messages
    review = [(row["student"], row["part"], row["kind"]) for row in read_csv("exam/review.csv")]
    assert review == [
        ("003", "1a", "unreadable"),
        ("003", "1b", "near-miss"),
        ("", "", "unknown"),
        ("004", "", "missing"),
    ]
    assert sorted(path.name for path in Path("exam/feedback").iterdir()) == [
        "001.html",
        "002.html",
        "003.html",
    ]


def test_an_empty_sheet_grades_nobody():
    assert "nothing was graded" in quizgen("grade", "exam", "exam/responses.csv", fails=True).err
    assert not Path("exam/grades.csv").exists()


def test_overrides_set_points_or_retype_an_answer_and_survive_regrading():
    override(["3", "1A", "", "12.15 m2", "Read from your working."], ["004", "1b", "50%", "", ""])
    quizgen("grade", "exam", "answers.csv")
    assert scores() == ["3", "2", "2", "1"]
    assert [row["kind"] for row in read_csv("exam/review.csv") if row["part"]] == []
    regrade(TRIANGLE.replace("b * h", "b * h / 2"))
    assert scores() == ["2", "3", "2", "1"]
    assert "Read from your working." in Path("exam/feedback/003.html").read_text()


def test_regrading_warns_of_an_override_that_now_holds_a_right_answer_down():
    override(["002", "1a", "0.5", "", "Half for method."])
    quizgen("grade", "exam", "answers.csv")
    assert (
        "1a of 002 would now earn 1, but is held at 0.5"
        in regrade(TRIANGLE.replace("b * h", "b * h / 2")).err
    )


def test_grades_edited_by_hand_are_kept_when_grading_again():
    for _ in range(2):
        quizgen("grade", "exam", "answers.csv")
    assert not Path("exam/history").exists()
    Path("exam/grades.csv").write_text("edited")
    assert "had been edited" in quizgen("grade", "exam", "answers.csv").err
    assert Path("exam/history/001/grades.csv").read_text() == "edited"


def test_every_bad_override_is_reported_and_nothing_is_written():
    override(
        ["777", "1a", "1", "", ""], ["001", "2a", "1", "", ""], ["001", "1a", "5", "", ""], ["001", "1b", "x"]
    )
    before = snapshot("exam")
    lines = quizgen("grade", "exam", "answers.csv", fails=True).err.splitlines()
    assert [line.split(":")[1] for line in lines] == ["2", "3", "4", "5"]
    assert snapshot("exam") == before


def test_regrading_shows_the_changes_and_keeps_the_earlier_record():
    quizgen("grade", "exam", "answers.csv")
    before = snapshot("exam")
    Path("answers.csv").unlink()
    printed = regrade(TRIANGLE.replace("b * h", "b * h / 2").replace("b: 4 m", "b: 9 m"))
    assert "001  3 → 2  (1a: 1 → 0)" in printed.out
    assert "the keys use 4 m, which the papers gave" in printed.err
    assert [(row["student"], row["new_key"], row["new_points"]) for row in read_csv("exam/changes.csv")] == [
        ("001", "6.0000 m^2", "0"),
        ("002", "6.0000 m^2", "1"),
    ]
    assert snapshot("exam/history/001") == {
        name: before[name] for name in ("exam.json", "key.csv", "grades.csv")
    }
    assert [float(row["value"]) for row in read_csv("exam/key.csv")[:2]] == [6, 60]
    assert Path("exam/papers/001.pdf").read_bytes() == before["papers/001.pdf"]
    assert "60.00" in pdf_text("exam/solutions/001.pdf")


def test_regrading_with_a_bank_that_widens_the_tolerance():
    quizgen("grade", "exam", "answers.csv")
    Path("triangle.yaml").write_text(TRIANGLE)
    Path("bank.yaml").write_text("grading: {tolerance: 2%}\nquestions: [triangle.yaml]")
    quizgen("regrade", "exam", "bank.yaml")
    assert scores() == ["3", "2", "2", ""]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TRIANGLE.replace("  A: {unit: m^2}\n", ""), "the parts must stay"),
        (TRIANGLE.replace("L: 10 m", "L: 10 m, k: {choices: [1, 2]}"), "no value for k"),
    ],
)
def test_a_correction_must_fit_the_printed_papers(text, words):
    before = snapshot("exam")
    assert words in regrade(text, fails=True).err
    assert snapshot("exam") == before


def test_grading_fewer_students_keeps_the_earlier_grades():
    quizgen("grade", "exam", "answers.csv")
    earlier = Path("exam/grades.csv").read_bytes()
    write_csv("late.csv", [ANSWERS[0], ["004", "12 m2", ""]])
    assert "leave out 3 students" in quizgen("grade", "exam", "late.csv").err
    assert Path("exam/history/001/grades.csv").read_bytes() == earlier


@pytest.mark.parametrize(
    ("damage", "words"),
    [
        (lambda text: text[:200], "damaged"),
        (lambda text: "[]", "damaged"),
        (lambda text: text.replace('"keys"', '"kyes"'), "damaged at papers.0.problems.0.keys"),
        (lambda text: text.replace('"question": 0', '"question": 7'), "does not fit"),
        (lambda text: json.dumps(json.loads(text) | {"format": 99}), "Upgrade quizgen"),
    ],
)
def test_a_damaged_or_newer_record(damage, words):
    record = Path("exam/exam.json")
    record.write_text(damage(record.read_text()))
    assert words in quizgen("grade", "exam", "answers.csv", fails=True).err
