"""Property tables that templates draw rows from, each cell spelt exactly as it prints."""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from quizgen.language import msg


@dataclass(frozen=True)
class Table:
    """Rows that map a column's name to its text: `name` is plain words and the others are quantities.

    >>> TABLES["roughness"].rows[6]
    {'name': 'cast iron', 'roughness': '0.26 mm'}
    """

    title: str
    source: str
    rows: tuple[Mapping[str, str], ...]

    @property
    def headings(self) -> dict[str, str]:
        """What is printed over each column of quantities."""
        return {name: msg(name.replace("_", " ").capitalize()) for name in self.rows[0] if name != "name"}


def _read(stem: str, title: str, source: str) -> Table:
    """A data file gives each column's unit once, in its heading: `density [kg/m^3]`."""
    text = (Path(__file__).parent / "data" / f"{stem}.csv").read_text(encoding="utf-8")
    headings, *lines = csv.reader(text.splitlines())
    columns = [heading.removesuffix("]").partition(" [") for heading in headings]
    rows = tuple(
        {name: f"{cell} {unit}".strip() for (name, _, unit), cell in zip(columns, line, strict=True)}
        | {"name": _entry(line[0])}
        for line in lines
    )
    return Table(title, source, rows)


def _entry(name: str) -> str:
    """A row's name as a message. Rows that differ only in a number share one."""
    if found := re.fullmatch(r"(.+) at (\d+ °C)", name):
        return msg("{fluid} at {temperature}", fluid=msg(found[1]), temperature=found[2])
    size = name.removesuffix(" inch schedule 40")
    return msg(name) if size == name else msg("{size} inch schedule 40", size=size)


_CATALOGUE = {
    "water": (
        msg("Liquid water at atmospheric pressure"),
        msg("IAPWS formulations, computed with the iapws library and checked against CoolProp."),
    ),
    "fluids": (
        msg("Common fluids at atmospheric pressure"),
        msg(
            "Rows at 20 °C: computed with CoolProp. Rows at 25 °C: CRC handbook values, as listed in "
            "K. Dusling's Applied Fluids course."
        ),
    ),
    "roughness": (
        msg("Equivalent sand roughness of new pipes"),
        msg("Binder (1973), as listed by eFunda; checked against the fluids library."),
    ),
    "fittings": (
        msg("Loss coefficients of fittings"),
        msg("EPANET users manual (US Environmental Protection Agency), Table 3.3."),
    ),
    "pipe-sizes": (
        msg("Schedule 40 steel pipe"),
        msg("ASME B36.10M, as listed in the fluids library."),
    ),
}

TABLES: Mapping[str, Table] = {stem: _read(stem, *about) for stem, about in _CATALOGUE.items()}
