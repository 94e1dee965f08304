"""The JSON API. It gives out problems and marks, and never a key or a solution."""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter, Request, Response
from starlette.exceptions import HTTPException

from quizgen.errors import did_you_mean, excerpt, listed
from quizgen.language import speaking
from quizgen.practice.marks import Marks
from quizgen.web import limits
from quizgen.web.pages import page
from quizgen.web.site.api_models import Answers, Choice, Grades, Refusal, TemplateEntry, Variant
from quizgen.web.site.state import TheSite

DESCRIPTION = (
    "Draw practice variants and mark answers from another platform. It needs no account, and gives out no "
    "keys or solutions. Anyone who has a variant's id can have answers to it marked, any number of times."
)
_OWNER = "api"
_REFUSED: dict[int | str, dict[str, Any]] = {
    "4XX": {"model": Refusal, "description": "The request is refused."}
}

router = APIRouter(prefix="/api")


@router.get("", include_in_schema=False)
def manual(request: Request, site: TheSite) -> Response:
    site.spend(limits.PAGES, request)
    return page(request, "api.html", spec=request.app.openapi())


@router.get("/v1/templates", operation_id="list_templates", responses=_REFUSED)
def list_templates(request: Request, site: TheSite) -> list[TemplateEntry]:
    """Everything that this site serves."""
    site.spend(limits.PAGES, request)
    return [TemplateEntry.of(exercise) for exercise in site.course.exercises.values()]


@router.post("/v1/variants", operation_id="draw_variant", status_code=201, responses=_REFUSED)
def draw_variant(request: Request, site: TheSite, choice: Choice) -> Variant:
    """A fresh variant of a template. The site chooses the numbers."""
    site.spend(limits.VARIANTS, request)
    exercise = site.course.exercises.get(choice.template)
    if exercise is None:
        fix = did_you_mean(choice.template, site.course.exercises)
        raise HTTPException(404, f"There is no template '{excerpt(choice.template)}'. {fix}".strip())
    with speaking(exercise.bank.language):
        return Variant.of(site.attempts.start(_OWNER, exercise))


@router.post("/v1/variants/{id}/grades", operation_id="grade_answers", responses=_REFUSED)
def grade_answers(request: Request, site: TheSite, id: str, sent: Answers) -> Grades:
    """Marks and feedback for each part. Send all the parts together, so that follow-through is credited."""
    site.spend(limits.PAGES, request)
    attempt = site.attempts.find(_OWNER, id)
    if attempt is None:
        raise HTTPException(404, "There is no variant with that id.")
    labels = {item.letter: item.label for item in attempt.problem.items}
    if unknown := [part for part in sent.answers if part not in labels]:
        raise HTTPException(422, f"There is no part '{excerpt(unknown[0])}', only {listed(list(labels))}.")
    answers = {labels[part]: text for part, text in sent.answers.items()}
    with speaking(attempt.bank.language):
        return Grades.of(attempt.problem, Marks.of(attempt.problem, answers))
