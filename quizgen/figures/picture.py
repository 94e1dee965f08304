"""A finished figure, whoever drew it."""

from __future__ import annotations

from dataclasses import dataclass

SVG = "image/svg+xml"
MAX_WIDTH = 430.0
"""The widest figure, in points, that fits between the margins of both A4 and Letter."""


@dataclass(frozen=True)
class Picture:
    """An image file and the size, in points, at which to show it.

    `overlaps` holds the labels for which there was no clear place. `is_sketch` marks an SVG that the
    `svg` module wrote, which has only straight paths and measured text.
    """

    data: bytes
    media_type: str
    width: float
    height: float
    overlaps: tuple[str, ...] = ()
    is_sketch: bool = False
