"""`quizgen scan` on simulated copier pages and photos, written by people whom it was not tuned on."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from benchmarks import scan_damage, scan_handwriting
from benchmarks.figures import Figure, NotMeasured
from benchmarks.timing import build, quizgen
from quizgen.exams.exam import Item, Paper
from quizgen.exams.printings import Area, PageCode
from quizgen.exams.record import read_record
from quizgen.exams.responses.flattened_pdfs import opened_pdf
from quizgen.exams.responses.submissions import Submission
from quizgen.grading.results import grade_paper
from quizgen.problems.template import NumericPart
from quizgen.scans.images import SCALE, Grey
from quizgen.scans.stored import ScannedPage, read_pages

STROKES = "QUIZGEN_STROKES"
_PAPERS, _COPIES = 30, 7
_PHOTOS = 0.35
_KINDS = {"right": 0.35, "wrong": 0.5, "altered": 0.15}


@dataclass(frozen=True)
class _Truth:
    paper: Paper
    code: str
    is_photo: bool
    kinds: dict[str, tuple[str, str]]
    """By label: right, wrong or altered, and how."""


def measure(scratch: Path) -> Iterator[Figure]:
    if not Path(os.environ.get(STROKES, "")).is_file():
        raise NotMeasured(f"there are no pen strokes to write with; set {STROKES} to a file of them")
    writers, folder = scan_handwriting.unseen_writers(Path(os.environ[STROKES])), scratch / "exam"
    build(_PAPERS, folder)
    truths = dict(_pile(folder, scratch / "pile", writers))
    cost = quizgen("scan", folder, scratch / "pile")
    yield from figures([(truths[Path(page.file).stem], page) for page in read_pages(folder)])
    detail = f"{len(truths)} pages, with grading; the largest process took {cost.megabytes:.0f} MB"
    yield Figure("Processor time for a page", cost.cpu / len(truths), " s", detail, at_most=0.5)


def figures(pages: list[tuple[_Truth, ScannedPage]]) -> Iterator[Figure]:
    for name, is_photo, least in (("Copier", False, 99.5), ("Phone", True, 98)):
        found = [page.code == truth.code for truth, page in pages if truth.is_photo == is_photo]
        yield Figure(f"{name} pages identified", 100 * np.mean(found), "%", _of(found), at_least=least)
    wrongly = sum(page.code not in ("", truth.code) for truth, page in pages)
    yield Figure("Pages filed wrongly", wrongly, "", f"of {len(pages)}", at_most=0)
    settled: dict[str, dict[str, list[bool]]] = defaultdict(lambda: defaultdict(list))
    for truth, page in pages:
        texts, doubts = (
            {label: getattr(b, key) for label, b in page.boxes.items()} for key in ("text", "doubt")
        )
        marks = grade_paper(truth.paper, Submission("", texts, "", scanned=doubts), {}).marks
        for mark in (mark for mark in marks if mark.item.label in truth.kinds):
            kind, how = truth.kinds[mark.item.label]
            settled[kind][how].append(mark.points > 0)
    for kind, name, target in (
        ("right", "Right answers settled", {"at_least": 75}),
        ("wrong", "Wrong answers credited", {"at_most": 0.3}),
        ("altered", "Struck or rewritten answers settled", {"at_most": 5}),
    ):
        detail = "; ".join(f"{how} {_of(some)}" for how, some in sorted(settled[kind].items()))
        yield Figure(name, 100 * np.concatenate([*settled[kind].values()]).mean(), "%", detail, **target)


def _of(outcomes: list[bool]) -> str:
    return f"{sum(outcomes)} of {len(outcomes)}"


def _pile(folder: Path, out: Path, writers: list[scan_handwriting.Writer]) -> Iterator[tuple[str, _Truth]]:
    out.mkdir()
    exam, chance = read_record(folder), np.random.default_rng(1)
    printings = {printing.variant: printing for printing in exam.printings}
    for paper in exam.papers:
        printing = printings[paper.code]
        with opened_pdf(folder / "papers" / f"{paper.student.id}.pdf") as document:
            blanks = [np.array(page.render(SCALE, grayscale=True).to_pil().convert("L")) for page in document]
        for number, printed in [*enumerate(printing.pages, 1)] * _COPIES:
            page, writer, kinds = blanks[number - 1].copy(), writers[chance.integers(len(writers))], {}
            is_photo, name = chance.random() < _PHOTOS, f"{chance.integers(10**12)}"
            for item in paper.items:
                if item.label in printed.boxes and isinstance(item.part, NumericPart):
                    kind = str(chance.choice([*_KINDS], p=[*_KINDS.values()]))
                    how, strokes = _answer(kind, paper, item, writer, chance)
                    kinds[item.label] = kind, how or ("phone" if is_photo else "copier")
                    _ink(page, strokes, printed.boxes[item.label], chance)
            device = scan_damage.photographed if is_photo else scan_damage.copied
            image = device(scan_damage.handled(page, printing, chance), chance)
            image.save(out / f"{name}.{'png' if image.mode == '1' else 'jpg'}", quality=65)
            yield name, _Truth(paper, str(PageCode(printing.id, number)), is_photo, kinds)


def _answer(
    kind: str, paper: Paper, item: Item, writer: scan_handwriting.Writer, chance: np.random.Generator
) -> tuple[str, scan_handwriting.Strokes]:
    assert isinstance(item.part, NumericPart)
    unit = item.part.unit.plain.replace("³", "^3").replace("²", "^2")
    digits = np.format_float_positional(
        item.key, int(chance.integers(4, 6)) - (chance.random() < 0.6), fractional=False, trim="-"
    )
    if kind == "altered":
        how = str(chance.choice(scan_handwriting.ALTERATIONS))
        return how, scan_handwriting.altered(how, f"{digits} {unit}", writer, chance)
    how, text = "", digits
    while kind == "wrong" and _is_right(f"{text} {unit}", paper, item):
        how = str(chance.choice(["digit", "point", "sign", "value"]))
        text = _slip(how, digits, chance)
    return how, scan_handwriting.written(f"{text} {unit}", writer, chance)


def _slip(how: str, digits: str, chance: np.random.Generator) -> str:
    """A point is lost or moved; where the key has none, one is put in."""
    place = chance.choice([place for place, character in enumerate(digits) if character.isdigit()])
    if how == "digit":
        return f"{digits[:place]}{chance.integers(10)}{digits[place + 1 :]}"
    if how == "sign":
        return digits[1:] if digits.startswith("-") else f"-{digits}"
    if how == "point":
        moved = f"{digits[: place + 1].replace('.', '')}.{digits[place + 1 :].replace('.', '')}".rstrip(".")
        return digits.replace(".", "") if "." in digits and chance.random() < 0.5 else moved
    return np.format_float_positional(float(digits) * chance.uniform(0.5, 2), 3, fractional=False, trim="-")


def _is_right(text: str, paper: Paper, item: Item) -> bool:
    marks = grade_paper(paper, Submission("", {item.label: text}, ""), {}).marks
    return any(mark.verdict.score == 1 for mark in marks)


def _ink(page: Grey, strokes: scan_handwriting.Strokes, box: Area, chance: np.random.Generator) -> None:
    """Digits are 3.5 to 5.5 mm high, and the pen 0.25 to 0.5 mm wide."""
    length = np.concatenate(strokes)[:, 0].max()
    height = min(chance.uniform(10, 15.5), (box.width - 14) / length)
    start = (
        box.left + chance.uniform(6, box.width - 6 - height * length),
        (box.top + box.bottom + height) / 2 + chance.normal(0, 1),
    )
    lean = np.array([[1, chance.normal(0, 0.01)], [chance.normal(0, 0.08), 1]])
    # A line's width is a whole number of pixels, so the pen works at four times the size.
    around = np.int32(np.array(box.grown(10, 10)) * SCALE)
    part = page[around[1] : around[3], around[0] : around[2]]
    large = np.full((4 * part.shape[0], 4 * part.shape[1]), 255, np.uint8)
    on_page = ((np.vstack([stroke, stroke[-1:]]) @ lean * height + start) * SCALE for stroke in strokes)
    lines = [np.int32(4 * (line - around[:2])) for line in on_page]
    cv2.polylines(large, lines, False, (chance.uniform(10, 100),), int(chance.integers(8, 16)))
    np.minimum(part, cv2.resize(large, part.shape[::-1], interpolation=cv2.INTER_AREA), out=part)
