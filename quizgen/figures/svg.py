"""Writing compact SVG that WeasyPrint and browsers draw alike.

A point is a complex number, in points, with y upwards. WeasyPrint's time goes on nodes, so callers put
everything of one style in one path. It misplaces anchored text that has spans and ignores baseline-shift, so
text is measured here, set from its left end and shifted with `dy`.
"""

from __future__ import annotations

import functools
import json
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Literal

FONT_SIZE = 9.5
# No space after the commas: WeasyPrint would take it as part of the name.
_FONTS = "'STIX Two Text','STIX Two Math','Times New Roman','Liberation Serif',Times,serif"
_SCRIPT_SCALE = 0.72
_DROP = {"": 0.0, "sub": 0.2, "sup": -0.38}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Run:
    """A stretch of a label in one style."""

    text: str
    italic: bool = False
    shift: Literal["", "sub", "sup"] = ""


def text_width(runs: Iterable[Run], size: float = FONT_SIZE) -> float:
    """The length of a line of text in points.

    >>> round(text_width([Run("100")], size=10), 2)
    14.85
    """
    return size * sum(
        _advance(letter, run.italic) * (_SCRIPT_SCALE if run.shift else 1)
        for run in runs
        for letter in run.text
    )


@functools.lru_cache(maxsize=1024)
def _advance(letter: str, italic: bool) -> float:
    """In ems. A letter that the table lacks is taken to be wide for its kind, so that it gets enough room."""
    is_narrow = unicodedata.bidirectional(letter) in ("R", "AL")
    unknown = 0 if unicodedata.combining(letter) else 600 if is_narrow else 1000
    return _widths()["italic" if italic else "upright"].get(letter, unknown) / 1000


@functools.cache
def _widths() -> dict[str, dict[str, int]]:
    """The data file lists STIX Two Text's letters under their advance, in thousandths of an em."""
    faces = json.loads((Path(__file__).parent / "letter-widths.json").read_bytes())
    return {
        face: {letter: int(width) for width, letters in groups.items() for letter in letters}
        for face, groups in faces.items()
    }


@functools.lru_cache(maxsize=4096)
def number(value: float) -> str:
    """
    >>> number(1.5), number(-0.001), number(20)
    ('1.5', '0', '20')
    """
    return f"{round(value, 2) + 0.0:.2f}".rstrip("0").rstrip(".")


def xml_safe(text: str) -> str:
    """The text without the characters that XML cannot hold."""
    return _NOT_XML.sub("", text)


def text(runs: Iterable[Run], start: complex, size: float = FONT_SIZE) -> str:
    """A line of text whose baseline begins at `start`."""
    spans: list[str] = []
    drop = 0.0
    for run in runs:
        if not run.text:
            continue
        style = ' font-style="italic"' if run.italic else ""
        if run.shift:
            style += f' font-size="{number(size * _SCRIPT_SCALE)}"'
        if _DROP[run.shift] != drop:
            style += f' dy="{number((_DROP[run.shift] - drop) * size)}"'
            drop = _DROP[run.shift]
        content = escape(xml_safe(run.text), quote=False)
        spans.append(f"<tspan{style}>{content}</tspan>" if style else content)
    sized = "" if size == FONT_SIZE else f' font-size="{number(size)}"'
    return f'<text x="{number(start.real)}" y="{number(-start.imag)}"{sized}>{"".join(spans)}</text>'


def aligned(runs: Sequence[Run], at: complex, align: float, size: float = FONT_SIZE) -> str:
    """A line centred in height on `at`; `align` is the share of its length that lies to the left."""
    return text(runs, at - complex(align * text_width(runs, size), 0.33 * size), size)


def upright(runs: Sequence[Run], centre: complex) -> str:
    """A line that reads upwards."""
    move = f"translate({number(centre.real)} {number(-centre.imag)}) rotate(-90)"
    return f'<g transform="{move}">{aligned(runs, 0j, 0.5)}</g>'


def stroke(colour: str, width: float) -> str:
    return f'fill="none" stroke="{colour}" stroke-width="{width}"'


def trace(points: Sequence[complex], closed: bool = False) -> str:
    """Path data for straight lines through the points.

    >>> trace([0, 3 + 4j])
    'M0 0L3 -4'
    """
    steps = "L".join(f"{number(point.real)} {number(-point.imag)}" for point in points)
    return f"M{steps}Z" if closed else f"M{steps}"


def path(traces: Iterable[str], style: str) -> str:
    """One node for all the traces, or nothing if there are none."""
    data = "".join(traces)
    return f'<path d="{data}" {style}/>' if data else ""


def document(nodes: Iterable[str], low: complex, high: complex, zoom: float = 1.0) -> bytes:
    """The file that shows the rectangle between two corners."""
    size = high - low
    view = " ".join(map(number, (low.real, -high.imag, size.real, size.imag)))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{number(size.real * zoom)}pt" '
        f'height="{number(size.imag * zoom)}pt" viewBox="{view}" font-family="{_FONTS}" '
        f'font-size="{FONT_SIZE}" stroke-linejoin="round" xml:space="preserve">{"".join(nodes)}</svg>'
    ).encode()
