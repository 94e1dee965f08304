"""The course's problems and the instructor's own."""

from __future__ import annotations

import itertools

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError
from quizgen.figures.label_widths import pinned
from quizgen.problems.draw import draw
from quizgen.problems.figures import draw_figure
from quizgen.problems.library import in_words
from quizgen.web.desk import replies
from quizgen.web.desk.folder import Folder
from quizgen.web.desk.forms import Form
from quizgen.web.desk.state import TheDesk
from quizgen.workflows.catalogue import Entry, course, describe
from quizgen.workflows.new_template import start_template

router = APIRouter()

_NO_FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'


def own(folder: Folder, *kinds: str) -> list[Entry]:
    cards = (describe(folder.name(path), path) for path in folder.contents() if not path.is_dir())
    return [card for card in cards if card.kind in kinds]


def topics() -> dict[str, list[Entry]]:
    grouped = itertools.groupby(course("templates"), lambda card: card.path.parent.name)
    return {in_words(topic): list(cards) for topic, cards in grouped}


@router.get("/problems")
def problems(desk: TheDesk) -> Response:
    return replies.page(desk, "problems.html", own=own(desk.folder, "template", "broken"), topics=topics())


@router.get("/figure")
def figure(desk: TheDesk, name: str) -> Response:
    try:
        template = desk.template(name)
        picture = draw_figure(template.figure, draw(template, "", "001")) if template.figure else None
    except QuizgenError:
        picture = None
    if picture is None:
        return Response(_NO_FIGURE, media_type="image/svg+xml")
    return Response(pinned(picture), headers=replies.INERT, media_type=picture.media_type)


@router.post("/problems/new")
def new(desk: TheDesk, form: Form) -> Response:
    path = desk.folder.new("problems", form["name"], ".yaml")
    source = None
    if form["from"]:
        source = desk.template(form["from"]).source
        for picture in source.files:
            desk.folder.path(picture, path.parent)
    return replies.go("edit", name=desk.folder.name(start_template(str(path), source)))
