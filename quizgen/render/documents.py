"""One student's paper and solutions, as PDF."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from markupsafe import Markup

from quizgen.errors import QuizgenError, listed
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.exams.printings import Printing
from quizgen.exams.responses.filled_pdfs import field_name
from quizgen.problems.template import NumericPart, SymbolicPart
from quizgen.problems.variant import with_mark
from quizgen.render.attachments import attachment
from quizgen.render.layout import fill_layout
from quizgen.render.pdf.overlay import Field, Overlay
from quizgen.render.pdf.printer import PictureError
from quizgen.render.print_medium import SIZE, Print
from quizgen.render.problem_html import Pieces, prose_html
from quizgen.render.typeset.boxes import Box, compose, words
from quizgen.render.typeset.fonts import Face

# Width and height in points, for which print.css leaves room.
_NUMBER_BOX = (170, 28)
_FORMULA_BOX = (240, 40)
_LABEL_GAP = 6
_SAVE_IT = Markup("<p>Type in the boxes, then <b>save</b> this file. Do not print it to a new PDF.</p>")


def paper_pdf(bank: Bank, paper: Paper, fillable: bool = False) -> bytes:
    """A paper that no record keeps, and so has no marks for scanning. If `fillable`, its boxes are fields."""
    return _paper(bank, paper, fillable, Print())


def printed_paper(bank: Bank, paper: Paper, fillable: bool = False) -> tuple[bytes, Printing | None]:
    """An exam's paper and, unless the bank turns the marks off, what its record needs for reading scans."""
    medium = Print()
    if bank.scan_marks:
        medium.overlay.marked_as = (f"{bank.id} {bank.title}", paper)
    return _paper(bank, paper, fillable, medium), medium.overlay.printing


def _paper(bank: Bank, paper: Paper, fillable: bool, medium: Print) -> bytes:
    spaces = {problem.number: bank.questions[problem.question].work_space for problem in paper.problems}
    medium.overlay.work_spaces |= {f"{at}-{n}": n for n in spaces if spaces[n] for at in ("end", "work")}
    instructions = (_instructions(bank, medium) or _usual_instructions(paper)) + _at_the_back(bank)
    return _pdf(
        "paper.html",
        bank,
        paper,
        medium,
        work_spaces=spaces,
        attachments=[attachment(name, bank.decimal_mark) for name in bank.attach],
        instructions=instructions + _SAVE_IT if fillable else instructions,
        phrase=partial(prose_html, medium=medium, inline=True),
        is_wide=_is_wide,
        answer_box=partial(_answer_box, medium.overlay, paper.code if fillable else ""),
    )


def solution_pdf(bank: Bank, paper: Paper) -> bytes:
    def working(problem: Problem, pieces: Pieces) -> Markup:
        notes = [f"[{_points(bank.decimal_mark, item.points)}]" for item in problem.items]
        return pieces.solution([item.marking for item in problem.items], notes)

    return _pdf("solutions.html", bank, paper, Print(), working=working)


def _is_wide(item: Item) -> bool:
    return isinstance(item.part, SymbolicPart)


def _answer_box(overlay: Overlay, code: str, item: Item) -> str:
    """The id for a part's element. With a variant `code`, its box is a form field."""
    width, height = _FORMULA_BOX if _is_wide(item) else _NUMBER_BOX
    outline = Box(width, 0, height, f"0.8 w 0 0 {width} {-height} re S\n")
    label = words(item.label, 9, Face.BOLD)
    # Inside the box, the label would be read as a part of the answer.
    box = compose([(outline, 0, 0), (label, -label.width - _LABEL_GAP, -height / 2 - 3)])
    id = overlay.corner(box, Field(field_name(code, item.label), f"Answer to {item.label}") if code else None)
    overlay.answers[id] = item.label
    return id


def _worth(overlay: Overlay, decimal_mark: str, problem: Problem) -> str:
    """The id for a problem's heading."""
    return overlay.corner(compose([(words(_points(decimal_mark, problem.points), SIZE, Face.BOLD), 0, -11)]))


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
    text = Markup(
        "Write each final answer in its box" + (", <b>with its unit</b> if it has one." if units else ".")
    )
    stated = [bool(marking.significant_figures) for _, marking in numeric]
    if not all(stated):
        text += (
            " Keep at least four significant figures in your working, and give at least three in your answers"
        )
        text += " unless a part says otherwise." if any(stated) else "."
    return Markup("<p>{}</p>").format(text)


def _at_the_back(bank: Bank) -> Markup:
    if not bank.attach:
        return Markup()
    names = [attachment(name, bank.decimal_mark).mention for name in bank.attach]
    return Markup("<p>Attached at the back: {}.</p>").format(listed(names))


def _pdf(layout: str, bank: Bank, paper: Paper, medium: Print, **values: object) -> bytes:
    html = fill_layout(
        layout,
        bank=bank,
        paper=paper,
        medium=medium,
        problems=[(problem, Pieces(problem.variant, medium)) for problem in paper.problems],
        points=partial(_points, bank.decimal_mark),
        worth=partial(_worth, medium.overlay, bank.decimal_mark),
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
    return error


def _points(decimal_mark: str, points: float) -> str:
    """
    >>> _points(".", 1), _points(",", 10 / 3)
    ('1\\xa0point', '3,33\\xa0points')
    """
    number = f"{points:.2f}".rstrip("0").rstrip(".")
    return f"{with_mark(number, decimal_mark)}\xa0point{'s' * (number != '1')}"
