from pathlib import Path

import pytest
from typer.testing import CliRunner

from quizgen.cli.app import app
from quizgen.errors import QuizgenError
from quizgen.problems.library import built_in


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(app, arguments, catch_exceptions=False)


@pytest.mark.parametrize(
    ("name", "file"), [("mine", "mine.yaml"), ("mine.yaml", "mine.yaml"), ("week 1/q1.2", "week 1/q1.2.yaml")]
)
def test_the_starter_passes_a_strict_check(name, file):
    assert run("new", name).stdout == f"{Path(file)}\n"
    result = run("check", file, "--strict")
    assert (result.exit_code, result.stderr) == (0, "")


def test_it_never_overwrites():
    Path("mine.yaml").write_text("precious")
    with pytest.raises(QuizgenError, match="already exists"):
        run("new", "mine")
    assert Path("mine.yaml").read_text() == "precious"


def test_it_copies_a_built_in_template():
    run("new", "mine", "--from", "pump-head")
    assert Path("mine.yaml").read_bytes() == built_in("templates")["pump-head"].read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["mine", "--from", "pump-haed"], "Did you mean 'pump-head'"),
        ([""], "cannot be"),
        (["folder/"], "cannot be"),
    ],
)
def test_a_slip_writes_nothing(arguments, message):
    with pytest.raises(QuizgenError, match=message):
        run("new", *arguments)
    assert not list(Path().iterdir())
