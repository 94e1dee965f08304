"""A file's YAML beside its live paper, solution and audit."""

from __future__ import annotations

import contextlib
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank_schema import BankSpec
from quizgen.problems.json_schema import json_schema
from quizgen.problems.library import SUFFIXES
from quizgen.problems.schema import TemplateSpec
from quizgen.web.desk import replies
from quizgen.web.desk.folder import numbered
from quizgen.web.desk.forms import Form
from quizgen.web.desk.live.draft import LAST_VARIANT, View
from quizgen.web.desk.live.panels import news
from quizgen.web.desk.state import Desk, TheDesk
from quizgen.web.guard import allow_style_element
from quizgen.workflows.catalogue import describe
from quizgen.workflows.editing import Saved, read_saved, save_text

router = APIRouter()


@router.get("/edit")
def edit(request: Request, desk: TheDesk, name: str, exam: str = "") -> Response:
    """`exam` is the one whose key is being corrected, if any."""
    path = desk.folder.source(name)
    return replies.page(
        desk,
        "edit.html",
        name=name,
        correcting=exam,
        stem=path.stem,
        entry=describe(name, path),
        is_own=desk.folder.holds(path),
        saved=read_saved(path),
        tab=secrets.token_hex(8),
        last=LAST_VARIANT,
        nonce=allow_style_element(request),
    )


@router.get("/schema")
def schema(kind: Literal["template", "bank"]) -> Response:
    return Response(
        json_schema(BankSpec if kind == "bank" else TemplateSpec, kind), media_type="application/json"
    )


@router.post("/edit/changes")
def changes(desk: TheDesk, form: Form) -> Response:
    """The panels and marks for the text on the page, and the file's own text if that has moved on."""
    path = _file(desk, form["name"])
    with desk.drafting:
        draft = desk.draft(path, form["tab"])
        if desk.folder.holds(path):
            draft.edit(form["text"])
        view = draft.view(form.count("variant", LAST_VARIANT))
    panels = {id: desk.folder.shortened(html) for id, html in view.panels.items()}
    saved = Saved(version=form["version"])
    with contextlib.suppress(QuizgenError):
        saved = read_saved(path)
    outside = None if saved.version in ("", form["version"]) else vars(saved)
    return replies.data(panels=news(panels, form["have"]), marks=list(_marks(view, path)), outside=outside)


@router.post("/edit/save")
def save(desk: TheDesk, form: Form) -> Response:
    return replies.data(
        version=save_text(_own_file(desk, form["name"]), form["text"], form["version"]).version
    )


@router.post("/edit/copy")
def save_a_copy(desk: TheDesk, form: Form) -> Response:
    """Beside the original, so that its pictures and templates are still found."""
    path = _own_file(desk, form["name"])
    copies = (desk.folder.path(name, path.parent) for name in numbered(path.stem, path.suffix))
    copy = next(copy for copy in copies if not copy.exists())
    save_text(copy, form["text"], "")
    return replies.go("edit", name=desk.folder.name(copy))


@router.get("/{kind}.pdf")
def pdf(
    desk: TheDesk,
    kind: Literal["paper", "solution"],
    name: str,
    tab: str,
    variant: Annotated[int, Query(ge=1, le=LAST_VARIANT)] = 1,
) -> Response:
    with desk.jobs.turn, desk.drafting:
        return Response(desk.draft(_file(desk, name), tab).pdf(kind, variant), media_type="application/pdf")


def _file(desk: Desk, name: str) -> Path:
    """One of the folder's own can still be edited after something else has deleted it."""
    return desk.folder.path(name) if name.lower().endswith(SUFFIXES) else desk.folder.source(name)


def _own_file(desk: Desk, name: str) -> Path:
    if not desk.folder.holds(path := _file(desk, name)):
        raise QuizgenError(Fault("the course's files cannot be changed", fix="Make a copy of your own."))
    return path


def _marks(view: View, path: Path) -> Iterator[dict[str, object]]:
    for severity, faults in (("error", view.faults), ("warning", view.warnings)):
        for fault in faults:
            if fault.file == str(path):
                message = f"{fault.cause}\n{fault.fix}".strip()
                yield {"line": fault.line or 1, "severity": severity, "message": message}
