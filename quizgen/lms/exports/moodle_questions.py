"""Questions and categories as Moodle holds them, for its XML import and for its backups alike."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cache

from markupsafe import Markup

from quizgen.errors import Fault
from quizgen.exams.exam import Exam, Item, Paper, Problem, variant_code
from quizgen.language.layouts import html_msg
from quizgen.lms.exports import moodle_cloze
from quizgen.lms.exports.answer_ranges import named_for, windows, written
from quizgen.lms.exports.formats import MYSQL
from quizgen.lms.exports.limitations import Feature, losses, wherever
from quizgen.lms.exports.moodle_cloze import Answer
from quizgen.lms.exports.moodle_text import moodle_html, plain_name
from quizgen.lms.exports.prompt_units import Answers, Named
from quizgen.lms.exports.question_text import Wording
from quizgen.lms.exports.questions import Dealer, Group, groups
from quizgen.lms.exports.unit_spellings import related_units, spellings
from quizgen.lms.exports.zip_and_xml import points_text
from quizgen.problems.template import LetteredPart, NumericPart, as_written
from quizgen.units import DIMENSIONLESS, Unit

# Any other partial credit makes Moodle refuse the whole file.
_FRACTIONS = (
    5, 10, 11.11111, 12.5, 14.28571, 16.66667, 20, 25, 30, 33.33333, 40, 50, 60, 66.66667, 70, 75, 80,
    83.33333, 90,
)  # fmt: skip
# Moodle widens every tolerance by at least 1e-28.
_LEAST_TOLERANCE = 1e-24
_MAX_UNIT_LENGTH = 50
_GAP = "\ufdd4"
_KEPT = (Feature.MISTAKES, Feature.BANDS, Feature.PICTURES, Feature.OPTION_FEEDBACK, Feature.OPTION_CREDIT)


@dataclass(frozen=True)
class Question:
    kind: str
    """numerical, multichoice or multianswer."""
    name: str
    text: Sequence[str]
    """The HTML before, between and after the gaps."""
    mark: float
    solution: str = ""
    answers: Sequence[Answer] = ()
    gaps: Sequence[Question] = ()
    """Each is a question of its own, with its weight as its mark and its source as its text."""
    units: Sequence[tuple[str, str]] = ()
    """Each spelling with its multiplier."""
    unit_penalty: float | None = None
    """None if the unit is not graded."""
    takes_many: bool = False
    is_listed: bool = False
    """Whether a gap's options stand one under another. A drop-down menu cannot show maths."""

    def text_with(self, gaps: Sequence[str]) -> str:
        return "".join(text + gap for text, gap in zip(self.text, [*gaps, ""], strict=True))

    @property
    def unit_settings(self) -> dict[str, str]:
        return {
            "unitgradingtype": "0" if self.unit_penalty is None else "1",
            "unitpenalty": points_text(self.unit_penalty or 0),
            "showunits": "0" if self.units else "3",
            "unitsleft": "0",
        }


@dataclass(frozen=True)
class Category:
    """The questions of one problem. A pool has a category for each, below its own."""

    path: tuple[str, ...]
    """The export's category, the group's, and in a pool the problem's."""
    group: Group
    offers: tuple[Paper, ...]


def dealer_for(target: str) -> Dealer:
    return Dealer(target, one_box=False, naming=_naming)


def _naming(answers: Answers) -> Named | None:
    """Only a question with one box can check a unit, and it cannot tell a missing one from a wrong one."""
    unit, marking = answers.unit, answers.marking
    if answers.finest < _LEAST_TOLERANCE:
        return answers.scaled()
    is_complete = unit.dimension == DIMENSIONLESS and (unit.scale == 1 or unit.plain == "%")
    is_graded = marking.units_required and marking.no_unit_credit < 1 and not is_complete
    return None if answers.is_alone and is_graded and _unit_list(unit) else Named(unit)


def categories(exam: Exam) -> Iterator[Category]:
    """Moodle adds to a category that it has already, so the first name is one that no other export has."""
    source = exam.bank.source
    texts = [source.text, *(template.text for template in source.templates.values())]
    tag = variant_code(*texts, *(offer.code for offer in exam.offered))
    top = f"{plain_name(exam.bank.title)} (export {tag[:4]}{tag[5:7]})".lstrip()
    for group in (found := groups(exam)):
        name = plain_name(f"{group.label.zfill(len(found[-1].label))}. {group.title}")
        for _, members in itertools.groupby(group.offers, lambda offer: offer.problems[0].reference):
            offers = tuple(members)
            own = [plain_name(offers[0].problems[0].variant.template.heading)] if group.is_pool else []
            yield Category((top, name, *own), group, offers)


def question_for(exam: Exam, wording: Wording) -> Question:
    problem, name = wording.problem, plain_name(wording.name)
    if len(problem.items) > 1:
        text = moodle_cloze.inert(moodle_html(wording.question(_box))).split(_GAP)
        solution = moodle_html(wording.solution())
        weights = moodle_cloze.weights([item.points for item in problem.items])
        gaps = [_gap(wording, name, *each) for each in zip(problem.items, weights, strict=True)]
        return Question("multianswer", name, text, problem.points, solution, gaps=gaps)
    (item,) = problem.items
    text, solution = [moodle_html(wording.question())], moodle_html(wording.solution())
    answers = [replace(a, credit=_fraction(a.credit) / 100) for a in _answers(wording, item)]
    question = Question(_kind(item), name, text, problem.points, solution, answers)
    if not isinstance(item.part, NumericPart):
        return replace(question, takes_many=item.part.takes_many)
    named = named_for(problem, item)
    spelt = () if named and named.decade else _unit_list(item.part.unit)
    units = _unlike_to_mysql(spelt) if _is_for_mysql(exam) else spelt
    return replace(question, units=units, unit_penalty=None if named else 1 - item.marking.no_unit_credit)


def _box(item: Item) -> Markup:
    if isinstance(item.part, LetteredPart):
        return Markup(f"<div>{_GAP}</div>")
    if isinstance(item.part, NumericPart):
        return Markup(_GAP)
    return Markup("<p>{}</p>").format(html_msg("Answer: {box}", box=Markup(_GAP)))


def _gap(wording: Wording, name: str, item: Item, weight: int) -> Question:
    kind, answers = _kind(item), _answers(wording, item)
    is_many, is_listed = item.part.takes_many, isinstance(item.part, LetteredPart)
    form = "MULTIRESPONSE" if is_many else kind.upper() + "_V" * is_listed
    source = moodle_cloze.gap(form, weight, answers)
    return Question(kind, name, [source], weight, answers=answers, takes_many=is_many, is_listed=is_listed)


def _kind(item: Item) -> str:
    return "numerical" if isinstance(item.part, NumericPart) else "multichoice"


def _answers(wording: Wording, item: Item) -> list[Answer]:
    if options := wording.options(item):
        credits = [option.credit for option in options]
        if item.part.takes_many:
            shares = _shares(sum(option.is_right for option in options))
            credits = [shares.pop() if option.is_right else -1 for option in options]
        pairs = zip(options, credits, strict=True)
        return [
            Answer(_option_html(o.html, item), credit, feedback=moodle_html(o.say)) for o, credit in pairs
        ]
    return [
        Answer(
            written(window.centre),
            window.credit,
            written(window.width),
            moodle_html(wording.pieces.phrase(window.say)) if window.say else "",
        )
        for window in windows(wording.problem, item)
    ]


def _option_html(html: str, item: Item) -> str:
    """A report drops whatever follows a < that has no space after it, the later letters included."""
    return moodle_html(re.sub("&lt;(?! )", "&lt; ", html) if isinstance(item.part, LetteredPart) else html)


def _shares(count: int) -> list[float]:
    """So many shares that Moodle allows, and that add up to the whole. It has no eleventh or twelfth."""
    return [1 / count] * count if count <= 10 else [0.1] * (20 - count) + [0.05] * (2 * count - 20)


def _is_for_mysql(exam: Exam) -> bool:
    return str(exam.target).endswith(MYSQL)


def _fraction(credit: float) -> float:
    """The nearest percentage that Moodle allows; the higher of two. Partial credit stays partial."""
    if credit in (-1, 0, 1):
        return round(100 * credit)
    return min(_FRACTIONS, key=lambda allowed: (round(abs(allowed - 100 * credit), 6), -allowed))


@cache
def _unit_list(unit: Unit) -> tuple[tuple[str, str], ...]:
    """Each spelling with how many of it make one `unit`, which comes first."""
    listed: dict[str, str] = {}
    for other in related_units(unit) if unit.terms else ():
        multiplier = f"{Decimal(f'{unit.step_in(other):.13g}'):f}"
        for name in spellings(other, is_asked=other == unit):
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
    if len(problem.items) > 1 or not isinstance(part := as_written(item.part), NumericPart):
        return False
    credits = [band.credit for band in item.marking.bands if part is item.part]
    credits += [mistake.credit for mistake in problem.variant.template.mistakes_in(part.name)]
    return any(abs(_fraction(credit) - 100 * credit) > 0.05 for credit in credits)


def _grades_unit(problem: Problem, item: Item) -> bool:
    return isinstance(item.part, NumericPart) and not named_for(problem, item)


def _has_like_spellings(problem: Problem, item: Item) -> bool:
    is_alone = len(problem.items) == 1
    spelt = _unit_list(item.part.unit) if is_alone and isinstance(item.part, NumericPart) else ()
    return len(_unlike_to_mysql(spelt)) < len(spelt)


def moodle_losses(exam: Exam, also_kept: Sequence[Feature] = ()) -> list[Fault]:
    units = (
        "Moodle knows only listed spellings of units, and marks any other, or a wrong unit, as a missing one"
    )
    credits = "partial credit is rounded to the nearest share that Moodle allows"
    clash = (
        "only one of two spellings such as L/s and l/s is listed"
        if _is_for_mysql(exam)
        else "a Moodle on MySQL or MariaDB refuses L/s beside l/s and the like; there, use "
        f"--to {exam.target}{MYSQL}"
    )
    return [
        *losses(exam, "Moodle", [*_KEPT, *also_kept]),
        *wherever(exam, _has_like_spellings, clash),
        *wherever(exam, _grades_unit, units),
        *wherever(exam, _has_other_credit, credits),
    ]
