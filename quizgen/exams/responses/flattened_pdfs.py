"""Recover the answers of a filled paper that was printed to a new PDF, where they are only text on the page.

Such a page may have been shrunk or moved, so a box is known by what it is: a rectangle with a part's label.
"""

from __future__ import annotations

import re
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from quizgen.errors import QuizgenError
from quizgen.spreadsheets.cells import cleaned

_LABEL = re.compile(r"[1-9]\d{0,2}[a-z]")
_MAX_SHAPES = 5000
_pdfium = threading.RLock()
"""The library can serve only one thread at a time."""


@contextmanager
def opened_pdf(source: Path | bytes) -> Iterator[Any]:
    """A pypdfium2 document. Raises QuizgenError."""
    from pypdfium2 import PdfDocument, PdfiumError
    from pypdfium2.raw import FPDF_ERR_PASSWORD

    with _pdfium:
        try:
            with closing(PdfDocument(source)) as document:
                yield document
        except PdfiumError as error:
            is_locked = error.err_code == FPDF_ERR_PASSWORD
            raise QuizgenError(f"the PDF is {'encrypted' if is_locked else 'damaged or cut short'}") from None


def typed_in_boxes(page: Any) -> dict[str, str]:
    """The text in each answer box of a pypdfium2 page, by label."""
    text, answers = page.get_textpage(), {}
    for left, bottom, right, top in _rectangles(page):
        height = top - bottom
        inside = " ".join(text.get_text_bounded(left + 1, bottom + 1, right - 1, top - 1).split())
        # The first release printed the label inside the box.
        for start, end in (
            (left - 0.75 * height, left),
            (left, left + 0.85 * height),
            (right, right + 0.75 * height),
        ):
            label = text.get_text_bounded(start, bottom + 0.3 * height, end, top - 0.3 * height).strip()
            if _LABEL.fullmatch(label):
                typed = (
                    text.get_text_bounded(end, bottom + 1, right - 1, top - 1) if start == left else inside
                )
                answers[label] = cleaned(" ".join(typed.split()))
                break
    return answers


def _rectangles(page: Any) -> Iterator[tuple[float, float, float, float]]:
    """The shapes that are about as wide and as low as an answer box, wherever in the page they are nested."""
    from pypdfium2.raw import FPDF_PAGEOBJ_PATH

    for shape, _ in zip(page.get_objects([FPDF_PAGEOBJ_PATH]), range(_MAX_SHAPES), strict=False):
        bounds = shape.get_bounds()
        while shape := shape.container:
            bounds = shape.get_matrix().on_rect(*bounds)
        left, bottom, right, top = bounds
        if top - bottom > 10 and 3 < (right - left) / (top - bottom) < 7:
            yield bounds
