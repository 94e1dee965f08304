"""Accents, matrices, large operators and the like, which ziamath lays out for us."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, tostring

from ziamath import drawable
from ziamath.zmath import Math

from quizgen.render.typeset.boxes import Box, MissingGlyphError, Placed, compose, rule
from quizgen.render.typeset.maths_font import shape

_MAX_EFFORT = 6000
_ROWS = {"math", "mrow", "mtd", "msqrt", "mstyle", "menclose", "mpadded", "mphantom"}
# The forms of ^ and ~ that sit over a letter.
_ACCENTS = {"^": "\u0302", "~": "\u0303"}


class TooIntricateError(ValueError):
    """Laying it out would take too long."""


def lay_out(element: Element, size: float, display: bool) -> Box:
    _effort(element)
    root = Element("math", display="block" if display else "inline")
    root.append(copy.deepcopy(element))
    for over in root.iter("mover"):
        over[1].text = _ACCENTS.get(over[1].text or "", over[1].text)
    return _laid_out(tostring(root, encoding="unicode"), size)


def _effort(element: Element) -> int:
    """How many nodes ziamath will make: it lays out the contents of every row twice."""
    total = 1 + sum(map(_effort, element)) * (2 if element.tag in _ROWS else 1)
    if total > _MAX_EFFORT:
        raise TooIntricateError
    return total


@lru_cache(maxsize=1024)
def _laid_out(mathml: str, size: float) -> Box:
    node = Math(mathml, size).node
    extent = Box(0, node.bbox.ymax, -node.bbox.ymin)  # A phantom has one, but leaves no marks.
    return compose([(extent, 0, 0), *_marks(node, 0, 0)], max(node.bbox.xmax, node.xadvance()))


def _marks(node: Any, x: float, y: float) -> Iterator[Placed]:
    if getattr(node, "phantom", False) or getattr(node, "lw", None) == 0:
        return
    if isinstance(node, drawable.Glyph):
        if node.glyph.index == 0:
            raise MissingGlyphError(node.char)
        yield shape(node.glyph, node.char, node.size), x, y
    elif isinstance(node, drawable.HLine):
        yield rule(node.length, node.lw), x, y - node.lw
    elif isinstance(node, drawable.VLine):
        yield rule(node.lw, node.height), x - node.lw / 2, y - node.height
    elif isinstance(node, drawable.Box | drawable.Ellipse):
        paint = f"{node.lw:.2f} w 0 0 {node.width:.2f} {node.height:.2f} re S\n"
        yield Box(node.width, node.height, 0, paint), x, y
    elif isinstance(node, drawable.Diagonal):
        paint = f"{node.lw:.2f} w 0 {node.height:.2f} m {node.width:.2f} 0 l S\n"
        yield Box(node.width, max(node.height, 0), max(-node.height, 0), paint), x, y
    else:
        for (right, down), child in zip(node.nodexy, node.nodes, strict=False):
            yield from _marks(child, x + right, y - down)
