"""HTML to PDF through WeasyPrint, which may read nothing but our fonts and the pictures that it is handed."""

from __future__ import annotations

import contextlib
import gc
import io
import re
import warnings
from collections.abc import Callable, Collection, Iterator, Mapping
from functools import cache
from html import escape
from typing import Any

from quizgen.errors import Fault, QuizgenError
from quizgen.figures.picture import SVG, Picture
from quizgen.language import spoken
from quizgen.render.engine import internals
from quizgen.render.engine.pango import how_to_install, point_to_libraries
from quizgen.render.engine.shapes import laid_out
from quizgen.render.layout import LAYOUTS

BLANK = "quizgen:blank"
"""The address of an empty image, to keep a place."""

_BLANK = Picture(b'<svg xmlns="http://www.w3.org/2000/svg"/>', SVG, 1, 1)
_SHEETS = {"a4": (210, 297), "letter": (215.9, 279.4)}
_PAGE_RULE = re.compile(r"^@page[^}]*", re.M)
_POINTS = re.compile(r"[\d.]+(?=pt)")


class PictureError(QuizgenError):
    """WeasyPrint could not draw a picture."""


@cache
def weasyprint() -> Any:
    """The library. Raises QuizgenError if the system lacks what it needs."""
    point_to_libraries()
    try:
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except OSError:
        cause = "making PDFs needs the Pango and HarfBuzz libraries, which could not be loaded"
        raise QuizgenError(Fault(cause, fix=how_to_install())) from None
    return weasyprint


def write_pdf(
    html: str, paper: str, zoom: float, pictures: Mapping[str, Picture], finisher: Callable[[Any, Any], None]
) -> bytes:
    """`pictures` has every image by its address. Raises PictureError."""

    def parse(html: str) -> Any:
        return weasyprint().HTML(string=html, url_fetcher=_fetcher({BLANK: _BLANK, **pictures}))

    def finish(document: Any, pdf: Any) -> None:
        finisher(document, pdf)
        internals.compress(pdf)

    weasyprint()
    with (
        internals.omissions() as omitted,
        _collecting_afterwards(),
        laid_out(html, parse, _stylesheet(paper, zoom, spoken().is_rtl), _fonts()) as document,
    ):
        # Later versions pack objects together, and collating would have to unpack all the tags.
        data: bytes = document.write_pdf(zoom=zoom, finisher=finish, pdf_tags=True, pdf_version="1.4")
        if omitted.has_image:
            fix = "Save it again as plain SVG or as PNG."
            raise PictureError(Fault("the figure cannot be drawn", fix=fix))
    return data


def letters_without_a_font(letters: Collection[str]) -> set[str]:
    """Those that neither our fonts nor the system's can print."""
    document = weasyprint().HTML(string=" ".join(map(escape, letters)), url_fetcher=_fetcher({}))
    with internals.omissions() as omitted:
        document.write_pdf(stylesheets=[_stylesheet("a4", 1, False)], font_config=_fonts())
    return set(letters) & set(omitted.letters)


def font_configuration() -> Any:
    """The system's fonts and our own, which the stylesheet adds."""
    _stylesheet("a4", 1, False)
    return _fonts()


def _fetcher(pictures: Mapping[str, Picture]) -> Any:
    from quizgen.render.engine.font_files import FONTS, MATHS_FONT

    def read(url: str) -> tuple[bytes, dict[str, str]]:
        if url in pictures:
            return pictures[url].data, {"Content-Type": pictures[url].media_type}
        fonts = {f"quizgen:{path.name}": path for path in (*FONTS.glob("*.ttf"), MATHS_FONT)}
        return fonts[url].read_bytes(), {}

    return internals.fetcher(read)


_fonts = cache(internals.font_configuration)


@cache
def _stylesheet(paper: str, zoom: float, is_rtl: bool) -> Any:
    """Large print is laid out on a smaller page with smaller margins, and magnified to the true ones."""
    names = ["print.css", *["print-rtl.css"] * is_rtl, *["print-large.css"] * (zoom > 1)]
    css = "".join((LAYOUTS / name).read_text(encoding="utf-8") for name in names)
    css = _PAGE_RULE.sub(lambda rule: _POINTS.sub(lambda n: f"{float(n[0]) / zoom}", rule[0]), css)
    css += "@page {{ size: {}mm {}mm }}".format(*(side / zoom for side in _SHEETS[paper]))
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
