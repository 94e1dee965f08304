"""A bank's attachments as pages of the site, so that a student at a screen has what one with a paper has."""

from __future__ import annotations

import functools
import re

from fastapi import APIRouter, Request, Response
from markupsafe import Markup
from starlette.exceptions import HTTPException

from quizgen.exams.bank import ATTACHMENTS
from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE
from quizgen.hydraulics.moody import moody_chart
from quizgen.hydraulics.tables import TABLES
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
_CHART = "The Darcy friction factor against the Reynolds number, with a curve for each relative roughness."
_CHART_NOTE = "Turbulent curves are computed from the Colebrook equation, which gives the same values."


@router.get("/reference/{name}")
def reference(request: Request, site: TheSite, visitor: Viewer, name: str) -> Response:
    site.spend(limits.PAGES, request, visitor.id)
    if name not in ATTACHMENTS:
        raise HTTPException(404)
    mark = "," if request.query_params.get("mark") == "," else "."
    shown = {"chart": None, "sections": (), "columns": (), **_content(name, mark)}
    return page(request, "reference.html", title=attachment_title(name), **shown)


@functools.cache
def _content(name: str, mark: str) -> dict[str, object]:
    screen = Screen()
    if name == "moody-chart":
        return {"chart": screen.picture(moody_chart(mark), _CHART), "note": _CHART_NOTE}
    if name == "formula-sheet":
        sections = {s.title: [_formula(*each, mark) for each in s.formulas] for s in FORMULA_SHEET}
        return {"sections": sections, "note": prose_html(Prose(SHEET_NOTE), screen, inline=True)}
    table = TABLES[name]
    columns = [column for column in table.rows[0] if column != "name"]
    rows = [
        (row["name"], [with_mark(parse_quantity(row[column]).plain, mark) for column in columns])
        for row in table.rows
    ]
    named = not all(name.startswith("water at") for name, _ in rows)
    return {"columns": columns, "rows": rows, "named": named, "note": f"Source: {table.source}"}


def _formula(name: str, latex: str, mark: str) -> tuple[str, Markup]:
    """Cut at its wide spaces and after long phrases, where a phone may then start a new line."""
    pieces = _LONG_WORDS.sub(r"\g<0>\\qquad ", with_mark(latex, "{,}" if mark == "," else ".")).split(
        r"\qquad"
    )
    return with_mark(name, mark), Markup().join(Screen().maths(piece, True) for piece in pieces)
