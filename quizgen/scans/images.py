"""Grey images, and the few things that every step does with them."""

from __future__ import annotations

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from quizgen.exams.printings import Area

Grey = NDArray[Any]
"""Rows of bytes, from black to white."""
Points = NDArray[Any]
"""A row of x and y for each."""

SCALE = 200 / 72
"""Pixels to the point, on an aligned page."""


def evenly_lit(image: Grey) -> Grey:
    """With shadows and the paper's tint divided out, so that paper is white all over."""
    height, width = image.shape
    small = cv2.resize(image, (max(width // 8, 1), max(height // 8, 1)), interpolation=cv2.INTER_AREA)
    paper = cv2.blur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((15, 15), np.uint8)), (3, 3))
    return cv2.divide(image, cv2.resize(np.maximum(paper, 40), (width, height)), scale=255)


def corners(area: Area) -> Points:
    """Clockwise from the top left."""
    left, top, right, bottom = area
    return np.array([(left, top), (right, top), (right, bottom), (left, bottom)])


def moved(points: Points, transform: Points) -> Points:
    return cv2.perspectiveTransform(points.astype(float).reshape(-1, 1, 2), transform).reshape(-1, 2)


def cut(image: Grey, transform: Points, area: Area, scale: float = SCALE) -> Grey:
    """An area of a page, upright. `transform` takes the page's points to the image's pixels."""
    to_page = np.array([[1 / scale, 0, area.left], [0, 1 / scale, area.top], [0, 0, 1]])
    size = round(area.width * scale), round(area.height * scale)
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(image, transform @ to_page, size, flags=flags, borderValue=(255,))
