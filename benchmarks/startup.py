"""`quizgen --help` beside importing sympy, pint and weasyprint, and `quizgen solve` beside the release."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside
from benchmarks.release import PROJECT, quizgen_from, unpacked
from benchmarks.timing import in_turns, quizgen, run


def measure(scratch: Path) -> Iterator[Figure]:
    mine, rival = in_turns(
        9,
        lambda _: quizgen("--help").wall,
        lambda _: run(sys.executable, "-c", "import sympy, pint, weasyprint").wall,
    )
    yield Figure("As a share of the imports", mine / rival, "×", beside(mine, rival), at_most=0.25)
    release = unpacked(scratch)
    solving = ("solve", release / "templates" / "pumps" / "pump-head.yaml", "--seed", 1)
    mine, rival = in_turns(
        9, lambda _: quizgen_from(PROJECT, *solving).cpu, lambda _: quizgen_from(release, *solving).cpu
    )
    yield Figure("solve, as a share of the release", mine / rival, "×", beside(mine, rival), at_most=0.5)
