"""What the site and the terminal both say about answers and marks."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup, escape

from quizgen.errors import listed
from quizgen.exams.exam import Item, Problem
from quizgen.grading.problem import how_read
from quizgen.grading.verdict import FOLLOWED, Status, Verdict
from quizgen.hydraulics.tables import TABLES
from quizgen.language.layouts import html_msg
from quizgen.practice.marks import Marks
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.library import in_words
from quizgen.problems.template import ChoicePart, LetteredPart, NumericPart
from quizgen.problems.variant import Variant
from quizgen.render.media import Medium
from quizgen.render.problem_html import Pieces


def points_text(points: float) -> str:
    """
    >>> points_text(3.0), points_text(10 / 3), points_text(10.0)
    ('3', '3.33', '10')
    """
    return f"{points:.2f}".rstrip("0").rstrip(".")


_HEADLINES = {
    Status.CORRECT: "Correct",
    Status.PARTIAL: "Partly right",
    Status.INCORRECT: "Not right yet",
    Status.UNREADABLE: "Not marked",
    Status.BLANK: "Not answered",
}


@dataclass(frozen=True)
class Feedback:
    status: Status
    headline: str
    comment: str
    points: float | None
    """None if the answer was not marked."""
    is_followed: bool = False

    @property
    def look(self) -> str:
        """The class that styles it."""
        return "followed" if self.is_followed else self.status.value

    @classmethod
    def of(cls, verdict: Verdict, item: Item) -> Feedback:
        marked = verdict.status not in (Status.BLANK, Status.UNREADABLE)
        points = verdict.score * item.points if marked else None
        if verdict.is_followed:
            return cls(
                verdict.status, "Follow-through", f"{verdict.message} {FOLLOWED}", points, is_followed=True
            )
        return cls(verdict.status, _HEADLINES[verdict.status], _comment(verdict), points)


def _comment(verdict: Verdict) -> str:
    """What the grader's message adds to the headline."""
    if verdict.status is Status.UNREADABLE:
        return f"{verdict.message} That costs you nothing."
    return "" if verdict.status is Status.BLANK else verdict.message.removeprefix("Correct.").strip()


def summary(problem: Problem, marks: Marks) -> str:
    """The points, and the parts that need to be typed again."""
    unread = [f"({i.letter})" for i in problem.items if marks.verdicts[i.label].status is Status.UNREADABLE]
    trouble = f"{listed(unread)} could not be read" if unread else ""
    if not marks.any_marked:
        return f"Not marked: {trouble or 'no answers yet'}"
    total = points_text(problem.points)
    earned = f"{points_text(marks.points(problem))} of {total} point{'s' * (total != '1')}"
    return f"{earned}; {trouble}" if trouble else earned


def reading(text: str, item: Item, variant: Variant) -> str:
    """How an answer is understood. It is the same for a right answer and a wrong one."""
    read_as, fault = how_read(text, item, variant)
    if fault:
        return f"Cannot be read yet: {fault}"
    return f"Read as {read_as}" if read_as else ""


def hint_html(item: Item, pieces: Pieces) -> Markup:
    """What form the answer takes. As on paper, a required unit is not named."""
    part = item.part
    if isinstance(part, LetteredPart) and part.takes_many:
        return html_msg("Choose all that apply.")
    if isinstance(part, ChoicePart | LetteredPart):
        return Markup("Choose one.")
    guidance = pieces.guidance(part, item.marking)
    if not isinstance(part, NumericPart):
        return guidance or Markup("Give a formula.")
    if not part.unit.plain:
        kind = "A number, with no unit."
    else:
        kind = "A number with its unit." if item.marking.units_required else "A number."
    return Markup(" ").join(filter(None, (kind, guidance)))


class _Plain(Medium):
    def maths(self, latex: str, display: bool = False) -> Markup:
        return escape(as_text(latex))


def answer_hint(item: Item, variant: Variant) -> str:
    """The hint as plain text."""
    return hint_html(item, Pieces(variant, _Plain())).replace(Markup("<sup>"), "^").striptags()


def attachment_title(name: str) -> str:
    return TABLES[name].title if name in TABLES else in_words(name)
