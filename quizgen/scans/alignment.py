"""Lay a page's image over its printing: the whole by its marks, and then each box by its own outline."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Mapping

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from quizgen.exams.printings import Area, Printing
from quizgen.scans.images import SCALE, Grey, Points, corners, cut, moved

# In points: how far a mark may be from where a fit puts it, and a box on a curled page.
_MISFIT = 7.0
_WANDER = 16.0
_SLOPES = np.linspace(-0.09, 0.09, 19)
_LEAST_OUTLINE = 0.55
_MAX_SQUARES = 7


def find_squares(image: Grey) -> Points:
    """The centres of solid squares that stand alone and have about the size of ours, the squarest first."""
    dark, side = (image < 150).astype(np.uint8), max(image.shape) / 120
    found = []
    for outline in cv2.findContours(dark, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        if not (0.35 * side) ** 2 < (area := cv2.contourArea(outline)) < (1.7 * side) ** 2:
            continue
        (x, y), sides, _ = cv2.minAreaRect(outline)
        fill, reach = area / (sides[0] * sides[1]), 1.3 * max(sides)
        near = dark[max(int(y - reach), 0) : int(y + reach), max(int(x - reach), 0) : int(x + reach)]
        is_solid = dark[int(y), int(x)] and 0.9 * area < near.sum() < 1.8 * area
        if is_solid and fill > 0.75 and max(sides) < 1.6 * min(sides):
            found.append((fill * min(sides) / max(sides), x, y))
    return np.array([centre for _, *centre in sorted(found, reverse=True)]).reshape(-1, 2)


def by_codes(printing: Printing, codes: Mapping[int, Points], squares: Points) -> Points:
    """The transform from the page's points to pixels that agrees with the codes and with most squares."""
    printed = np.concatenate([corners(printing.codes[place]) for place in codes])
    seen = np.concatenate(list(codes.values()))
    rough = _fitted(printed, seen, 0)
    zoom, centres = abs(np.linalg.det(rough)) ** 0.5, _centres(printing)
    choices = []
    for centre, expected in zip(centres, moved(centres, rough), strict=True):
        reach = zoom * (10 + 0.3 * np.linalg.norm(printed - centre, axis=1).min())
        distances = np.linalg.norm(squares - expected, axis=1)
        choices.append([*(index for index in distances.argsort()[:2] if distances[index] < reach), None])
    best, best_rank = rough, (0, 0.0)
    for choice in itertools.product(*choices):
        used = [place for place, index in enumerate(choice) if index is not None]
        if len(used) >= best_rank[0]:
            ours = np.concatenate([printed, centres[used]])
            theirs = np.concatenate([seen, squares[[index for index in choice if index is not None]]])
            transform = _fitted(ours, theirs, len(codes) + len(used))
            misfit = np.linalg.norm(moved(ours, transform) - theirs, axis=1).max() / zoom
            if misfit < 2 * _MISFIT and (rank := (len(used), -misfit)) > best_rank:
                best, best_rank = transform, rank
    return best


def by_squares(printing: Printing, squares: Points) -> Iterator[Points]:
    """Each way in which four of the squares, or else three, could be the page's. Upside down is one."""
    centres = _centres(printing)
    for count in (4, 3):
        for some in itertools.combinations(squares[:_MAX_SQUARES], count):
            seen = _clockwise(np.array(some))
            for ours, turn in itertools.product(itertools.combinations(centres, count), range(count)):
                printed, turned = _clockwise(np.array(ours)), np.roll(seen, turn, axis=0)
                rough = _fitted(printed, turned, 0)
                misfit = np.linalg.norm(moved(printed, rough) - turned, axis=1).max()
                is_large = np.ptp(seen, axis=0).max() > 0.6 * np.ptp(squares, axis=0).max()
                if is_large and misfit < (0.1 if count == 4 else 0.03) * np.ptp(seen, axis=0).max():
                    yield _fitted(printed, turned, count)


def as_it_lies(printing: Printing, image: Grey) -> Iterator[Points]:
    """For a page with no marks left: it is taken to fill the image, either way up."""
    height, width = image.shape
    for turn in (0, 2) if height > width else (1, 3):
        yield _fitted(corners(printing.sheet), np.roll(corners(Area(0, 0, width, height)), turn, axis=0), 4)


def by_outline(image: Grey, transform: Points, box: Area) -> Points | None:
    """The transform that is exact at this box, or None if its four sides are not to be seen."""
    around = box.grown(_WANDER + 8, _WANDER + 8)
    ink: Grey = np.clip((245 - cut(image, transform, around).astype(np.float32)) / 60, 0, 1)
    left, top, right, bottom = (SCALE * (edge - around[n % 2]) for n, edge in enumerate(box))
    across = _two_lines(ink[:, round(left) : round(right)], top, bottom, 2)
    if across is None:
        return None
    middle, (upper, lower, slope) = (left + right) / 2, across
    level = np.array([[1, 0, 0], [slope, 1, -slope * middle], [0, 0, 1]])
    ink = cv2.warpAffine(ink, level[:2], ink.shape[::-1], flags=cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP)
    down = _two_lines(np.ascontiguousarray(ink[round(upper) : round(lower)].T), left, right, 6)
    if down is None:
        return None
    first, last, lean = down[0], down[1], down[2] * (lower - upper) / 2
    found = np.array(
        [(first - lean, upper), (last - lean, upper), (last + lean, lower), (first + lean, lower)]
    )
    return _fitted(corners(box), moved(moved(found, level) / SCALE + around[:2], transform), 4)


def _two_lines(ink: Grey, one: float, other: float, slack: float) -> tuple[float, float, float] | None:
    """The rows and slope of two parallel lines that run right across, about as far apart as these two."""
    height, width = ink.shape
    columns = min(width, 48)
    strips = cv2.resize(ink, (columns, height), interpolation=cv2.INTER_AREA)
    offsets = (np.arange(columns) - (columns - 1) / 2) * width / columns
    rises = np.rint(_SLOPES[:, None] * offsets).astype(int)
    cover = _along(cv2.dilate(strips, np.ones((3, 1), np.uint8)), rises)
    # Of the rows that a thick line covers, its middle scores highest.
    score = cover + _along(cv2.GaussianBlur(strips, (1, 7), 1.5), rises)
    starts = np.arange(round(one - SCALE * _WANDER), round(one + SCALE * _WANDER))
    gaps = np.arange(round(other - one - SCALE * slack), round(other - one + SCALE * slack) + 1)
    ends = (starts[:, None] + gaps).clip(0, height - 1)
    pairs = score[:, starts, None] * score[:, ends] - 0.01 * abs(gaps - (other - one))
    slope, start, gap = np.unravel_index(pairs.argmax(), pairs.shape)
    if min(cover[slope, starts[start]], cover[slope, ends[start, gap]]) < _LEAST_OUTLINE:
        return None
    return float(starts[start]), float(ends[start, gap]), float(_SLOPES[slope])


def _along(strips: Grey, rises: Points) -> Grey:
    """The mean along a line, for each slope and each row. `rises` has each slope's rise at each column."""
    reach = abs(rises).max()
    columns = np.pad(np.ascontiguousarray(strips.T), ((0, 0), (reach, reach)), "edge")
    shifted = sliding_window_view(columns, len(strips), axis=1)
    return np.asarray(shifted[np.arange(len(columns)), rises + reach].mean(axis=1))


def _centres(printing: Printing) -> Points:
    return np.array([corners(square).mean(axis=0) for square in printing.squares])


def _clockwise(points: Points) -> Points:
    x, y = (points - points.mean(axis=0)).T
    return np.asarray(points[np.arctan2(y, x).argsort()])


def _fitted(printed: Points, seen: Points, marks: int) -> Points:
    """Four marks far apart fix a perspective, and three a shear. Fewer fix only a turn and a size."""
    if marks >= 4 and (transform := cv2.findHomography(printed, seen)[0]) is not None:
        return np.asarray(transform)
    if marks == 3:
        return np.vstack([np.linalg.lstsq(np.c_[printed, np.ones(len(printed))], seen)[0].T, [0, 0, 1]])
    turn, shift = np.polyfit(printed @ [1, 1j], seen @ [1, 1j], 1)
    return np.array([[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]])
