"""The glyphs and fonts that Pango chooses for a text."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

# Pango rounds to a 1,024th of a unit, so text is shaped at this size and scaled.
_EM = 100
_UNITS = 1024 * _EM


class ShapedGlyph(NamedTuple):
    """Lengths are in ems."""

    id: int | None
    """None if no font has the letter."""
    text: str
    x: float
    y: float


class ShapedRun(NamedTuple):
    font: str
    """The same for every run in one font."""
    read_font: Callable[[], tuple[bytes, int]]
    """Its file, and its index in that."""
    glyphs: list[ShapedGlyph]
    end: float
    """How far along the line it ends."""


def shaped_lines(
    fonts: Any,
    text: str,
    *,
    families: str,
    bold: bool,
    language: str,
    rtl: bool,
    width: float | None,
) -> Iterator[list[ShapedRun]]:
    """Text as Pango sets it, from left to right, in lines of `width` ems. `fonts` is a FontConfiguration.

    WeasyPrint has loaded Pango, with our fonts, but offers no way to ask it for glyphs.
    """
    from weasyprint.text.ffi import ffi, gobject, pango

    context = ffi.gc(pango.pango_font_map_create_context(fonts.font_map), gobject.g_object_unref)
    pango.pango_context_set_round_glyph_positions(context, False)
    pango.pango_context_set_base_dir(context, pango.PANGO_DIRECTION_RTL if rtl else pango.PANGO_DIRECTION_LTR)
    pango.pango_context_set_language(context, pango.pango_language_from_string(language.encode()))
    font = ffi.gc(pango.pango_font_description_new(), pango.pango_font_description_free)
    pango.pango_font_description_set_family(font, families.encode())
    pango.pango_font_description_set_weight(font, 700 if bold else 400)
    pango.pango_font_description_set_absolute_size(font, _UNITS)
    layout = ffi.gc(pango.pango_layout_new(context), gobject.g_object_unref)
    pango.pango_layout_set_auto_dir(layout, False)
    pango.pango_layout_set_font_description(layout, font)
    pango.pango_layout_set_width(layout, -1 if width is None else round(width * _UNITS))
    pango.pango_layout_set_wrap(layout, pango.PANGO_WRAP_WORD_CHAR)
    data = text.encode()
    pango.pango_layout_set_text(layout, data, -1)
    for number in itertools.count():
        if not (line := pango.pango_layout_get_line_readonly(layout, number)):
            return
        runs: list[ShapedRun] = []
        link = line.runs
        while link:
            runs.append(_run(link.data, data, runs[-1].end if runs else 0))
            link = link.next
        yield runs


def _run(run: Any, text: bytes, x: float) -> ShapedRun:
    from weasyprint.text.ffi import ffi, pango

    count, item, glyphs = run.glyphs.num_glyphs, run.item, []
    starts = list(run.glyphs.log_clusters[0:count])
    ends = dict(itertools.pairwise(sorted({*starts, item.length})))
    for glyph, start in zip(run.glyphs.glyphs[0:count], starts, strict=True):
        at = glyph.geometry
        # Of the glyphs that make up one letter, the first stands for it.
        letters = text[item.offset + start : item.offset + ends.pop(start, start)].decode()
        if glyph.glyph != pango.PANGO_GLYPH_EMPTY:
            id = None if glyph.glyph & pango.PANGO_GLYPH_UNKNOWN_FLAG else glyph.glyph
            glyphs.append(ShapedGlyph(id, letters, x + at.x_offset / _UNITS, -at.y_offset / _UNITS))
        x += at.width / _UNITS
    font = item.analysis.font
    description = ffi.gc(
        pango.pango_font_describe_with_absolute_size(font), pango.pango_font_description_free
    )
    name = ffi.string(pango.pango_font_description_to_string(description)).decode()
    return ShapedRun(name, partial(_font_file, font), glyphs, x)


def _font_file(font: Any) -> tuple[bytes, int]:
    from weasyprint.text.ffi import harfbuzz
    from weasyprint.text.fonts import get_hb_object_data, get_pango_font_hb_face

    face = get_pango_font_hb_face(font)
    return get_hb_object_data(face), harfbuzz.hb_face_get_index(face)
