"""Run setup.sh and run_autograder for real, on the Python of Gradescope's default image. This uses pip."""

import json
import os
import shutil
import subprocess
import sys
import warnings
from pathlib import Path

import pytest

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.record import record_bytes
from quizgen.grading.sample_answers import sample_answers_csv
from tests.cli.running import quizgen
from tests.lms.autograder.running import RIGHT, filled, submit, unpack, write_class

ONE = ["one@uni.example"]
PEAK_MEMORY = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1], check=True); "
    "usage = resource.getrusage(resource.RUSAGE_CHILDREN); "
    "print(usage.ru_maxrss // (1024 if sys.platform == 'darwin' else 1))"
)


def output(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def python_3_10():
    candidates = [shutil.which("python3.10")]
    if shutil.which("pyenv"):
        candidates += sorted(Path(output("pyenv", "root").strip()).glob("versions/3.10*/bin/python"))
    for python in filter(None, candidates):
        if subprocess.run([python, "-c", "import ensurepip"], capture_output=True).returncode == 0:
            return python
    warnings.warn(
        f"There is no Python 3.10, so the autograder ran on {sys.version.split()[0]}.", stacklevel=1
    )
    return sys.executable


@pytest.fixture(scope="module")
def image(tmp_path_factory):
    """The folder after setup.sh, and an environment whose python3 has nothing but pip."""
    folder = tmp_path_factory.mktemp("image")
    same = (write_class(folder), "--roster", folder / "roster.csv", "--seed", "1")
    quizgen("export", *same, "--to", "gradescope", "--out", folder / "quiz.zip")
    quizgen("build", *same, "--fillable", "--out", folder / "built")
    output(python_3_10(), "-m", "venv", folder / "python")
    path = f"{folder / 'python/bin'}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "PYTHONPATH": "", "PIP_COMPILE": "no", "LC_ALL": "C"}
    root = unpack(folder / "quiz.zip", folder / "auto grader")
    assert "The grader works." in output("bash", root / "source/setup.sh", env=environment)
    yield root, environment
    shutil.rmtree(root / "libraries")


def run(image, files):
    root, environment = image
    submit(root, ONE, files)
    kilobytes = output(sys.executable, "-c", PEAK_MEMORY, root / "run_autograder", cwd=root, env=environment)
    assert int(kilobytes) < 768 * 1024 / 2
    return json.loads((root / "results/results.json").read_bytes())


def test_a_text_file_is_marked(image):
    results = run(image, {"réponses.txt": RIGHT.replace("m^2", "m²").encode("utf-16")})
    assert [test["score"] for test in results["tests"]] == [1, 2, 1, 4, 1]


def test_a_filled_paper_is_marked_with_follow_through_and_mistakes(image):
    paper = filled(image[0].parent / "built/papers/s1.pdf", _1a="6 m²", _1b="18 m³/s", _2a="0.75 km")
    assert [test["score"] for test in run(image, {"paper.pdf": paper})["tests"]] == [0, 2, 0, 0, 0.35]


def test_a_crash_still_leaves_results(image):
    paper = image[0] / "source/exam/001.json"
    whole = paper.read_bytes()
    paper.write_bytes(whole[:50])
    try:
        results = run(image, {"answers.txt": RIGHT})
    finally:
        paper.write_bytes(whole)
    assert results["score"] == 0
    assert "has not been marked" in results["output"]


def test_its_older_libraries_give_the_same_verdicts(image, tmp_path):
    root, environment = image
    exam = make_exam(open_bank("practice"), numbered_students(4), "1")
    (tmp_path / "exam.json").write_bytes(record_bytes(exam))
    (tmp_path / "answers.csv").write_bytes(sample_answers_csv(exam))
    script = (Path(__file__).with_name("verdicts.py"), tmp_path / "exam.json", tmp_path / "answers.csv")
    inside = {**environment, "PYTHONPATH": f"{root / 'source'}{os.pathsep}{root / 'libraries'}"}
    assert output("python3", "-c", "import sympy; print(sympy.__file__)", env=inside).startswith(str(root))
    theirs = json.loads(output("python3", *script, env=inside))
    assert all(len(cases) > 100 for cases in theirs)
    units, *verdicts = json.loads(output(sys.executable, *script))
    assert theirs[1:] == verdicts
    assert theirs[0] == units
