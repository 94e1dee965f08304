"""`quizgen --help`, beside importing sympy, pint and weasyprint."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside
from benchmarks.timing import in_turns, quizgen, run


def measure(_: Path) -> Iterator[Figure]:
    mine, rival = in_turns(
        9,
        lambda _: quizgen("--help").wall,
        lambda _: run(sys.executable, "-c", "import sympy, pint, weasyprint").wall,
    )
    yield Figure("As a share of the imports", mine / rival, "×", beside(mine, rival), at_most=0.25)
