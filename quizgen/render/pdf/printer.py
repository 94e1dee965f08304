"""HTML to PDF through WeasyPrint, which may read nothing but our fonts and the pictures that it is handed."""

from __future__ import annotations

import contextlib
import gc
import io
import logging
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache
from html import escape
from typing import Any

from quizgen.errors import Fault, QuizgenError
from quizgen.figures.picture import SVG, Picture
from quizgen.render.layout import LAYOUTS

BLANK = "quizgen:blank"
"""The address of an empty image, to keep a place."""

_BLANK = Picture(b'<svg xmlns="http://www.w3.org/2000/svg"/>', SVG, 1, 1)
_INSTALL = """Install them, then run this again:
    Debian, Ubuntu:  sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    Fedora:          sudo dnf install pango harfbuzz
    macOS:           brew install pango"""


class PictureError(QuizgenError):
    """WeasyPrint could not draw a picture."""


@cache
def weasyprint() -> Any:
    """The library. Raises QuizgenError if the system lacks what it needs."""
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except OSError:
        cause = "making PDFs needs the Pango and HarfBuzz libraries, which could not be loaded"
        raise QuizgenError(Fault(cause, fix=_INSTALL)) from None
    return weasyprint


def write_pdf(
    html: str, paper: str, pictures: Mapping[str, Picture], finisher: Callable[[Any, Any], None]
) -> bytes:
    """`pictures` has every image by its address. Raises PictureError."""
    document = weasyprint().HTML(string=html, url_fetcher=_fetcher({BLANK: _BLANK, **pictures}))
    with _log() as log, _collecting_afterwards():
        data: bytes = document.write_pdf(
            stylesheets=[_stylesheet(paper)],
            font_config=_fonts(),
            finisher=finisher,
            pdf_tags=True,
            # Later versions pack objects together, and collating would have to unpack all the tags.
            pdf_version="1.4",
        )
    if any(record.levelno >= logging.ERROR and "image" in str(record.msg) for record in log):
        raise PictureError(Fault("the figure cannot be drawn", fix="Save it again as plain SVG or as PNG."))
    return data


def letters_without_a_font(letters: Collection[str]) -> set[str]:
    """Those that neither our fonts nor the system's can print."""
    document = weasyprint().HTML(string=" ".join(map(escape, letters)), url_fetcher=_fetcher({}))
    with _log() as log:
        document.write_pdf(stylesheets=[_stylesheet("a4")], font_config=_fonts())
    missed = "".join(record.getMessage() for record in log if ".notdef" in str(record.msg))
    return {letter for letter in letters if letter in missed}


def _fetcher(pictures: Mapping[str, Picture]) -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    from quizgen.render.typeset.fonts import FONTS, Face

    class Fetcher(URLFetcher):  # type: ignore[misc]
        def __init__(self) -> None:
            """Without the base class's handlers, which are for files and the network."""
            self._fail_on_errors = False

        def fetch(self, url: str, headers: object = None) -> Any:
            if url in pictures:
                return URLFetcherResponse(url, pictures[url].data, {"Content-Type": pictures[url].media_type})
            if url.startswith("data:"):
                return URLFetcher(allowed_protocols=["data"]).fetch(url)
            fonts = {f"quizgen:{path.name}": path for path in (*FONTS.glob("*.ttf"), Face.MATHS.value)}
            return URLFetcherResponse(url, fonts[url].read_bytes())

    return Fetcher()


@cache
def _fonts() -> Any:
    from weasyprint.text.fonts import FontConfiguration

    return FontConfiguration()


@cache
def _stylesheet(paper: str) -> Any:
    css = (LAYOUTS / "print.css").read_text(encoding="utf-8") + f"@page {{ size: {paper} }}"
    return weasyprint().CSS(string=css, font_config=_fonts(), url_fetcher=_fetcher({}))


@contextlib.contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """Layout makes a great many objects that all live until it ends, so looking for garbage is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@contextlib.contextmanager
def _log() -> Iterator[list[logging.LogRecord]]:
    """WeasyPrint only logs an image that fails or a letter that no font has, and carries on without it."""
    records: list[logging.LogRecord] = []

    def keep(record: logging.LogRecord) -> bool:
        records.append(record)
        return False

    logger = logging.getLogger("weasyprint")
    logger.addFilter(keep)
    try:
        yield records
    finally:
        logger.removeFilter(keep)
