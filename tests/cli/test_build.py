import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.cli.running import pdf_text, quizgen, read_csv, snapshot, write_csv
from tests.samples import SMALLEST

pytestmark = pytest.mark.usefixtures("scratch")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("flow.yaml").write_text(SMALLEST)


def build(*arguments, variants=2, seed="1", fails=False):
    return quizgen(
        "build", "flow.yaml", "--variants", variants, "--seed", seed, "--out", "exam", *arguments, fails=fails
    )


def test_what_is_written():
    build()
    names = {name for name in snapshot("exam") if not name.startswith(".")}
    pdfs = {f"{folder}/{n}.pdf" for folder in ("papers", "solutions") for n in ("001", "002")}
    assert names == {"exam.json", "key.csv", "print.pdf", "responses.csv", "responses.xlsx", *pdfs}
    assert [
        (row["student"], row["part"], row["unit"], row["tolerance"]) for row in read_csv("exam/key.csv")
    ] == [
        ("001", "1a", "m/s", "1%"),
        ("002", "1a", "m/s", "1%"),
    ]


def test_no_seed_means_a_fresh_one():
    for out in ("a", "b"):
        quizgen("build", "flow.yaml", "--variants", 1, "--out", out)
    assert read_csv("a/key.csv")[0]["variant"] != read_csv("b/key.csv")[0]["variant"]


@pytest.mark.parametrize(
    ("edit", "settings", "words"),
    [
        (("", ""), {"seed": "2"}, "--seed 1"),
        (("", ""), {"variants": 1}, "1 student that this one lacks"),
        (("to: 10", "to: 90"), {}, "other problems or numbers"),
        (("/ 4", "/ 2"), {}, "quizgen regrade"),
        (("unit: m/s", "unit: m/s, tolerance: 2%"), {}, "quizgen regrade"),
    ],
)
def test_a_different_exam_is_kept_unless_forced_and_then_moved_aside(edit, settings, words):
    build()
    Path("exam/grades.csv").write_text("earlier grades")
    before = snapshot("exam")
    Path("flow.yaml").write_text(SMALLEST.replace(*edit))
    assert words in build(**settings, fails=True).err
    assert snapshot("exam") == before
    build("--force", **settings)
    assert snapshot("exam/history/001") == {name: data for name, data in before.items() if name[0] != "."}
    assert not Path("exam/grades.csv").exists()


def test_files_from_elsewhere_are_not_overwritten():
    Path("exam").mkdir()
    Path("exam/key.csv").write_text("mine")
    assert "already has key.csv" in build(fails=True).err
    assert snapshot("exam") == {"key.csv": b"mine"}


def test_adding_a_student_keeps_everyone_elses_paper_and_the_answers_typed_so_far():
    build()
    keys, paper = read_csv("exam/key.csv"), Path("exam/papers/001.pdf").read_bytes()
    Path("exam/responses.csv").write_text("student,1a\n001,3 m/s\n")
    assert "has been edited" in build(variants=3).err
    assert read_csv("exam/key.csv")[:2] == keys
    assert Path("exam/papers/001.pdf").read_bytes() == paper
    assert Path("exam/responses.csv").read_text() == "student,1a\n001,3 m/s\n"


def test_a_paper_that_was_filled_in_where_it_lay_is_not_lost():
    build()
    Path("exam/papers/001.pdf").write_bytes(b"filled in")
    build()
    assert snapshot("exam/history/001") == {"papers/001.pdf": b"filled in"}


def test_any_id_gets_its_own_file_inside_the_folder():
    ids = ["../up", "a/b", "A/B", "CON", "=1+1"]
    write_csv("class.csv", [["student", "name"], *([id, "<b>Sample</b> {{ 7*7 }}"] for id in ids)])
    quizgen("build", "flow.yaml", "--roster", "class.csv", "--out", "exam")
    papers = list(Path("exam/papers").iterdir())
    assert len({path.name.lower() for path in papers}) == len(ids)
    assert "<b>Sample</b> {{ 7*7 }}" in pdf_text(papers[0])
    assert read_csv("exam/key.csv")[-1]["student"] == "'=1+1"
    assert sorted(path.name for path in Path().iterdir()) == ["class.csv", "exam", "flow.yaml"]


def test_warnings_for_repeated_papers_and_failed_examples():
    one_variant = SMALLEST.replace("to: 10", "to: 2").replace("50, 65, 80, 100", "50")
    Path("flow.yaml").write_text(one_variant + "examples: [{expect: {V: 5 m/s}}]")
    messages = build().err
    assert "only 1 different paper" in messages
    assert "V should be 5 m/s" in messages


def test_a_failure_while_moving_files_in_undoes_the_rest():
    build()
    Path("exam/solutions/003.pdf").mkdir()
    before = snapshot("exam")
    assert "Nothing was changed" in build(variants=3, fails=True).err
    assert snapshot("exam") == before


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_build_leaves_nothing(number):
    command = [sys.executable, "-m", "quizgen", "build", "midterm", "--variants", "400", "--out", "exam"]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not any(Path().glob(".quizgen-*/new/papers/*.pdf")):
            time.sleep(0.05)
        os.killpg(process.pid, number)
        messages = process.communicate()[1]
    assert process.returncode != 0
    assert "Traceback" not in messages
    assert [path.name for path in Path().iterdir()] == ["flow.yaml"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["build", "midtrem", "--variants", "1", "--out", "x"], "Did you mean 'midterm'?"),
        (["build", "flow.yaml", "--out", "x"], "either --roster FILE or --variants N"),
        (["build", "flow.yaml", "--roster", "absent.csv", "--out", "x"], "absent.csv: there is no such file"),
        (["build", "flow.yaml", "--variants", "1", "--out", "flow.yaml"], "a file, not a folder"),
        (["grade", ".", "flow.yaml"], "there is no exam.json here"),
        (["solve", "flow.yaml", "--set", "d=5"], "Did you mean 'D'?"),
    ],
)
def test_a_users_mistake_gets_a_message_and_no_traceback(arguments, words):
    result = subprocess.run([sys.executable, "-m", "quizgen", *arguments], capture_output=True, text=True)
    assert (result.returncode, result.stdout) == (1, "")
    assert words in result.stderr
    assert "Traceback" not in result.stderr
