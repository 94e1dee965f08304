"""Figures for a browser, where an image cannot use our fonts, even those of the page that shows it."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Iterator

from quizgen.figures import svg
from quizgen.figures.picture import Picture
from quizgen.language.direction import in_order

_LINE = re.compile(r'<text x="([^"]*)" y="([^"]*)"(?: font-size="([^"]*)")?>(.*?)</text>', re.S)
_RUN = re.compile(r"<tspan([^>]*)>([^<]*)</tspan>|([^<]+)")
_TAG = re.compile(r"<[^>]*>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')


def pinned(picture: Picture) -> bytes:
    """The picture's file, with a sketch's labels made to fit in any font."""
    return _LINE.sub(_label, picture.data.decode()).encode() if picture.is_sketch else picture.data


def _label(line: re.Match[str]) -> str:
    """A label with the place and width of each run fixed, so that any font fills the room left for it."""
    x, y, size = float(line[1]), float(line[2]), float(line[3] or svg.FONT_SIZE)
    text = html.unescape(_TAG.sub("", line[4]))
    if not any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text):
        return "".join(_runs(x, y, size, line[4]))
    # The width of right-to-left words is a guess, and a browser orders them only within one run.
    centre = x + svg.text_width([svg.Run(text)], size) / 2
    settings = f'x="{centre:.2f}" y="{y:.2f}" font-size="{size:g}" direction="rtl" text-anchor="middle"'
    return f"<text {settings}>{html.escape(in_order(text), quote=False)}</text>"


def _runs(x: float, y: float, line_size: float, content: str) -> Iterator[str]:
    for attributes, styled, plain in _RUN.findall(content):
        style, text = dict(_ATTRIBUTE.findall(attributes)), html.unescape(styled or plain)
        y += float(style.pop("dy", 0))
        size, is_italic = float(style.get("font-size", line_size)), "font-style" in style
        width = svg.text_width([svg.Run(text, is_italic)], size)
        settings = ' font-style="italic"' * is_italic + f' font-size="{size:g}"' * (size != svg.FONT_SIZE)
        fitted = f'textLength="{width:.2f}" lengthAdjust="spacingAndGlyphs"'
        # A browser drops an ordinary space at either end of a text.
        shown = (styled or plain).replace(" ", "\xa0")
        yield f'<text x="{x:.2f}" y="{y:.2f}"{settings} {fitted}>{shown}</text>'
        x += width
