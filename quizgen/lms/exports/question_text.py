"""What an exported question says, as HTML for any medium."""

from __future__ import annotations

import string
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from markupsafe import Markup

from quizgen.errors import counted
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.lms.exports.answer_ranges import named_for
from quizgen.lms.exports.prompt_units import Named
from quizgen.lms.exports.questions import label_of, posing_of
from quizgen.problems.template import NumericPart, Part
from quizgen.render.media import Medium
from quizgen.render.problem_html import Pieces

_OWN_NUMBERS = Markup(
    "<p><em>This question stands alone and has its own numbers. "
    "Do not use numbers or answers from another question.</em></p>"
)
_NOT_ASKED = Markup(" <em>(Not asked here.)</em>")


@dataclass(frozen=True)
class Wording:
    bank: Bank
    offer: Paper
    medium: Medium

    @property
    def problem(self) -> Problem:
        return self.offer.problems[0]

    @property
    def pieces(self) -> Pieces:
        return Pieces(self.problem.variant, self.medium)

    @property
    def name(self) -> str:
        """For the instructor's list of questions."""
        title = " ".join(self.problem.variant.template.heading.split())[:150]
        return f"{label_of(self.problem)}. {title} {self.offer.student.id} ({self.offer.code})"

    def question(self, box: Callable[[Item], Markup] | None = None) -> Markup:
        """The code, statement and parts. Without `box`, the platform puts its own after the text."""
        problem, template = self.problem, self.problem.variant.template
        # A report names no variant but quotes the text, perhaps only its start, so the code comes first.
        blocks = [Markup("<p>Variant {} · <strong>{}</strong></p>").format(self.offer.code, template.heading)]
        if len(problem.items) < len(posing_of(problem).among):
            blocks.append(_OWN_NUMBERS)
        blocks.append(self.pieces.statement())
        items = {item.part: item for item in problem.items}
        for letter, part in self._parts_shown():
            lead = Markup("<strong>({})</strong> ").format(letter) if len(template.parts) > 1 else Markup()
            prompt = lead + self.pieces.prompt(part)
            if part in items:
                blocks += [_block(prompt), self._answer_line(items[part], box)]
            else:
                blocks.append(_block(prompt + _NOT_ASKED))
        return Markup("\n").join(filter(None, blocks))

    def solution(self) -> Markup:
        markings = self.bank.questions[self.problem.question].markings
        return self.pieces.solution([markings[part] for part in self.problem.variant.template.parts])

    def _parts_shown(self) -> Iterator[tuple[str, Part]]:
        """A prompt may build on those before it, or need a value that only a later one prints."""
        template, givens = self.problem.variant.template, self.problem.variant.givens
        last = template.parts.index(self.problem.items[-1].part)
        needs = {name for item in self.problem.items for name in item.part.needs}
        lacking = needs | set(template.plan.inputs_of(needs - givens.keys()))
        for text in (template.text, *(template.figure.labels if template.figure else ())):
            lacking -= text.names
        for index, part in enumerate(template.parts):
            if index <= last or part.prompt.names & lacking:
                lacking -= part.prompt.names
                yield string.ascii_lowercase[index], part

    def _answer_line(self, item: Item, box: Callable[[Item], Markup] | None) -> Markup:
        if not isinstance(item.part, NumericPart):
            return box(item) if box else Markup()
        named, figures = named_for(self.problem, item), item.marking.significant_figures
        wishes = [f"Give {counted(figures, 'significant figure')}."] if figures else []
        if named is None:
            unit = item.part.unit
            how = f"its unit, {unit.plain}" if unit.offset else f"its unit, such as {unit}"
            wishes.insert(0, f"Type the number and {how}.")
        elif box is None:
            wishes.insert(0, _bare_number(named))
        else:
            unit_after = f" × {named.plain}" if named.decade else f" {named.plain}".rstrip()
            remark = Markup(" <em>({})</em>").format(" ".join(["Type the number only.", *wishes]))
            return Markup("<p>Answer: {}{}{}</p>").format(box(item), unit_after, remark)
        return Markup("<p>{}</p>").format(" ".join(wishes))


def _bare_number(named: Named) -> str:
    """
    >>> from quizgen.units import parse_unit
    >>> _bare_number(Named(parse_unit(""), -3))
    'Give your answer in units of 10⁻³: for 4.56 × 10⁻³, type 4.56.'
    """
    if named.decade:
        return f"Give your answer in units of {named.plain}: for 4.56 × {named.plain}, type 4.56."
    if not named.plain:
        return "Type the number only."
    unit = "degrees" if named.plain == "°" else named.plain
    return f"Give your answer in {unit}. Type the number only."


def _block(content: Markup) -> Markup:
    """A prompt of several paragraphs cannot go inside one."""
    is_inline = not any(f"</{tag}>" in content for tag in ("p", "ul", "ol", "table", "pre"))
    return Markup("<p>{}</p>" if is_inline else "<div>{}</div>").format(content)
