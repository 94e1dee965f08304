"""A template's figure: reading it, and drawing it with one variant's values."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path, PurePosixPath

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.figures import schematic
from quizgen.figures.images import MAX_BYTES, check_image
from quizgen.figures.picture import Picture
from quizgen.files import read_bytes
from quizgen.problems.latex_as_text import letter
from quizgen.problems.laws import Scope
from quizgen.problems.prose import Prose, fill
from quizgen.problems.schema import FigureSpec
from quizgen.problems.template import Figure
from quizgen.problems.variant import Variant


def file_in_folder(folder: Path, name: str) -> bytes:
    """A file beside a template or below it. Links that lead elsewhere are refused too."""
    path = folder / PurePosixPath(name.replace("\\", "/"))
    fix = "Put the picture in the template's folder and give its name."
    if re.match(r"\s*(?:[a-zA-Z][a-zA-Z0-9+.-]+:|//)", name):
        raise QuizgenError(Fault(f"'{excerpt(name)}' is a URL, and a template opens no connections", fix=fix))
    try:
        inside = not re.match(r"[a-zA-Z]:|[/\\]", name) and path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):
        inside = False
    if not inside:
        raise QuizgenError(Fault(f"'{excerpt(name)}' is outside the template's folder", fix=fix))
    try:
        return read_bytes(path, MAX_BYTES)
    except QuizgenError as error:
        raise QuizgenError(f"'{excerpt(name)}': {error.faults[0].cause}") from None


def read_figure(scope: Scope, fetch: Callable[[str], bytes]) -> Figure | None:
    document, place = scope.document, ("figure",)
    spec = document.validate(FigureSpec, place) if document.at(*place) else None
    if spec is None:
        return None
    alt = scope.prose(spec.alt, (*place, "alt")) or Prose("The figure for this problem.")
    with document.checking((*place, "file"), "figure"):
        if spec.draw and not spec.file:
            found = schematic.labels(spec.draw)
            labels = tuple(scope.prose(text, (*place, "draw", *where)) for where, text in found)
            return Figure(alt, tuple(spec.draw), labels)
        if spec.draw or not spec.file:
            raise QuizgenError("give either 'file' or 'draw'")
        image = check_image(fetch(spec.file), spec.file)
        return Figure(alt, image, tuple(scope.prose(text, (*place, "file")) for text in image.labels()))
    return None


def draw_figure(figure: Figure, variant: Variant) -> Picture:
    def filled(text: str) -> str:
        return fill(text, variant.plain)

    def typeset(label: str) -> list[schematic.Run]:
        runs: list[schematic.Run] = []
        for span in Prose(label).spans:
            if span.kind == "text":
                runs.append(schematic.Run(filled(span.source)))
            else:
                runs += letter(fill(span.source, variant.latex))[0]
        return runs

    if isinstance(figure.content, tuple):
        return schematic.draw(figure.content, typeset)
    return figure.content.picture(filled)
