"""Read one answer box, and say whether anything about it calls for a person. The key has no part in this."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cache

import cv2
import numpy as np

from quizgen.scans.decoding import likeliest, likelihood, places
from quizgen.scans.doubts import alteration, is_digit_unsure, is_mark_unsure, is_short, marks_unread
from quizgen.scans.images import Grey
from quizgen.scans.ink import Ink, ink_in
from quizgen.scans.quantities import Quantities, with_lookalikes
from quizgen.scans.recogniser import ALPHABET, chances
from quizgen.scans.stored import EMPTY, BoxReading
from quizgen.units import Unit

# Each look: the blank above and below as a share of the height, the widening, and the thinning of strokes.
_LOOKS = ((0.2, 1.0, 1.0), (0.1, 1.2, 2.5))
_HOOKED_ONE = 0.9
"""The chance that what looks like a 7, but has a hook for a bar, is a 1."""
# Logarithms of chances.
_FREE_FORM = -9.0
_AGAINST_THE_INK = -2.0
_LEAST_LIKELIHOOD = -8.0
_LEAST_IF_SHORT = -0.7
_LEAST_LEAD = 0.7
_ILLEGIBLE = "The writing is hard to read."

_quantities = cache(Quantities)


@dataclass(frozen=True)
class _Look:
    chances: Grey
    left: float
    width: float
    """Of the line that was read, in the box's pixels."""


@dataclass(frozen=True)
class _Candidate:
    score: float
    seen: str
    """In the recogniser's alphabet."""
    typed: str


def read_box(crop: Grey, unit: Unit | None) -> BoxReading:
    """`crop` is as `ink_in` takes it. `unit` is the one asked for, or None for words or a formula."""
    ink = ink_in(crop)
    if ink is None:
        return BoxReading(text="", doubt=EMPTY)
    return _read(ink, [_look(ink, *look) for look in _LOOKS], unit)


def _read(ink: Ink, looks: list[_Look], unit: Unit | None) -> BoxReading:
    if not (candidates := sorted(_candidates(ink, looks, unit), key=lambda candidate: -candidate.score)):
        return BoxReading(doubt=_ILLEGIBLE)
    best, *others = candidates
    rival = next((other for other in others if _gist(other.seen) != _gist(best.seen)), None)
    views = [with_lookalikes(look.chances) for look in looks]
    at = looks[0].left + looks[0].width * np.array(places(views[0], best.seen))
    doubt = alteration(ink, best.seen, at)
    if not doubt and unit is not None and is_mark_unsure(ink, views, best.seen):
        doubt = "A point or a sign may be misread."
    if not doubt and best.score < (_LEAST_IF_SHORT if is_short(best.seen) else _LEAST_LIKELIHOOD):
        doubt = _ILLEGIBLE
    if not doubt and rival and best.score - rival.score < _LEAST_LEAD:
        doubt = f"It could also be {rival.typed}."
    if not doubt and unit is not None and is_digit_unsure(views, best.seen):
        doubt = _ILLEGIBLE
    return BoxReading(text=best.typed, doubt=doubt)


def _look(ink: Ink, blank: float, stretch: float, thinning: float) -> _Look:
    darkness = ink.darkness**thinning
    for point in ink.points:  # The recogniser overlooks a point that is a mere touch of the pen.
        centre = round(point.middle), (point.top + point.bottom) // 2
        cv2.circle(darkness, centre, round(max(0.08 * ink.height, 0.6 * ink.pen)), (1,), -1)
    left, right = ink.blots[0].left, max(blot.right for blot in ink.blots)
    top, bottom = min(blot.top for blot in ink.blots), max(blot.bottom for blot in ink.blots)
    tall = max(bottom - top, 16)
    down, across = round((tall * (1 + 2 * blank) - bottom + top) / 2), round(0.3 * tall)
    line = np.pad(darkness[top:bottom, left:right], ((down, down), (across, across)))
    return _with_hooked_ones(_Look(chances(line, stretch), left - across, line.shape[1]), ink)


def _with_hooked_ones(look: _Look, ink: Ink) -> _Look:
    """The recogniser takes a 1 with a long upstroke for a 7, and is sure of it."""
    seen, one, seven = look.chances.copy(), ALPHABET.index("1"), ALPHABET.index("7")
    at = look.left + look.width * (np.arange(len(seen)) + 0.5) / len(seen)
    for blot in filter(ink.is_hooked, ink.letters):
        moved = _HOOKED_ONE * seen[:, seven] * (blot.left < at) * (at < blot.right)
        seen[:, one] += moved
        seen[:, seven] -= moved
    return replace(look, chances=seen)


def _candidates(ink: Ink, looks: list[_Look], unit: Unit | None) -> list[_Candidate]:
    """The likeliest texts of any kind and, where a quantity is asked for, the likeliest quantities."""
    plain = [look.chances for look in looks]
    found = [
        _Candidate(_likelihood(plain, text) + _FREE_FORM * (unit is not None), text, text)
        for text in filter(None, likeliest(plain[0], bool)[:3])
    ]
    if unit is not None:
        quantities, views = _quantities(unit), list(map(with_lookalikes, plain))
        for text in dict.fromkeys(text for view in views for text in likeliest(view, quantities.can_begin)):
            if spelt := quantities.spelt(text):
                unread = sum(map(abs, marks_unread(ink, text)))
                score = _likelihood(views, text) + spelt[1] + _AGAINST_THE_INK * unread
                found.append(_Candidate(score, text, spelt[0]))
    return found


def _likelihood(views: list[Grey], text: str) -> float:
    return sum(likelihood(view, text) for view in views) / len(views)


def _gist(text: str) -> str:
    """Two readings that differ only in case, or from the fourth figure on, are the same answer."""
    figures = re.match(r"(-?[0.]*[1-9]\.?\d\.?\d)([\d.]*)(.*)", text := text.lower().replace(",", "."))
    return (
        f"{figures[1]}{re.sub('[0-9]', '0', figures[2]).partition('.')[0]}{figures[3]}" if figures else text
    )
