"""One student's paper and solutions, as PDF."""

from __future__ import annotations

import itertools
from dataclasses import replace
from functools import partial

from markupsafe import Markup, escape

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.exams.printings import Printing
from quizgen.exams.responses.filled_pdfs import field_name
from quizgen.language import all_of, msg, plural, say, speaking, spoken
from quizgen.language.direction import directed
from quizgen.language.layouts import html_msg
from quizgen.problems.template import NumericPart, SymbolicPart
from quizgen.render.attachments import Attachment, attachment
from quizgen.render.engine.printer import PictureError
from quizgen.render.layout import fill_layout
from quizgen.render.pdf.overlay import Field, Overlay
from quizgen.render.print_medium import LARGE, SIZE, Print
from quizgen.render.problem_html import Pieces, prose_html
from quizgen.render.results_page import points_text
from quizgen.render.typeset.boxes import Box, compose
from quizgen.render.typeset.fonts import Face
from quizgen.render.typeset.shaping import has_rtl, unescaped, words

# Width and height in points, for which print.css leaves room.
_NUMBER_BOX = (170, 28)
_FORMULA_BOX = (240, 40)
_WORTH_WIDTH = 72
_LABEL_GAP = 6
_LOGO = (200, 36)
_COVER_LOGO = (260, 70)


def paper_pdf(bank: Bank, paper: Paper, fillable: bool = False) -> bytes:
    """A paper that no record keeps, and so has no marks for scanning. If `fillable`, its boxes are fields."""
    with speaking(bank.language):
        return _paper(bank, paper, fillable, _medium(bank, paper))


def printed_paper(bank: Bank, paper: Paper, fillable: bool = False) -> tuple[bytes, Printing | None]:
    """An exam's paper and, unless the bank turns the marks off, what its record needs for reading scans."""
    with speaking(bank.language):
        medium = _medium(bank, paper)
        if bank.scan_marks:
            medium.overlay.marked_as = (f"{bank.id} {bank.title}", paper)
        return _paper(bank, paper, fillable, medium), medium.overlay.printing


def solution_pdf(bank: Bank, paper: Paper) -> bytes:
    def working(problem: Problem, pieces: Pieces) -> Markup:
        notes = ["[" + _points(bank.decimal_mark, item.points) + "]" for item in problem.items]
        return pieces.solution([item.marking for item in problem.items], notes)

    with speaking(bank.language):
        return _pdf("solutions.html", bank, paper, _medium(bank, paper), has_cover=False, working=working)


def _medium(bank: Bank, paper: Paper) -> Print:
    texts = (bank.source.text, *(problem.variant.template.source.text for problem in paper.problems))
    return Print(LARGE if bank.large_print or paper.large_print else 1, has_rtl(unescaped("".join(texts))))


def _paper(bank: Bank, paper: Paper, fillable: bool, medium: Print) -> bytes:
    spaces = {p.number: bank.questions[p.question].work_space / medium.zoom for p in paper.problems}
    medium.overlay.work_spaces |= {f"{at}-{n}": n for n in spaces if spaces[n] for at in ("end", "work")}
    attachments = [attachment(name, bank.decimal_mark, medium.width, spoken()) for name in bank.attach]
    instructions = (_instructions(bank, medium) or _usual_instructions(paper)) + _at_the_back(attachments)
    if fillable:
        instructions += _paragraph(
            html_msg("Type in the boxes, then <b>save</b> this file. Do not print it to a new PDF.")
        )
    return _pdf(
        "paper.html",
        bank,
        paper,
        medium,
        has_cover=bank.cover,
        work_spaces=spaces,
        attachments=attachments,
        instructions=instructions,
        phrase=partial(prose_html, medium=medium, inline=True),
        is_wide=_is_wide,
        answer_box=partial(_answer_box, medium.overlay, paper.code if fillable else ""),
    )


def _is_wide(item: Item) -> bool:
    return isinstance(item.part, SymbolicPart)


def _answer_box(overlay: Overlay, code: str, item: Item) -> str:
    """The id for a part's element. With a variant `code`, its box is a form field."""
    width, height = _FORMULA_BOX if _is_wide(item) else _NUMBER_BOX
    outline = Box(width, 0, height, f"0.8 w 0 0 {width} {-height} re S\n")
    label = words(item.label, 9, Face.BOLD)
    # Inside the box, the label would be read as a part of the answer.
    start = width + _LABEL_GAP if spoken().is_rtl else -label.width - _LABEL_GAP
    box = compose([(outline, 0, 0), (label, start, -height / 2 - 3)], width)
    description = say(msg("Answer to {label}", label=item.label))
    id = overlay.corner(box, Field(field_name(code, item.label), description) if code else None)
    overlay.answers[id] = item.label
    return id


def _worth(overlay: Overlay, decimal_mark: str, problem: Problem) -> str:
    """The id for a problem's heading."""
    points = words(say(_points(decimal_mark, problem.points)), SIZE, Face.BOLD)
    return overlay.corner(compose([(points.within(_WORTH_WIDTH), 0, -11)]))


def _instructions(bank: Bank, medium: Print) -> Markup:
    try:
        return prose_html(bank.instructions, medium)
    except QuizgenError as error:
        place = f"{bank.id}.yaml, instructions"
        raise QuizgenError(*(replace(fault, file=place) for fault in error.faults)) from None


def _usual_instructions(paper: Paper) -> Markup:
    """What the marking takes for granted, for a bank that gives no instructions of its own."""
    items = [item for problem in paper.problems for item in problem.items]
    numeric = [(item.part, item.marking) for item in items if isinstance(item.part, NumericPart)]
    units = any(marking.units_required and part.unit.plain for part, marking in numeric)
    sentences = [
        html_msg("Write each final answer in its box, <b>with its unit</b> if it has one.")
        if units
        else html_msg("Write each final answer in its box.")
    ]
    stated = [bool(marking.significant_figures) for _, marking in numeric]
    if not all(stated):
        sentences.append(
            html_msg(
                "Keep at least four significant figures in your working, and give at least three in your "
                "answers unless a part says otherwise."
            )
            if any(stated)
            else html_msg(
                "Keep at least four significant figures in your working, and give at least three in your "
                "answers."
            )
        )
    return _paragraph(Markup(" ").join(sentences))


def _at_the_back(attachments: list[Attachment]) -> Markup:
    names = [each.mention for each in attachments]
    return (
        _paragraph(html_msg("Attached at the back: {things}.", things=all_of(names))) if names else Markup()
    )


def _paragraph(ours: Markup) -> Markup:
    """On a right-to-left page, our words may have had to stay in English."""
    is_foreign = spoken().is_rtl and not spoken().catalogue
    return Markup('<p dir="ltr">{}</p>' if is_foreign else "<p>{}</p>").format(ours)


def _sections(bank: Bank, paper: Paper) -> dict[int, tuple[str, float]]:
    """Each heading with its points, by the number of the problem that follows it."""
    runs = itertools.groupby(paper.problems, lambda problem: bank.questions[problem.question].section)
    sections = ((section.heading, list(problems)) for section, problems in runs if section.heading)
    return {problems[0].number: (heading, sum(p.points for p in problems)) for heading, problems in sections}


def _logo(bank: Bank, medium: Print, has_cover: bool) -> Markup:
    width, height = (side / medium.zoom for side in (_COVER_LOGO if has_cover else _LOGO))
    return medium.image(bank.logo, say(msg("Logo")), "logo", width, height) if bank.logo else Markup()


def _pdf(layout: str, bank: Bank, paper: Paper, medium: Print, has_cover: bool, **values: object) -> bytes:
    html = fill_layout(
        layout,
        bank=bank,
        paper=paper,
        medium=medium,
        has_cover=has_cover,
        logo=_logo(bank, medium, has_cover),
        sections=_sections(bank, paper),
        problems=[(problem, Pieces(problem.variant, medium)) for problem in paper.problems],
        points=partial(_points, bank.decimal_mark),
        number=partial(points_text, decimal_mark=bank.decimal_mark),
        worth=partial(_worth, medium.overlay, bank.decimal_mark),
        typed=lambda text: Markup(directed(str(escape(text)), text)) if text else text,
        **values,
    )
    try:
        return medium.pdf(html, bank.paper)
    except PictureError as error:
        raise _placed(error, bank, paper) from None


def _placed(error: PictureError, bank: Bank, paper: Paper) -> QuizgenError:
    """WeasyPrint does not say whose figure failed, so each is tried alone."""
    for problem in paper.problems:
        medium = Print()
        try:
            medium.pdf(Pieces(problem.variant, medium).statement(), bank.paper)
        except PictureError:
            return QuizgenError(replace(error.faults[0], file=problem.variant.template.file))
    if bank.logo:
        return QuizgenError(Fault("the logo cannot be drawn", f"{bank.id}.yaml", fix=error.faults[0].fix))
    return error


def _points(decimal_mark: str, points: float) -> str:
    """
    >>> _points(".", 1), _points(",", 10 / 3)
    ('1\\xa0point', '3,33\\xa0points')
    """
    return plural("{n}\xa0point", "{n}\xa0points", round(points, 2), n=points_text(points, decimal_mark))
