"""Text that the bundled fonts cannot set letter by letter. Pango finds fonts for it, and shapes it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache

from quizgen.language import spoken
from quizgen.language.direction import direction_of
from quizgen.render.engine.internals.glyphs import ShapedRun, shaped_lines
from quizgen.render.typeset.boxes import Box, Placed, compose, find_glyph, glyph_run
from quizgen.render.typeset.fonts import Face, Glyph, glyph_for, system_face

_FAMILIES = "STIX Two Text,STIX Two Math,serif"
_ISOLATE = re.compile("[\u2066-\u2069]")
_MISSING = "\N{WHITE SQUARE}"


def has_rtl(text: str) -> bool:
    return not text.isascii() and any(unicodedata.bidirectional(c) in ("R", "AL") for c in set(text))


def unescaped(source: str) -> str:
    r"""A YAML file's text with the letters that a program wrote as \u05d0, to tell which scripts it has."""
    return re.sub(r"\\u([0-9a-fA-F]{4})", lambda code: chr(int(code[1], 16)), source)


@lru_cache(maxsize=4096)
def is_bundled(text: str) -> bool:
    """Whether our own fonts can set it with no shaping."""
    letters = set(_ISOLATE.sub("", text))
    return not has_rtl(text) and all(glyph_for(Face.UPRIGHT, c) or glyph_for(Face.MATHS, c) for c in letters)


def words(text: str, size: float, face: Face = Face.UPRIGHT, rtl: bool | None = None) -> Box:
    """One line in any script. Only the bundled fonts have italics. A letter that no font has is a square."""
    if is_bundled(text) and not rtl:
        return _letter_by_letter(text, size, face)
    return paragraph(re.sub(r"[^\S\xa0]", " ", text), size, face, None, rtl)[0]


@lru_cache(maxsize=4096)
def _letter_by_letter(text: str, size: float, face: Face) -> Box:
    return glyph_run((find_glyph(letter, face) for letter in _ISOLATE.sub("", text)), size)


def paragraph(text: str, size: float, face: Face, width: float | None, rtl: bool | None = None) -> list[Box]:
    """Lines of at most `width`. Unless `rtl` says, the direction is that of the text and the language."""
    if rtl is None:
        rtl = has_rtl(text) and (spoken().is_rtl or direction_of(text) == "rtl")
    return list(_lines(text, size, face, width, rtl, spoken().tag))


@lru_cache(maxsize=1024)
def _lines(text: str, size: float, face: Face, width: float | None, rtl: bool, tag: str) -> tuple[Box, ...]:
    from quizgen.render.engine.printer import font_configuration

    lines = shaped_lines(
        font_configuration(),
        text,
        families=_FAMILIES,
        bold=face is Face.BOLD,
        language=tag,
        rtl=rtl,
        width=width and width / size,
    )
    return tuple(compose(_placed(runs, size), size * runs[-1].end if runs else 0) for runs in lines)


def _placed(runs: Sequence[ShapedRun], size: float) -> Iterator[Placed]:
    for run in runs:
        face = system_face(run.font, run.read_font)
        for id, text, x, y in run.glyphs:
            glyph = Glyph(face, id, text) if face and id is not None else find_glyph(_MISSING, Face.MATHS)
            yield glyph_run([glyph], size), size * x, size * y
