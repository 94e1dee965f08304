"""The pages on which a student practises."""

from __future__ import annotations

import re
from typing import Annotated

import anyio.to_thread
from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.exceptions import HTTPException

from quizgen.language import msg, speaking
from quizgen.practice.progress import Progress
from quizgen.practice.storage.attempts import Attempt
from quizgen.practice.worksheet import worksheet_pdf
from quizgen.web import limits
from quizgen.web.forms import Form, answers_in
from quizgen.web.hint_views import hint_view
from quizgen.web.pages import page
from quizgen.web.problem_views import problem_view, readings, solution_view
from quizgen.web.site.state import Site, TheSite
from quizgen.web.site.visitors import Sender, Viewer, Visitor, remember

router = APIRouter(include_in_schema=False)


async def _paced(request: Request, site: TheSite, visitor: Viewer) -> None:
    site.spend(limits.PAGES, request, visitor.id)


_PACED = [Depends(_paced)]


def _own_attempt(request: Request, site: TheSite, visitor: Viewer, id: str) -> Attempt:
    if attempt := site.attempts.find(visitor.id, id):
        request.state.language = attempt.bank.language
        return attempt
    raise HTTPException(
        404, msg("A problem opens only in the browser that started it. Start one of your own.")
    )


OwnAttempt = Annotated[Attempt, Depends(_own_attempt)]


def _page(request: Request, site: Site, visitor: Visitor, layout: str, **context: object) -> Response:
    progress = Progress(site.attempts.standings(visitor.id))
    return remember(visitor, page(request, layout, csrf=visitor.csrf, progress=progress, **context), site)


@router.get("/", dependencies=_PACED)
def home(request: Request, site: TheSite, visitor: Viewer) -> Response:
    return _page(request, site, visitor, "home.html")


@router.get("/topics/{id}", dependencies=_PACED)
def topic(request: Request, site: TheSite, visitor: Viewer, id: str) -> Response:
    if id not in site.course.topics:
        raise HTTPException(404)
    return _page(request, site, visitor, "topic.html", topic=site.course.topics[id])


@router.get("/progress", dependencies=_PACED)
def progress(request: Request, site: TheSite, visitor: Viewer) -> Response:
    return _page(request, site, visitor, "progress.html")


@router.post("/attempts")
def start(request: Request, site: TheSite, visitor: Sender, form: Form) -> Response:
    site.spend(limits.VARIANTS, request, visitor.id)
    exercise = site.course.exercises.get(form.get("template", ""))
    if exercise is None:
        raise HTTPException(404, msg("That problem is no longer part of the course."))
    return RedirectResponse(f"/attempts/{site.attempts.start(visitor.id, exercise).id}", 303)


@router.get("/attempts/{id}", dependencies=_PACED)
def show(request: Request, site: TheSite, visitor: Viewer, attempt: OwnAttempt) -> Response:
    with speaking(attempt.bank.language):
        view = problem_view(attempt.problem, attempt.draft, site.attempts.latest_marks(attempt))
        solution = solution_view(attempt.problem, attempt.steps_shown) if attempt.steps_shown else None
    return _page(
        request,
        site,
        visitor,
        "attempt.html",
        attempt=attempt,
        exercise=site.course.exercises.get(attempt.exercise),
        view=view,
        solution=solution,
    )


@router.post("/attempts/{id}", dependencies=_PACED)
def submit(site: TheSite, _: Sender, attempt: OwnAttempt, form: Form) -> Response:
    """Mark the answers; or, with `steps`, keep them as they are and open the solution that far."""
    answers = answers_in(form, [attempt.problem])
    if "steps" not in form:
        verdicts = site.attempts.submit(attempt, answers).verdicts
        # On a phone, the parts that are right would fill the screen and hide the one to work on.
        wrong = [label for label, v in verdicts.items() if v.score < 1 and answers[label].strip()]
        anchor = f"part-{wrong[0]}" if wrong and wrong[0] != next(iter(verdicts)) else "marks"
        return RedirectResponse(f"/attempts/{attempt.id}#{anchor}", 303)
    if not re.fullmatch("[1-9][0-9]{0,3}", form["steps"]):
        raise HTTPException(400)
    site.attempts.reveal(attempt, int(form["steps"]), answers)
    first_new = min(int(form["steps"]), attempt.steps_shown + 1)
    return RedirectResponse(f"/attempts/{attempt.id}#step-1-{first_new}", 303)


@router.post("/attempts/{id}/reading")
def read(request: Request, site: TheSite, visitor: Sender, attempt: OwnAttempt, form: Form) -> dict[str, str]:
    site.spend(limits.READINGS, request, visitor.id)
    with speaking(attempt.bank.language):
        return readings([attempt.problem], answers_in(form, [attempt.problem]))


@router.post("/attempts/{id}/hints", dependencies=_PACED)
def hint(request: Request, visitor: Sender, attempt: OwnAttempt, form: Form) -> Response:
    """Unlike the solution, a hint leaves the attempt as it is."""
    with speaking(attempt.bank.language):
        view = hint_view([attempt.problem], form, is_graded=False)
        return page(request, "hint-page.html", frame="base.html", view=view, secrets={"csrf": visitor.csrf})


@router.get("/attempts/{id}/worksheet.pdf")
async def worksheet(request: Request, site: TheSite, visitor: Viewer, attempt: OwnAttempt) -> Response:
    site.spend(limits.WORKSHEETS, request, visitor.id)
    pdf = await anyio.to_thread.run_sync(worksheet_pdf, attempt, limiter=request.app.state.printer)
    name = re.sub("[^A-Za-z0-9-]+", "_", attempt.exercise)
    return Response(
        pdf, 200, {"Content-Disposition": f'attachment; filename="{name}.pdf"'}, "application/pdf"
    )
