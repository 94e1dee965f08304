"""Processor time to build 200 midterms with their solutions, beside the released quizgen."""

from __future__ import annotations

import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside, require
from benchmarks.timing import SEED, Cost, run

_RELEASE = "555d969"
_CLASS = 200
PROJECT = Path(__file__).parents[1]


def measure(scratch: Path) -> Iterator[Figure]:
    release = unpacked(scratch)
    # One bank for both, so that they print the same problems.
    bank = release / "banks" / "midterm.yaml"
    ours, theirs = (_build(code, bank, scratch / name) for code, name in ((PROJECT, "new"), (release, "old")))
    yield Figure("As a share of the release", ours / theirs, "×", beside(ours, theirs), at_most=0.4)


def unpacked(scratch: Path) -> Path:
    """The release's files, with their bytecode."""
    archive, folder = scratch / "release.tar", scratch / "release"
    run("git", "-C", PROJECT, "archive", "--output", archive, _RELEASE)
    with tarfile.open(archive) as files:
        files.extractall(folder, filter="data")
    run(sys.executable, "-m", "compileall", "-q", folder / "quizgen")
    return folder


def quizgen_from(code: Path, *arguments: object) -> Cost:
    """The command and its workers, on the package in this folder and not the one that is installed."""
    return run("env", f"PYTHONPATH={code}", sys.executable, "-P", "-m", "quizgen", *arguments)


def _build(code: Path, bank: Path, out: Path) -> float:
    cost = quizgen_from(code, "build", bank, "--variants", _CLASS, "--seed", SEED, "--out", out)
    for kind in ("papers", "solutions"):
        count = len(list((out / kind).glob("*.pdf")))
        require(count == _CLASS, f"{code} wrote {count} {kind}")
    return cost.cpu
