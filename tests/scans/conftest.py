import shutil

import pytest

from quizgen.exams.roster import Student
from quizgen.workflows.build import build_exam, checked_bank
from quizgen.workflows.observer import Observer

SQUARE = """title: Square
text: A square has a side of {{ L }}.
given: {L: 2.5 m}
equations: [A = L^2, P = 4.1 * L]
ask: {A: {unit: m^2}, P: {unit: m}}
"""
BANK = """title: Sample quiz
work_space: 15 cm
questions: [square.yaml, square.yaml]
"""
STUDENTS = [Student("s1", "Sample One"), Student("s2", "Sample Two")]


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """Builds each kind of exam once. A paper has two pages, and the keys are 6.25 m² and 10.25 m."""
    folders = {}

    def build(students=STUDENTS, more="", **options):
        key = repr((students, more, options))
        if key not in folders:
            home = tmp_path_factory.mktemp("built")
            (home / "square.yaml").write_text(SQUARE)
            (home / "quiz.yaml").write_text(BANK + more)
            bank = checked_bank(str(home / "quiz.yaml"), Observer())
            build_exam(bank, students, home / "exam", Observer(), **{"seed": "sample", **options})
            folders[key] = home / "exam"
        return folders[key]

    return build


@pytest.fixture
def make_exam(built, tmp_path):
    return lambda *arguments, **options: shutil.copytree(built(*arguments, **options), tmp_path / "exam")


@pytest.fixture
def exam(make_exam):
    return make_exam()
