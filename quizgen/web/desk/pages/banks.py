"""The form that writes a bank."""

from __future__ import annotations

import contextlib
import json
import os
import re
from dataclasses import replace
from pathlib import Path
from typing import Any

from babel import Locale
from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError
from quizgen.exams.bank_schema import ATTACHMENTS, BankSpec
from quizgen.language.languages import translated
from quizgen.web.desk import replies
from quizgen.web.desk.forms import Fields, Form
from quizgen.web.desk.pages.problems import own, topics
from quizgen.web.desk.state import Desk, TheDesk
from quizgen.workflows.bank_editing import bank_settings, with_settings
from quizgen.workflows.catalogue import Entry
from quizgen.workflows.editing import Saved, read_saved, save_text

router = APIRouter()

_TEXTS = ("title", "course", "date", "instructions", "work_space", "language", "logo")
_SWITCHES = ("shuffle", "scan_marks", "cover", "one_sided", "large_print")
_GRADING = ("tolerance", "significant_figures", "units", "follow_through", "decimal_mark")


@router.get("/bank")
def bank(desk: TheDesk, name: str = "") -> Response:
    """A built-in bank fills the form for a new one."""
    path = desk.folder.source(name) if name else None
    is_own = bool(path and desk.folder.holds(path))
    saved = read_saved(path) if path else Saved()
    settings = bank_settings(saved.text, str(path)) if saved.text else {"questions": []}
    spec = _spec(settings)
    base = path.parent if path and is_own else desk.folder.root
    shelves = {"Your problems": own(desk.folder, "template"), **topics()}
    cards = {card.path: card for cards in shelves.values() for card in cards}
    return replies.page(
        desk,
        "bank.html",
        name=name,
        is_own=is_own,
        saved=saved,
        settings=settings,
        spec=spec,
        languages={tag: Locale("en").languages.get(tag, tag) for tag in ("en", *translated(), spec.language)},
        shelves=shelves,
        reference=lambda card: _reference(desk, card, base),
        named=_cards_named(desk, settings, base, cards),
        has_remarks=bool(re.search(r"(?ms)^questions:(?:(?!^\w).)*\s#", saved.text)),
        attachments=ATTACHMENTS,
    )


@router.get("/bank/worth")
def worth(desk: TheDesk, name: str) -> Response:
    return replies.data(points=sum(part.points for part in desk.template(name).parts))


@router.post("/bank")
def save(desk: TheDesk, form: Form) -> Response:
    if form["version"]:
        path = desk.folder.path(str(desk.folder.source(form["name"])))
    else:
        path = desk.folder.new(".", form["file"], ".yaml")
    old = bank_settings(form["text"], str(path)) if form["text"] else {}
    text = with_settings(form["text"], str(path), _changes(form, old))
    with desk.jobs.run("Saving") as job:
        try:
            with desk.drafting:
                desk.templates.bank(path, text)
        except QuizgenError as error:  # Lines of a text that is not saved would mean nothing on the form.
            faults = (replace(f, file="", line=None) if f.file == str(path) else f for f in error.faults)
            raise QuizgenError(*faults) from None
        save_text(path, text, form["version"])
        job.say(f"Saved {desk.folder.name(path)}.")
    return replies.go("build", bank=desk.folder.name(path))


def _spec(settings: dict[str, Any]) -> BankSpec:
    return BankSpec.model_validate({**settings, "questions": [None]})


def _changes(form: Fields, old: dict[str, Any]) -> dict[str, Any]:
    """A setting that means what it did keeps its spelling, and a default is not written out."""
    try:
        questions = json.loads(form["questions"])
    except ValueError:
        questions = None
    if not questions:
        raise QuizgenError("add at least one problem")
    spec = _spec(old)
    wanted: dict[str, Any] = {key: form[key].strip() for key in (*_TEXTS, "paper")}
    changes = {key: text for key, text in wanted.items() if text != getattr(spec, key).strip()}
    changes |= {
        key: str(bool(form[key])).lower() for key in _SWITCHES if bool(form[key]) != getattr(spec, key)
    }
    if set(form.all("attach")) != set(spec.attach):
        changes["attach"] = form.all("attach")
    grading = {**old.get("grading", {}), **{key: form[key].strip() for key in _GRADING}}
    return {**changes, "grading": {key: v for key, v in grading.items() if v}, "questions": questions}


def _reference(desk: Desk, card: Entry, base: Path) -> str:
    """What a bank in `base` calls this template."""
    return Path(os.path.relpath(card.path, base)).as_posix() if desk.folder.holds(card.path) else card.name


def _cards_named(
    desk: Desk, settings: dict[str, Any], base: Path, cards: dict[Path, Entry]
) -> dict[str, str]:
    """The card for each template that the bank names, however it spells that."""
    found = {}
    for question in settings["questions"]:
        for reference in question.get("from") or [question.get("template", "")]:
            with contextlib.suppress(QuizgenError, KeyError):
                found[reference] = cards[desk.folder.find(reference, base)].name
    return found
