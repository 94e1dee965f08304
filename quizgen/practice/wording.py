"""What the site and the terminal both say about answers and marks."""

from __future__ import annotations

from dataclasses import dataclass

from markupsafe import Markup, escape

from quizgen.exams.exam import Item, Problem
from quizgen.grading.problem import how_read
from quizgen.grading.verdict import FOLLOWED, Status, Verdict
from quizgen.hydraulics.tables import TABLES
from quizgen.language import after, all_of, joined, msg, plural
from quizgen.language.direction import readable
from quizgen.language.layouts import html_msg
from quizgen.practice.marks import Marks
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.template import ChoicePart, LetteredPart, NumericPart
from quizgen.problems.variant import Variant
from quizgen.render.media import Medium
from quizgen.render.problem_html import Pieces
from quizgen.render.results_page import points_text

_HEADLINES = {
    Status.CORRECT: msg("Correct"),
    Status.PARTIAL: msg("Partly right"),
    Status.INCORRECT: msg("Not right yet"),
    Status.UNREADABLE: msg("Not marked"),
    Status.BLANK: msg("Not answered"),
}
_ATTACHMENTS = {"formula-sheet": msg("Formula sheet"), "moody-chart": msg("Moody chart")}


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
                verdict.status,
                msg("Follow-through"),
                joined([verdict.message, FOLLOWED]),
                points,
                is_followed=True,
            )
        return cls(verdict.status, _HEADLINES[verdict.status], _comment(verdict), points)


def _comment(verdict: Verdict) -> str:
    """What the grader's message adds to the headline."""
    if verdict.status is Status.UNREADABLE:
        return joined([verdict.message, msg("That costs you nothing.")])
    return "" if verdict.status is Status.BLANK else after("Correct.", verdict.message)


def summary(problem: Problem, marks: Marks) -> str:
    """The points, and the parts that need to be typed again."""
    unread = [f"({i.letter})" for i in problem.items if marks.verdicts[i.label].status is Status.UNREADABLE]
    trouble = msg("{parts} could not be read", parts=all_of(unread)) if unread else ""
    if not marks.any_marked:
        return msg("Not marked: {why}", why=trouble or msg("no answers yet"))
    total = points_text(problem.points)
    earned = plural(
        "{score} of {n} point",
        "{score} of {n} points",
        float(total),
        n=total,
        score=points_text(marks.points(problem)),
    )
    return msg("{earned}; {trouble}", earned=earned, trouble=trouble) if trouble else earned


def reading(text: str, item: Item, variant: Variant) -> str:
    """How an answer is understood. It is the same for a right answer and a wrong one."""
    read_as, fault = how_read(text, item, variant)
    if fault:
        return readable(msg("Cannot be read yet: {why}", why=fault))
    return readable(msg("Read as {value}", value=read_as)) if read_as else ""


def hint_html(item: Item, pieces: Pieces) -> Markup:
    """What form the answer takes. As on paper, a required unit is not named."""
    part = item.part
    if part.takes_many:
        return html_msg("Choose all that apply.")
    if isinstance(part, ChoicePart | LetteredPart):
        return html_msg("Choose one.")
    guidance = pieces.guidance(part, item.marking)
    if not isinstance(part, NumericPart):
        return guidance or html_msg("Give a formula.")
    if not part.unit.plain:
        kind = html_msg("A number, with no unit.")
    else:
        kind = html_msg("A number with its unit.") if item.marking.units_required else html_msg("A number.")
    return Markup(" ").join(filter(None, (kind, guidance)))


class _Plain(Medium):
    def maths(self, latex: str, display: bool = False) -> Markup:
        return escape(as_text(latex))


def answer_hint(item: Item, variant: Variant) -> str:
    """The hint as plain text."""
    return hint_html(item, Pieces(variant, _Plain())).replace(Markup("<sup>"), "^").striptags()


def attachment_title(name: str) -> str:
    return TABLES[name].title if name in TABLES else _ATTACHMENTS[name]
