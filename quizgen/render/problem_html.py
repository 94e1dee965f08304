"""A problem's text, figure and worked solution as HTML, for any medium."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from quizgen.algebra.latex import words
from quizgen.algebra.tree import names_in
from quizgen.errors import QuizgenError
from quizgen.language import isolated, msg, say
from quizgen.language.direction import directed, readable
from quizgen.language.layouts import html_msg
from quizgen.problems.figures import draw_figure
from quizgen.problems.guidance import precision_asked
from quizgen.problems.marking import Marking, marking_for
from quizgen.problems.options import Printed
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Line, Rounds, WorkedPart
from quizgen.problems.steps import work
from quizgen.problems.template import (
    ChoicePart,
    Figure,
    LetteredPart,
    NumericPart,
    Part,
    SymbolicPart,
    Template,
    as_written,
    unit_of,
)
from quizgen.problems.variant import Variant, with_mark
from quizgen.render.layout import LAYOUTS, fill_layout
from quizgen.render.markdown import Segment, Value, segments
from quizgen.render.media import Medium

STYLESHEET = LAYOUTS / "pieces.css"
"""Styles for the pieces on a screen. They are readable without it."""


@dataclass(frozen=True)
class Pieces:
    """The pieces of one variant. Maths that cannot be set raises QuizgenError with the template's file."""

    variant: Variant
    medium: Medium

    def prose(self, prose: Prose) -> Markup:
        """Text as paragraphs."""
        return prose_html(prose, self.medium, self.variant)

    def phrase(self, prose: Prose) -> Markup:
        """Text to go within a line: a lone paragraph comes without its <p>."""
        return prose_html(prose, self.medium, self.variant, inline=True)

    def statement(self) -> Markup:
        """The story and its figure, without the title or the parts."""
        template = self.variant.template
        text = self.prose(template.text)
        return text + self.figure(template.figure) if template.figure else text

    def figure(self, figure: Figure) -> Markup:
        with _placed(self.variant.template):
            return self.medium.picture(
                draw_figure(figure, self.variant, self.medium.figure_width), self.variant.said(figure.alt)
            )

    def prompt(self, part: Part) -> Markup:
        """What a part asks, to go within a line."""
        return self.phrase(part.prompt)

    def symbol(self, name: str) -> Markup:
        latex = self.variant.template.symbol(name)
        with _placed(self.variant.template, latex):
            return self.medium.maths(latex)

    def option(self, option: Printed) -> Markup:
        """What an option says, without its letter."""
        return prose_html(option.text, self.medium, self.variant.showing(option), inline=True)

    def options(self, part: Part) -> Markup:
        """A lettered part's options as a list, to follow its prompt."""
        options = self.variant.options(part) if isinstance(part, LetteredPart) else ()
        row = Markup('<div class="option"><b>{}.</b>&ensp;{}</div>')
        rows = Markup().join(row.format(option.letter, self.option(option)) for option in options)
        return Markup('<div class="lettered">{}</div>').format(rows) if rows else rows

    def guidance(self, part: Part, marking: Marking) -> Markup:
        """What form a written answer must take, if there is anything to say. A required unit is not named."""
        if isinstance(part, ChoicePart):
            told = map(self.variant.tell_choice, part.options)
            options = Markup("\xa0/ ").join(Markup("<b>{}</b>").format(readable(option)) for option in told)
            return html_msg("Write one of: {options}", options=options)
        if isinstance(part, LetteredPart):
            return (
                html_msg("Write the letters of all that apply.")
                if part.takes_many
                else html_msg("Write one letter.")
            )
        if isinstance(part, SymbolicPart):
            names = Markup(", ").join(map(self._as_typed, self._allowed(part)))
            return html_msg("Give a formula in terms of {symbols}.", symbols=names) if names else Markup()
        return Markup(say(precision_asked(part, marking, part.unit.html)))

    def solution(self, markings: Sequence[Marking] = (), notes: Sequence[str] = ()) -> Markup:
        """The givens, then each part with its steps and answer.

        `markings` has each part's settings, by default the template's own. `notes` follow the prompts.
        """
        parts = self.variant.template.parts
        markings = markings or [marking_for(unit_of(part), part.marking) for part in parts]
        solution = work(self.variant, [marking.significant_figures for marking in markings])
        with _placed(self.variant.template):
            return fill_layout(
                "working.html",
                pieces=self,
                data=solution.data,
                listing=lambda chains: self.medium.listing([_equal(chain) for chain in chains]),
                parts=zip(solution.parts, markings, notes or [""] * len(parts), strict=True),
                line=self._line,
                found_in=self._found_in,
                answer=self._answer,
                maths=self.medium.maths,
                tolerance=self._tolerance,
            )

    def _allowed(self, part: SymbolicPart) -> list[str]:
        """In alphabetical order, which says nothing about the formula."""
        return sorted({*part.variables, *names_in(part.formula)}, key=lambda name: (name.lower(), name))

    def _as_typed(self, name: str) -> Markup:
        if self.variant.template.symbol(name) in (name, rf"\mathrm{{{name}}}"):
            return self.symbol(name)
        return html_msg("{symbol} (typed\xa0{name})", symbol=self.symbol(name), name=name)

    def _line(self, line: Line) -> Markup:
        if isinstance(line, Prose):
            return self.prose(line)
        if not isinstance(line, Rounds):
            return self.medium.chain([stage.latex for stage in line])
        table = [[cell.latex for cell in row] for row in (line.headings, *line.rows)]
        if line.numbered:
            table = [[str(number or words(msg("Round"))), *row] for number, row in enumerate(table)]
        return self.medium.table(table[0], table[1:])

    def _found_in(self, part: Part) -> str:
        """For a number with no step of its own, the letter of the earlier part that found it."""
        template = self.variant.template
        if not isinstance(as_written(part), NumericPart):
            return ""
        wanted = set(template.plan.leading_to(part.needs))
        for other in template.parts[: template.parts.index(part)] if wanted else ():
            if not isinstance(other, SymbolicPart) and wanted <= set(template.plan.leading_to(other.needs)):
                return template.letters[other]
        return ""

    def _answer(self, worked: WorkedPart) -> Markup:
        if not isinstance(worked.answer, str):
            latex = _equal(worked.answer)
            return self.medium.maths(rf"\displaystyle {latex}" if r"\frac" in latex else latex)
        if not worked.reason:
            return escape(readable(worked.answer))
        return html_msg(
            "{answer}, since {reason}", answer=worked.answer, reason=self.medium.maths(worked.reason.latex)
        )

    def _tolerance(self, part: Part, marking: Marking) -> str:
        if not isinstance(part, NumericPart):
            return ""
        amount = marking.tolerance.absolute
        text = amount.plain if amount else str(marking.tolerance)
        if amount and not amount.unit.terms and part.unit.plain:
            text += part.unit.gap("\xa0") + part.unit.plain.replace("%", say(msg("percentage points")))
        return "±" + with_mark(text, self.variant.decimal_mark)


def prose_html(prose: Prose, medium: Medium, variant: Variant | None = None, inline: bool = False) -> Markup:
    """Markdown with its maths set. Text without placeholders, such as instructions, needs no variant."""

    def shown(segment: Segment) -> str:
        if isinstance(segment, str):
            return medium.text(segment)
        if isinstance(segment, Value):
            assert variant
            # Unicode's raised digits survive copying and searching, where <sup> would turn 10⁵ into 105.
            plain = say(variant.plain(segment.name))
            html = variant.html(segment.name) if "^" in plain else str(escape(plain))
            is_name = isinstance(variant.shown(segment.name), str)
            return medium.text(isolated(html)) if is_name else medium.quantity(html)
        if variant is None:
            return medium.maths(segment.source, segment.kind == "display")
        with _placed(variant.template, segment.source):
            return medium.maths(variant.maths(segment.source), segment.kind == "display")

    source = say(prose.source)
    return Markup(directed("".join(map(shown, segments(source, inline))), source))


def _equal(chain: Chain) -> str:
    return " = ".join(stage.latex for stage in chain)


@contextmanager
def _placed(template: Template, snippet: str = "") -> Iterator[None]:
    """Put faults that have no file in the template's, on the line that holds `snippet`."""
    try:
        yield
    except QuizgenError as error:
        found = re.search(r"\s+".join(map(re.escape, snippet.split())), template.source.text)
        line = template.source.text.count("\n", 0, found.start()) + 1 if found and snippet else None
        faults = (f if f.file else replace(f, file=template.file, line=line) for f in error.faults)
        raise QuizgenError(*faults) from None
