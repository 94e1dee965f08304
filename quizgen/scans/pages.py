"""One page from start to end: name it, align it, keep its crops, and read its boxes."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
from PIL import Image

from quizgen.errors import QuizgenError
from quizgen.exams.printings import Area, PageCode, PrintedPage, Printing
from quizgen.scans import alignment
from quizgen.scans.codes import find_codes, read_typed_code
from quizgen.scans.images import SCALE, Grey, Points, cut, evenly_lit
from quizgen.scans.ink import MARGIN
from quizgen.scans.reading import read_box
from quizgen.scans.sources import page_image
from quizgen.scans.stored import NAME_LINE, WHOLE_PAGE, BoxReading, ScannedPage, working
from quizgen.units import Unit

_NOT_FOUND = "The box could not be found on the page."
_BESIDE = "There is writing in the margin beside the box."
# In square points: about one written digit.
_LEAST_INK = 18
_MAX_TRIES = 8
_LEAST_PIXELS = 100


@dataclass(frozen=True)
class Job:
    page: ScannedPage
    """With nothing read yet. If it has a code, a person has given that."""
    path: Path
    number: int


@dataclass(frozen=True)
class _Fit:
    code: PageCode
    printing: Printing
    transform: Points
    boxes: dict[str, Points]
    """The exact transform at each box that was found."""

    @property
    def printed(self) -> PrintedPage:
        return self.printing.pages[self.code.page - 1]

    @property
    def is_whole(self) -> bool:
        return len(self.boxes) == len(self.printed.boxes)


@dataclass(frozen=True)
class PageReader:
    printings: Mapping[str, Printing]
    """By id."""
    units: Mapping[str, Mapping[str, Unit]]
    """The unit of each part that asks for a number, by variant code and label."""
    folder: Path
    """Where images are written."""

    def __call__(self, job: Job) -> ScannedPage:
        cv2.setNumThreads(1)  # Each core has a page of its own.
        try:
            image, typed = page_image(job.path, job.number)
        except QuizgenError as error:
            return job.page.model_copy(update={"why": error.faults[0].cause})
        if min(image.shape) < _LEAST_PIXELS:
            return job.page.model_copy(update={"why": "the image is too small to be a page"})
        image = evenly_lit(image)
        given = PageCode.parse(job.page.code)
        try:
            fit = self._as_told(image, given) if given else self._identified(image)
        except (cv2.error, np.linalg.LinAlgError):  # Shapes that pass for marks can lie in a line.
            fit = "unreadable", "it could not be aligned"
        if isinstance(fit, _Fit):
            boxes = {
                label: BoxReading(text=typed[label]) if typed.get(label) else self._read(image, fit, label)
                for label in fit.printed.boxes
            }
            found = {"kind": "ours", "code": str(fit.code), "why": "", "boxes": boxes}
            images = dict(_crops(image, fit))
        else:
            found, images = {"kind": fit[0], "why": fit[1]}, {WHOLE_PAGE: image}
        for name, crop in images.items():
            path = self.folder / job.page.image_path(name)
            path.parent.mkdir(parents=True, exist_ok=True)
            Image.fromarray(crop).save(path, quality=60 if crop.size > 200_000 else 85)
        return job.page.model_copy(update={**found, "images": tuple(images)})

    def _identified(self, image: Grey) -> _Fit | tuple[str, str]:
        """Or else the kind of page that it is, and why."""
        if _is_blank(image):
            return "blank", "the page is blank"
        sightings, squares = find_codes(image), alignment.find_squares(image)
        # Another page's code may show at the edge of a photo, or through a torn corner.
        most = max(map(len, sightings.values()), default=0)
        sightings = {code: places for code, places in sightings.items() if len(places) == most}
        fits = [
            self._fit(image, code, alignment.by_codes(self.printings[code.printing], places, squares))
            for code, places in sightings.items()
            if self._is_ours(code)
        ]
        if sightings and not fits:
            return "foreign", f"its code, {min(sightings)}, is from another exam or build"
        if len(sightings) > 1:
            fits = [fit for fit in fits if fit.is_whole]
            if len(fits) != 1:
                return "unreadable", "it shows the codes of several pages"
        fit = fits[0] if fits else self._by_typed_code(image, squares)
        if fit is None:
            return "unreadable", "no code could be read on it"
        if fit.printed.boxes and not fit.boxes:
            return "unreadable", f"it has the code {fit.code}, but none of that page's boxes could be found"
        return fit

    def _is_ours(self, code: PageCode) -> bool:
        return code.printing in self.printings and code.page <= len(self.printings[code.printing].pages)

    def _by_typed_code(self, image: Grey, squares: Points) -> _Fit | None:
        for model in {(p.squares, p.typed): p for p in self.printings.values()}.values():
            for transform in list(alignment.by_squares(model, squares))[:_MAX_TRIES]:
                code = read_typed_code(cut(image, transform, model.typed.grown(10, 12), 4))
                if code and self._is_ours(code) and (fit := self._fit(image, code, transform)).is_whole:
                    return fit
        return None

    def _as_told(self, image: Grey, code: PageCode) -> _Fit:
        """By whichever means finds most of the page's boxes."""
        printing, squares = self.printings[code.printing], alignment.find_squares(image)
        transforms = [
            *(alignment.by_codes(printing, places, squares) for places in find_codes(image).values()),
            *list(alignment.by_squares(printing, squares))[:_MAX_TRIES],
            *alignment.as_it_lies(printing, image),
        ]
        return max((self._fit(image, code, each) for each in transforms), key=lambda fit: len(fit.boxes))

    def _fit(self, image: Grey, code: PageCode, transform: Points) -> _Fit:
        printing = self.printings[code.printing]
        boxes = {
            label: exact
            for label, box in printing.pages[code.page - 1].boxes.items()
            if (exact := alignment.by_outline(image, transform, box)) is not None
        }
        return _Fit(code, printing, transform, boxes)

    def _read(self, image: Grey, fit: _Fit, label: str) -> BoxReading:
        if label not in fit.boxes:
            return BoxReading(doubt=_NOT_FOUND)
        box, unit = fit.printed.boxes[label], self.units.get(fit.printing.variant, {}).get(label)
        reading = read_box(cut(image, fit.boxes[label], box.grown(MARGIN, MARGIN)), unit)
        if not reading.doubt and _has_writing_beside(image, fit.boxes[label], box, fit.printing):
            return BoxReading(text=reading.text, doubt=_BESIDE)
        return reading


def _crops(image: Grey, fit: _Fit) -> Iterator[tuple[str, Grey]]:
    printed, sheet = fit.printed, fit.printing.sheet
    yield WHOLE_PAGE, cut(image, fit.transform, sheet)
    for label, box in printed.boxes.items():
        down = 8 if label in fit.boxes else 40
        yield label, cut(image, fit.boxes.get(label, fit.transform), box.grown(40, down))
    for number, frame in printed.working.items():
        yield working(number), cut(image, fit.transform, frame.grown(20, 8), 2)
    if printed.name:
        yield NAME_LINE, cut(image, fit.transform, printed.name.grown(10, 14))


def _is_blank(image: Grey) -> bool:
    """But for specks, the paper's edges, and the holes and staples near them."""
    height, width = image.shape
    middle = image[height // 12 : height - height // 12, width // 10 : width - width // 10]
    outlines = cv2.findContours((middle < 190).astype(np.uint8), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    # A hole's outline runs the other way round.
    sides = [max(cv2.boundingRect(line)[2:]) for line in outlines if cv2.contourArea(line, True) <= 0]
    sizes = np.array(sides) / max(height, width)
    return bool(((sizes > 0.003) & (sizes < 0.2)).sum() < 3 and np.median(middle) > 200)


def _has_writing_beside(image: Grey, transform: Points, box: Area, printing: Printing) -> bool:
    """In the nearer margin of the page, where a second answer often goes."""
    is_right = box.left + box.right > printing.sheet.width
    left = box.right + MARGIN if is_right else box.left - MARGIN - 26
    strip = Area(left, box.top, left + 26, box.bottom)
    dark = cut(image, transform, strip) < 170
    for square in printing.squares:
        x, y, right, bottom = (
            max(round(SCALE * (e - strip[n % 2])), 0) for n, e in enumerate(square.grown(5, 9))
        )
        dark[y:bottom, x:right] = False
    return bool(dark.sum() > _LEAST_INK * SCALE**2)
