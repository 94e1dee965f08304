"""Figures as files for a package, made to look right where our fonts are missing."""

from __future__ import annotations

import hashlib
import html
import re
from collections.abc import Iterator

from quizgen.hydraulics import svg
from quizgen.hydraulics.picture import SVG, Picture

_SUFFIXES = {SVG: "svg", "image/png": "png", "image/jpeg": "jpg"}
_LINE = re.compile(r'<text x="([^"]*)" y="([^"]*)"(?: font-size="([^"]*)")?>(.*?)</text>', re.S)
_RUN = re.compile(r"<tspan([^>]*)>([^<]*)</tspan>|([^<]+)")
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')


class Album:
    """The pictures that some questions use. `prefix` is what their URLs begin with."""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.files: dict[str, bytes] = {}

    def __call__(self, picture: Picture) -> str:
        data = _LINE.sub(_pinned, picture.data.decode()).encode() if picture.is_sketch else picture.data
        name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.{_SUFFIXES[picture.media_type]}"
        self.files[name] = data
        return self.prefix + name


def _pinned(line: re.Match[str]) -> str:
    """A label with the place and width of each run fixed, so that any font fills the room left for it."""
    return "".join(_runs(float(line[1]), float(line[2]), float(line[3] or svg.FONT_SIZE), line[4]))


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
