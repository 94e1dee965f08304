"""The schematic kit's SVG as a box. It has only straight paths and measured text, so this is quick."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, fromstring

from quizgen.figures.picture import Picture
from quizgen.render.typeset.boxes import Box, MissingGlyphError, beside, compose, words
from quizgen.render.typeset.fonts import Face

_POINT = re.compile(r"([ML])(\S+) ([^MLZ]+)")


@lru_cache(maxsize=32)
def sketch(picture: Picture) -> Box | None:
    """Only for what `hydraulics.svg` writes. None if a label has a letter that the bundled fonts lack."""
    root = fromstring(picture.data)
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    try:
        nodes = list(_nodes(root, float(root.attrib["font-size"])))
    except MissingGlyphError:
        return None
    whole = compose((node, 0, 0) for node in nodes)
    paint = f"q 1 j 1 0 0 1 {-left:.2f} {top + height:.2f} cm\n{whole.paint}Q\n"
    return Box(width, height, 0, paint, whole.glyphs).scaled(picture.width / width)


def _nodes(parent: Element, size: float) -> Iterator[Box]:
    for node in parent:
        tag = node.tag.partition("}")[2]
        if tag == "path":
            yield Box(paint=_path(node))
        elif tag == "text":
            line = beside(_spans(node, float(node.get("font-size", size))))
            yield compose([(line, float(node.attrib["x"]), -float(node.attrib["y"]))])
        else:
            x, y, _ = map(float, re.findall(r"-?[\d.]+", node.attrib["transform"]))
            inside = compose((box, 0, 0) for box in _nodes(node, size))
            yield Box(paint=f"q 0 1 -1 0 {x} {-y} cm {inside.paint}Q\n", glyphs=inside.glyphs)


def _spans(text: Element, size: float) -> Iterator[Box]:
    rise = 0.0
    yield words(text.text or "", size)
    for span in text:
        rise -= float(span.get("dy", 0))
        face = Face.ITALIC if span.get("font-style") else Face.UPRIGHT
        yield compose([(words(span.text or "", float(span.get("font-size", size)), face), 0, rise)])
        yield compose([(words(span.tail or "", size), 0, rise)])


def _path(node: Element) -> str:
    fill, stroke = node.get("fill", "#000"), node.get("stroke", "none")
    style = f"{node.get('stroke-width', 1)} w [{node.get('stroke-dasharray', '')}] 0 d "
    style += "".join(f"{_rgb(c)} {use} " for c, use in ((fill, "rg"), (stroke, "RG")) if c != "none")
    steps = _POINT.sub(lambda step: f"{step[2]} {step[3]} {step[1].lower()} ", node.attrib["d"])
    finish = ("n", "S", "f", "B")[2 * (fill != "none") + (stroke != "none")]
    return f"q 1 0 0 -1 0 0 cm {style}{steps.replace('Z', 'h ')}{finish} Q\n"


def _rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return " ".join(f"{byte / 255:.3f}" for byte in bytes.fromhex(digits))
