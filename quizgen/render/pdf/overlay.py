"""What we add to the pages that WeasyPrint has laid out: boxes, frames, page numbers, marks and fields.

The HTML keeps a place for each with an element that has an id, and WeasyPrint says where that came to be.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import pydyf

from quizgen.exams.exam import Paper
from quizgen.exams.printings import Area, PrintedPage, Printing
from quizgen.language import msg, say, spoken
from quizgen.render.engine import internals
from quizgen.render.engine.internals import added
from quizgen.render.pdf import scan_marks
from quizgen.render.pdf.embedding import embedded
from quizgen.render.typeset.boxes import Box, Placed, compose
from quizgen.render.typeset.fonts import Face
from quizgen.render.typeset.shaping import words

_BOTTOM_MARGIN = 54.0
"""In points, as in print.css."""

_LEAST_WORK_SPACE = 50.0
_FRAME_GAP = 6.0
_FOLIO = 32.0
_NAME_LINES = ("name-line", "running-name-line")
_FIELD_FONT = "/Helv 0 Tf 0 0 0.45 rg"


@dataclass(frozen=True)
class _Area:
    """In points, from the bottom left of the page."""

    left: float
    bottom: float
    right: float
    top: float

    def on_sheet(self, height: float) -> Area:
        return scan_marks.rounded(self.left, height - self.top, self.right, height - self.bottom)


@dataclass(frozen=True)
class Field:
    name: str
    description: str


@dataclass
class Overlay:
    """Each is keyed by the id of the element that keeps its place."""

    zoom: float = 1
    """How much larger everything is on the sheet than in the HTML and in the boxes."""
    boxes: dict[str, Box] = field(default_factory=dict)
    """Each fills its element."""
    corners: dict[str, Box] = field(default_factory=dict)
    """Each hangs from its element's top right corner or, on a right-to-left page, its top left."""
    fields: dict[str, Field] = field(default_factory=dict)
    """Each lies over a corner box."""
    answers: dict[str, str] = field(default_factory=dict)
    """The part's label, for each corner box that takes an answer."""
    work_spaces: dict[str, int] = field(default_factory=dict)
    """The problem's number. Each gets a frame, and the last on a page takes whatever room is left."""
    marked_as: tuple[str, Paper] | None = None
    """The exam's name and the paper, if the pages are to carry marks for scanning."""
    printing: Printing | None = None
    """Of marked pages, once they are finished."""

    def corner(self, box: Box, form_field: Field | None = None) -> str:
        """The id to give the element."""
        id = f"corner-{len(self.corners)}"
        self.corners[id] = self._magnified(box)
        if form_field:
            self.fields[id] = form_field
        return id

    def finish(self, document: Any, pdf: Any) -> None:
        """A finisher for WeasyPrint's `write_pdf`."""
        internals.catalogue_of(pdf).pop("Names", None)
        scale = internals.POINTS_PER_PIXEL * self.zoom
        areas = [_areas(page, scale) for page in document.pages]
        width, height = (scale * n for n in (document.pages[0].width, document.pages[0].height))
        if self.marked_as:
            printed = [self._printed(places, height) for places in areas]
            self.printing = scan_marks.printing_of(*self.marked_as, width, height, printed)
        paintings = [
            compose([*self._placed(places), *self._margins(number, len(areas), width)])
            for number, places in enumerate(areas, 1)
        ]
        internals.fonts_of(pdf).update(embedded(pdf, {g for painting in paintings for g in painting.glyphs}))
        pages = internals.pages_of(pdf)
        opening = added(pdf, pydyf.Stream(["q"]))
        for page, painting in zip(pages, paintings, strict=True):
            # For a screen reader, the element that keeps a box's place has its alt text.
            ours = pydyf.Stream([f"Q /Artifact BMC\n{painting.paint}EMC"], compress=True)
            page["Contents"] = pydyf.Array([opening, page["Contents"], added(pdf, ours)])
        if self.fields:
            self._add_form(pdf, pages, areas)

    def _magnified(self, box: Box) -> Box:
        return box if self.zoom == 1 else box.scaled(self.zoom)

    def _placed(self, areas: Mapping[str, _Area]) -> Iterator[Placed]:
        for id, area in areas.items():
            if id in self.boxes:
                box = self._magnified(self.boxes[id]).within(area.right - area.left + 0.01)
                yield box, area.left, (area.top + area.bottom - box.height + box.depth) / 2
            elif id in self.corners:
                yield self.corners[id], self._corner(id, area).left, area.top
        yield from (_frame(area, self.zoom) for area in self._frames(areas).values())

    def _margins(self, number: int, count: int, width: float) -> Iterator[Placed]:
        folio = words(say(msg("Page {page} of {pages}", page=number, pages=count)), 9 * self.zoom)
        yield folio, (width - folio.width) / 2, scan_marks.FOOT if self.printing else _FOLIO
        if self.printing:
            yield from scan_marks.marks(self.printing, number)

    def _frames(self, areas: Mapping[str, _Area]) -> dict[int, _Area]:
        """By problem number."""
        frames, margin = {}, scan_marks.BOTTOM_MARGIN if self.marked_as else _BOTTOM_MARGIN
        for id, area in areas.items():
            if id in self.work_spaces:
                is_last = all(other.top > area.bottom for other in areas.values() if other is not area)
                # With no height, it is the end of a statement whose work space may be overleaf.
                is_end = area.top == area.bottom
                top, bottom = area.top - _FRAME_GAP * is_end, margin if is_last else area.bottom
                if not is_end or top - bottom >= _LEAST_WORK_SPACE:
                    frames[self.work_spaces[id]] = _Area(area.left, bottom, area.right, top)
        return frames

    def _corner(self, id: str, element: _Area) -> _Area:
        box = self.corners[id]
        left = element.left if spoken().is_rtl else element.right - box.width
        return _Area(left, element.top - box.depth, left + box.width, element.top)

    def _printed(self, areas: Mapping[str, _Area], height: float) -> PrintedPage:
        boxes = {self.answers[id]: self._corner(id, at) for id, at in areas.items() if id in self.answers}
        return PrintedPage(
            boxes={label: area.on_sheet(height) for label, area in boxes.items()},
            working={number: area.on_sheet(height) for number, area in self._frames(areas).items()},
            name=next((areas[id].on_sheet(height) for id in _NAME_LINES if id in areas), None),
        )

    def _add_form(self, pdf: Any, pages: list[Any], areas: list[dict[str, _Area]]) -> None:
        widgets = []
        for page, places in zip(pages, areas, strict=True):
            here = [
                added(pdf, _widget(self.fields[id], self._corner(id, at), page, self.zoom))
                for id, at in places.items()
                if id in self.fields
            ]
            page["Annots"] = pydyf.Array([*page.get("Annots", ()), *here])
            page["Tabs"] = "/R"
            widgets += here
        font = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>"
        form = {"Fields": pydyf.Array(widgets), "DR": f"<< /Font << /Helv {font} >> >>"}
        internals.catalogue_of(pdf)["AcroForm"] = pydyf.Dictionary({**form, "DA": pydyf.String(_FIELD_FONT)})


def _areas(page: Any, scale: float) -> dict[str, _Area]:
    return {id: _Area(*(scale * n for n in edges)) for id, edges in internals.places_on(page).items()}


def _frame(area: _Area, zoom: float) -> Placed:
    width, height = area.right - area.left, area.top - area.bottom
    word = words(say(msg("Working")), 8 * zoom, Face.ITALIC)
    caption = compose([(word, width - 5 - word.width if spoken().is_rtl else 5, height - 11 * zoom)])
    paint = f"q 0.7 G 0.4 w 0 0 {width:.2f} {height:.2f} re S 0.45 g {caption.paint}Q\n"
    return Box(paint=paint, glyphs=caption.glyphs), area.left, area.bottom


def _widget(form_field: Field, box: _Area, page: Any, zoom: float) -> Any:
    middle = (box.top + box.bottom) / 2
    inset = (box.left + 5, middle - 9 * zoom, box.right - 5, middle + 9 * zoom)
    entries = {
        "Type": "/Annot", "Subtype": "/Widget", "FT": "/Tx", "F": 4, "P": page.reference,
        "T": pydyf.String(form_field.name), "TU": pydyf.String(form_field.description), "V": pydyf.String(""),
        "Rect": pydyf.Array([round(edge, 2) for edge in inset]), "DA": pydyf.String(_FIELD_FONT),
        "Ff": 1 << 22,  # no spelling check
    }  # fmt: skip
    return pydyf.Dictionary(entries)
