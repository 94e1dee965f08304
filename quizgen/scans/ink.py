"""The writing in one box, as shapes: what can be told about it without reading it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from quizgen.scans.images import SCALE, Grey

MARGIN = 4.0
"""How much of the page round a box is looked at with it, in points. The next box is 6 away."""

_EDGE = round(MARGIN * SCALE)
_FAINTEST = 30
_INK = 0.33
_LEAST_LETTER = 4 * SCALE


@dataclass(frozen=True)
class Blot:
    """A connected piece of ink, in pixels."""

    left: int
    top: int
    width: int
    height: int
    area: int
    label: int

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def middle(self) -> float:
        return self.left + self.width / 2

    @property
    def size(self) -> int:
        return max(self.width, self.height)


@dataclass(frozen=True)
class Ink:
    shades: Grey
    """From 0 for paper to 1 for the pen, with the box's outline taken out."""
    labels: Grey
    """Each pixel's blot, or 0."""
    blots: tuple[Blot, ...]
    """From left to right."""

    @cached_property
    def darkness(self) -> Grey:
        """The shades, without grain and stray specks."""
        return np.asarray(self.shades * cv2.dilate((self.labels > 0).astype(np.uint8), np.ones((3, 3))))

    @cached_property
    def letters(self) -> list[Blot]:
        """The blots that stand tall, as digits do."""
        tallest = max(blot.height for blot in self.blots)
        return [blot for blot in self.blots if blot.height >= 0.55 * tallest]

    @cached_property
    def height(self) -> float:
        return float(np.median([blot.height for blot in self.letters]))

    @cached_property
    def points(self) -> list[Blot]:
        """Decimal points and commas. One may be fainter than a stroke, or blurred into a digit."""
        for level in (_INK, 0.16, 0.55, 0.75):
            blots = (blot for blot in _blots(self.shades > level)[1] if blot.area > 2)
            if found := [blot for blot in blots if self._is_point(blot) and self._stands_out(blot, level)]:
                return found
        return []

    def _is_point(self, blot: Blot) -> bool:
        """Small, low on the line, and in a gap of its own."""
        near = sorted(self.letters, key=lambda other: abs(other.middle - blot.middle))[:2]
        line, height = min(other.bottom for other in near), self.height
        is_small = blot.width <= 0.33 * height and blot.height <= 0.5 * height
        is_low = line - 0.4 * height < blot.top < line + 0.25 * height and blot.bottom > line - 0.25 * height
        is_within = any(o.left + 1 < blot.left and blot.right < o.right - 1 for o in near)
        is_among = self.letters[0].left - 0.7 * height < blot.left < self.letters[-1].left
        return is_small and is_low and is_among and not is_within

    def _stands_out(self, blot: Blot, level: float) -> bool:
        """From the grain of the paper, and from the ups and downs of a stroke."""
        return bool(self.shades[blot.top : blot.bottom, blot.left : blot.right].max() > level + 0.07)

    @property
    def is_signed(self) -> bool:
        """Whether it begins with a dash."""
        first, letter = self.blots[0], self.letters[0]
        is_flat = first.width >= 1.5 * first.height and first.height < 0.4 * self.height
        return is_flat and first.right < letter.left + 0.3 * letter.width

    @property
    def spills(self) -> bool:
        """Whether it runs on past an end of the box, where more of it may be."""
        return bool((self.shades[_EDGE:-_EDGE, [*range(2, 7), *range(-7, -2)]] > _INK).sum() > 8)

    @property
    def is_stacked(self) -> bool:
        """Whether one thing is written above another."""
        large = [blot for blot in self.blots if blot.height > 0.45 * self.height]
        return any(
            one.bottom < other.top + 0.15 * self.height
            and min(one.right, other.right) - max(one.left, other.left) > 0.5 * min(one.width, other.width)
            for one in large
            for other in large
        )

    @cached_property
    def longest_line(self) -> float:
        """Of the straight strokes that run across rather than down, in heights of the writing."""
        inked = cv2.dilate((self.labels > 0).astype(np.uint8), np.ones((3, 1), np.uint8))
        longest = 0.0
        for blot in self.blots:
            if blot.width > max(self.height, longest):
                piece = np.pad(inked[blot.top : blot.bottom, blot.left : blot.right], 1)
                across = np.arange(piece.shape[1])
                for slope in np.linspace(-0.6, 0.6, 41):
                    rise = np.rint(slope * across).astype(int)
                    rows = np.arange(-rise.max(), len(piece) - rise.min())[:, None] + rise
                    gaps = np.flatnonzero(piece[rows.clip(0, len(piece) - 1), across] == 0)
                    longest = max(longest, float(np.diff(gaps).max()))
        return longest / self.height

    def is_hooked(self, blot: Blot) -> bool:
        """Whether its top climbs steadily from the left, as a 1's upstroke does. A 7's bar is level."""
        upper = self._mask(blot)[: (blot.height + 1) // 2]
        tops = upper.argmax(axis=0)[upper.any(axis=0)] / blot.height
        climb = tops[: tops.argmin() + 1]
        is_steady = np.diff(climb).min(initial=0) > -0.2  # The bar across a 7 makes a step.
        starts_low = np.median(tops[: len(tops) // 3 + 1]) > 0.2
        return bool(blot.width < 1.05 * blot.height and is_steady and starts_low)

    def loops(self, blot: Blot) -> int:
        return len(cv2.findContours(self._mask(blot), cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)[0]) - 1

    def length(self, blot: Blot) -> float:
        """How far the pen went, in heights of the writing."""
        return blot.area / self.pen / max(self.height, blot.height)

    @cached_property
    def pen(self) -> float:
        """The usual width of a stroke."""
        widths = []
        for blot in self.letters:
            outlines = cv2.findContours(self._mask(blot), cv2.RETR_LIST, cv2.CHAIN_APPROX_NONE)[0]
            widths.append(2 * blot.area / max(sum(cv2.arcLength(line, True) for line in outlines), 1))
        return float(np.median(widths))

    def _mask(self, blot: Blot) -> Grey:
        return np.asarray(self.labels[blot.top : blot.bottom, blot.left : blot.right] == blot.label, np.uint8)


def ink_in(crop: Grey) -> Ink | None:
    """The writing in an upright box with `MARGIN` round it. None if the box is empty."""
    darkness = np.maximum(np.median(crop) - crop.astype(np.float32), 0)
    darkness = _without_outline(_without_outline(darkness).T).T
    strokes = darkness[darkness > _FAINTEST]
    if not strokes.size:
        return None
    shades = np.ascontiguousarray(np.minimum(darkness / max(np.percentile(strokes, 85), 60), 1))
    labels, blots = _blots(shades > _INK)
    inside = set(np.unique(labels[_EDGE + 4 : -_EDGE - 4, _EDGE + 4 : -_EDGE - 4]))
    blots = [blot for blot in blots if blot.label in inside]
    large = [blot for blot in blots if blot.size >= _LEAST_LETTER]
    if not large:
        return None
    reach = 0.7 * max(blot.height for blot in large)
    left, right = min(blot.left for blot in large) - reach, max(blot.right for blot in large) + reach
    top, bottom = min(blot.top for blot in large) - 4, max(blot.bottom for blot in large) + 8
    kept = [
        b
        for b in blots
        if b.area > 1 and left < b.right and b.left < right and top < b.bottom and b.top < bottom
    ]
    mask = np.isin(labels, [blot.label for blot in kept])
    return Ink(shades, labels * mask, tuple(sorted(kept, key=lambda blot: blot.left)))


def _blots(mask: Grey) -> tuple[Grey, list[Blot]]:
    _, labels, stats, _ = cv2.connectedComponentsWithStats(mask.astype(np.uint8))
    return labels, [Blot(*[*row, label]) for label, row in enumerate(stats.tolist()) if label]


def _without_outline(darkness: Grey) -> Grey:
    """Wipes the top and bottom sides, but for strokes that cross them or come down to them."""
    wiped = darkness.copy()
    for view in (wiped, wiped[::-1]):
        band = view[_EDGE - 6 : _EDGE + 7]
        length = min(91, view.shape[1] // 2 | 1)
        side = cv2.morphologyEx(cv2.dilate(band, np.ones((3, 5))), cv2.MORPH_OPEN, np.ones((1, length)))
        band *= side < np.maximum(0.3 * side.max(axis=0), 15)
        outer, inner = view[_EDGE - 4], view[_EDGE + 4]
        crossing = np.minimum(cv2.dilate(outer[None], np.ones((1, 5)))[0], inner)
        view[_EDGE - 3 : _EDGE + 4] = crossing
    return wiped
