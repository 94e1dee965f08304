"""A student's own scanned pages as a PDF, with the marks and their reasons in a column beside the boxes."""

from __future__ import annotations

import io
import re
import textwrap
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

import pydyf
from PIL import Image

from quizgen.exams.bank import Bank
from quizgen.exams.printings import Area
from quizgen.grading.results import Mark, Result
from quizgen.language import joined, msg, plural, say, speaking, spoken
from quizgen.render.engine import internals
from quizgen.render.engine.internals import added
from quizgen.render.pdf.embedding import embedded
from quizgen.render.results_page import points_text
from quizgen.render.typeset.boxes import Box, Placed, compose
from quizgen.render.typeset.fonts import Face, Glyph
from quizgen.render.typeset.shaping import is_bundled, paragraph, words

_COLUMN = 210.0
_GUTTER = 14.0
_MEASURE = _COLUMN - 2 * _GUTTER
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
    points = partial(points_text, decimal_mark=result.paper.problems[0].variant.decimal_mark)
    student = result.paper.student
    lines = [f"{student.name} ({student.id})" if student.name else student.id]
    if result.waiting:
        lines.append(
            plural(
                "Incomplete: {n} still to be marked.", "Incomplete: {n} still to be marked.", result.waiting
            )
        )
    if result.adjustment:
        lines.append(msg("This includes an adjustment of {points}.", points=points(result.adjustment)))
    lines += [amendment.note for amendment in result.amendments]
    total = f"{points(result.score or 0)} / {points(result.paper.points)}"
    heading = (
        msg("Total: {score} so far", score=total) if result.waiting else msg("Total: {score}", score=total)
    )
    notes = {"": Note(heading, _BLACK, tuple(lines))}
    for each in result.marks:
        label, most = each.item.label, each.item.points
        if each.is_waiting:
            heading = msg("{label}: not marked yet", label=label)
            notes[label] = Note(heading, _GREY, (msg("An examiner will look at this."),))
        else:
            colour = _GREEN if each.points >= most else _AMBER if each.points else _RED
            colour = _GREY if each.ruling and each.ruling.kind == "drop" else colour
            notes[label] = Note(
                f"{label}: {points(each.points)} / {points(most)}", colour, (*_reasons(each, points),)
            )
    return notes


def _reasons(mark: Mark, shown: Callable[[float], str]) -> Iterator[str]:
    override = mark.override
    if mark.ruling:
        yield (
            msg("This part does not count.")
            if mark.ruling.kind == "drop"
            else msg("Everyone has full marks for this.")
        )
        yield mark.ruling.note
    elif override and override.points is not None:
        yield msg("Marked by the examiner.")
    elif not mark.answer:
        yield mark.verdict.message
    elif mark.is_scanned and not override:
        yield joined([msg("Read by machine as {answer}.", answer=mark.answer), mark.verdict.message])
    else:
        yield joined([msg("Taken as {answer}.", answer=mark.answer), mark.verdict.message])
    if override:
        for comment in override.comments:
            counts = comment.points and override.points is None
            change = ("+" if comment.points > 0 else "−") + shown(abs(comment.points))
            yield f"{comment.text} ({change})" if counts else comment.text
        yield override.note


def marked_pdf(bank: Bank, sheets: Sequence[Sheet], notes: Mapping[str, Note]) -> bytes:
    """The column is on the side of the boxes: the right or, in a right-to-left language, the left."""
    with speaking(bank.language):
        return _pdf(bank.title, sheets, notes)


def _pdf(title: str, sheets: Sequence[Sheet], notes: Mapping[str, Note]) -> bytes:
    pdf, glyphs, fonts = pydyf.PDF(), set[Glyph](), pydyf.Dictionary()
    internals.set_title(pdf, pydyf.String(title))
    internals.catalogue_of(pdf)["Lang"] = pydyf.String(spoken().tag)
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
        edge = -_COLUMN if spoken().is_rtl else area.width
        paint = (
            f"q {area.width} 0 0 {area.height} 0 0 cm /Scan Do Q "
            f"q 0.97 g {edge} {bottom} {_COLUMN} {area.height - bottom} re f Q {column.paint}"
        )
        pictures = pydyf.Dictionary({"Scan": added(pdf, pydyf.Stream([data], picture))})
        page = {
            "Type": "/Page",
            "MediaBox": pydyf.Array([min(0, edge), bottom, max(area.width, edge + _COLUMN), area.height]),
            "Contents": added(pdf, pydyf.Stream([paint], compress=True)),
            "Resources": pydyf.Dictionary({"Font": font_reference, "XObject": pictures}),
        }  # fmt: skip
        internals.add_page(pdf, pydyf.Dictionary(page))
    fonts.update(embedded(pdf, glyphs))
    out = io.BytesIO()
    pdf.write(out)
    return out.getvalue()


def _column(notes: Sequence[tuple[Note, Area | None]], sheet: Area) -> Iterator[Placed]:
    """Each note is level with its box, unless the one before has pushed it down. A line joins the two."""
    is_rtl, y = spoken().is_rtl, sheet.height - 44

    def inward(length: float) -> float:
        """From the edge of the sheet that the column touches."""
        return length if is_rtl else sheet.width - length

    def placed(line: Box, colour: str) -> Placed:
        box = line.within(_MEASURE)
        return replace(box, paint=f"q {colour} rg {box.paint}Q\n"), inward(-_GUTTER) - box.width * is_rtl, y

    for note, box in notes:
        if box:
            y = min(y, sheet.height - box.top - 10)
            middle, start = (
                sheet.height - (box.top + box.bottom) / 2,
                box.left - 36 if is_rtl else box.right + 30,
            )
            path = f"{start} {middle:.1f} m {inward(8)} {middle:.1f} l {inward(4 - _GUTTER)} {y + 3:.1f} l"
            yield Box(paint=f"q {note.colour} RG 0.7 w {path} S Q\n"), 0, 0
        yield placed(words(say(note.heading), 11, Face.BOLD), note.colour)
        for line in (line for text in note.lines for line in _wrapped(say(text))):
            y -= _LEADING if line.height + line.depth < _LEADING else line.height + line.depth + 1
            yield placed(line, _BLACK)
        y -= _LEADING + 7


def _wrapped(text: str) -> list[Box]:
    """English is wrapped by counting letters, which is quick and needs no Pango."""
    text = re.sub(r"[^\S\xa0]", " ", text).strip()
    if is_bundled(text) and not spoken().catalogue:
        return [words(line, _SIZE) for line in textwrap.wrap(text, _LETTERS_IN_A_LINE)]
    return paragraph(text, _SIZE, Face.UPRIGHT, _MEASURE) if text else []
