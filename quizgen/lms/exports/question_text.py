"""What an exported question says, as HTML for any medium."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from markupsafe import Markup, escape

from quizgen.exams.bank import Bank
from quizgen.exams.exam import Item, Paper, Problem
from quizgen.language import isolated, joined, msg, plural, say, spoken
from quizgen.language.direction import on_foreign_page, readable
from quizgen.language.layouts import html_msg
from quizgen.lms.exports.answer_ranges import named_for
from quizgen.lms.exports.prompt_units import Named
from quizgen.lms.exports.questions import label_of, posing_of
from quizgen.problems.options import source_of
from quizgen.problems.template import ChoicePart, LetteredPart, Mistake, NumericPart, Part
from quizgen.render.media import Medium
from quizgen.render.problem_html import Pieces

_MATHS_BLOCK = re.compile('<\\w+ class="(?:chain|rounds)"')
_OWN_NUMBERS = msg(
    "This question stands alone and has its own numbers. Do not use numbers or answers from another question."
)


@dataclass(frozen=True)
class Offered:
    """An option for a platform to list. It never shuffles them: each variant has its own order."""

    html: Markup
    is_right: bool
    credit: float
    """What it earns if only one can be chosen."""
    say: Markup


@dataclass(frozen=True)
class Wording:
    bank: Bank
    offer: Paper
    medium: Medium
    pictures: Mapping[str, bytes] = field(default_factory=dict)
    """By name, those that the medium has been given so far."""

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
        # In another language it is known by the dot that follows it.
        opening = Markup("<p>{} {} · <strong>{}</strong></p>")
        blocks = [opening.format(say(msg("Variant")), self.offer.code, isolated(template.heading))]
        if len(problem.items) < len(posing_of(problem).among):
            blocks.append(Markup("<p><em>{}</em></p>").format(say(_OWN_NUMBERS)))
        blocks.append(self.pieces.statement())
        items = {item.part: item for item in problem.items}
        for letter, part in self._parts_shown():
            lead = Markup("<strong>({})</strong> ").format(letter) if len(template.parts) > 1 else Markup()
            prompt = lead + self.pieces.prompt(part)
            if part in items:
                blocks += [_block(prompt), self._answer_line(items[part], box)]
            else:
                blocks.append(_block(Markup("{} <em>{}</em>").format(prompt, html_msg("(Not asked here.)"))))
        return Markup(on_foreign_page(Markup("\n").join(filter(None, blocks))))

    def solution(self) -> Markup:
        return Markup(on_foreign_page(self.working()))

    def working(self) -> Markup:
        """The solution, as one element whose children are its blocks."""
        markings = self.bank.questions[self.problem.question].markings
        html = self.pieces.solution([markings[part] for part in self.problem.variant.template.parts])
        return Markup(_MATHS_BLOCK.sub(r'\g<0> dir="ltr"', str(html))) if self.bank.language.is_rtl else html

    def options(self, item: Item) -> list[Offered]:
        """Empty for a number to type. Each has its letter, by which the solution and a report name it."""
        part, variant = item.part, self.problem.variant
        if isinstance(part, ChoicePart):
            told = map(variant.tell_choice, part.options)
            return [
                Offered(escape(readable(text)), text == item.key, float(text == item.key), Markup())
                for text in told
            ]
        if not isinstance(part, LetteredPart):
            return []
        return [
            Offered(
                Markup("{}. {}").format(option.letter, self.pieces.option(option)),
                option.is_right,
                source.credit if isinstance(source, Mistake) else float(option.is_right),
                self.pieces.phrase(source.say) if source and source.say else Markup(),
            )
            for option in variant.options(part)
            for source in [source_of(variant.template, part, option)]
        ]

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
                yield template.letters[part], part

    def _answer_line(self, item: Item, box: Callable[[Item], Markup] | None) -> Markup:
        if not isinstance(item.part, NumericPart):
            advice = Markup("<p>{}</p>").format(html_msg("Choose all that apply.")) * item.part.takes_many
            return advice + (box(item) if box else Markup())
        named, figures = named_for(self.problem, item), item.marking.significant_figures
        wishes = (
            [plural("Give {n} significant figure.", "Give {n} significant figures.", figures)]
            if figures
            else []
        )
        if named is None:
            unit = item.part.unit
            exactly = msg("Type the number and its unit, {unit}.", unit=unit.plain)
            freely = msg("Type the number and its unit, such as {unit}.", unit=str(unit))
            wishes.insert(0, exactly if unit.offset else freely)
        elif box is None:
            wishes.insert(0, _bare_number(named))
        else:
            unit_after = f" × {named.plain}" if named.decade else f" {named.plain}".rstrip()
            remark = Markup(" <em>({})</em>").format(say(joined([msg("Type the number only."), *wishes])))
            return Markup("<p>{}{}</p>").format(
                html_msg("Answer: {box}", box=_left_to_right(box(item) + unit_after)), remark
            )
        return Markup("<p>{}</p>").format(say(joined(wishes)))


def _bare_number(named: Named) -> str:
    """
    >>> from quizgen.units import parse_unit
    >>> _bare_number(Named(parse_unit(""), -3))
    'Give your answer in units of 10⁻³: for 4.56 × 10⁻³, type 4.56.'
    """
    if named.decade:
        return msg("Give your answer in units of {unit}: for 4.56 × {unit}, type 4.56.", unit=named.plain)
    if not named.plain:
        return msg("Type the number only.")
    if named.plain == "°":
        return msg("Give your answer in degrees. Type the number only.")
    return msg("Give your answer in {unit}. Type the number only.", unit=named.plain)


def _left_to_right(html: Markup) -> Markup:
    return Markup('<span dir="ltr">{}</span>').format(html) if spoken().is_rtl else html


def _block(content: Markup) -> Markup:
    """A prompt of several paragraphs cannot go inside one."""
    is_inline = not any(f"</{tag}>" in content for tag in ("p", "ul", "ol", "table", "pre"))
    return Markup("<p>{}</p>" if is_inline else "<div>{}</div>").format(content)
