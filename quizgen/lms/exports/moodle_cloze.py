"""Moodle's embedded answers: gaps written in a question's text."""

from __future__ import annotations

import html
import itertools
import re
from collections.abc import Sequence
from dataclasses import dataclass

_MAX_TOTAL = 1000
_SPECIAL = re.compile(r'[{}~#\\"]')
_LIKE_A_GAP = re.compile(r"\{(?=#|\d*:)")


@dataclass(frozen=True)
class Answer:
    """An option as HTML, or a number with its tolerance."""

    text: str
    credit: float
    tolerance: str = ""
    feedback: str = ""


def gap(form: str, weight: int, answers: Sequence[Answer]) -> str:
    """As it is written in the question's text."""
    alternatives = (
        _share(answer.credit)
        + (f"{answer.text}:{answer.tolerance}" if answer.tolerance else _escaped(answer.text))
        + (f"#{_escaped(answer.feedback)}" if answer.feedback else "")
        for answer in answers
    )
    return f"{{{weight}:{form}:{'~'.join(alternatives)}}}"


def weights(points: Sequence[float]) -> list[int]:
    """Moodle takes only whole numbers: the points if they are whole, else the least in their proportions.

    >>> weights([4, 8]), weights([1.5, 1]), weights([10 / 3, 20 / 3])
    ([4, 8], [3, 2], [1, 2])
    """
    scales = itertools.chain([1.0], (total / sum(points) for total in range(1, _MAX_TOTAL + 1)))
    whole = (s for s in scales if all(abs(p * s - round(p * s)) <= 1e-9 * p * s for p in points))
    scale = next(whole, _MAX_TOTAL / sum(points))
    return [max(1, round(share * scale)) if share else 0 for share in points]


def inert(text: str) -> str:
    """HTML in which Moodle finds neither a gap nor its own placeholder for one."""
    return _LIKE_A_GAP.sub("&#123;", text)


def _share(credit: float) -> str:
    return "=" if credit == 1 else f"%{credit * 100:.5f}".rstrip("0").rstrip(".") + "%"


def _escaped(text: str) -> str:
    """Moodle decodes references in a gap once, and then drops a backslash before } or #."""
    kept = re.sub(r"\\(?=[}#])", r"\\\\", text.replace("\n", " "))
    return _SPECIAL.sub(lambda match: f"&#{ord(match[0])};", html.escape(kept, quote=False))
