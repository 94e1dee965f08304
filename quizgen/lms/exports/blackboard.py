"""Blackboard's tab-separated upload: a line of plain text for each part of each variant."""

from __future__ import annotations

import html
import re
from typing import BinaryIO

from markupsafe import Markup, escape

from quizgen.errors import Fault
from quizgen.exams.exam import Exam, Paper
from quizgen.figures.picture import Picture
from quizgen.figures.svg import xml_safe
from quizgen.language import msg, say, speaking
from quizgen.language.direction import as_foreign_text
from quizgen.lms.exports.answer_ranges import windows
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import Feature, losses
from quizgen.lms.exports.prompt_units import for_four_decimals
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.questions import Dealer, groups, label_of
from quizgen.lms.exports.zip_and_xml import points_text
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.plain_text import read_off
from quizgen.problems.variant import Variant
from quizgen.render.media import Medium

_ADVISED_LINES = 250
_BREAKS = {
    r"</t[dh]>(?=\s*<t[dh])": " | ",
    r"</tr>": "; ",
    r"<li>": " • ",
    r"<sup>([^<]*)</sup>": r"^(\1)",
    r"</strong></p>": ". ",
    r"</(?:p|div|h\d)>|<br ?/?>": " ",
    r"<[^>]*>": "",
    r"\n": " ",
}
# Blackboard may read a field as HTML, and reads $$ as maths. A word joiner is invisible either way.
_MARKUP = re.compile(r"<(?=[a-zA-Z/!?])|&(?=#?\w+;)|\$(?=\$)|\\(?=[(\[])|^(?=\")")


class _Words(Medium):
    """Maths as Unicode, and a figure as its description and whatever values it shows."""

    def __init__(self, variant: Variant) -> None:
        super().__init__()
        self.variant = variant

    def maths(self, latex: str, display: bool = False) -> Markup:
        return escape(f" {as_text(latex)} " if display else as_text(latex))

    def picture(self, picture: Picture, alt: str) -> Markup:
        figure = self.variant.template.figure
        labels = [self.variant.said(label) for label in (figure.labels if figure else ()) if label.names]
        words = [say(msg("Figure: {description}", description=alt))]
        words += [say(msg("Labels: {labels}", labels="; ".join(dict.fromkeys(labels))))] * bool(labels)
        tables = read_off(self.variant, figure) if figure else ()
        words += (re.sub(r" {2,}", " | ", re.sub(r"\s*\n\s*", "; ", table.strip())) + "." for table in tables)
        return escape(f"[{' '.join(words)}]")


def _write(exam: Exam, stream: BinaryIO) -> None:
    with speaking(exam.bank.language):
        for index, offer in enumerate(exam.offered):
            stream.write(b"\r\n" * bool(index) + "\t".join(map(_field, _fields(exam, offer))).encode())


def _fields(exam: Exam, offer: Paper) -> list[str]:
    problem = offer.problems[0]
    item, wording = problem.items[0], Wording(exam.bank, offer, _Words(problem.variant))
    text = as_foreign_text(f"[Q{label_of(problem)}] {_plain(wording.question())}")
    if options := wording.options(item):
        marked = ((_plain(option.html), "correct" if option.is_right else "incorrect") for option in options)
        return ["MA" if item.part.takes_many else "MC", text, *(field for pair in marked for field in pair)]
    right, *others = windows(problem, item)
    # There is one range, so it is widened to take in the key rounded as asked and any band with full marks.
    reach = (abs(w.centre - right.centre) + w.width for w in others if w.credit == 1 and not w.say)
    return ["NUM", text, f"{right.centre.normalize():f}", f"{max([right.width, *reach]).normalize():f}"]


def _plain(markup: Markup) -> str:
    text = str(markup)
    for pattern, replacement in _BREAKS.items():
        text = re.sub(pattern, replacement, text)
    return html.unescape(text)


def _field(text: str) -> str:
    return _MARKUP.sub("\\g<0>\u2060", " ".join(re.split(r"[^\S\xa0\u202f]+", xml_safe(text))).strip())


def _losses(exam: Exam) -> list[Fault]:
    faults = losses(exam, "Blackboard", [Feature.ALL_OR_NOTHING])
    faults.append(
        Fault("Blackboard's upload has no worked solutions, points or pools, and maths is plain text")
    )
    if len(exam.offered) > _ADVISED_LINES:
        cause = f"this has {len(exam.offered):,} questions, and Blackboard advises {_ADVISED_LINES} at most"
        faults.append(Fault(cause, fix="Split the file between lines, or export fewer variants."))
    return faults


def _steps(exam: Exam) -> str:
    lines = (
        f"  [Q{group.label}] {group.title}: points {points_text(group.points)}" for group in groups(exam)
    )
    opening = (
        "Upload the questions, then make a pool that shows one question from those that begin with each of:"
    )
    return "\n".join([opening, *lines])


def format_for(target: str) -> Format:
    return Format(Dealer(target, one_box=True, naming=for_four_decimals), _write, _losses, _steps)
