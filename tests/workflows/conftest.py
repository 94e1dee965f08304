import shutil
from pathlib import Path

import pytest

from tests.cli.running import quizgen

TERM = Path(__file__).with_name("term")


@pytest.fixture(scope="session")
def built_term(tmp_path_factory):
    folder = shutil.copytree(TERM, tmp_path_factory.mktemp("built") / "term")
    quizgen(
        "build",
        folder / "bank.yaml",
        "--roster",
        folder / "roster.csv",
        "--seed",
        "s1",
        "--out",
        folder / "e",
    )
    return folder


@pytest.fixture
def term(built_term, tmp_path, monkeypatch):
    """The files of term/ in the working folder, with the exam in e/. Its parts are worth 2, 2 and 2.5."""
    monkeypatch.chdir(shutil.copytree(built_term, tmp_path / "term"))
