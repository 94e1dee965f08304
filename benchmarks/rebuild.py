"""Building again after one student joins 200, beside the first build."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside, require
from benchmarks.timing import build


def measure(scratch: Path) -> Iterator[Figure]:
    first = build(200, scratch).wall
    before = _written(scratch)
    again = build(201, scratch).wall
    rendered = sorted(name for name, when in _written(scratch).items() if before.get(name) != when)
    require({"papers/201.pdf", "solutions/201.pdf"} <= set(rendered), "the new student has no files")
    yield Figure("Papers and solutions rendered", len(rendered), "", ", ".join(rendered[:4]), at_most=2)
    yield Figure("As a share of the first build", again / first, "×", beside(again, first))


def _written(folder: Path) -> dict[str, int]:
    return {str(pdf.relative_to(folder)): pdf.stat().st_mtime_ns for pdf in folder.glob("*/*.pdf")}
