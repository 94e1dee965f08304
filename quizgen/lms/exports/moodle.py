"""Moodle XML: a category for each problem and a question for each variant."""

from __future__ import annotations

import base64
import itertools
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from typing import BinaryIO

from lxml import etree
from markupsafe import Markup, escape

from quizgen.errors import Fault
from quizgen.exams.exam import Exam, Item, Paper, Problem
from quizgen.lms.exports import moodle_cloze
from quizgen.lms.exports.answer_ranges import Window, mistakes_in, named_for, windows, written
from quizgen.lms.exports.formats import Format
from quizgen.lms.exports.limitations import Feature, losses, wherever
from quizgen.lms.exports.mathjax import MathJax, check_maths, finished
from quizgen.lms.exports.pictures import Album
from quizgen.lms.exports.prompt_units import Answers, Named
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.questions import Dealer, Group, groups
from quizgen.lms.exports.rendering import Rendered, render_each
from quizgen.lms.exports.unit_spellings import related_units, spellings
from quizgen.lms.exports.zip_and_xml import DECLARATION, Element, element, points_text, xml
from quizgen.problems.template import ChoicePart, NumericPart
from quizgen.units import DIMENSIONLESS, Unit

MYSQL = "moodle-mysql"

# Any other partial credit makes Moodle refuse the whole file.
_FRACTIONS = (
    5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80,
    83.33333, 90,
)  # fmt: skip
# Moodle widens every tolerance by at least 1e-28.
_LEAST_TOLERANCE = 1e-24
_MAX_UNIT_LENGTH = 50
_PICTURE = "\ufdd3"
_GAP = "\ufdd4"
_KEPT = (Feature.MISTAKES, Feature.BANDS, Feature.PICTURES)


def _naming(answers: Answers) -> Named | None:
    """Only a question with one box can check a unit, and it cannot tell a missing one from a wrong one."""
    unit, marking = answers.unit, answers.marking
    if answers.finest < _LEAST_TOLERANCE:
        return answers.scaled()
    is_complete = unit.dimension == DIMENSIONLESS and (unit.scale == 1 or unit.plain == "%")
    is_graded = marking.units_required and marking.no_unit_credit < 1 and not is_complete
    return None if answers.is_alone and is_graded and _unit_list(unit) else Named(unit)


def _write(exam: Exam, stream: BinaryIO) -> None:
    check_maths(exam)
    openings = dict(_openings(exam))
    stream.write(DECLARATION + b"<quiz>\n")
    questions = render_each(lambda offer: Rendered(xml(_question(exam, offer))), exam.offered)
    for question, offer in zip(questions, exam.offered, strict=True):
        stream.write(openings.get(offer.code, b"") + question.data)
    stream.write(b"</quiz>\n")


def _openings(exam: Exam) -> Iterator[tuple[str, bytes]]:
    """Each category's entry, with the code of its first question. A pool has one for each problem."""
    for group, path in _categories(exam):
        for _, members in itertools.groupby(group.offers, lambda offer: offer.problems[0].reference):
            first = next(members)
            own = [_name(first.problems[0].variant.template.heading)] if group.is_pool else []
            names = (name.strip("/").replace("/", "//") or "-" for name in (*path, *own))
            category = element("category", element("text", "/".join(["$course$", "top", *names])))
            yield first.code, xml(element("question", category, type="category"))


def _categories(exam: Exam) -> Iterator[tuple[Group, tuple[str, str]]]:
    for group in (found := groups(exam)):
        number = group.label.zfill(len(found[-1].label))
        yield group, (_name(exam.bank.title), _name(f"{number}. {group.title}"))


def _name(text: str) -> str:
    """Moodle removes whatever looks like a tag from a name."""
    return " ".join(text.split())[:200].replace("<", "＜").replace(">", "＞")


def _question(exam: Exam, offer: Paper) -> Element:
    album = Album(f"{_PICTURE}/")
    wording = Wording(exam.bank, offer, MathJax(album))
    items = offer.items
    if len(items) > 1:
        kind, text, rest = "cloze", _with_gaps(wording), []
    elif isinstance(items[0].part, ChoicePart):
        kind, text, rest = "multichoice", finished(wording.question()), _options(items[0], items[0].part)
    else:
        kind, text, rest = (
            "numerical",
            finished(wording.question()),
            _numerical(wording, items[0], exam.target),
        )
    statement = _html("questiontext", text)
    for name, data in album.files.items():
        statement.append(
            element("file", base64.b64encode(data).decode(), name=name, path="/", encoding="base64")
        )
    return element(
        "question",
        element("name", element("text", _name(wording.name))),
        statement,
        _html("generalfeedback", finished(wording.solution())),
        element("defaultgrade", points_text(offer.points)),
        element("penalty", "0"),
        element("idnumber", offer.code),
        *rest,
        type=kind,
    )


def _html(tag: str, text: str, **attributes: object) -> Element:
    """As CDATA, since Moodle's parser loses spaces that stand between two references."""
    safe = text.replace("]]>", "]]&gt;").replace("@@", "&#64;&#64;").replace(_PICTURE, "@@PLUGINFILE@@")
    content = element("text")
    content.text = etree.CDATA(safe)
    return element(tag, content, **attributes, format="html")


def _options(item: Item, part: ChoicePart) -> list[Element]:
    answers = (
        _html("answer", finished(escape(option)), fraction=100 * (option == item.key))
        for option in part.options
    )
    settings = {"single": "true", "shuffleanswers": "false", "answernumbering": "none"}
    return [*itertools.starmap(element, settings.items()), *answers]


def _with_feedback(wording: Wording, item: Item) -> list[tuple[Window, str]]:
    found = windows(wording.problem, item)
    return [(window, finished(wording.pieces.phrase(window.say)) if window.say else "") for window in found]


def _with_gaps(wording: Wording) -> str:
    items, gaps = wording.problem.items, []
    for item, weight in zip(items, moodle_cloze.weights([item.points for item in items]), strict=True):
        if isinstance(item.part, ChoicePart):
            options = ((finished(escape(option)), option == item.key) for option in item.part.options)
            gaps.append(moodle_cloze.choice_gap(weight, options))
        else:
            gaps.append(moodle_cloze.numeric_gap(weight, _with_feedback(wording, item)))

    def box(item: Item) -> Markup:
        return Markup(f"<p>Answer: {_GAP}</p>" if isinstance(item.part, ChoicePart) else _GAP)

    between = moodle_cloze.inert(finished(wording.question(box))).split(_GAP)
    return "".join(text + gap for text, gap in zip(between, [*gaps, ""], strict=True))


def _numerical(wording: Wording, item: Item, target: str | None) -> list[Element]:
    assert isinstance(item.part, NumericPart)
    answers = [
        element(
            "answer",
            element("text", written(window.centre)),
            element("tolerance", written(window.width)),
            _html("feedback", feedback),
            fraction=_fraction(window.credit),
        )
        for window, feedback in _with_feedback(wording, item)
    ]
    named = named_for(wording.problem, item)
    spelt = () if named and named.decade else _unit_list(item.part.unit)
    units = [
        element("unit", element("multiplier", multiplier), element("unit_name", name))
        for name, multiplier in (_unlike_to_mysql(spelt) if target == MYSQL else spelt)
    ]
    settings = {
        "unitgradingtype": "0" if named else "1",
        "unitpenalty": "0" if named else points_text(1 - item.marking.no_unit_credit),
        "showunits": "0" if units else "3",
        "unitsleft": "0",
    }
    listing = [element("units", *units)] if units else []
    return [*answers, *listing, *itertools.starmap(element, settings.items())]


def _fraction(credit: float) -> float:
    """The nearest percentage that Moodle allows; the higher of two. Partial credit stays partial."""
    if credit in (0, 1):
        return round(100 * credit)
    return min(_FRACTIONS, key=lambda allowed: (round(abs(allowed - 100 * credit), 6), -allowed))


@cache
def _unit_list(unit: Unit) -> tuple[tuple[str, str], ...]:
    """Each spelling with how many of it make one `unit`, which comes first."""
    listed: dict[str, str] = {}
    for other in related_units(unit) if unit.terms else ():
        multiplier = f"{Decimal(f'{unit.step_in(other):.13g}'):f}"
        for name in spellings(other):
            if len(name) <= _MAX_UNIT_LENGTH:
                listed.setdefault(name, multiplier)
        if not listed:
            break
    return tuple(listed.items())


def _unlike_to_mysql(units: Sequence[tuple[str, str]]) -> list[tuple[str, str]]:
    """On MySQL and MariaDB, names that differ only in case, accents or raised digits break a unique index."""
    kept: dict[str, tuple[str, str]] = {}
    for name, multiplier in units:
        letters = unicodedata.normalize("NFKD", name).casefold()
        folded = "".join(c for c in letters if not unicodedata.combining(c))
        # Students type m3/s far more often than m³/s.
        if folded not in kept or (name.isascii() and not kept[folded][0].isascii()):
            kept[folded] = (name, multiplier)
    return list(kept.values())


def _has_other_credit(problem: Problem, item: Item) -> bool:
    if len(problem.items) > 1 or not isinstance(item.part, NumericPart):
        return False
    credits = [band.credit for band in item.marking.bands]
    credits += [mistake.credit for mistake in mistakes_in(problem.variant.template, item.part)]
    return any(abs(_fraction(credit) - 100 * credit) > 0.05 for credit in credits)


def _grades_unit(problem: Problem, item: Item) -> bool:
    return isinstance(item.part, NumericPart) and not named_for(problem, item)


def _has_like_spellings(problem: Problem, item: Item) -> bool:
    is_alone = len(problem.items) == 1
    spelt = _unit_list(item.part.unit) if is_alone and isinstance(item.part, NumericPart) else ()
    return len(_unlike_to_mysql(spelt)) < len(spelt)


def _has_other_mark(problem: Problem, _: Item) -> bool:
    total = sum(moodle_cloze.weights([item.points for item in problem.items]))
    return len(problem.items) > 1 and abs(total - problem.points) > 1e-6


def _losses(exam: Exam) -> list[Fault]:
    units = (
        "Moodle knows only listed spellings of units, and marks any other, or a wrong unit, as a missing one"
    )
    credits = "partial credit is rounded to the nearest share that Moodle allows"
    marks = (
        "Moodle's default mark is the sum of whole-number weights, not the points; set the mark in the quiz"
    )
    clash = (
        "only one of two spellings such as L/s and l/s is listed"
        if exam.target == MYSQL
        else f"a Moodle on MySQL or MariaDB refuses L/s beside l/s and the like; there, use --to {MYSQL}"
    )
    return [
        *losses(exam, "Moodle", _KEPT),
        *wherever(exam, _has_like_spellings, clash),
        *wherever(exam, _grades_unit, units),
        *wherever(exam, _has_other_credit, credits),
        *wherever(exam, _has_other_mark, marks),
    ]


def _steps(exam: Exam) -> str:
    lines = (
        f"  {name}{', with its subcategories' * group.is_pool}: maximum mark {points_text(group.points)}"
        for group, (_, name) in _categories(exam)
    )
    opening = (
        "Import it into the question bank as Moodle XML, then add one random question to a quiz from each of:"
    )
    return "\n".join([opening, *lines])


def format_for(target: str) -> Format:
    return Format(Dealer(target, one_box=False, naming=_naming), _write, _losses, _steps)


FORMAT = format_for("moodle")
