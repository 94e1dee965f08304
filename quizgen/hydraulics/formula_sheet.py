"""The pipe-flow formula sheet that a bank can attach."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import yaml


@dataclass(frozen=True)
class Section:
    title: str
    formulas: tuple[tuple[str, str], ...]
    """Each one's name in words, and its LaTeX."""


_SHEET = yaml.safe_load((Path(__file__).parent / "data" / "formula-sheet.yaml").read_bytes())

FORMULA_SHEET = tuple(Section(title, tuple(rows.items())) for title, rows in _SHEET["sections"].items())
SHEET_NOTE: str = _SHEET["note"]
