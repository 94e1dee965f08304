"""A checked image, and the picture that it gives for one variant."""

from __future__ import annotations

import html
from collections.abc import Callable
from dataclasses import dataclass, replace

from quizgen.errors import QuizgenError
from quizgen.figures.images import raster, vector
from quizgen.figures.picture import MAX_WIDTH, SVG, Picture
from quizgen.figures.svg import xml_safe

MAX_BYTES = 2_000_000
_MAX_HEIGHT = 300.0


@dataclass(frozen=True)
class Image:
    """A file that is safe to show, and its size on the page in points.

    `pieces` is the file, cut so that every second piece is a text with a placeholder in it.
    """

    pieces: tuple[bytes, ...]
    media_type: str
    width: float
    height: float

    def labels(self) -> tuple[str, ...]:
        """The texts that have `{{ }}` in them."""
        return tuple(html.unescape(piece.decode()) for piece in self.pieces[1::2])

    def picture(self, fill: Callable[[str], str]) -> Picture:
        """The image with each label replaced by `fill(label)`, as plain text."""
        pieces = list(self.pieces)
        pieces[1::2] = [html.escape(xml_safe(fill(label)), quote=False).encode() for label in self.labels()]
        return Picture(b"".join(pieces), self.media_type, self.width, self.height)


def check_image(data: bytes, name: str) -> Image:
    """Accept a PNG, JPEG or SVG by its contents, or raise QuizgenError with `name` as the file."""
    try:
        return _read(data)
    except QuizgenError as error:
        raise QuizgenError(*(replace(fault, file=name) for fault in error.faults)) from None


def _read(data: bytes) -> Image:
    if len(data) > MAX_BYTES:
        raise QuizgenError(f"the image is larger than the limit of {MAX_BYTES // 1_000_000} MB")
    if data.startswith(raster.SIGNATURES):
        bitmap = raster.decode(data)
        return Image((data,), bitmap.media_type, *_fitted(bitmap.width, bitmap.height))
    if not data.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
        raise QuizgenError("this is not a PNG, JPEG or SVG image")
    root = vector.read(data)
    size = _fitted(*vector.natural_size(root))
    return Image(vector.write(root, *size), SVG, *size)


def _fitted(width: float, height: float) -> tuple[float, float]:
    zoom = min(1.0, MAX_WIDTH / width, _MAX_HEIGHT / height)
    return max(1.0, round(width * zoom, 2)), max(1.0, round(height * zoom, 2))
