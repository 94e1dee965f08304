"""Read one answer box, and say whether anything about it calls for a person. The key has no part in this."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache

import cv2
import numpy as np

from quizgen.scans.decoding import likeliest, likelihood, places
from quizgen.scans.images import Grey
from quizgen.scans.ink import Ink, ink_in
from quizgen.scans.quantities import Quantities, with_lookalikes
from quizgen.scans.recogniser import chances
from quizgen.scans.stored import EMPTY, BoxReading
from quizgen.units import Unit

# Each look: the blank above and below as a share of the height, the widening, and the thinning of strokes.
_LOOKS = ((0.2, 1.0, 1.0), (0.1, 1.2, 2.5))
# Logarithms of chances.
_FREE_FORM = -9.0
_AGAINST_THE_INK = -2.0
_LEAST_LIKELIHOOD = -8.0
_LEAST_LEAD = 0.7
_LEAST_LEAD_OVER_A_MARK = 5.0
# In heights of the writing.
_STRIKE = 1.9
_SCRIBBLE = 2.9
_UNREAD = 0.9
_OVERWRITTEN = 3.8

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
    best, *others = sorted(_candidates(ink, looks, unit), key=lambda candidate: -candidate.score)
    rival = next((other for other in others if _gist(other.seen) != _gist(best.seen)), None)
    doubt = _altered(ink, looks[0], best.seen)
    if not doubt and unit is not None and _may_lack_a_mark(ink, looks, best.seen):
        doubt = "A point or a sign may have been missed."
    if not doubt and best.score < _LEAST_LIKELIHOOD:
        doubt = "The writing is hard to read."
    if not doubt and rival and best.score - rival.score < _LEAST_LEAD:
        doubt = f"It could also be {rival.typed}."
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
    return _Look(chances(line, stretch), left - across, line.shape[1])


def _candidates(ink: Ink, looks: list[_Look], unit: Unit | None) -> list[_Candidate]:
    """The likeliest texts of any kind and, where a quantity is asked for, the likeliest quantities."""
    plain = [look.chances for look in looks]
    found = [
        _Candidate(_likelihood(plain, text) + _FREE_FORM * (unit is not None), text, text)
        for text in dict.fromkeys(text for view in plain for text in likeliest(view, bool)[:3])
    ]
    if unit is not None:
        quantities, views = _quantities(unit), list(map(with_lookalikes, plain))
        for text in dict.fromkeys(text for view in views for text in likeliest(view, quantities.can_begin)):
            if spelt := quantities.spelt(text):
                score = (
                    _likelihood(views, text) + spelt[1] + _AGAINST_THE_INK * sum(_disagreements(ink, text))
                )
                found.append(_Candidate(score, text, spelt[0]))
    return found


def _likelihood(views: list[Grey], text: str) -> float:
    return sum(likelihood(view, text) for view in views) / len(views)


def _gist(text: str) -> str:
    return text.lower().replace(",", ".")


def _disagreements(ink: Ink, text: str) -> tuple[int, int]:
    """How many points and signs the ink has that the text lacks, and the other way round."""
    extra = len(ink.points) - len(re.findall("[.,]", text)), ink.is_signed - ("-" in text[:3])
    return sum(max(count, 0) for count in extra), sum(max(-count, 0) for count in extra)


def _may_lack_a_mark(ink: Ink, looks: list[_Look], text: str) -> bool:
    """A point or a minus sign is the easiest thing to lose, and the costliest, so a hint of one is enough."""
    others = [] if text.startswith("-") else [f"-{text}"]
    if whole := re.match(r"-?(\d+)(?![\d.,])", text):
        others += [f"{text[:place]}.{text[place:]}" for place in range(whole.start(1) + 1, whole.end())]
    views = [with_lookalikes(look.chances) for look in looks]
    is_hinted = (
        likelihood(view, text) - likelihood(view, other) < _LEAST_LEAD_OVER_A_MARK
        for view in views
        for other in others
    )
    return bool(_disagreements(ink, text)[0]) or any(is_hinted)


def _altered(ink: Ink, look: _Look, text: str) -> str:
    """The recogniser reads straight through a strike, and passes over what it makes nothing of."""
    if not text:
        return "The writing is hard to read."
    if ink.spills:
        return "The writing runs out of the box."
    at = look.left + look.width * np.array(places(with_lookalikes(look.chances), text))
    is_word = text.isalpha()  # Its letters may be joined.
    for blot in ink.blots:
        held = [c for c, place in zip(text, at, strict=True) if blot.left - 3 < place < blot.right + 3]
        if blot.width > _SCRIBBLE * ink.height and not is_word:
            return "It may be struck out."
        if "".join(held).isdigit() and blot.area / ink.pen / len(held) > _OVERWRITTEN * ink.height:
            return "It may be written over."
    if ink.longest_line > _STRIKE:
        return "It may be struck out."
    spots = [
        b.left + share * b.width for b in ink.blots if b.size > 0.4 * ink.height for share in (0.15, 0.85)
    ]
    if ink.is_stacked or any(abs(at - spot).min() > _UNREAD * ink.height for spot in spots):
        return "There may be a second answer."
    return ""
