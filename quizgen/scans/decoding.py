"""From the recogniser's chances to texts. Its slices may repeat a character, or have none (CTC)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from itertools import pairwise
from operator import itemgetter

import numpy as np

from quizgen.scans.images import Grey
from quizgen.scans.recogniser import ALPHABET

_BEAM = 12
_LEAST = 2e-4
"""A text that is so much less likely than the best is not followed further."""


def likeliest(chances: Grey, can_begin: Callable[[str], bool]) -> list[str]:
    """The few likeliest texts, of those that `can_begin` allows at each step."""
    beam = {"": [1.0, 0.0]}  # The chance of each text so far: ending on no character, and on its last.
    for row in chances:
        options = [(ALPHABET[index], float(row[index])) for index in np.flatnonzero(row > _LEAST) if index]
        options.sort(key=itemgetter(1), reverse=True)
        gap, best = max(float(row[0]), 1e-9), 0.0
        grown: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for text, (after_gap, on_last) in beam.items():
            either = after_gap + on_last
            grown[text][0] += either * gap
            best = max(best, either * gap)
            if text:
                grown[text][1] += on_last * float(row[ALPHABET.index(text[-1])])
            for character, chance in options:
                if either * chance < _LEAST * best:
                    break
                if can_begin(longer := text + character):
                    reached = (after_gap if text.endswith(character) else either) * chance
                    grown[longer][1] += reached
                    best = max(best, reached)
        ranked = sorted(((ends[0] + ends[1], text) for text, ends in grown.items()), reverse=True)[:_BEAM]
        beam = {text: grown[text] for chance, text in ranked if chance >= _LEAST * ranked[0][0]}
    return list(beam)


def likelihood(chances: Grey, text: str) -> float:
    """The logarithm of a text's chance."""
    return float(np.log(_forward(chances, text)[-1, -2:].sum() + 1e-300))


def places(chances: Grey, text: str) -> list[float]:
    """Where each character most likely stands, as a share of the line's length."""
    return list((_slices(chances, text) + 0.5) / len(chances))


def peaks(chances: Grey, text: str) -> Grey:
    """The chance of each character, where it most likely stands."""
    return np.asarray(chances[_slices(chances, text), [ALPHABET.index(character) for character in text]])


def _slices(chances: Grey, text: str) -> Grey:
    both = _forward(chances, text) * _forward(chances[::-1], text[::-1])[::-1, ::-1]
    both /= _emitted(chances, text)
    return np.asarray(both[:, 1::2].argmax(axis=0))


def _emitted(chances: Grey, text: str) -> Grey:
    return chances[:, [0, *(index for character in text for index in (ALPHABET.index(character), 0))]] + 1e-9


def _forward(chances: Grey, text: str) -> Grey:
    """For each slice, the chance of having come to each character of the text, or to the gap beside it."""
    emitted = _emitted(chances, text)
    can_skip = np.zeros(emitted.shape[1])
    can_skip[3::2] = [one != other for one, other in pairwise(text)]
    reached = np.zeros((len(emitted) + 1, emitted.shape[1] + 2))
    reached[0, 2] = 1
    for before, now, row in zip(reached, reached[1:], emitted, strict=False):
        now[2:] = (before[2:] + before[1:-1] + before[:-2] * can_skip) * row
    return reached[1:, 2:]
