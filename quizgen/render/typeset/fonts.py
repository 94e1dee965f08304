"""The fonts whose glyphs we place ourselves."""

from __future__ import annotations

import enum
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.ttLib import TTFont

FONTS = Path(__file__).parent.parent / "fonts"
EM = 1000
"""Font units to the em, in every face."""


class Face(enum.Enum):
    UPRIGHT = FONTS / "STIXTwoText-Regular.ttf"
    ITALIC = FONTS / "STIXTwoText-Italic.ttf"
    BOLD = FONTS / "STIXTwoText-SemiBold.ttf"
    MATHS = Path(str(files("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"))


class Glyph(NamedTuple):
    face: str
    """The name of a Face."""
    id: int
    text: str
    """What searching and copying find."""


class Metrics(NamedTuple):
    """In ems."""

    advance: float
    height: float
    depth: float


@cache
def font_of(face: str) -> Any:
    return TTFont(Face[face].value)


@cache
def glyph_for(face: Face, letter: str) -> Glyph | None:
    font = font_of(face.name)
    name = font.getBestCmap().get(ord(letter))
    return Glyph(face.name, font.getGlyphID(name), " " if letter.isspace() else letter) if name else None


@cache
def metrics(face: str, id: int) -> Metrics:
    font = font_of(face)
    name = font.getGlyphName(id)
    outline = font["glyf"][name]
    top, bottom = (outline.yMax, outline.yMin) if outline.numberOfContours else (0, 0)
    return Metrics(font["hmtx"][name][0] / EM, top / EM, -bottom / EM)
