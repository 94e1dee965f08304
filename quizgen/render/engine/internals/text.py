"""Have WeasyPrint break and paint each piece of text once, with zeros, and put the true digits in for them.

In our regular face all digits are equally wide, none is kerned, and their glyphs are numbered in order.
What is kept here serves every layout, so papers with different problems still share the work on each.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Hashable
from copy import copy
from functools import cache, partial
from operator import itemgetter
from typing import Any, NamedTuple

DIGIT = re.compile("[0-9]")
# Latin, Greek, Cyrillic and signs. No marks that combine, fraction slash, changes of direction or emoji.
_PLAIN = re.compile(
    "[ -\u02ff\u0370-\u0482\u2000-\u200b\u2010-\u2027\u202f-\u2043\u2070-\u20cf\u2100-\u22ff]*"
)
_LOOKS = itemgetter("font_size", "font_style", "font_weight", "white_space", "overflow_wrap", "lang")
"""All that our stylesheets vary of what decides a plain text's glyphs and breaks."""
_MOST_LINES = 5000

_first_lines: dict[Hashable, Any] = {}


def zeroed(words: str, style: Any) -> str:
    """With a zero for every digit, if that cannot change where anything goes."""
    is_regular = (style["font_weight"], style["font_style"]) == (400, "normal")
    return DIGIT.sub("0", words) if is_regular and _is_plain(words, style) else words


def _is_plain(words: str, style: Any) -> bool:
    return (style["direction"], style["text_decoration_line"]) == ("ltr", "none") and bool(
        _PLAIN.fullmatch(words)
    )


@cache
def take_over() -> None:
    """For the contexts that have `is_ours`, and the boxes that have `digits` (if any) for their zeros."""
    from weasyprint import draw
    from weasyprint.layout import inline

    draw.draw_text = partial(_draw, draw.draw_text)
    inline.split_first_line = partial(_split, inline.split_first_line)


def _split(split: Callable[..., Any], text: str, style: Any, context: Any, *rest: Any, **more: Any) -> Any:
    if not (hasattr(context, "is_ours") and _is_plain(text, style)):
        return split(text, style, context, *rest, **more)
    if (key := (text, _LOOKS(style), *rest, *more.values())) not in _first_lines:
        if len(_first_lines) >= _MOST_LINES:
            _first_lines.clear()
        _first_lines[key] = split(text, style, context, *rest, **more)
    return _first_lines[key]


class _Painting(NamedTuple):
    """What WeasyPrint did for a text in one font."""

    pieces: list[bytes]
    """Of the operators that show its glyphs, cut at each zero."""
    zero: int
    widths: dict[int, int]
    letters: dict[int, str]
    """Both are by glyph."""
    name_and_size: tuple[str, float]
    font: Any
    layout: Any
    """Pango's, which keeps its font alive."""


def _draw(draw: Callable[..., None], stream: Any, box: Any, offset: float, *overflow: Any) -> None:
    if not hasattr(box, "digits"):
        return draw(stream, box, offset, *overflow)
    if _is_plain(box.text, box.style):
        stream.set_color(box.style["color"])
        paintings = vars(box.pango_layout).setdefault("paintings", {})
        if overflow not in paintings:
            paintings[overflow] = _record(draw, stream, box, offset, *overflow)
        if paintings[overflow]:
            return _replay(paintings[overflow], stream, box)
    twin, digits = copy(box), iter(box.digits)
    twin.pango_layout = copy(box.pango_layout)
    twin.pango_layout.text = re.sub("0", lambda _: next(digits, "0"), box.pango_layout.text)
    return draw(stream, twin, offset, *overflow)


def _record(draw: Callable[..., None], stream: Any, box: Any, *rest: Any) -> _Painting | None:
    """None unless all of the text is shown, in one of our own fonts."""
    scratch, used = copy(stream), []

    def add_font(pango_font: Any) -> tuple[Any, float]:
        font, size = stream.add_font(pango_font)
        font = copy(font)
        font.widths, font.to_unicode, font.missing = {}, {}, {}
        used.append((font, pango_font, box.pango_layout.layout))
        return font, size

    scratch.stream, scratch.add_font = [], add_font
    draw(scratch, box, *rest)
    if len(used) != 1 or used[0][0].missing or not used[0][0].family.startswith("STIX"):
        return None
    font, *pango = used[0]
    zero = next((glyph for glyph, letters in font.to_unicode.items() if letters == "0"), 0)
    pieces = re.split(b"%04x(?=(?:[0-9a-f]{4})*>)" % zero, b"\n".join(scratch.stream[3:-1]))
    is_whole = len(pieces) - 1 == box.text.count("0")
    return (
        _Painting(pieces, zero, font.widths, font.to_unicode, scratch._old_font, *pango) if is_whole else None
    )


def _replay(painting: _Painting, stream: Any, box: Any) -> None:
    (font, _), zero = stream.add_font(painting.font), painting.zero
    digits = box.digits or "0" * box.text.count("0")
    glyphs = [zero + int(digit) for digit in digits]
    for glyph, letters in painting.letters.items():
        if glyph != zero:
            font.to_unicode.setdefault(glyph, letters)
            font.widths.setdefault(glyph, painting.widths[glyph])
    for glyph, digit in zip(glyphs, digits, strict=True):
        font.to_unicode[glyph], font.widths[glyph] = digit, painting.widths[zero]
    pieces = (b"%b%04x" % pair for pair in zip(painting.pieces, glyphs, strict=False))
    stream.begin_text()
    stream.set_text_matrix(1, 0, 0, -1, box.position_x, box.position_y + box.baseline)
    stream.set_font_size(*painting.name_and_size)
    stream.stream.append(b"".join(pieces) + painting.pieces[-1])
    stream.end_text()
