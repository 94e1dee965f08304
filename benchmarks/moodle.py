"""Exporting 200 variants to Moodle, with figures and worked solutions, beside the release."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks.figures import Figure, beside, require
from benchmarks.release import PROJECT, quizgen_from, unpacked
from benchmarks.timing import SEED, Cost, in_turns


def measure(scratch: Path) -> Iterator[Figure]:
    release = unpacked(scratch)

    def seconds(code: Path, bank: Path, problems: int, turn: int) -> float:
        return export(bank, problems, 200, scratch / f"{code.name}-{bank.stem}-{turn}.xml", code).wall

    for what, name, problems in (
        ("quiz", "benchmarks/quiz/bank.yaml", 5),
        ("midterm", "banks/midterm.yaml", 4),
    ):
        sides = (partial(seconds, code, release / name, problems) for code in (PROJECT, release))
        ours, theirs = in_turns(5, *sides)
        yield Figure(
            f"The {what}, as a share of the release", ours / theirs, "×", beside(ours, theirs), at_most=1
        )


def export(bank: Path, problems: int, variants: int, out: Path, code: Path = PROJECT) -> Cost:
    cost = quizgen_from(
        code, "export", bank, "--to", "moodle", "--variants", variants, "--seed", SEED, "--out", out
    )
    with out.open(encoding="utf-8") as lines:
        count = sum(line.count("<questiontext") for line in lines)
    require(count == problems * variants, f"{out.name} has {count:,} questions")
    return cost
