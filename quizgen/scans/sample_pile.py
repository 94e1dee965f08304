"""A made-up pile for the demo and tests: italic type that wobbles like a hand, on pages that lie askew."""

from __future__ import annotations

import random
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from quizgen.exams.printings import Area, Printing
from quizgen.exams.responses.flattened_pdfs import opened_pdf
from quizgen.render.typeset.fonts import Face

_DPI = 150
_SCALE = _DPI / 72


def written_pages(paper: Path, printing: Printing, answers: Mapping[str, str]) -> Iterator[Image.Image]:
    """An answer that starts with ~ is struck out. The one labelled `name` goes on the name line."""
    chance = random.Random(printing.variant)
    with opened_pdf(paper) as document:
        pages = [page.render(_SCALE, grayscale=True).to_pil().convert("L") for page in document]
    for image, printed in zip(pages, printing.pages, strict=True):
        pen = ImageDraw.Draw(image)
        for label, box in printed.boxes.items():
            _write(pen, answers.get(label, ""), box, chance)
        for frame in printed.working.values():
            line = Area(frame.left, frame.top + 16, frame.right, frame.top + 44)
            _write(pen, "A synthetic sample: no person wrote this.", line, chance)
        if line_for_name := printed.name:
            _write(pen, answers.get("name", ""), line_for_name._replace(left=line_for_name.left + 30), chance)
        turn = chance.uniform(-1.5, 1.5) + 180 * (chance.random() < 0.2)
        yield image.rotate(turn, Image.Resampling.BILINEAR, fillcolor=255)


def write_pile(papers: Iterable[tuple[Path, Printing, Mapping[str, str]]], out: Path) -> None:
    """One PDF, as from a copier, of each paper with its answers by label."""
    first, *rest = (page for paper in papers for page in written_pages(*paper))
    first.save(
        out, "PDF", save_all=True, append_images=rest, resolution=_DPI, creationDate=None, modDate=None
    )


def _write(pen: ImageDraw.ImageDraw, answer: str, box: Area, chance: random.Random) -> None:
    text, font = answer.removeprefix("~"), ImageFont.truetype(Face.ITALIC.value, 17 * _SCALE)
    size = font.size * min(1, 0.8 * box.width * _SCALE / (font.getlength(text) + 1))
    x = start = (box.left + chance.uniform(8, 12)) * _SCALE
    line = (box.top + box.bottom) / 2 * _SCALE + 0.3 * size
    for letter in text:
        face = font.font_variant(size=size * chance.uniform(0.94, 1.06))
        pen.text((x, line + chance.uniform(-1.2, 1.2)), letter, 40, face, anchor="ls")
        x += face.getlength(letter) + chance.uniform(0.5, 2)
    if text != answer:
        pen.line((start - 4, line - 0.25 * size, x + 4, line - 0.4 * size), 40, 2)
