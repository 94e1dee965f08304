"""A student's own problems, for the results page, which is the only page that an autograder has."""

from __future__ import annotations

import base64
import html

from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.grading.grade_tables import shown_points
from quizgen.language import joined, msg, plural, say
from quizgen.language.direction import on_foreign_page
from quizgen.problems.figures import draw_figure
from quizgen.problems.guidance import precision_asked
from quizgen.problems.plain_text import option_lines, statement
from quizgen.problems.template import ChoicePart, LetteredPart, SymbolicPart
from quizgen.problems.variant import Variant


def paper_text(bank: Bank, paper: Paper) -> str:
    instructions = paper.problems[0].variant.said(bank.instructions)
    return "\n\n".join(filter(None, [instructions, *map(_problem_text, paper.problems)]))


def problem_html(problem: Problem) -> str:
    """The problem with its figure. The words describe the figure too, in case the page drops pictures."""
    variant = problem.variant
    story = statement(variant).split("\n\n")[1:]
    parts = [line for item in problem.items for line in _part(variant, item)]
    image = ""
    if figure := variant.template.figure:
        picture, alt = draw_figure(figure, variant), html.escape(variant.said(figure.alt))
        source = f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
        image = f'<p><img src="{source}" alt="{alt}" width="{round(picture.width * 4 / 3)}"></p>'
    return on_foreign_page(_paragraphs(story) + image + _paragraphs(parts))


def _paragraphs(texts: list[str]) -> str:
    """An indented one is a table, and keeps its lines."""
    return "".join(
        f"<pre>{text}</pre>" if text.startswith("    ") else f"<p>{text.replace(chr(10), ' ')}</p>"
        for text in map(html.escape, texts)
    )


def _problem_text(problem: Problem) -> str:
    parts = "\n".join(line for item in problem.items for line in _part(problem.variant, item))
    heading = say(msg("Problem {number}", number=problem.number))
    return f"{heading}. {statement(problem.variant)}\n\n{parts}"


def _part(variant: Variant, item: Item) -> list[str]:
    points = plural("{n} point", "{n} points", item.points, n=shown_points(item.points))
    words = [
        f"({item.label})",
        variant.said(item.part.prompt),
        say(_guidance(item, variant)),
        f"[{say(points)}]",
    ]
    return [" ".join(filter(None, words)), *option_lines(variant, item.part)]


def _guidance(item: Item, variant: Variant) -> str:
    part, marking = item.part, item.marking
    if isinstance(part, ChoicePart):
        return msg("Write one of: {options}.", options=joined(map(variant.tell_choice, part.options), " / "))
    if isinstance(part, LetteredPart):
        return msg("Write the letters of all that apply.") if part.takes_many else msg("Write one letter.")
    if isinstance(part, SymbolicPart):
        names = sorted({*part.variables, *part.needs}, key=lambda name: (name.lower(), name))
        return msg("Give a formula in terms of {symbols}.", symbols=", ".join(names)) if names else ""
    return precision_asked(part, marking, part.unit.plain)
