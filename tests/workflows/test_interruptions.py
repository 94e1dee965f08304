"""Kills, failures and commands that run at once."""

import itertools
import os
import shutil
import signal
import subprocess
import sys
import threading
import types
from pathlib import Path

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams import lock
from quizgen.exams.folder import updating
from quizgen.workflows.amend import adjust
from quizgen.workflows.observer import Observer
from tests.cli.running import quizgen, snapshot
from tests.workflows.reading import scores

pytestmark = pytest.mark.usefixtures("term")

# Runs a command again and again on fresh copies of e/, each time killed one step later, until it finishes.
# The PDFs of the first run are reused, since rendering is slow and has no steps.
KILLING = """
import functools, itertools, os, shutil, signal, sys
from datetime import datetime
from unittest import mock
from quizgen.cli.app import app
from quizgen.exams import decisions
from quizgen.render import documents

decisions.datetime = mock.Mock(now=lambda: datetime(2026, 1, 1))
made = {}
for name in ("printed_paper", "solution_pdf"):
    def once(bank, paper, *more, render=getattr(documents, name)):
        if (render, paper.code) not in made:
            made[render, paper.code] = render(bank, paper, *more)
        return made[render, paper.code]
    setattr(documents, name, once)

def run(copy):
    shutil.copytree("start", "e")
    steps = itertools.count(1)
    def step(event, arguments):
        if event in ("os.rename", "os.remove", "os.rmdir", "os.link") and next(steps) == copy:
            os.kill(os.getpid(), signal.SIGKILL)
    if copy:
        sys.addaudithook(step)
    app(sys.argv[1:], standalone_mode=False)

run(0)
os.rename("e", "finished")
for copy in itertools.count(1):
    if not (child := os.fork()):
        run(copy)
        os._exit(0)
    status = os.waitpid(child, 0)[1]
    os.rename("e", f"killed-{copy}")
    if not os.WIFSIGNALED(status):
        sys.exit(status)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="forks after loading Pango")
@pytest.mark.parametrize(
    "command", ["regrade e fix/flow.yaml", "grade e grader2.csv", "amend redraw e 00456"]
)
def test_a_kill_at_any_step_leaves_the_old_exam_or_the_new(command):
    quizgen("grade", "e", "resp.csv")
    Path("e").rename("start")
    subprocess.run([sys.executable, "-c", KILLING, *command.split()], check=True, capture_output=True)
    old, new, outcomes = snapshot("start"), snapshot("finished"), []
    for number in range(1, len(list(Path().glob("killed-*"))) + 1):
        killed = Path(f"killed-{number}")
        assert (killed / "exam.json").read_bytes() in (old["exam.json"], new["exam.json"])
        with updating(killed):
            pass
        outcomes.append([old, new].index(snapshot(killed)))
    assert [outcome for outcome, _ in itertools.groupby(outcomes)] == [0, 1]
    assert len(outcomes) > 20


def test_a_failure_at_any_move_changes_nothing(monkeypatch):
    before, replace = snapshot("e"), Path.replace
    for failing in itertools.count():
        moves = itertools.count()

        def move(source, target, moves=moves, failing=failing):
            if next(moves) == failing:
                raise PermissionError(13, "The file is open in another program")
            return replace(source, target)

        monkeypatch.setattr(Path, "replace", move)
        try:
            with updating(Path("e")) as update:
                update.retire(["papers", "exam.json"])
                update.write("exam.json", b"new")
                update.write("feedback/1.html", b"new")
            break
        except QuizgenError:
            assert snapshot("e") == before
    assert failing > 5


def test_one_who_only_reads_finishes_what_a_kill_cut_off():
    quizgen("grade", "e", "resp.csv")
    shutil.copytree("e", "next")
    quizgen("amend", "award", "next", "1")
    shutil.copytree("next", "e/.quizgen-00000000/new")
    Path("e/.quizgen-00000000/journal.json").write_text('["../resp.csv"]')
    assert "award" in quizgen("amend", "log", "e").out
    assert scores() == ["6.5"] * 3
    assert Path("resp.csv").exists()


HOLDING = """
import pathlib, sys
from quizgen.exams.folder import updating
with updating(pathlib.Path("e")):
    print(flush=True)
    sys.stdin.read()
"""


def test_a_second_command_is_refused_until_the_first_has_gone(monkeypatch):
    monkeypatch.setattr(lock, "PATIENCE", 0.1)
    with subprocess.Popen(
        [sys.executable, "-c", HOLDING], stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as first:
        first.stdout.readline()
        assert "another quizgen command" in quizgen("regrade", "e", "fix/flow.yaml", fails=True).err
        first.send_signal(signal.SIGKILL)
    quizgen("regrade", "e", "fix/flow.yaml")
    assert not list(Path("e").glob(".quizgen-*"))


@pytest.mark.parametrize("system", ["linux", "win32"])
def test_changes_that_come_at_once_all_count(system, monkeypatch):
    """Windows is imitated: its lock is taken through msvcrt, and an open file cannot be removed."""
    import fcntl

    monkeypatch.setattr(lock, "PATIENCE", 120)
    if system == "win32":

        def locking(descriptor, mode, length):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)

        unlink = Path.unlink
        monkeypatch.setattr(lock, "sys", types.SimpleNamespace(platform="win32"))
        monkeypatch.setitem(sys.modules, "msvcrt", types.SimpleNamespace(locking=locking, LK_NBLCK=2))
        monkeypatch.setattr(Path, "unlink", lambda path, **how: path.name == ".lock" or unlink(path, **how))
    quizgen("grade", "e", "resp.csv")
    threads = [threading.Thread(target=adjust, args=(Path("e"), "00789", 0.25, Observer())) for _ in range(6)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert scores()[2] == "6"
    assert os.path.lexists("e/.lock") == (system == "win32")
