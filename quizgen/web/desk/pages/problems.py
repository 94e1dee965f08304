"""The course's problems and the instructor's own."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from pathlib import Path

from fastapi import APIRouter, Response

from quizgen.errors import QuizgenError
from quizgen.figures.label_widths import pinned
from quizgen.problems.draw import draw
from quizgen.problems.figures import draw_figure
from quizgen.problems.library import built_in, in_words
from quizgen.web.desk import replies
from quizgen.web.desk.folder import Folder
from quizgen.web.desk.forms import Form
from quizgen.web.desk.state import TheDesk
from quizgen.workflows.catalogue import Entry, describe
from quizgen.workflows.new_template import start_template

router = APIRouter()

_NO_FIGURE = b'<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>'


@dataclass(frozen=True)
class Card:
    name: str
    """A path from the desk's folder, or a built-in id."""
    path: Path
    entry: Entry

    @property
    def title(self) -> str:
        return self.entry.title or in_words(self.path.stem)

    @property
    def words(self) -> str:
        return " ".join((self.name, self.title, *self.entry.tags, self.entry.story))


def own(folder: Folder, *kinds: str) -> list[Card]:
    cards = (Card(folder.name(path), path, describe(path)) for path in folder.contents() if not path.is_dir())
    return [card for card in cards if card.entry.kind in kinds]


def course(kind: str) -> list[Card]:
    return [Card(id, path, describe(path)) for id, path in built_in(kind).items()]


def topics() -> dict[str, list[Card]]:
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
