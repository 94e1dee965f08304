"""The class report: scores, how each part did, mistakes, and what needs an examiner."""

from __future__ import annotations

import math
from collections.abc import Sequence

from markupsafe import Markup

from quizgen.errors import counted, excerpt, listed
from quizgen.exams.decisions import Comment, Review, Typed
from quizgen.exams.exam import Item
from quizgen.exams.log_wording import in_words
from quizgen.exams.responses.submissions import NoticeKind
from quizgen.grading import common_errors, statistics
from quizgen.grading.copying import LEVEL, find_matches
from quizgen.grading.option_counts import for_everyone, option_counts
from quizgen.grading.results import Grades
from quizgen.grading.statistics import PartStatistics
from quizgen.problems.template import NumericPart
from quizgen.render import report_plots
from quizgen.render.layout import fill_layout
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.render.results_page import percent, points_text, whole_page
from quizgen.units import Quantity

_RAREST = 10**6


def report_html(grades: Grades) -> str:
    """A page that needs no other file."""
    return whole_page("report", f"{grades.exam.bank.title}: class report", report_body(grades))


def report_body(grades: Grades) -> Markup:
    """One <article>, with no scripts or inline styles. Its CSS is `results_page.stylesheet("report")`."""
    parts = statistics.part_statistics(grades)
    shares = [share for result in grades.results if (share := statistics.share_of(result)) is not None]
    return fill_layout(
        "report.html",
        bank=grades.exam.bank,
        enrolled=len(grades.results),
        summary=statistics.summarise(shares),
        waiting=sum(result.waiting for result in grades.results),
        comparisons={
            "Section": statistics.compared(grades, lambda paper: paper.student.section),
            "Version": statistics.compared(grades, lambda paper: paper.version),
        },
        amendments=[
            (in_words(decision, grades.exam), decision.note)
            for decision in grades.log
            if not decision.undone and not isinstance(decision, Review | Comment | Typed)
        ],
        worth=sorted({points_text(result.paper.points) for result in grades.results}, key=float),
        problems=_by_problem(parts),
        any_small=any(part.is_small for part in parts),
        enough=statistics.MIN_TO_DISCRIMINATE,
        relabelled=any(
            a.mark.problem.number != part.problem.question + 1 for part in parts for a in part.answers
        ),
        options=[(part, counts) for part in parts if (counts := option_counts(part))],
        phrase=lambda part, prose: Pieces(part.problem.variant, MathML()).phrase(prose),
        doubts=common_errors.doubts(parts),
        mistakes=common_errors.known_mistakes(parts),
        slips=common_errors.slips(parts),
        matches=find_matches(grades),
        level=LEVEL,
        review=list(grades.to_review),
        missing=[result.paper.student for result in grades.results if not result.marks],
        notices=[notice for notice in grades.notices if notice.kind is not NoticeKind.MISSING],
        plots=report_plots,
        prompt=_prompt,
        named=_named,
        odds=_odds,
        key=_key,
        counted=counted,
        excerpt=excerpt,
        percent=percent,
    )


def _by_problem(parts: Sequence[PartStatistics]) -> list[list[PartStatistics]]:
    problems: dict[tuple[int, str], list[PartStatistics]] = {}
    for part in parts:
        problems.setdefault(part.place, []).append(part)
    return list(problems.values())


def _prompt(part: PartStatistics) -> Markup:
    return Pieces(part.problem.variant, MathML()).phrase(for_everyone(part.item.part.prompt))


def _named(*parts: PartStatistics) -> str:
    """Some parts of one problem. The title tells a pool's templates apart."""
    letters = listed([f"({part.item.letter})" for part in parts])
    return f"Question {parts[0].problem.question + 1} {letters}, {parts[0].template.title}"


def _key(item: Item) -> str:
    if isinstance(item.part, NumericPart):
        return Quantity.rounded(float(item.key), item.part.unit, 4).plain.replace("\xa0", " ")
    return str(item.key)


def _odds(chance: float) -> str:
    """An upper bound on a chance, rounded so that it stays one.

    >>> _odds(0.0034), _odds(1e-12)
    ('1 in 200', '1 in 1,000,000')
    """
    against = 1 / chance if chance * _RAREST > 1 else _RAREST
    place = 10 ** math.floor(math.log10(against))
    return f"1 in {int(against // place * place):,}"
