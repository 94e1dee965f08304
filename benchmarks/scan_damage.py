"""What printers, students, copiers and phones do to a page. All of it is simulated."""

from __future__ import annotations

import cv2
import numpy as np
from PIL import Image

from quizgen.exams.printings import Printing
from quizgen.scans.images import SCALE, Grey

_LETTER = (612, 792)


def handled(page: Grey, printing: Printing, chance: np.random.Generator) -> Grey:
    """One page in ten has a corner torn off, and one in ten a code scribbled over. Some have both."""
    height, width = page.shape
    if chance.random() < 0.1:
        x, y = chance.integers(2, size=2)
        across, down = chance.uniform(90, 140, 2) * SCALE * (1 - 2 * np.array([x, y]))
        corner = np.array([x * width, y * height])
        cv2.fillPoly(page, [np.int32(corner + np.array([(0, 0), (across, 0), (0, down)]))], (255,))
    if chance.random() < 0.1:
        code = printing.codes[chance.integers(2)].grown(5, 5)
        cv2.polylines(page, [np.int32(chance.uniform(code[:2], code[2:], (30, 2)) * SCALE)], False, (30,), 4)
    if chance.random() < 0.3:  # shrunk to fit, perhaps on Letter
        size = np.array(_LETTER) * SCALE if chance.random() < 0.5 else np.array([width, height])
        zoom = chance.uniform(0.92, 1) * min(size / (width, height))
        shift = (size - zoom * np.array([width, height])) / 2
        page = cv2.warpAffine(page, np.c_[zoom * np.eye(2), shift], np.int32(size), borderValue=(255,))
    return page


def copied(page: Grey, chance: np.random.Generator) -> Image.Image:
    """At 150, 200 or 300 dpi, up to 3° askew, in grey or in black and white."""
    size = page.shape[::-1]
    turn = cv2.getRotationMatrix2D(np.array(size) / 2, chance.uniform(-3, 3), 1)
    zoom = chance.choice([150, 200, 200, 300]) / 200
    page = cv2.resize(
        cv2.warpAffine(page, turn, size, borderValue=(255,)),
        None,
        fx=zoom,
        fy=zoom,
        interpolation=cv2.INTER_AREA,
    )
    page = np.rot90(_sensed(page, 0.6, chance), chance.integers(4))
    if chance.random() < 0.5:
        return Image.fromarray(page)
    return Image.fromarray((page > chance.uniform(135, 185)) & (chance.random(page.shape, np.float32) > 3e-5))


def photographed(page: Grey, chance: np.random.Generator) -> Image.Image:
    """On a table at about 180 dpi: bowed by up to 3 mm, seen at an angle, unevenly lit and blurred."""
    height, width = page.shape
    y, x = np.mgrid[:height, :width].astype(np.float32)
    bow = chance.uniform(-24, 24, 2).astype(np.float32)
    page = cv2.remap(
        page,
        x + bow[0] * np.sin(np.pi * y / height),
        y + bow[1] * np.sin(np.pi * x / width),
        cv2.INTER_LINEAR,
        borderValue=(80,),
    )
    corners = np.float32([(0, 0), (width, 0), (width, height), (0, height)])
    turn = cv2.getRotationMatrix2D((0, 0), chance.uniform(-12, 12) + 90 * chance.integers(4), 0.9)[:, :2]
    seen = (corners + chance.uniform(-0.06, 0.06, (4, 2)) * width) @ turn.T
    view = cv2.getPerspectiveTransform(corners, np.float32(seen - seen.min(axis=0) + 50))
    page = cv2.warpPerspective(page, view, np.int32(np.ptp(seen, axis=0) + 100), borderValue=(80,))
    light = cv2.resize(chance.uniform(0.5, 1, (3, 3)).astype(np.float32), page.shape[::-1])
    return Image.fromarray(
        _sensed((0.85 * page.astype(np.float32) + 25) * light, chance.uniform(0.8, 1.3), chance)
    )


def _sensed(page: Grey, blur: float, chance: np.random.Generator) -> Grey:
    noise = 5 * chance.standard_normal(page.shape, np.float32)
    return (cv2.GaussianBlur(page, (0, 0), blur) + noise).clip(0, 255).astype(np.uint8)
