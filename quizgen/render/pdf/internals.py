"""Every use of what WeasyPrint and pydyf do not document. pyproject.toml bounds their versions for this.

Load WeasyPrint through `printer.weasyprint` before calling anything here that needs it.
"""

from __future__ import annotations

import contextlib
import itertools
import logging
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

POINTS_PER_PIXEL = 0.75

# Pango rounds to a 1,024th of a unit, so text is shaped at this size and scaled.
_EM = 100
_UNITS = 1024 * _EM


def added(pdf: Any, item: Any) -> bytes:
    """A reference to `item`, once it is an object of the file."""
    pdf.add_object(item)
    return bytes(item.reference)


def pages_of(pdf: Any) -> list[Any]:
    """Their dictionaries. The list of them holds each reference as three words."""
    return [pdf.objects[number] for number in pdf.pages["Kids"][::3]]


def add_page(pdf: Any, page: Any) -> None:
    page["Parent"] = pdf.pages.reference
    pdf.add_page(page)


def fonts_of(pdf: Any) -> Any:
    """The one dictionary of fonts that all of WeasyPrint's pages share."""

    def resolved(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    return resolved(resolved(pages_of(pdf)[0]["Resources"])["Font"])


def catalogue_of(pdf: Any) -> Any:
    return pdf.catalog


def set_title(pdf: Any, title: Any) -> None:
    pdf.info["Title"] = title


def places_on(page: Any) -> dict[str, tuple[float, ...]]:
    """The left, bottom, right and top of each element with an id, in pixels from the page's bottom left."""
    return {
        id: (left, page.height - bottom, right, page.height - top)
        for id, (left, top, right, bottom) in page.anchors.items()
    }


def fetcher(read: Callable[[str], tuple[bytes, Mapping[str, str]]]) -> Any:
    """For WeasyPrint to get a body and headers from `read` alone, unless the address holds its own data."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def __init__(self) -> None:
            """Without the base class's handlers, which are for files and the network."""
            self._fail_on_errors = False

        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return URLFetcher(allowed_protocols=["data"]).fetch(url)
            return URLFetcherResponse(url, *read(url))

    return Fetcher()


@dataclass
class Omissions:
    """WeasyPrint only logs an image that fails or a letter that no font has, and carries on without it."""

    has_image: bool = False
    letters: str = ""


@contextlib.contextmanager
def omissions() -> Iterator[Omissions]:
    found = Omissions()

    def note(record: logging.LogRecord) -> bool:
        if ".notdef" in str(record.msg) and isinstance(record.args, tuple):
            found.letters += str(record.args[0])
        found.has_image |= record.levelno >= logging.ERROR and "image" in str(record.msg)
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        yield found
    finally:
        logger.removeFilter(note)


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
