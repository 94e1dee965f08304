"""A template's figure: reading it, and drawing it with one variant's values."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path, PurePosixPath

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.figures import schematic
from quizgen.figures.graph import draw_graph
from quizgen.figures.images import MAX_BYTES, check_image
from quizgen.figures.picture import MAX_WIDTH, Picture
from quizgen.files import read_bytes
from quizgen.language import msg, say
from quizgen.problems.latex_as_text import letter
from quizgen.problems.law_reader import Scope
from quizgen.problems.plot_reader import PlotReader
from quizgen.problems.plots import MoodyPlot, Plot
from quizgen.problems.prose import Prose, fill
from quizgen.problems.schema import FigureSpec
from quizgen.problems.template import Figure
from quizgen.problems.variant import Variant, with_mark
from quizgen.problems.yaml_reader import Place


def file_in_folder(folder: Path, name: str, owner: str = "template") -> bytes:
    """A file beside a template or bank, or below it. Links that lead elsewhere are refused too."""
    path = folder / PurePosixPath(name.replace("\\", "/"))
    fix = f"Put the picture in the {owner}'s folder and give its name."
    if re.match(r"\s*(?:[a-zA-Z][a-zA-Z0-9+.-]+:|//)", name):
        raise QuizgenError(Fault(f"'{excerpt(name)}' is a URL, and a {owner} opens no connections", fix=fix))
    try:
        inside = not re.match(r"[a-zA-Z]:|[/\\]", name) and path.resolve().is_relative_to(folder.resolve())
    except (OSError, RuntimeError, ValueError):
        inside = False
    if not inside:
        raise QuizgenError(Fault(f"'{excerpt(name)}' is outside the {owner}'s folder", fix=fix))
    try:
        return read_bytes(path, MAX_BYTES)
    except QuizgenError as error:
        raise QuizgenError(f"'{excerpt(name)}': {error.faults[0].cause}") from None


def read_figure(
    scope: Scope, place: Place, fetch: Callable[[str], bytes], solved: bool = False
) -> Figure | None:
    """Only a worked solution's figure (`solved`) may show unknowns."""
    document = scope.document
    spec = document.validate(FigureSpec, place) if document.at(*place) else None
    if spec is None:
        return None

    def prose(text: str, *where: str | int) -> Prose:
        return scope.prose(text, (*place, *where), solved, tables=False)

    alt = prose(spec.alt, "alt") or Prose(msg("The figure for this problem."))
    with document.checking((*place, "file"), "figure"):
        if sum(map(bool, (spec.file, spec.draw, spec.plot, spec.moody))) != 1:
            raise QuizgenError("give either 'file' or 'draw', or else 'plot' or 'moody'")
        if spec.draw:
            found = schematic.labels(spec.draw)
            return Figure(alt, tuple(spec.draw), tuple(prose(text, "draw", *where) for where, text in found))
        if spec.file:
            image = check_image(fetch(spec.file), spec.file)
            return Figure(alt, image, tuple(prose(text, "file") for text in image.labels()))
        plot = PlotReader(scope, place, solved).read(spec)
        return Figure(alt, plot, tuple(prose(text, "plot") for text in plot.labels))
    return None


def draw_figure(figure: Figure, variant: Variant, width: float = MAX_WIDTH) -> Picture:
    """A schematic is drawn to fit `width` with its labels at full size, as far as they can be kept clear."""

    def filled(text: str) -> str:
        return fill(text, lambda name: say(variant.plain(name)))

    def typeset(label: str) -> list[schematic.Run]:
        runs: list[schematic.Run] = []
        for span in Prose(label).spans:
            if span.kind == "text":
                runs.append(schematic.Run(filled(span.source)))
            else:
                runs += letter(variant.maths(span.source))[0]
        return runs

    if isinstance(figure.content, Plot):
        mark = "{,}" if variant.decimal_mark == "," and isinstance(figure.content, MoodyPlot) else "."
        graph = figure.content.graph(variant.values)
        return draw_graph(graph, lambda label: typeset(with_mark(label, mark)), variant.decimal_mark)
    if isinstance(figure.content, tuple):
        return schematic.draw(figure.content, typeset, width)
    return figure.content.picture(filled)
