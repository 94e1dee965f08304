"""Exporting 200 variants of five problems to Moodle, with figures and worked solutions."""

from __future__ import annotations

import statistics
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, duration, require
from benchmarks.timing import BANK, SEED, Cost, quizgen

_TARGET_SECONDS = 4.3
"""A tenth of what R/exams took on the machine of docs/contributor/performance.md. It is not run here."""
_LONG_PROBLEMS = """
title: Five long problems
questions:
  - template: valve-loss-coefficient
  - template: pump-head
  - template: parallel-pipe-addition
  - template: sudden-expansion
  - template: pipe-discharge
"""


def measure(scratch: Path) -> Iterator[Figure]:
    long = scratch / "long.yaml"
    long.write_text(_LONG_PROBLEMS, encoding="utf-8")
    for what, bank in (("The quiz", BANK), ("Five long built-in problems", long)):
        costs = [export(bank, 5, 200, scratch / f"{bank.stem}-{turn}.xml") for turn in range(3)]
        wall, cpu = statistics.median(c.wall for c in costs), statistics.median(c.cpu for c in costs)
        yield Figure(what, wall, " s", f"{duration(cpu)} of processor time", at_most=_TARGET_SECONDS)


def export(bank: Path, problems: int, variants: int, out: Path) -> Cost:
    cost = quizgen("export", bank, "--to", "moodle", "--variants", variants, "--seed", SEED, "--out", out)
    with out.open(encoding="utf-8") as lines:
        count = sum(line.count("<questiontext") for line in lines)
    require(count == problems * variants, f"{out.name} has {count:,} questions")
    return cost
