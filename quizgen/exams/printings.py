"""Where everything stood on a paper as it was printed, and the codes that name its pages."""

from __future__ import annotations

import re
from typing import Annotated, NamedTuple

from pydantic import BeforeValidator, Field, PlainSerializer

from quizgen.exams.stored import Stored

_TYPED = re.compile(r"([0-9A-Z]{4})([0-9A-Z]{4})([0-9A-Z]{4})([1-9][0-9]{0,2})")
PLACES = "AB"
"""The last letter of what each of a page's two QR codes says, which tells one from the other."""


class Area(NamedTuple):
    """In points, from the top left of the page."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, across: float, down: float) -> Area:
        return Area(self.left - across, self.top - down, self.right + across, self.bottom + down)


# One short line in the record, where a list would take six.
StoredArea = Annotated[
    Area,
    BeforeValidator(lambda value: value.split() if isinstance(value, str) else value),
    PlainSerializer(lambda area: " ".join(f"{edge:g}" for edge in area), return_type=str),
]


Label = Annotated[str, Field(pattern=r"^[0-9]{1,4}[a-z]$")]


class PrintedPage(Stored):
    boxes: dict[Label, StoredArea]
    working: dict[int, StoredArea]
    """By problem number."""
    name: StoredArea | None = None


class Printing(Stored):
    """One paper in one layout. Printed again with anything moved, it has another `id`."""

    id: str
    """Four characters that stand for the exam and the layout, then eight for the paper."""
    variant: str
    student: str
    """Whom it was printed for. Empty for the master of a shared version."""
    sheet: StoredArea
    codes: tuple[StoredArea, ...]
    """The QR codes of every page, in the order of `PLACES`."""
    squares: tuple[StoredArea, ...]
    """The marks by which every page is aligned."""
    typed: StoredArea
    """Where every page has its code in type."""
    pages: tuple[PrintedPage, ...]


class PageCode(NamedTuple):
    """
    >>> code = PageCode.parse("c4xt k7qf-2m9x 3")
    >>> str(code), code.printing, code.in_qr(1)
    ('C4XT-K7QF-2M9X-3', 'C4XT-K7QF-2M9X', 'C4XTK7QF2M9X3B')
    """

    printing: str
    page: int
    """From 1."""

    def __str__(self) -> str:
        return f"{self.printing}-{self.page}"

    def in_qr(self, place: int) -> str:
        return str(self).replace("-", "") + PLACES[place]

    @classmethod
    def parse(cls, text: str) -> PageCode | None:
        found = _TYPED.fullmatch(re.sub(r"[\W_]", "", text.upper()))
        return cls("-".join(found.groups()[:3]), int(found[4])) if found else None
