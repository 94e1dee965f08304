"""A multiple-choice exam from its papers to a regrade."""

import re

from quizgen.lms.autograder.run import results_for
from tests.choices import FIXED_TRIP, SIDE
from tests.cli.running import pdf_text, quizgen, read_csv, write_csv
from tests.lms.autograder.running import submit, unpack


def letter_of(words, pdf):
    return re.search(rf"\b([A-E])\. {words}", pdf_text(pdf))[1]


def test_letters_keep_their_meaning_through_versions_make_ups_and_a_regrade(tmp_path):
    side, out = tmp_path / "side.yaml", tmp_path / "out"
    side.write_text(SIDE)
    write_csv(tmp_path / "class.csv", [["id", "name"], ["s1", "Sample One"], ["s2", "Sample Two"]])
    quizgen("build", side, "--roster", tmp_path / "class.csv", "--versions", 2, "--out", out)
    quizgen("amend", "redraw", out, "s2")
    chosen = {"s1": "On the delivery side", "s2": "On the suction side"}
    letters = {id: letter_of(words, out / "papers" / f"{id}.pdf") for id, words in chosen.items()}
    write_csv(tmp_path / "answers.csv", [["student", "1a"], *letters.items()])

    def scores():
        return [row["score"] for row in read_csv(out / "grades.csv")]

    quizgen("grade", out, tmp_path / "answers.csv")
    assert scores() == ["1", "0"]
    assert "Options chosen" in (out / "report.html").read_text()
    assert "invites cavitation" in (out / "feedback" / "s2.html").read_text()

    side.write_text(SIDE.replace("right: true, ", "").replace("suction side,", "suction side, right: true,"))
    quizgen("regrade", out, side)
    assert scores() == ["0", "1"]
    assert {row["student"]: row["value"] for row in read_csv(out / "key.csv")}["s2"] == letters["s2"]

    side.write_text(SIDE.replace("On the delivery side", "Downstream of the tank"))
    assert "no printed option is now right" in quizgen("regrade", out, side).err
    assert len(read_csv(out / "review.csv")) == 2


def test_gradescope_shows_and_marks_options(tmp_path):
    (tmp_path / "side.yaml").write_text(SIDE)
    write_csv(tmp_path / "class.csv", [["id", "name", "email"], ["s1", "Sample One", "one@uni.example"]])
    roster, archive, root = tmp_path / "class.csv", tmp_path / "quiz.zip", tmp_path / "autograder"
    quizgen("export", tmp_path / "side.yaml", "--roster", roster, "--to", "gradescope", "--out", archive)
    unpack(archive, root)
    submit(root, ["one@uni.example"], {"answers.txt": "1a: Z"})
    letter = re.search(r"([A-D])\. On the delivery side", str(results_for(root)))[1]
    submit(root, ["one@uni.example"], {"answers.txt": f"1a: {letter}"})
    assert results_for(root)["score"] == 1


def test_a_banks_tolerance_keeps_the_options_apart(tmp_path):
    (tmp_path / "trip.yaml").write_text(FIXED_TRIP)
    (tmp_path / "bank.yaml").write_text("grading: {tolerance: 15%}\nquestions: [trip.yaml]")
    quizgen("build", tmp_path / "bank.yaml", "--variants", 1, "--out", tmp_path / "out")
    paper, solution = (tmp_path / "out" / kind / "001.pdf" for kind in ("papers", "solutions"))
    options = re.findall(r"\b([A-E])\. (\d+) m\b", pdf_text(paper))
    assert len(options) == 5
    assert re.findall(r"\b([A-E])\. (\d+) m\b", pdf_text(solution)) == options
    near = [letter for letter, value in options if 1050 < int(value) < 2100]
    assert near == [read_csv(tmp_path / "out" / "key.csv")[0]["value"]]
