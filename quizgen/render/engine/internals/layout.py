"""A laid-out document whose paragraphs can be set again with other words."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from quizgen.render.engine.internals import text

_MOST_WORDINGS = 16


@dataclass
class _Paragraph:
    """One whose words decide nothing but its own lines."""

    page: Any
    block: Any
    numbers: list[int]
    """Of its texts."""
    wordings: dict[tuple[str, ...], list[Any] | None] = field(default_factory=dict)
    """The lines that each gave, the last used last. None if they would move something else."""


class Layout:
    """Its texts go by number: their place among those of the body that are not blank."""

    def __init__(self, html: Any, stylesheet: Any, fonts: Any, words: Sequence[str]) -> None:
        """The steps of `HTML.render`, which keeps neither its context nor the boxes that it cut up."""
        from weasyprint import DEFAULT_OPTIONS
        from weasyprint.css.counters import CounterStyle
        from weasyprint.document import Document
        from weasyprint.formatting_structure.build import build_formatting_structure
        from weasyprint.html import get_html_metadata
        from weasyprint.layout import layout_document

        _track_lines()
        text.take_over()
        self._images: dict[str, Any] = {}
        options = DEFAULT_OPTIONS | {"stylesheets": [stylesheet], "cache": self._images}
        self._context = context = Document._build_layout_context(html, fonts, CounterStyle(), {}, options)
        context.is_ours = True
        root = build_formatting_structure(
            html.etree_element, context.style_for, context.get_image_from_uri, html.base_url,
            context.target_collector, context.counter_style, context.footnotes,
        )  # fmt: skip
        texts = list(_numbered_texts(root, html.etree_element.find("body"), words))
        self._styles = {box.text_number: box.style for box in texts}
        self._words = {number: words[number] for number in self._styles}
        self._as_set = self._zeroed(self._words)
        _put(self._as_set, texts)
        self._html, self._metadata = html, get_html_metadata(html)
        self._pages = list(layout_document(html, root, context))
        self._paragraphs: list[_Paragraph] = []
        self._fixed: set[int] = set()
        for page in self._pages:
            self._survey(page, page)

    def reword(self, words: dict[int, str]) -> bool:
        """Change these texts, unless that would move anything but their paragraphs' words. All or none."""
        if not words.keys() <= self._styles.keys():
            return False
        as_set = self._as_set | self._zeroed(words)
        changed = {number for number in words if as_set[number] != self._as_set[number]}
        if changed & self._fixed:
            return False
        new = []
        for paragraph in (each for each in self._paragraphs if changed.intersection(each.numbers)):
            wording, known = tuple(as_set[number] for number in paragraph.numbers), paragraph.wordings
            lines = known[wording] = (
                known.pop(wording) if wording in known else self._lines(paragraph, as_set)
            )
            if len(known) > _MOST_WORDINGS:
                del known[next(iter(known))]
            if lines is None:
                return False
            new.append((paragraph.block, lines))
        for block, lines in new:
            block.children = lines
        self._words, self._as_set = self._words | words, as_set
        return True

    def document(self, title: str | None, alts: Sequence[str]) -> Any:
        """To be written once. `alts` has a text for every image."""
        from weasyprint.document import Document, DocumentMetadata, Page
        from weasyprint.html import parse_url

        for image, alt in zip(self._html.etree_element.iter("img"), alts, strict=True):
            image.set("alt", alt)
        # A running head has its texts again on every page.
        digits = {
            number: itertools.cycle(text.DIGIT.findall(words))
            for number, words in self._words.items()
            if words != self._as_set[number]
        }
        # WeasyPrint changes an image as it draws it, so each document reads its own.
        self._images.clear()
        for box in (box for page in self._pages for box in page.descendants(placeholders=True)):
            if hasattr(box, "pango_layout"):
                own = digits.get(getattr(box, "text_number", -1), ())
                box.digits = "".join(itertools.islice(own, box.text.count("0")))
            elif hasattr(box, "replacement") and box.style["visibility"] == "visible":
                url, turn = parse_url(box.element.get("src"), None), box.style["image_orientation"]
                box.replacement = self._context.get_image_from_uri(url=url, orientation=turn)
        pages, metadata = [Page(box) for box in self._pages], self._metadata | {"title": title}
        fetcher, fonts = self._html.url_fetcher, self._context.font_config
        return Document(pages, DocumentMetadata(**metadata), fetcher, fonts, {}, None)

    def _zeroed(self, words: dict[int, str]) -> dict[int, str]:
        return {number: text.zeroed(each, self._styles[number]) for number, each in words.items()}

    def _survey(self, page: Any, box: Any) -> None:
        """Find the paragraphs whose words decide nothing but their own lines, and fix all other words."""
        from weasyprint.formatting_structure import boxes

        is_plain = box is page or (
            type(box) in (boxes.BlockBox, boxes.MarginBox)
            and not box.is_table_wrapper
            and box.style["position"] in ("static", "relative")
        )
        has_lines = any(isinstance(child, boxes.LineBox) for child in box.children)
        if is_plain and not has_lines and not _shrinks(box):
            for child in box.children:
                self._survey(page, child)
        elif is_plain and has_lines and _stands_alone(box.children):
            self._paragraphs.append(_Paragraph(page, box, _numbers_in(box.children[0].origin.source)))
        else:
            self._fixed.update(_numbers_in(box))

    def _lines(self, paragraph: _Paragraph, words: dict[int, str]) -> list[Any] | None:
        """By the very calls and moves that made the old ones, so that even the rounding is the same."""
        from weasyprint.layout.background import layout_box_backgrounds
        from weasyprint.layout.preferred import max_content_width

        block, context = paragraph.block, self._context
        old, origin = block.children, block.children[0].origin
        _put(words, origin.source.descendants())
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
            layout_box_backgrounds(paragraph.page, line, context.get_image_from_uri)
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


def _numbered_texts(root: Any, body: Any, words: Sequence[str]) -> Iterator[Any]:
    """Mark the boxes of those texts that WeasyPrint takes as they are, but for collapsing their spaces."""
    numbers: dict[Any, list[int]] = {}
    for number, element in enumerate(_owners(body)):
        numbers.setdefault(element, []).append(number)
    boxes: dict[Any, list[Any]] = {}
    for box in _unbookmarked(root):
        if getattr(box, "text", "").strip() and "::" not in box.element_tag:
            boxes.setdefault(box.element, []).append(box)
    for element, texts in boxes.items():
        style, own = texts[0].style, numbers.get(element, ())
        if (
            style["white_space"] in ("normal", "nowrap")
            and (style["text_transform"], style["hyphens"]) == ("none", "manual")
            and [box.text.strip(" ") for box in texts] == [words[number] for number in own]
        ):
            for box, number in zip(texts, own, strict=True):
                box.text_number = number
                yield box


def _owners(element: Any) -> Iterator[Any]:
    """The element that each text stands in."""
    yield from [element] * bool((element.text or "").strip())
    for child in element:
        yield from _owners(child)
        yield from [element] * bool((child.tail or "").strip())


def _unbookmarked(box: Any) -> Iterator[Any]:
    """A bookmark has already copied its words."""
    if box.style["bookmark_level"] == "none":
        yield box
        for child in box.children:
            yield from _unbookmarked(child)


def _put(words: dict[int, str], boxes: Iterable[Any]) -> None:
    for box in boxes:
        if hasattr(box, "text_number"):
            before, _, after = box.text.partition(box.text.strip(" "))
            box.text = before + words[box.text_number] + after


def _numbers_in(box: Any) -> list[int]:
    return [each.text_number for each in box.descendants(placeholders=True) if hasattr(each, "text_number")]
