"""A student's own problems, for the results page, which is the only page that an autograder has."""

from __future__ import annotations

import base64
import html

from quizgen.errors import counted
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.grading.grade_tables import shown_points
from quizgen.problems.figures import draw_figure
from quizgen.problems.plain_text import option_lines, statement
from quizgen.problems.prose import Prose
from quizgen.problems.template import ChoicePart, LetteredPart, SymbolicPart
from quizgen.problems.variant import Variant


def paper_text(bank: Bank, paper: Paper) -> str:
    instructions = paper.problems[0].variant.tell(bank.instructions)
    return "\n\n".join(filter(None, [instructions, *map(_problem_text, paper.problems)]))


def problem_html(problem: Problem) -> str:
    """The problem with its figure. The words describe the figure too, in case the page drops pictures."""
    variant = problem.variant
    story, parts = (
        statement(variant).split("\n\n")[1:],
        [line for item in problem.items for line in _part(variant, item)],
    )
    image = ""
    if figure := variant.template.figure:
        picture, alt = draw_figure(figure, variant), html.escape(variant.tell(figure.alt))
        source = f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
        image = f'<p><img src="{source}" alt="{alt}" width="{round(picture.width * 4 / 3)}"></p>'
    return _paragraphs(story) + image + _paragraphs(parts)


def _paragraphs(texts: list[str]) -> str:
    """An indented one is a table, and keeps its lines."""
    return "".join(
        f"<pre>{text}</pre>" if text.startswith("    ") else f"<p>{text.replace(chr(10), ' ')}</p>"
        for text in map(html.escape, texts)
    )


def _problem_text(problem: Problem) -> str:
    parts = "\n".join(line for item in problem.items for line in _part(problem.variant, item))
    return f"Problem {problem.number}. {statement(problem.variant)}\n\n{parts}"


def _part(variant: Variant, item: Item) -> list[str]:
    prompt = item.part.prompt or Prose(f"Find ${variant.template.symbol(item.part.name)}$.")
    points = f"[{shown_points(item.points)} point{'s' * (item.points != 1)}]"
    words = [f"({item.label})", variant.tell(prompt), _guidance(item, variant), points]
    return [" ".join(filter(None, words)), *option_lines(variant, item.part)]


def _guidance(item: Item, variant: Variant) -> str:
    part, marking = item.part, item.marking
    if isinstance(part, ChoicePart):
        return f"Write one of: {' / '.join(map(variant.tell_choice, part.options))}."
    if isinstance(part, LetteredPart):
        return "Write the letters of all that apply." if part.takes_many else "Write one letter."
    if isinstance(part, SymbolicPart):
        names = sorted({*part.variables, *part.needs}, key=lambda name: (name.lower(), name))
        return f"Give a formula in terms of {', '.join(names)}." if names else ""
    wishes = [f"in {part.unit.plain}"] if part.unit.plain and not marking.units_required else []
    if marking.significant_figures:
        wishes.append(f"to {counted(marking.significant_figures, 'significant figure')}")
    return f"Answer {', '.join(wishes)}." if wishes else ""
