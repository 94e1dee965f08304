"""`quizgen practice`"""

import pytest
from typer.testing import CliRunner

from quizgen.cli.app import app
from tests.web.support import PIPE

# 3 L/s in a 50 mm pipe: 0.003 / (π × 0.05² / 4) = 1.528 m/s.
FIXED = PIPE.replace("{from: 2, to: 10, step: 0.01, unit: L/s}", "3 L/s")


@pytest.fixture
def practise(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pipe.yaml").write_text(FIXED)
    (tmp_path / "week.yaml").write_text("questions: [pipe.yaml, pump-head]")

    def run(*lines, bank="pipe.yaml"):
        typed = "".join(f"{line}\n" for line in lines)
        result = CliRunner().invoke(app, ["practice", bank, "--database", "mine.db"], input=typed)
        assert result.exit_code == 0, result.exception
        return result.stdout

    return run


def test_each_kind_of_part_is_read_and_marked(practise):
    output = practise("152.8 cm/s", "b", "pi D", "q")
    assert "Water flows at 3 L/s" in output
    assert "Read as turbulent" in output
    assert "(a) Correct, 2 of 2\n(b) Correct, 1 of 1\n(c) Correct, 1 of 1\n4 of 4 points" in output
    assert output.endswith("1 of 1 problem solved.\n")


def test_an_unreadable_answer_is_asked_again_and_a_wrong_one_can_be_mended(practise):
    output = practise("1..5", "0.382 m/s", "turbulent", "pi*D", "a", "1.53 m/s", "", "")
    first, second = output.split("3 of 4 points")
    assert "That costs you nothing" in first
    assert "The bore is a diameter" in first
    assert "4 of 4 points" in second


def test_the_solution_comes_a_step_at_a_time(practise):
    output = practise("", "", "", "s")
    assert "cross-section" in output
    assert not [word for word in ("Continuity", "Answer:", "brisk", "1.52") if word in output]
    output = practise("", "", "", *"sssss", "a", "1.528 m/s", "b", "pi D")
    assert "Answer: V = 1.528 m/s" in output
    assert "That was the whole solution." in output
    assert output.endswith("0 of 1 problem solved.\n")


def test_progress_is_kept_and_chooses_what_is_next(practise):
    assert "Type a number from 1 to 2." in practise("9", "1", "1.528 m/s", "b", "pi D", bank="week.yaml")
    output = practise("", bank="week.yaml")
    assert "Pipe flow  1 of 1 solved" in output
    assert "Practise next: Head and power of a pump" in output


def test_answers_given_before_the_input_ends_are_marked(practise):
    assert "2 of 4 points" in practise("1.528 m/s")


def test_a_worksheet_and_a_new_variant(practise, tmp_path):
    assert practise("", "", "", "w", "n").count("Water flows") == 2
    [sheet] = tmp_path.glob("pipe-*.pdf")
    assert sheet.read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize("columns", [80, 50])
def test_prose_fills_a_narrow_terminal_without_overflowing(practise, tmp_path, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    (tmp_path / "pipe.yaml").write_text(FIXED.replace("text: Water", "text: " + "word " * 60 + "Water"))
    lines = practise("", "", "", *"sss", "q").splitlines()
    assert max(len(line) for line in lines if ">" not in line) <= columns
    assert [line.count("word") for line in lines if "word" in line][:3] == [columns // 5] * 3


def test_the_worksheet_can_be_had_before_answering(practise, tmp_path):
    output = practise("worksheet", "quit", bank="moody-chart-reading")
    assert "Formula sheet and Moody chart" in output
    assert "could not be read" not in output
    assert len(list(tmp_path.glob("moody-chart-reading-*.pdf"))) == 1


def test_hints_lead_to_the_step_that_went_wrong_and_cost_nothing(practise):
    output = practise("hint", "hint", "hint", "0.00785", "1.528 m/s", "turbulent", "pi D", "q")
    told = (
        "Begin with the cross-section.",
        "Q = V * A",
        "You left the path at A.",
        "The bore is a diameter",
        "4 of 4",
    )
    assert sorted(told, key=output.index) == list(told)
    assert output.endswith("1 of 1 problem solved.\n")
