"""The pipe-flow formula sheet that a bank can attach."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import yaml

from quizgen.language import joined, msg


@dataclass(frozen=True)
class Section:
    title: str
    formulas: tuple[tuple[str, str], ...]
    """Each one's name in words, and its LaTeX."""


def _worded(latex: str) -> str:
    """Each stretch of a formula that has words in it is a message."""
    gap = r" \qquad "
    return joined((msg(piece) if r"\text{" in piece else piece for piece in latex.split(gap)), gap)


_SHEET = yaml.safe_load((Path(__file__).parent / "data" / "formula-sheet.yaml").read_bytes())

FORMULA_SHEET = tuple(
    Section(msg(title), tuple((msg(name), _worded(latex)) for name, latex in rows.items()))
    for title, rows in _SHEET["sections"].items()
)
SHEET_NOTE = msg(_SHEET["note"])
