import shutil
from contextlib import closing

import pytest
from fastapi.testclient import TestClient

from quizgen.web.desk.app import create_desk
from quizgen.web.desk.folder import Folder
from quizgen.web.desk.state import Desk
from tests.cli.running import quizgen, write_csv
from tests.web.desk.support import ROSTER, TANK, Caller, serving, sizes, watched_page


@pytest.fixture(scope="session")
def built_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    (folder / "tank.yaml").write_text(TANK)
    (folder / "roster.csv").write_text(ROSTER)
    quizgen(
        "build",
        folder / "tank.yaml",
        "--roster",
        folder / "roster.csv",
        "--seed",
        1,
        "--out",
        folder / "quiz",
    )
    return folder


@pytest.fixture
def folder(built_folder, tmp_path):
    """It has tank.yaml, roster.csv, and the exam `quiz` that the command line built from them."""
    return shutil.copytree(built_folder, tmp_path / "course")


@pytest.fixture
def exam(folder):
    return folder / "quiz"


@pytest.fixture
def graded(exam, tmp_path):
    """s1 is right, and s4 absent. The other two's areas cannot be read, and s3's volume is doubled."""
    size = sizes(exam)
    rows = [
        ["student", "1a", "1b"],
        ["s1", f"{size['s1'][0]:.4g} m2", f"{size['s1'][1]:.4g} m3"],
        ["s2", "see working", f"{size['s2'][1]:.4g} m3"],
        ["s3", "smudged", f"{2 * size['s3'][1]:.4g} m3"],
    ]
    write_csv(tmp_path / "typed.csv", rows)
    quizgen("grade", exam, tmp_path / "typed.csv")
    return exam


@pytest.fixture
def desk(folder):
    with closing(Desk(Folder(folder))) as opened:
        yield opened


@pytest.fixture
def caller(desk):
    return Caller(TestClient(create_desk(desk), "http://127.0.0.1:8123"), desk)


@pytest.fixture
def page(browser, desk):
    with serving(desk) as address, watched_page(browser, address) as page:
        yield page
