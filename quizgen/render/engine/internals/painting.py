"""Have WeasyPrint paint each piece of text once, with zeros, and put each student's digits in their places.

In our regular face all digits are equally wide, none is kerned, and their glyphs are numbered in order.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from copy import copy
from functools import cache, partial
from typing import Any, NamedTuple

DIGIT = re.compile("[0-9]")
# Latin, Greek, Cyrillic and signs. No marks that combine, fraction slash, changes of direction or emoji.
_PLAIN = re.compile(
    "[ -\u02ff\u0370-\u0482\u2000-\u200b\u2010-\u2027\u202f-\u2043\u2070-\u20cf\u2100-\u22ff]*"
)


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
    """A text's box that has `digits` is from now on painted with them for its zeros, if there are any."""
    from weasyprint import draw

    draw.draw_text = partial(_draw, draw.draw_text)


class _Painting(NamedTuple):
    """What WeasyPrint did for a text in one font."""

    pieces: list[bytes]
    """Of its operators, cut at each zero."""
    zero: int
    widths: dict[int, int]
    letters: dict[int, str]
    """Both are by glyph."""
    font: Any
    layout: Any
    """Pango's, which keeps its font alive."""


def _draw(draw: Callable[..., None], stream: Any, box: Any, *rest: Any) -> None:
    if not hasattr(box, "digits"):
        return draw(stream, box, *rest)
    if _is_plain(box.text, box.style):
        stream.set_color(box.style["color"])
        if not hasattr(box, "painting"):
            box.painting = _record(draw, stream, box, *rest)
        if box.painting:
            return _replay(box.painting, stream, box.digits or "0" * box.text.count("0"))
    twin, digits = copy(box), iter(box.digits)
    twin.pango_layout = copy(box.pango_layout)
    twin.pango_layout.text = re.sub("0", lambda _: next(digits, "0"), box.pango_layout.text)
    return draw(stream, twin, *rest)


def _record(draw: Callable[..., None], stream: Any, box: Any, *rest: Any) -> _Painting | None:
    """None for a text that needs several fonts, has a letter that is in none, or is cut short."""
    scratch, used = copy(stream), []

    def add_font(pango_font: Any) -> tuple[Any, float]:
        font, size = stream.add_font(pango_font)
        font = copy(font)
        font.widths, font.to_unicode, font.missing = {}, {}, {}
        used.append((font, pango_font, box.pango_layout.layout))
        return font, size

    scratch.stream, scratch.add_font = [], add_font
    draw(scratch, box, *rest)
    if len(used) != 1 or used[0][0].missing or scratch.stream[-1] != b"ET":
        return None
    font, *pango = used[0]
    zero = next((glyph for glyph, letters in font.to_unicode.items() if letters == "0"), 0)
    pieces = re.split(b"%04x(?=(?:[0-9a-f]{4})*>)" % zero, b"\n".join(scratch.stream))
    is_whole = len(pieces) - 1 == box.text.count("0")
    return _Painting(pieces, zero, font.widths, font.to_unicode, *pango) if is_whole else None


def _replay(painting: _Painting, stream: Any, digits: str) -> None:
    (font, _), zero = stream.add_font(painting.font), painting.zero
    glyphs = [zero + int(digit) for digit in digits]
    for glyph, letters in painting.letters.items():
        if glyph != zero:
            font.to_unicode.setdefault(glyph, letters)
            font.widths.setdefault(glyph, painting.widths[glyph])
    for glyph, digit in zip(glyphs, digits, strict=True):
        font.to_unicode[glyph], font.widths[glyph] = digit, painting.widths[zero]
    pieces = (b"%b%04x" % pair for pair in zip(painting.pieces, glyphs, strict=False))
    stream.stream.append(b"".join(pieces) + painting.pieces[-1])
