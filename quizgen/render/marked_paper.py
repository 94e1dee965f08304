"""A student's own scanned pages as a PDF, with the marks and their reasons in a column beside the boxes."""

from __future__ import annotations

import io
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import pydyf
from PIL import Image

from quizgen.exams.printings import Area
from quizgen.grading.grade_tables import shown_points
from quizgen.grading.results import Mark, Result
from quizgen.problems.variant import with_mark
from quizgen.render.pdf.embedding import added, embed
from quizgen.render.typeset.boxes import Box, MissingGlyphError, Placed, compose, find_glyph, glyph_run
from quizgen.render.typeset.fonts import Face, Glyph

_COLUMN = 210.0
_GUTTER = 14.0
_LETTERS_IN_A_LINE = 45
_SIZE = 9.0
_LEADING = 11.0
_SHEET_HEIGHT = 842.0
_GREEN, _AMBER, _RED, _GREY, _BLACK = "0 0.42 0.2", "0.6 0.36 0", "0.7 0.1 0.1", "0.35 0.35 0.35", "0 0 0"


@dataclass(frozen=True)
class Sheet:
    image: Path
    """A grey JPEG."""
    area: Area | None
    """That it covers, if it is a page of the paper."""
    boxes: Mapping[str, Area]


@dataclass(frozen=True)
class Note:
    heading: str
    colour: str
    lines: tuple[str, ...]


def notes_on(result: Result) -> dict[str, Note]:
    """By label, and under the empty label the note for the top of the first page."""
    mark = result.paper.problems[0].variant.decimal_mark

    def points(number: float) -> str:
        return with_mark(str(shown_points(round(number, 2))), mark)

    student = result.paper.student
    lines = [f"{student.name} ({student.id})" if student.name else student.id]
    if result.waiting:
        lines.append(f"Incomplete: {result.waiting} still to be marked.")
    if result.adjustment:
        lines.append(f"This includes an adjustment of {points(result.adjustment)}.")
    lines += [amendment.note for amendment in result.amendments]
    total = f"{points(result.score or 0)} / {points(result.paper.points)}{' so far' * bool(result.waiting)}"
    notes = {"": Note(f"Total: {total}", _BLACK, tuple(lines))}
    for each in result.marks:
        label, most = each.item.label, each.item.points
        if each.is_waiting:
            notes[label] = Note(f"{label}: not marked yet", _GREY, ("An examiner will look at this.",))
        else:
            colour = _GREEN if each.points >= most else _AMBER if each.points else _RED
            notes[label] = Note(
                f"{label}: {points(each.points)} / {points(most)}", colour, (*_reasons(each),)
            )
    return notes


def _reasons(mark: Mark) -> Iterator[str]:
    override = mark.override
    if mark.ruling:
        yield (
            "This part does not count." if mark.ruling.kind == "drop" else "Everyone has full marks for this."
        )
        yield mark.ruling.note
    elif override and override.points is not None:
        yield "Marked by the examiner."
    else:
        how = "Read by machine as" if mark.is_scanned and not override else "Taken as"
        yield f"{how} {mark.answer}. " * bool(mark.answer) + mark.verdict.message
    if override:
        yield from (f"{c.text} ({c.points:+g})" if c.points else c.text for c in override.comments)
        yield override.note


def marked_pdf(title: str, sheets: Sequence[Sheet], notes: Mapping[str, Note]) -> bytes:
    pdf, glyphs, fonts = pydyf.PDF(), set[Glyph](), pydyf.Dictionary()
    pdf.info["Title"] = pydyf.String(title)
    font_reference = added(pdf, fonts)
    elsewhere = [label for label in notes if not any(label in sheet.boxes for sheet in sheets)]
    for sheet in sheets:
        data = sheet.image.read_bytes()
        across, down = Image.open(io.BytesIO(data)).size
        area = sheet.area or Area(0, 0, _SHEET_HEIGHT * across / down, _SHEET_HEIGHT)
        column = compose(
            _column(
                [
                    *((notes[label], None) for label in elsewhere),
                    *((notes[label], box) for label, box in sheet.boxes.items() if label in notes),
                ],
                area,
            )
        )
        elsewhere = []
        glyphs |= column.glyphs
        picture = {
            "Subtype": "/Image", "Width": across, "Height": down, "ColorSpace": "/DeviceGray",
            "BitsPerComponent": 8, "Filter": "/DCTDecode",
        }  # fmt: skip
        bottom = -column.depth - _GUTTER * bool(column.depth)  # Long notes make the page longer.
        paint = (
            f"q {area.width} 0 0 {area.height} 0 0 cm /Scan Do Q "
            f"q 0.97 g {area.width} {bottom} {_COLUMN} {area.height - bottom} re f Q {column.paint}"
        )
        pictures = pydyf.Dictionary({"Scan": added(pdf, pydyf.Stream([data], picture))})
        page = {
            "Type": "/Page", "Parent": pdf.pages.reference,
            "MediaBox": pydyf.Array([0, bottom, area.width + _COLUMN, area.height]),
            "Contents": added(pdf, pydyf.Stream([paint], compress=True)),
            "Resources": pydyf.Dictionary({"Font": font_reference, "XObject": pictures}),
        }  # fmt: skip
        pdf.add_page(pydyf.Dictionary(page))
    for face in sorted({glyph.face for glyph in glyphs}):
        fonts[face] = embed(pdf, face, [glyph for glyph in glyphs if glyph.face == face])
    out = io.BytesIO()
    pdf.write(out)
    return out.getvalue()


def _column(notes: Sequence[tuple[Note, Area | None]], sheet: Area) -> Iterator[Placed]:
    """Each note is level with its box, unless the one before has pushed it down. A line joins the two."""
    left, y = sheet.width + _GUTTER, sheet.height - 44
    for note, box in notes:
        if box:
            y = min(y, sheet.height - box.top - 10)
            middle = sheet.height - (box.top + box.bottom) / 2
            path = (
                f"{box.right + 30} {middle:.1f} m {sheet.width - 8} {middle:.1f} l {left - 4} {y + 3:.1f} l"
            )
            yield Box(paint=f"q {note.colour} RG 0.7 w {path} S Q\n"), 0, 0
        yield _line(note.heading, 11, Face.BOLD, note.colour), left, y
        for line in (line for text in note.lines for line in textwrap.wrap(text, _LETTERS_IN_A_LINE)):
            y -= _LEADING
            yield _line(line, _SIZE, Face.UPRIGHT, _BLACK), left, y
        y -= _LEADING + 7


def _line(text: str, size: float, face: Face, colour: str) -> Box:
    box = glyph_run((_glyph(letter, face) for letter in text), size).within(_COLUMN - 2 * _GUTTER)
    return Box(box.width, box.height, box.depth, f"q {colour} rg {box.paint}Q\n", box.glyphs)


def _glyph(letter: str, face: Face) -> Glyph:
    try:
        return find_glyph(letter, face)
    except MissingGlyphError:
        return find_glyph("?", face)
