"""Every use of what WeasyPrint and pydyf do not document. pyproject.toml bounds their versions for this.

Load WeasyPrint through `printer.weasyprint` before calling anything here that needs it.
"""

from __future__ import annotations

import contextlib
import itertools
import logging
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial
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


class Layout:
    """A document that has been laid out, and whose paragraphs can be set again with other words.

    `places` has, for each element, the number and the words of each of its texts that may change.
    """

    def __init__(
        self, html: Any, stylesheet: Any, fonts: Any, places: Mapping[Any, Sequence[tuple[int, str]]]
    ) -> None:
        """The steps of `HTML.render`, which keeps neither its context nor the boxes that it cut up."""
        from weasyprint import DEFAULT_OPTIONS
        from weasyprint.css.counters import CounterStyle
        from weasyprint.document import Document
        from weasyprint.formatting_structure.build import build_formatting_structure
        from weasyprint.layout import layout_document

        _track_lines()
        self._images: dict[str, Any] = {}
        options = DEFAULT_OPTIONS | {"stylesheets": [stylesheet], "cache": self._images}
        self._context = context = Document._build_layout_context(html, fonts, CounterStyle(), {}, options)
        root = build_formatting_structure(
            html.etree_element, context.style_for, context.get_image_from_uri, html.base_url,
            context.target_collector, context.counter_style, context.footnotes,
        )  # fmt: skip
        self._changeable = _number_texts(root, places)
        self._pages = list(layout_document(html, root, context))
        self._paragraphs: list[tuple[Any, Any, set[int]]] = []
        for page in self._pages:
            self._survey(page, page)

    def reword(self, changed: set[int], words: Sequence[str]) -> bool:
        """Set again each paragraph that has a change, unless that would move anything else. All or none."""
        from weasyprint.layout.background import layout_box_backgrounds

        if not changed <= self._changeable:
            return False
        new = []
        for page, block, numbers in self._paragraphs:
            if not numbers.isdisjoint(changed):
                if (lines := self._lines(block, words)) is None:
                    return False
                new.append((page, block, lines))
        for page, block, lines in new:
            block.children = lines
            for line in lines:
                layout_box_backgrounds(page, line, self._context.get_image_from_uri)
        return True

    def document(self, html: Any) -> Any:
        """To be written once. Its title and language are those of `html`."""
        from weasyprint.document import Document, DocumentMetadata, Page
        from weasyprint.html import get_html_metadata, parse_url

        # WeasyPrint changes an image as it draws it, so each document reads its own.
        self._images.clear()
        for box in (box for page in self._pages for box in page.descendants(placeholders=True)):
            if hasattr(box, "pango_layout"):
                box.pango_layout.__class__ = _shaped_once()
            elif hasattr(box, "replacement"):
                url, turn = parse_url(box.element.get("src"), None), box.style["image_orientation"]
                box.replacement = self._context.get_image_from_uri(url=url, orientation=turn)
        pages, metadata = [Page(box) for box in self._pages], DocumentMetadata(**get_html_metadata(html))
        return Document(pages, metadata, html.url_fetcher, self._context.font_config, {}, None)

    def _survey(self, page: Any, box: Any) -> None:
        """Find the paragraphs whose words decide nothing but their own lines, and fix all other words."""
        from weasyprint.formatting_structure import boxes

        is_plain = box is page or (
            type(box) in (boxes.BlockBox, boxes.MarginBox)
            and not box.is_table_wrapper
            and box.style["position"] in ("static", "relative")
            and box.style["bookmark_level"] == "none"
        )
        has_lines = any(isinstance(child, boxes.LineBox) for child in box.children)
        if is_plain and not has_lines and not _shrinks(box):
            for child in box.children:
                self._survey(page, child)
        elif is_plain and has_lines and _stands_alone(box.children):
            self._paragraphs.append((page, box, _numbers_in(box.children[0].origin.source)))
        else:
            self._changeable -= _numbers_in(box)

    def _lines(self, block: Any, words: Sequence[str]) -> list[Any] | None:
        """By the very calls and moves that made the old ones, so that even the rounding is the same."""
        from weasyprint.layout.preferred import max_content_width

        old, origin, context = block.children, block.children[0].origin, self._context
        for box in origin.source.descendants():
            if hasattr(box, "text_number"):
                before, _, after = box.text.partition(box.text.strip(" "))
                box.text = before + words[box.text_number] + after
        if _shrinks(block) and not (
            block.is_floated() and block.width == block.min_width >= max_content_width(context, origin.source)
        ):
            return None
        context.create_block_formatting_context()
        lines = [
            line for line, _ in _track_lines()(context, origin.source, *origin.arguments, [], [], None, None)
        ]
        context.finish_block_formatting_context()
        if [line.origin.extent for line in lines] != [line.origin.extent for line in old]:
            return None
        for line, former in zip(lines, old, strict=True):
            for move in former.moves:
                line.translate(*move)
        return lines


class _Origin(NamedTuple):
    """How a line came to be."""

    source: Any
    """The paragraph, not yet broken into lines."""
    arguments: tuple[Any, ...]
    extent: tuple[float, ...]
    is_ordinary: bool
    """It is not beside a float, nor in a paragraph that began on an earlier page or has a special opening."""
    is_last: bool


@cache
def _track_lines() -> Callable[..., Iterator[tuple[Any, Any]]]:
    """Have WeasyPrint's line breaker note each line's `origin` and later `moves`. Nothing else changes."""
    from weasyprint.formatting_structure.boxes import LineBox
    from weasyprint.layout import block, inline

    class Line(LineBox):  # type: ignore[misc]
        moves: tuple[tuple[float, float, bool], ...] = ()

        def translate(self, dx: float = 0, dy: float = 0, ignore_floats: bool = False) -> None:
            self.moves += ((dx, dy, ignore_floats),)
            super().translate(dx, dy, ignore_floats)

    def lines(
        context: Any, source: Any, y: float, room: float, skip: Any, within: Any, *rest: Any
    ) -> Iterator[tuple[Any, Any]]:
        arguments = (y, room, skip, within.copy())
        is_ordinary = not (skip or context.excluded_shapes or any(style is not None for style in rest[2:]))
        for line, resume in inline.iter_line_boxes(context, source, y, room, skip, within, *rest):
            extent = (line.position_y, line.height, getattr(line, "baseline", 0))
            line.__class__, line.origin = (
                Line,
                _Origin(source, arguments, extent, is_ordinary, resume is None),
            )
            yield line, resume

    block.iter_line_boxes = lines
    return lines


@cache
def _shaped_once() -> type:
    """WeasyPrint shapes a text anew each time that it paints it. This kind keeps its glyphs."""
    from weasyprint.text import line_break

    class Text(line_break.Layout):  # type: ignore[misc]
        def reactivate(self, style: Any) -> None:
            if not hasattr(self, "layout"):
                super().reactivate(style)

        def deactivate(self) -> None:
            pass

    return Text


def _shrinks(box: Any) -> bool:
    """Whether a block is as wide as what it holds, unless that is less than its `min-width`."""
    return box.style["width"] == "auto" and (box.is_floated() or hasattr(box, "at_keyword"))


def _stands_alone(lines: Sequence[Any]) -> bool:
    """Whether these are a whole paragraph, with nothing in it that is placed apart from its lines."""
    return (
        all(hasattr(line, "origin") and line.origin.is_ordinary for line in lines)
        and lines[-1].origin.is_last
        and all(
            box.is_in_normal_flow() and box.style["position"] == "static"
            for box in lines[0].origin.source.descendants()
        )
    )


def _number_texts(root: Any, places: Mapping[Any, Sequence[tuple[int, str]]]) -> set[int]:
    """Mark the boxes of those texts that WeasyPrint takes as they are, but for collapsing their spaces."""
    by_element: dict[Any, list[Any]] = {}
    for box in root.descendants():
        if getattr(box, "text", "").strip() and "::" not in box.element_tag:
            by_element.setdefault(box.element, []).append(box)
    for element, texts in by_element.items():
        style, wanted = texts[0].style, places.get(element, ())
        if (
            style["white_space"] in ("normal", "nowrap")
            and (style["text_transform"], style["hyphens"]) == ("none", "manual")
            and [box.text.strip(" ") for box in texts] == [words for _, words in wanted]
        ):
            for box, (number, _) in zip(texts, wanted, strict=True):
                box.text_number = number
    return _numbers_in(root)


def _numbers_in(box: Any) -> set[int]:
    return {each.text_number for each in box.descendants(placeholders=True) if hasattr(each, "text_number")}


def elements_of(html: Any) -> list[Any]:
    """Of a parsed document, in order, as ElementTree has them."""
    return list(html.etree_element.iter())
