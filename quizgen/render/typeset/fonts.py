"""The fonts whose glyphs we place ourselves."""

from __future__ import annotations

import enum
import io
import re
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.ttLib import TTFont

from quizgen.render.engine.font_files import FONTS, MATHS_FONT

EM = 1000
"""Font units to the em, in every bundled face. Others are scaled to it."""


class Face(enum.Enum):
    UPRIGHT = FONTS / "STIXTwoText-Regular.ttf"
    ITALIC = FONTS / "STIXTwoText-Italic.ttf"
    BOLD = FONTS / "STIXTwoText-SemiBold.ttf"
    MATHS = MATHS_FONT


class Glyph(NamedTuple):
    face: str
    """The name of a Face, or one that `system_face` gave."""
    id: int
    text: str
    """What searching and copying find."""


class Metrics(NamedTuple):
    """In ems."""

    advance: float
    height: float
    depth: float


_names: dict[str, str] = {}
_system: dict[str, tuple[Any, dict[str, float] | None]] = {}
"""Each font and, for a variable one, the place on its axes."""


def system_face(description: str, read: Callable[[], tuple[bytes, int]]) -> str:
    """The name for a font that Pango has chosen. Empty if it has no outlines, as one of emoji may not."""
    if description not in _names:
        data, index = read()
        instance, number = divmod(index, 1 << 16)
        font = TTFont(io.BytesIO(data), fontNumber=number, lazy=True)
        name = re.sub(r"[^A-Za-z0-9]", "", f"{font['name'].getDebugName(6)}{instance or ''}")
        _system.setdefault(
            name, (font, font["fvar"].instances[instance - 1].coordinates if instance else None)
        )
        _names[description] = name if any(table in font for table in ("glyf", "CFF ", "CFF2")) else ""
    return _names[description]


@cache
def font_of(face: str) -> Any:
    return _system[face][0] if face in _system else TTFont(Face[face].value)


@cache
def _glyphs(face: str) -> Any:
    return font_of(face).getGlyphSet(location=_system[face][1] if face in _system else None)


def draw(face: str, id: int, pen: Any) -> None:
    """A glyph's outline in `EM` units, with no reference to another glyph."""
    font, recording = font_of(face), DecomposingRecordingPen(_glyphs(face))
    _glyphs(face)[font.getGlyphName(id)].draw(recording)
    scale = EM / font["head"].unitsPerEm
    recording.replay(TransformPen(pen, (scale, 0, 0, scale, 0, 0)))


@cache
def glyph_for(face: Face, letter: str) -> Glyph | None:
    font = font_of(face.name)
    name = font.getBestCmap().get(ord(letter))
    return Glyph(face.name, font.getGlyphID(name), " " if letter.isspace() else letter) if name else None


@cache
def metrics(face: str, id: int) -> Metrics:
    font = font_of(face)
    draw(face, id, bounds := ControlBoundsPen(None))
    _, bottom, _, top = bounds.bounds or (0, 0, 0, 0)
    return Metrics(
        _glyphs(face)[font.getGlyphName(id)].width / font["head"].unitsPerEm, top / EM, -bottom / EM
    )
