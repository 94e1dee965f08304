"""Moodle XML: a category for each problem and a question for each variant."""

from __future__ import annotations

import base64
import itertools
from collections.abc import Iterator
from copy import copy
from functools import lru_cache
from typing import BinaryIO

from lxml import etree

from quizgen.errors import Fault
from quizgen.exams.exam import Exam, Item, Problem
from quizgen.lms.exports import moodle_cloze
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import wherever
from quizgen.lms.exports.mathjax import MathJax, check_maths
from quizgen.lms.exports.moodle_questions import (
    Category,
    Question,
    categories,
    dealer_for,
    moodle_losses,
    question_for,
)
from quizgen.lms.exports.moodle_text import PICTURE, with_pictures
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.rendering import render_each
from quizgen.lms.exports.zip_and_xml import DECLARATION, Element, element, points_text, xml


def _write(exam: Exam, stream: BinaryIO) -> None:
    check_maths(exam)
    openings = {category.offers[0].code: _opening(category) for category in categories(exam)}
    stream.write(DECLARATION + b"<quiz>\n")
    questions = render_each(exam.bank, exam.offered, lambda w: xml(_question(exam, w)), MathJax, PICTURE)
    for offer, question, _ in questions:
        stream.write(openings.get(offer.code, b"") + question)
    stream.write(b"</quiz>\n")


def _opening(category: Category) -> bytes:
    names = (name.strip("/").replace("/", "//") or "-" for name in category.path)
    path = element("category", element("text", "/".join(["$course$", "top", *names])))
    return xml(element("question", path, type="category"))


def _question(exam: Exam, wording: Wording) -> Element:
    question = question_for(exam, wording)
    statement = _html("questiontext", question.text_with([gap.text[0] for gap in question.gaps]))
    for name, data in wording.pictures.items():
        statement.append(
            element("file", base64.b64encode(data).decode(), name=name, path="/", encoding="base64")
        )
    return element(
        "question",
        element("name", element("text", question.name)),
        statement,
        _html("generalfeedback", question.solution),
        element("defaultgrade", points_text(question.mark)),
        element("penalty", "0"),
        element("idnumber", wording.offer.code),
        *(_options(question) if question.kind == "multichoice" else ()),
        *(_numerical(question) if question.kind == "numerical" else ()),
        type="cloze" if question.gaps else question.kind,
    )


def _html(tag: str, text: str, **attributes: object) -> Element:
    """As CDATA, since Moodle's parser loses spaces that stand between two references."""
    content = element("text")
    content.text = etree.CDATA(with_pictures(text).replace("]]>", "]]&gt;"))
    return element(tag, content, **attributes, format="html")


def _options(question: Question) -> Iterator[Element]:
    single = "false" if question.takes_many else "true"
    settings = {"single": single, "shuffleanswers": "false", "answernumbering": "none"}
    yield from itertools.starmap(element, settings.items())
    for answer in question.answers:
        option = _html("answer", answer.text, fraction=points_text(100 * answer.credit))
        option.extend([_html("feedback", answer.feedback)] if answer.feedback else [])
        yield option


def _numerical(question: Question) -> Iterator[Element]:
    for answer in question.answers:
        yield element(
            "answer",
            element("text", answer.text),
            element("tolerance", answer.tolerance),
            _html("feedback", answer.feedback),
            fraction=points_text(100 * answer.credit),
        )
    if question.units:
        yield copy(_units(tuple(question.units)))
    yield from itertools.starmap(element, question.unit_settings.items())


@lru_cache(maxsize=256)
def _units(units: tuple[tuple[str, str], ...]) -> Element:
    """Kept, since all of a problem's variants list the same hundred or so."""
    listed = (
        element("unit", element("multiplier", size), element("unit_name", name)) for name, size in units
    )
    return element("units", *listed)


def _has_other_mark(problem: Problem, _: Item) -> bool:
    total = sum(moodle_cloze.weights([item.points for item in problem.items]))
    return len(problem.items) > 1 and abs(total - problem.points) > 1e-6


def _losses(exam: Exam) -> list[Fault]:
    marks = (
        "Moodle's default mark is the sum of whole-number weights, not the points; set the mark in the quiz"
    )
    return [*moodle_losses(exam), *wherever(exam, _has_other_mark, marks)]


def _steps(exam: Exam) -> str:
    found = {category.path[:2]: category.group for category in categories(exam)}
    lines = (
        f"  {name}{', with its subcategories' * group.is_pool}: maximum mark {points_text(group.points)}"
        for (_, name), group in found.items()
    )
    opening = (
        f"Import it into the question bank as Moodle XML. It makes the category '{next(iter(found))[0]}'.\n"
        "Then add one random question to a quiz from each of:"
    )
    total = points_text(sum(group.points for group in found.values()))
    return "\n".join([opening, *lines, f"Set the quiz's maximum grade to {total}."])


def format_for(target: str) -> Format:
    return Format(dealer_for(target), _write, _losses, _steps)
