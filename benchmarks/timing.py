"""Time calls and commands."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from benchmarks.figures import require

QUIZ = Path(__file__).parent / "quiz"
BANK = QUIZ / "bank.yaml"
SEED = "bench"

_BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    """Of a command and of the processes that it started."""

    wall: float
    cpu: float
    megabytes: float
    """The peak resident memory of the largest process."""


def run(*command: object) -> Cost:
    with tempfile.TemporaryFile("w+") as log:
        started = time.perf_counter()
        process = subprocess.Popen([*map(str, command)], stdin=subprocess.DEVNULL, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        require(process.returncode == 0, f"{' '.join(map(str, command))} failed:\n{log.read()[-2000:]}")
    return Cost(wall, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * _BYTES_PER_RSS_UNIT / 1e6)


def quizgen(*arguments: object) -> Cost:
    return run(sys.executable, "-m", "quizgen", *arguments)


def build(students: int, out: Path, bank: Path = BANK) -> Cost:
    return quizgen("build", bank, "--variants", students, "--seed", SEED, "--out", out)


def cpu(work: Callable[..., object], *arguments: object) -> float:
    started = time.process_time()
    work(*arguments)
    return time.process_time() - started


def in_turns(rounds: int, *sides: Callable[[int], float]) -> list[float]:
    """Each side's median time. They take turns, so a busy moment slows them all; round 0 only warms up."""
    times = [[side(turn) for side in sides] for turn in range(rounds + 1)]
    return [statistics.median(column) for column in zip(*times[1:], strict=True)]
