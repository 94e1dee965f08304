from pathlib import Path

import pytest
from typer.testing import CliRunner

from quizgen.cli.app import app
from tests.samples import SMALLEST

SOUND = SMALLEST
BROKEN = SOUND.replace("D^2", "D")
UNFAIR = SOUND.replace("unit: m/s", "unit: m/s, tolerance: 0.01%")


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def check(*arguments, **files):
    for name, text in files.items():
        Path(f"{name}.yaml").write_text(text)
    return CliRunner().invoke(app, ["check", *arguments], catch_exceptions=False)


def test_a_sound_template():
    result = check("a.yaml", "--strict", a=SOUND)
    assert (result.exit_code, result.stderr) == (0, "")
    assert "68 variants" in result.stdout
    assert "0.255 to 5.09 m/s" in result.stdout


def test_a_warning_fails_only_when_strict():
    result = check("a.yaml", a=UNFAIR)
    assert result.exit_code == 0
    assert result.stderr.startswith("warning: a.yaml:8: part 'V'")
    assert check("a.yaml", "--strict").exit_code == 1


def test_it_carries_on_after_bad_files():
    result = check("missing.yaml", ".", a=BROKEN, b="{", c="", d=SOUND)
    assert result.exit_code == 1
    assert "d.yaml: ok" in result.stdout
    assert all(place in result.stderr for place in ("missing.yaml", "a.yaml:6", "b.yaml:1", "c.yaml:1"))


def test_an_empty_folder_is_a_fault():
    result = check(".")
    assert result.exit_code == 1
    assert "no .yaml file" in result.stderr


def test_a_built_in_id_with_fewer_variants():
    result = check("pump-head", "--variants", "25")
    assert result.exit_code == 0
    assert "25 audited" in result.stdout


def test_the_loaders_warnings_are_printed():
    text = "text: It warms by {{ x }}.\ngiven: {x: 5 degC}\nequations: [y = 2 * x]\nask: {y: {unit: K}}"
    assert "here it is an absolute temperature" in check("a.yaml", a=text).stderr


def test_maths_that_cannot_be_typeset_is_a_fault():
    result = check("a.yaml", a=SOUND.replace("bore.", r"bore, and $\rhoo$ is constant."))
    assert result.exit_code == 1
    assert "rhoo" in result.stderr


def test_a_template_is_audited_once_however_often_it_is_used():
    result = check(".", "a.yaml", a=SOUND, bank="grading: {units: optional}\nquestions: [a.yaml, a]")
    assert result.stdout.count("68 variants") == 1


def test_a_banks_tolerance_is_the_one_audited():
    result = check("bank.yaml", "--strict", a=SOUND, bank="grading: {tolerance: 0.01%}\nquestions: [a.yaml]")
    assert result.exit_code == 1
    assert "a.yaml, as bank.yaml marks it" in result.stdout
    assert "0.01% is unfair" in result.stderr


def test_a_fault_is_told_once():
    assert check(".", a=BROKEN, bank="questions: [a.yaml]").stderr.count("a.yaml:6") == 1


def test_many_files_are_reported_in_order():
    bank = "grading: {tolerance: 0.02 m/s}\nquestions: [a.yaml]"
    result = check(".", a=SOUND, b=UNFAIR, c=BROKEN, d=SOUND, e=bank)
    assert [line for line in result.stdout.splitlines() if ".yaml" in line] == [
        "a.yaml: ok",
        "b.yaml: ok, with 1 warning",
        "c.yaml: FAILED",
        "d.yaml: ok",
        "e.yaml: ok",
        "a.yaml, as e.yaml marks it: ok",
    ]


@pytest.mark.parametrize("law", ["V = 9^9^9^9", "V = __import__('os')", "V = " + "(" * 5000])
def test_a_hostile_template_is_refused(law):
    result = check("a.yaml", a=SOUND.replace("Q = V * pi * D^2 / 4", law))
    assert result.exit_code == 1
    assert "a.yaml:6" in result.stderr
