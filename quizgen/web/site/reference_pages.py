"""A bank's attachments as pages of the site, so that a student at a screen has what one with a paper has."""

from __future__ import annotations

import functools
import re

from fastapi import APIRouter, Request, Response
from markupsafe import Markup
from starlette.exceptions import HTTPException

from quizgen.errors import QuizgenError
from quizgen.exams.bank_schema import ATTACHMENTS
from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE
from quizgen.hydraulics.moody import moody_chart
from quizgen.hydraulics.tables import TABLES
from quizgen.language import ENGLISH, Language, find_language, msg, say, speaking
from quizgen.practice.course import Course
from quizgen.practice.wording import attachment_title
from quizgen.problems.prose import Prose
from quizgen.problems.variant import with_mark
from quizgen.render.problem_html import prose_html
from quizgen.units import parse_quantity
from quizgen.web import limits
from quizgen.web.pages import page
from quizgen.web.screen_medium import Screen
from quizgen.web.site.state import TheSite
from quizgen.web.site.visitors import Viewer

router = APIRouter(include_in_schema=False)

_LONG_WORDS = re.compile(r"\\text\{[^{}]{25,} \}")
_CHART = msg(
    "The Darcy friction factor against the Reynolds number, with a curve for each relative roughness."
)
_CHART_NOTE = msg("Turbulent curves are computed from the Colebrook equation, which gives the same values.")


@router.get("/reference/{name}")
def reference(request: Request, site: TheSite, visitor: Viewer, name: str) -> Response:
    site.spend(limits.PAGES, request, visitor.id)
    if name not in ATTACHMENTS:
        raise HTTPException(404)
    mark = "," if request.query_params.get("mark") == "," else "."
    request.state.language = language = _language(request.query_params.get("lang"), site.course)
    with speaking(language):
        shown = {"chart": None, "sections": (), "columns": (), **_content(name, mark, language)}
    return page(request, "reference.html", title=attachment_title(name), **shown)


def _language(tag: str | None, course: Course) -> Language:
    """A link names its bank's language, unless that is English."""
    if tag is None:
        return ENGLISH if any(bank.language == ENGLISH for bank in course.banks) else course.language
    try:
        return find_language(tag[:40])
    except QuizgenError:
        raise HTTPException(404) from None


@functools.lru_cache(maxsize=64)
def _content(name: str, mark: str, _: Language) -> dict[str, object]:
    screen = Screen()
    if name == "moody-chart":
        return {"chart": screen.picture(moody_chart(mark), say(_CHART)), "note": _CHART_NOTE}
    if name == "formula-sheet":
        sections = {s.title: [_formula(*each, mark) for each in s.formulas] for s in FORMULA_SHEET}
        return {"sections": sections, "note": prose_html(Prose(SHEET_NOTE), screen, inline=True)}
    table = TABLES[name]
    columns = table.headings
    rows = [
        (row["name"], [with_mark(parse_quantity(row[column]).plain, mark) for column in columns])
        for row in table.rows
    ]
    named = not all(name.startswith("water at") for name, _ in rows)
    return {
        "columns": [*columns.values()],
        "rows": rows,
        "named": named,
        "note": msg("Source: {source}", source=table.source),
    }


def _formula(name: str, latex: str, mark: str) -> tuple[str, Markup]:
    """Cut at its wide spaces and after long phrases, where a phone may then start a new line."""
    pieces = _LONG_WORDS.sub(r"\g<0>\\qquad ", with_mark(say(latex), "{,}" if mark == "," else ".")).split(
        r"\qquad"
    )
    return with_mark(say(name), mark), Markup().join(Screen().maths(piece, True) for piece in pieces)
