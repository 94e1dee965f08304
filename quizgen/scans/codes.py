"""Read the codes on a page's image."""

from __future__ import annotations

from collections.abc import Iterator

import cv2
import numpy as np
import zxingcpp

from quizgen.exams.printings import PLACES, PageCode
from quizgen.scans.decoding import likeliest, likelihood
from quizgen.scans.images import Grey, Points
from quizgen.scans.recogniser import chances

Sightings = dict[PageCode, dict[int, Points]]
"""For each page that is named, the corners of its codes by their places: clockwise from the top left."""

_QR = zxingcpp.barcode_formats_from_str("QRCode")


def find_codes(image: Grey) -> Sightings:
    """`image` is evenly lit. Harder tries stop once both of a page's codes are read."""
    found: Sightings = {}
    for view, zoom, binarizer in _views(image):
        for code in zxingcpp.read_barcodes(view, _QR, try_invert=False, binarizer=binarizer):
            page, place = PageCode.parse(code.text[:-1]), code.text[-1:]
            if page and place in PLACES:
                at = code.position
                corners = [(p.x, p.y) for p in (at.top_left, at.top_right, at.bottom_right, at.bottom_left)]
                found.setdefault(page, {}).setdefault(PLACES.index(place), np.array(corners) / zoom)
        if any(len(places) == len(PLACES) for places in found.values()):
            break
    return found


def _views(image: Grey) -> Iterator[tuple[Grey, float, zxingcpp.Binarizer]]:
    local, fixed = zxingcpp.Binarizer.LocalAverage, zxingcpp.Binarizer.FixedThreshold
    yield image, 1, local
    sharp = cv2.addWeighted(image, 2.5, cv2.GaussianBlur(image, (0, 0), 2), -1.5, 0)
    yield sharp, 1, fixed
    yield cv2.resize(sharp, None, fx=1.5, fy=1.5), 1.5, local
    # A copier's black and white has ragged edges and specks, and its black may have spread.
    smooth = cv2.GaussianBlur(cv2.resize(image, None, fx=1.5, fy=1.5), (0, 0), 1.2)
    yield cv2.convertScaleAbs(smooth, alpha=1.5), 1.5, fixed


def read_typed_code(crop: Grey) -> PageCode | None:
    """The code at the foot of a page, from an upright crop with room round it."""
    darkness = np.clip((235 - crop.astype(np.float32)) / 180, 0, 1)
    joined = cv2.dilate((darkness > 0.3).astype(np.uint8), np.ones((1, 25), np.uint8))
    for left, top, width, height, _ in cv2.connectedComponentsWithStats(joined)[2][1:]:
        if 7 * height < width < 25 * height and height > 12:
            seen = chances(np.pad(darkness[top : top + height, left : left + width], 8))
            text = likeliest(seen, bool)[0]
            # Nothing checks the page's number but the boxes, so the reading must be sure.
            return PageCode.parse(text) if likelihood(seen, text) > -1 else None
    return None
