"""STIX Two Math through its OpenType MATH table: letters, script forms, and signs that stretch."""

from __future__ import annotations

import unicodedata
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from ziamath.nodes.nodetools import subglyph
from ziamath.zmath import loadedfonts

from quizgen.render.typeset.boxes import Box, compose, find_glyph, glyph_run
from quizgen.render.typeset.fonts import EM, Face, Glyph

_FONT: Any = loadedfonts["default"]
_ITALICS = {
    "h": "ℎ", "ϵ": "𝜖", "ϑ": "𝜗", "ϕ": "𝜙", "ϱ": "𝜚", "ϖ": "𝜛", "ς": "𝜍", "∂": "𝜕",
}  # fmt: skip


@cache
def constant(name: str) -> float:
    """One of the table's measures, in ems."""
    return float(getattr(_FONT.math.consts, name)) / EM


@lru_cache(maxsize=4096)
def letters(text: str, size: float, italic: bool, script: bool) -> Box:
    glyphs = [_glyph(letter, italic, script) for letter in text]
    box = glyph_run(glyphs, size)
    if not (italic and glyphs and glyphs[-1].face == Face.MATHS.name):
        return box
    slant = size * (_FONT.math.italicsCorrection.getvalue(glyphs[-1].id) or 0) / EM
    return replace(box, width=box.width + slant, slant=slant)


@cache
def _glyph(letter: str, italic: bool, script: bool) -> Glyph:
    glyph = find_glyph(_italic(letter) if italic else letter, Face.MATHS)
    if script and glyph.face == Face.MATHS.name:
        glyph = glyph._replace(id=subglyph(_FONT.glyph_fromid(glyph.id), _FONT).index)
    return glyph._replace(text=" " if letter.isspace() else letter)


def _italic(letter: str) -> str:
    """The mathematical italic form. Greek capitals stay upright, as they do in TeX."""
    if letter in _ITALICS:
        return _ITALICS[letter]
    if not (letter.isascii() and letter.isalpha()) and not "α" <= letter <= "ω":
        return letter
    _, case, _, name = unicodedata.name(letter).split()
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {case} {name}")


def stretched(sign: str, extent: float, size: float) -> Box:
    """A bracket or root sign that is at least `extent` points from top to bottom."""
    return _stretched(sign, round(extent / size * 20) * EM // 20, size)


@lru_cache(maxsize=1024)
def _stretched(sign: str, units: int, size: float) -> Box:
    base = find_glyph(sign, Face.MATHS)
    if base.face != Face.MATHS.name:
        return glyph_run([base], size)
    return shape(_FONT.math.variant(base.id, units, vert=True), sign, size)


def shape(glyph: Any, text: str, size: float) -> Box:
    """One of ziamath's glyphs, which may be assembled from several."""
    if not hasattr(glyph, "offsets"):
        return glyph_run([Glyph(Face.MATHS.name, glyph.index, text)], size)
    moves = [offset * size / EM for offset in glyph.offsets]
    return compose(
        (shape(part, text, size), 0.0 if glyph.vert else move, move if glyph.vert else 0.0)
        for part, move in zip(glyph.glyphs, moves, strict=True)
    )
