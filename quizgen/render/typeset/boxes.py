"""Boxes in the manner of TeX: measured in points from the left end of the baseline, with y upwards."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from quizgen.render.typeset.fonts import Face, Glyph, glyph_for, metrics


class MissingGlyphError(LookupError):
    """No bundled font has the letter that is this error's argument."""


@dataclass(frozen=True, eq=False)
class Box:
    width: float = 0.0
    height: float = 0.0
    depth: float = 0.0
    paint: str = ""
    """PDF operators, which name each font by its face."""
    glyphs: frozenset[Glyph] = frozenset()
    slant: float = 0.0
    """How far an italic letter leans out at the top right. It is part of `width`."""

    def scaled(self, zoom: float) -> Box:
        paint = f"q {zoom:.4f} 0 0 {zoom:.4f} 0 0 cm {self.paint}Q\n"
        return Box(self.width * zoom, self.height * zoom, self.depth * zoom, paint, self.glyphs)

    def within(self, width: float) -> Box:
        return self.scaled(width / self.width) if self.width > width else self


Placed = tuple[Box, float, float]


def compose(placed: Iterable[Placed], width: float | None = None) -> Box:
    """Boxes, each moved right and up by so much."""
    paints, glyphs, right, height, depth = [], set[Glyph](), 0.0, 0.0, 0.0
    for box, x, y in placed:
        right = max(right, x + box.width)
        height, depth = max(height, y + box.height), max(depth, box.depth - y)
        glyphs |= box.glyphs
        if box.paint:
            paints.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm {box.paint}Q\n" if x or y else box.paint)
    return Box(right if width is None else width, height, depth, "".join(paints), frozenset(glyphs))


def beside(boxes: Iterable[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((box, x, 0.0))
        x += box.width
    return compose(placed, x)


def rule(width: float, thickness: float) -> Box:
    return Box(width, thickness, 0, f"0 0 {width:.2f} {thickness:.2f} re f\n")


def glyph_run(glyphs: Iterable[Glyph], size: float) -> Box:
    """Glyphs side by side, each at its own advance."""
    run = list(glyphs)
    sizes = [metrics(glyph.face, glyph.id) for glyph in run]
    paint, face = "", ""
    for glyph in run:
        if glyph.face != face:
            paint += f"{'> Tj ' if face else 'BT '}/{glyph.face} {size:.2f} Tf <"
            face = glyph.face
        paint += f"{glyph.id:04x}"
    return Box(
        size * sum(each.advance for each in sizes),
        size * max((each.height for each in sizes), default=0),
        size * max((each.depth for each in sizes), default=0),
        paint and f"{paint}> Tj ET\n",
        frozenset(run),
    )


def find_glyph(letter: str, face: Face) -> Glyph:
    """From `face` or, failing that, from another. Raises MissingGlyphError."""
    glyph = glyph_for(face, letter) or glyph_for(Face.MATHS, letter) or glyph_for(Face.UPRIGHT, letter)
    if glyph is None:
        raise MissingGlyphError(letter)
    return glyph
