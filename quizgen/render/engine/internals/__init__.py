"""Every use of what WeasyPrint and pydyf do not document is in this package. pyproject.toml bounds them.

Load WeasyPrint through `printer.weasyprint` before calling anything here that needs it.
"""

from __future__ import annotations

import atexit
import contextlib
import logging
import zlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

POINTS_PER_PIXEL = 0.75


def added(pdf: Any, item: Any) -> bytes:
    """A reference to `item`, once it is an object of the file."""
    pdf.add_object(item)
    return bytes(item.reference)


def pages_of(pdf: Any) -> list[Any]:
    """Their dictionaries. The list of them holds each reference as three words."""
    return [pdf.objects[number] for number in pdf.pages["Kids"][::3]]


def add_page(pdf: Any, page: Any) -> None:
    page["Parent"] = pdf.pages.reference
    pdf.add_page(page)


def fonts_of(pdf: Any) -> Any:
    """The one dictionary of fonts that all of WeasyPrint's pages share."""

    def resolved(reference: bytes) -> Any:
        return pdf.objects[int(reference.split()[0])]

    return resolved(resolved(pages_of(pdf)[0]["Resources"])["Font"])


def catalogue_of(pdf: Any) -> Any:
    return pdf.catalog


def set_title(pdf: Any, title: Any) -> None:
    pdf.info["Title"] = title


def compress(pdf: Any) -> None:
    """As pydyf is about to, but in little over half the time, for files that are 2% larger."""
    from pydyf import _to_bytes

    for item in pdf.objects:
        if getattr(item, "compress", False):
            item.stream, item.compress = [zlib.compress(b"\n".join(map(_to_bytes, item.stream)), 5)], False
            item.extra["Filter"] = "/FlateDecode"


def places_on(page: Any) -> dict[str, tuple[float, ...]]:
    """The left, bottom, right and top of each element with an id, in pixels from the page's bottom left."""
    return {
        id: (left, page.height - bottom, right, page.height - top)
        for id, (left, top, right, bottom) in page.anchors.items()
    }


def fetcher(read: Callable[[str], tuple[bytes, Mapping[str, str]]]) -> Any:
    """For WeasyPrint to get a body and headers from `read` alone, unless the address holds its own data."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def __init__(self) -> None:
            """Without the base class's handlers, which are for files and the network."""
            self._fail_on_errors = False

        def fetch(self, url: str, headers: object = None) -> Any:
            if url.startswith("data:"):
                return URLFetcher(allowed_protocols=["data"]).fetch(url)
            return URLFetcherResponse(url, *read(url))

    return Fetcher()


@dataclass
class Omissions:
    """WeasyPrint only logs an image that fails or a letter that no font has, and carries on without it."""

    has_image: bool = False
    letters: str = ""


@contextlib.contextmanager
def omissions() -> Iterator[Omissions]:
    found = Omissions()

    def note(record: logging.LogRecord) -> bool:
        if ".notdef" in str(record.msg) and isinstance(record.args, tuple):
            found.letters += str(record.args[0])
        found.has_image |= record.levelno >= logging.ERROR and "image" in str(record.msg)
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(note)
    try:
        yield found
    finally:
        logger.removeFilter(note)


def font_configuration() -> Any:
    """One that removes its folder of fonts at exit. Left to its finalizer, that fails with a traceback."""
    from weasyprint.text.fonts import FontConfiguration

    def remove() -> None:
        fonts.__del__()
        fonts._folder = None

    fonts = FontConfiguration()
    atexit.register(remove)
    return fonts
