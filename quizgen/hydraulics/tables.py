"""Property tables that templates draw rows from, each cell spelt exactly as it prints."""

from __future__ import annotations

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Table:
    """Rows that map a column's name to its text: `name` is plain words and the others are quantities.

    >>> TABLES["roughness"].rows[6]
    {'name': 'cast iron', 'roughness': '0.26 mm'}
    """

    title: str
    source: str
    rows: tuple[Mapping[str, str], ...]


def _read(stem: str, title: str, source: str) -> Table:
    """A data file gives each column's unit once, in its heading: `density [kg/m^3]`."""
    text = (Path(__file__).parent / "data" / f"{stem}.csv").read_text(encoding="utf-8")
    headings, *lines = csv.reader(text.splitlines())
    columns = [heading.removesuffix("]").partition(" [") for heading in headings]
    rows = tuple(
        {name: f"{cell} {unit}".strip() for (name, _, unit), cell in zip(columns, line, strict=True)}
        for line in lines
    )
    return Table(title, source, rows)


_CATALOGUE = {
    "water": (
        "Liquid water at atmospheric pressure",
        "IAPWS formulations, computed with the iapws library and checked against CoolProp.",
    ),
    "fluids": (
        "Common fluids at atmospheric pressure",
        "Rows at 20 °C: computed with CoolProp. Rows at 25 °C: CRC handbook values, as listed in "
        "K. Dusling's Applied Fluids course.",
    ),
    "roughness": (
        "Equivalent sand roughness of new pipes",
        "Binder (1973), as listed by eFunda; checked against the fluids library.",
    ),
    "fittings": (
        "Loss coefficients of fittings",
        "EPANET users manual (US Environmental Protection Agency), Table 3.3.",
    ),
    "pipe-sizes": (
        "Schedule 40 steel pipe",
        "ASME B36.10M, as listed in the fluids library.",
    ),
}

TABLES: Mapping[str, Table] = {stem: _read(stem, *about) for stem, about in _CATALOGUE.items()}
