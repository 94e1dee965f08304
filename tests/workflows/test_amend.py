"""Amendments. resp.csv scores 6.5, 6.5 and 4.5: the third student has 1a wrong."""

import shutil
from pathlib import Path

import pytest

from tests.cli.running import pdf_text, quizgen, read_csv, snapshot, write_csv
from tests.workflows.reading import codes, column, page, right_answers, scores

pytestmark = pytest.mark.usefixtures("term")


def amend(command, *arguments, folder="e", fails=False):
    return quizgen("amend", command, folder, *arguments, fails=fails)


def hand_in(answers, *options, folder="e"):
    write_csv(
        "in.csv", [["student", "part", "answer"], *([s, *a] for s in answers for a in answers[s].items())]
    )
    return quizgen("grade", folder, "in.csv", *options)


def gradebook(folder="e"):
    quizgen("gradebook", folder, "--to", "moodle", "--out", "book.csv")
    return {row["ID number"]: list(row.values())[-1] for row in read_csv("book.csv")}


@pytest.mark.parametrize(
    ("arguments", "expected", "most", "told"),
    [
        (["drop", "1a"], ["4.5", "4.5", "4.5"], "4.5", "dropped, and does not count"),
        (["drop", "Q1"], ["2.5", "2.5", "2.5"], "2.5", "dropped, and does not count"),
        (["award", "1"], ["6.5", "6.5", "6.5"], "6.5", "Full marks were awarded"),
        (["adjust", "789", "--points", "1.5"], ["6.5", "6.5", "6"], "6.5", "a bonus of 1.5 points"),
        (["adjust", "cy@example.edu", "--points", "-9"], ["6.5", "6.5", "0"], "6.5", "a penalty of 9 points"),
    ],
)
def test_it_counts_at_once_lasts_is_explained_and_can_be_undone(arguments, expected, most, told):
    quizgen("grade", "e", "resp.csv")
    before = Path("e/grades.csv").read_bytes()
    amend(*arguments, "--note", "<b>See me</b>")
    for _ in range(2):
        assert (scores(), set(column("max_score").values())) == (expected, {most})
        assert told in page("feedback/00789.html")
        assert "<b>See me</b>" in page("feedback/00789.html")
        assert "<b>See me</b>" in page("report.html")
        assert gradebook() == dict(zip(("00123", "00456", "00789"), expected, strict=True))
        Path("flow.yaml").write_text(Path("flow.yaml").read_text() + "# corrected\n")
        quizgen("regrade", "e", "flow.yaml")
        quizgen("grade", "e", "resp.csv")
    amend("undo")
    assert Path("e/grades.csv").read_bytes() == before
    assert '"<b>See me</b>" (undone)' in amend("log").out.splitlines()[0]
    assert "no decision to undo" in amend("undo", fails=True).err


def test_an_award_or_a_bonus_leaves_the_absent_without_a_score():
    amend("award", "2")
    assert not Path("e/grades.csv").exists()
    amend("adjust", "00789", "--points", 1)
    quizgen("grade", "e", "absent.csv")
    assert scores() == ["6.5", "6.5", ""]


def test_a_late_student_needs_only_the_record_and_nobody_else_changes():
    quizgen("grade", "e", "resp.csv")
    quizgen("regrade", "e", "fix/flow.yaml")
    before = snapshot("e")
    quizgen("build", "bank.yaml", "--roster", "roster-late.csv", "--seed", "s1", "--out", "whole")
    for name in ("bank.yaml", "flow.yaml", "ratio.yaml"):
        Path(name).unlink()
    assert "00999.pdf" in amend("add", "roster-late.csv").out
    assert codes() == codes("whole")
    assert all(
        snapshot("e")[name] == before[name] for name in before if name.startswith(("papers", "solutions"))
    )
    assert "Dee Sample" in pdf_text("e/print.pdf")
    assert "nobody was added" in amend("add", "roster-late.csv").out
    hand_in({"00999": right_answers("00999")}, "--add")
    assert gradebook() == {"00123": "6.5", "00456": "6.5", "00789": "5.5", "00999": "6.5"}
    assert "held, but not graded" in amend("undo").err
    assert "Dee Sample" not in pdf_text("e/print.pdf")
    assert not Path("e/papers/00999.pdf").exists()
    amend("add", "roster-late.csv")
    assert scores()[3] == "6.5"


def test_a_make_up_is_marked_by_itself_whatever_files_are_graded_again():
    shutil.copy("overrides-marks.csv", "e/overrides.csv")
    quizgen("grade", "e", "resp.csv")
    old, first = right_answers("00789"), codes()["00789"]
    assert "no longer count" in amend("redraw", "00789", "--note", "Was ill").err
    new = right_answers("00789")
    assert not set(old.values()) & set(new.values())
    assert codes()["00789"] in pdf_text("e/papers/00789.pdf")
    assert codes()["00789"] in pdf_text("e/solutions/00789.pdf")
    assert first in pdf_text("e/history/001/papers/00789.pdf")
    quizgen("grade", "e", "resp.csv")
    assert scores() == ["6.5", "6.5", ""]
    Path("resp.csv").write_text(Path("resp.csv").read_text().replace("2.2 m/s", "2.3 m/s"))
    write_csv("make-up.csv", [["student", "1a", "1b", "2a"], ["00789", "", "", new["2a"]]])
    quizgen("grade", "e", "make-up.csv", "resp.csv")
    quizgen("regrade", "e", "fix/flow.yaml")
    quizgen("build", "bank.yaml", "--roster", "roster.csv", "--seed", "s1", "--out", "e")
    assert gradebook()["00789"] == "2.5"
    assert "Was ill" in page("feedback/00789.html")
    amend("undo")
    assert (scores(), codes()["00789"]) == (["6.5"] * 3, first)
    assert first in pdf_text("e/papers/00789.pdf")


def test_swapped_papers_are_put_right_by_the_advice():
    printed = codes()
    said = quizgen("grade", "e", "swapped.csv").err
    assert scores() == ["", "", "6.5"]
    for student, other in (("00123", "00456"), ("00456", "00123")):
        assert f"quizgen amend sat DIR {student} {printed[other]}" in said
        amend("sat", student, printed[other].lower())
    assert gradebook() == {"00123": "6.5", "00456": "6.5", "00789": "6.5"}
    assert printed["00456"] in pdf_text("e/solutions/00123.pdf")
    assert quizgen("grade", "e", "swapped.csv").err == ""
    assert f"You wrote on the paper {printed['00456']}" in page("feedback/00123.html")


def test_a_withdrawn_student_is_nowhere_until_that_is_undone():
    quizgen("grade", "e", "resp.csv")
    amend("withdraw", "Bob Sample")
    assert quizgen("grade", "e", "resp.csv").err == ""
    assert list(gradebook()) == list(column()) == ["00123", "00789"]
    assert not Path("e/feedback/00456.html").exists()
    amend("undo")
    assert scores() == ["6.5", "6.5", "4.5"]


def test_questions_are_the_banks_under_pools_shuffling_and_a_reordering():
    questions = [
        "{template: ratio.yaml, points: 10}",
        "{pick: 1, from: [flow.yaml, sigfig.yaml], points: 10}",
    ]
    Path("pools.yaml").write_text(f"shuffle: true\nquestions: [{', '.join(questions)}]")
    quizgen("build", "pools.yaml", "--variants", 6, "--seed", 1, "--out", "p")
    key = read_csv("p/key.csv")
    assert len({row["part"] for row in key if row["name"] == "eta"}) == 2
    has_flow = {row["student"] for row in key if row["name"] == "Re"}
    assert 0 < len(has_flow) < 6
    write_csv(
        "eta.csv",
        [["student", "eta"], *([r["student"], r["value"] + "%"] for r in key if r["name"] == "eta")],
    )
    quizgen("grade", "p", "eta.csv")
    amend("award", "2b", folder="p")
    amend("drop", "1", folder="p")
    Path("pools.yaml").write_text(f"shuffle: true\nquestions: [{', '.join(questions[::-1])}]")
    quizgen("regrade", "p", "pools.yaml")
    assert column(folder="p") == {student: "5" if student in has_flow else "2" for student in codes("p")}
    assert set(column("max_score", "p").values()) == {"10"}
    # The first student has fewer parts, or has them elsewhere, than the paper that they wrote on.
    mine, theirs = min(has_flow), min(codes("p").keys() - has_flow)
    answers = {label: "1.20" if text == "1.2" else text for label, text in right_answers(theirs, "p").items()}
    hand_in({mine: answers}, folder="p")
    amend("sat", mine, codes("p")[theirs], folder="p")
    assert column(folder="p")[mine] == "10"


def test_a_numbered_paper_reaches_the_gradebook_under_its_students_id():
    quizgen("build", "ratio.yaml", "--variants", 2, "--out", "n")
    hand_in({"002": right_answers("002", "n")}, folder="n")
    amend("sat", "00456", codes("n")["002"], folder="n")
    quizgen("grade", "n", "in.csv")
    assert gradebook("n") == {"00456": "1"}


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["drop", "3"], "one of 1a, 1b or 2a"),
        (["drop", "2"], "dropped already"),
        (["drop", "1"], "no points at all"),
        (["adjust", "00999", "--points", "1"], "'00999' is not a student"),
        (["adjust", "00123", "--points", "nan"], "must be a number"),
        (["sat", "00123", "AAAA-2222"], "no paper has the code"),
        (["add", "bank.yaml"], "bank.yaml"),
    ],
)
def test_a_bad_amendment_changes_nothing(arguments, words):
    amend("drop", "2a")
    before = snapshot("e")
    assert words in amend(*arguments, fails=True).err
    assert snapshot("e") == before
