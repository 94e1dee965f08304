"""scans/pages.json: every scanned page, what was read on it, and what a person has said of it."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from quizgen.exams.printings import Label
from quizgen.exams.stored import Stored, read_stored, stored_bytes

FORMAT = 1
SCANS = "scans"
PAGES = f"{SCANS}/pages.json"
EMPTY = "The box seems empty."

WHOLE_PAGE = "page"
NAME_LINE = "name"

# A folder may come from someone else, and these go into paths.
_FileName = Annotated[str, Field(pattern=r"^[0-9a-z-]+$")]


class BoxReading(Stored):
    text: str = ""
    doubt: str = ""
    """Why a person should look, even if the text is right."""


class ScannedPage(Stored):
    id: _FileName
    file: str
    digest: str
    """Of the file's contents."""
    number: int
    """Within the file, from 1."""
    kind: Literal["ours", "foreign", "blank", "unreadable"] = "unreadable"
    why: str = ""
    code: str = ""
    """As printed at its foot, if it is ours."""
    boxes: dict[Label, BoxReading] = {}  # noqa: RUF012
    images: tuple[_FileName, ...] = ()
    """The names of those that are kept of it: see `image_path`."""
    student: str = ""
    """Whose a person has said that it is."""
    student_name: str = ""
    preference: int = 0
    """Of several scans of a page, the one that a person chose last has the highest."""
    is_set_aside: bool = False

    def image_path(self, name: str) -> str:
        """Within the exam's folder. `name` is a part's label, `WHOLE_PAGE`, `NAME_LINE` or from `working`."""
        return f"{SCANS}/{self.id}/{name}.jpg"


def working(problem: int) -> str:
    return f"working-{problem}"


class _StoredPages(Stored):
    format: int
    pages: tuple[ScannedPage, ...]


def pages_bytes(pages: Iterable[ScannedPage]) -> bytes:
    return stored_bytes(_StoredPages(format=FORMAT, pages=tuple(pages)), terse=True)


def read_pages(folder: Path) -> tuple[ScannedPage, ...]:
    if not (folder / PAGES).exists():
        return ()
    return read_stored(folder / PAGES, _StoredPages, FORMAT, "Delete it, and scan the files again.").pages
