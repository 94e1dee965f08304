"""Reasons not to trust a reading, found by holding it against the ink.

The recogniser reads straight through a strike, and passes over what it makes nothing of, as sure as ever.
"""

from __future__ import annotations

import re
from collections.abc import Sequence

from quizgen.scans.decoding import likelihood, peaks
from quizgen.scans.images import Grey, Points
from quizgen.scans.ink import Blot, Ink

# In heights of the writing.
_STRIKE, _SHORT_STRIKE = 1.9, 1.1
_SCRIBBLE = 2.9
_UNREAD = 0.9
_LONG_DIGIT, _LONGEST_DIGIT = 2.3, 3.6
# A 6's tail may close on its bowl.
_MOST_LOOPS = dict.fromkeys("1357CEFGHIJKL", 0) | dict.fromkeys("0249AD", 1) | dict.fromkeys("68B", 2)
_MOST_FIGURES = 5
_LEAST_CHANCE_OF_A_DIGIT = 0.25
# Logarithms of how much likelier the reading must be than the same with a point or a sign changed.
_LEAD_OF_A_WHOLE_NUMBER = 6.5
_LEAD_OTHERWISE = 2.5


def alteration(ink: Ink, text: str, at: Points) -> str:
    """Why the answer may have been taken back or added to, if it may. `at` has each character's place."""
    if ink.spills:
        return "The writing runs out of the box."
    is_word = text.isalpha()  # Its letters may be joined.
    widest = max(blot.width for blot in ink.blots) / ink.height
    strike = _SHORT_STRIKE if is_short(text) else _STRIKE
    if (widest > _SCRIBBLE and not is_word) or ink.longest_line > strike:
        return "It may be struck out."
    if any(_is_written_over(ink, blot, text, at) for blot in ink.blots):
        return "It may be written over."
    large = (blot for blot in ink.blots if blot.size > 0.4 * ink.height)
    spots = (blot.left + share * blot.width for blot in large for share in (0.15, 0.85))
    # Two numbers side by side are read as one long one.
    decimal = re.match(r"-?(\d*)[.,](\d+)", text)
    is_long = decimal and len("".join(decimal.groups()).lstrip("0")) > _MOST_FIGURES
    if is_long or ink.is_stacked or any(abs(at - spot).min() > _UNREAD * ink.height for spot in spots):
        return "There may be a second answer."
    return ""


def is_short(text: str) -> bool:
    """Whether it is a lone character, or options' letters: nothing else in it would betray a misreading."""
    return bool(re.fullmatch(r"\w[.,]?|[A-La-l]([.,][A-La-l])+[.,]?|[A-L][A-L.,]+", text))


def _is_written_over(ink: Ink, blot: Blot, text: str, at: Points) -> bool:
    """A digit with another under it has more line than it needs, and more loops."""
    digits = "".join(c for c, place in zip(text, at, strict=True) if blot.left - 3 < place < blot.right + 3)
    if not digits or not set(digits) <= _MOST_LOOPS.keys():
        return False
    length = ink.length(blot) / len(digits)
    has_more_loops = ink.loops(blot) > sum(map(_MOST_LOOPS.__getitem__, digits))
    return length > _LONGEST_DIGIT or (has_more_loops and (length > _LONG_DIGIT or is_short(text)))


def is_digit_unsure(views: Sequence[Grey], text: str) -> bool:
    """Whether any look barely saw a digit, up to the third figure. The rest may have carried the reading."""
    figures = re.match(r"[-0.,]*(?:\d[.,]?){0,3}", text)
    digits = [place for place, character in enumerate(figures[0] if figures else "") if character.isdigit()]
    return any((peaks(view, text)[digits] < _LEAST_CHANCE_OF_A_DIGIT).any() for view in views)


def marks_unread(ink: Ink, text: str) -> tuple[int, int]:
    """How many more points, and how many more leading signs, the ink has than the text."""
    return len(ink.points) - len(re.findall("[.,]", text)), ink.is_signed - ("-" in text[:3])


def is_mark_unsure(ink: Ink, views: Sequence[Grey], text: str) -> bool:
    """A point or a minus sign is the easiest thing to lose, and the costliest, so a hint of one is enough."""
    points, signs = marks_unread(ink, text)
    if points > 0 or signs > 0 or re.match(r"-?0\d", text):
        return True
    others = {}
    if signs or not text.startswith("-"):
        others[text[1:] if text.startswith("-") else f"-{text}"] = _LEAD_OTHERWISE
    if points:
        others[re.sub("[.,]", "", text, count=1)] = _LEAD_OTHERWISE
    if whole := re.match(r"-?(\d+)(?![\d.,])", text):
        places = range(whole.start(1) + 1, whole.end())
        others |= {f"{text[:place]}.{text[place:]}": _LEAD_OF_A_WHOLE_NUMBER for place in places}
    return any(
        likelihood(view, text) - likelihood(view, other) < lead
        for view in views
        for other, lead in others.items()
    )
