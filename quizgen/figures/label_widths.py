"""Figures for a browser, where an image cannot use our fonts, even those of the page that shows it."""

from __future__ import annotations

import html
import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from quizgen.figures import svg
from quizgen.figures.picture import Picture
from quizgen.language.direction import in_order

_LINE = re.compile(r'<text x="([^"]*)" y="([^"]*)"(?: font-size="([^"]*)")?>(.*?)</text>', re.S)
_RUN = re.compile(r"<tspan([^>]*)>([^<]*)</tspan>|([^<]+)")
_TAG = re.compile(r"<[^>]*>")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')


def pinned(picture: Picture) -> bytes:
    """The picture's file, with a sketch's labels made to fit in any font."""
    if not picture.is_sketch:
        return picture.data
    return _LINE.sub(lambda line: _label(*line.groups()), picture.data.decode()).encode()


@lru_cache(maxsize=1024)
def _label(across: str, down: str, own_size: str | None, content: str) -> str:
    """A label with the place and width of each run fixed, so that any font fills the room left for it."""
    x, y, size = float(across), float(down), float(own_size or svg.FONT_SIZE)
    text = html.unescape(_TAG.sub("", content))
    if not any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text):
        return "".join(_runs(x, y, size, content))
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
