"""Building 200 papers and their solutions on two cores, beside one."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside, require
from benchmarks.timing import build


def measure(scratch: Path) -> Iterator[Figure]:
    require(hasattr(os, "sched_setaffinity"), "this system cannot confine a process to some of its cores")
    cores = sorted(os.sched_getaffinity(0))
    require(len(cores) > 1, "there is only one core")
    one, two = (_build_on(cores[:count], scratch / str(count)) for count in (1, 2))
    for name in ("key.csv", "print.pdf"):
        same = (scratch / "1" / name).read_bytes() == (scratch / "2" / name).read_bytes()
        require(same, f"the two builds wrote different files as {name}")
    yield Figure("Faster than on one core", one / two, "×", beside(two, one), at_least=1.7)


def _build_on(cores: list[int], out: Path) -> float:
    os.sched_setaffinity(0, cores)
    return build(200, out).wall
