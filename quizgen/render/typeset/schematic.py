"""The schematic kit's SVG as a box. It has only straight paths and measured text, so this is quick."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from quizgen.figures import svg
from quizgen.figures.picture import Picture
from quizgen.language.direction import in_order
from quizgen.render.typeset.boxes import Box, beside, compose
from quizgen.render.typeset.fonts import Face
from quizgen.render.typeset.shaping import has_rtl, is_bundled, words

_POINT = re.compile(r"([ML])(\S+) ([^MLZ]+)")


class _Style(NamedTuple):
    size: float
    face: Face = Face.UPRIGHT
    rise: float = 0


_Span = tuple[str, _Style]


@lru_cache(maxsize=32)
def sketch(picture: Picture) -> Box:
    """Only for what `figures.svg` writes."""
    root = fromstring(picture.data)
    left, top, width, height = map(float, root.attrib["viewBox"].split())
    whole = compose((node, 0, 0) for node in _nodes(root, float(root.attrib["font-size"])))
    paint = f"q 1 j 1 0 0 1 {-left:.2f} {top + height:.2f} cm\n{whole.paint}Q\n"
    return Box(width, height, 0, paint, whole.glyphs).scaled(picture.width / width)


def _nodes(parent: Element, size: float) -> Iterator[Box]:
    for node in parent:
        tag = node.tag.partition("}")[2]
        if tag == "path":
            yield _path(*node.items())
        elif tag == "text":
            line = _label(list(_spans(node, float(node.get("font-size", size)))))
            yield compose([(line, float(node.attrib["x"]), -float(node.attrib["y"]))])
        else:
            x, y, _ = map(float, re.findall(r"-?[\d.]+", node.attrib["transform"]))
            inside = compose((box, 0, 0) for box in _nodes(node, size))
            yield Box(paint=f"q 0 1 -1 0 {x} {-y} cm {inside.paint}Q\n", glyphs=inside.glyphs)


def _spans(text: Element, size: float) -> Iterator[_Span]:
    rise = 0.0
    yield text.text or "", _Style(size)
    for span in text:
        rise -= float(span.get("dy", 0))
        face = Face.ITALIC if span.get("font-style") else Face.UPRIGHT
        yield span.text or "", _Style(float(span.get("font-size", size)), face, rise)
        yield span.tail or "", _Style(size, rise=rise)


def _label(spans: Sequence[_Span]) -> Box:
    """The kit can only guess at the width of another script, so that goes in the middle of the room left."""
    text = "".join(text for text, _ in spans)
    line = _right_to_left(spans, text) if has_rtl(text) else _in_a_row(spans)
    if is_bundled(text):
        return line
    room = sum(svg.text_width([svg.Run(text)], style.size) for text, style in spans)
    return compose([(line.within(room), max(0, room - line.width) / 2, 0)])


def _right_to_left(spans: Sequence[_Span], text: str) -> Box:
    """Words from right to left, and each formula or quantity among them from left to right."""
    styles, stretches = (style for text, style in spans for _ in text), []
    for index, stretch in enumerate(re.split("[\u2066\u2069]", in_order(text))):
        groups = itertools.groupby(zip(stretch, styles, strict=False), lambda letter: letter[1])
        pieces = [("".join(letter for letter, _ in group), style) for style, group in groups]
        stretches.append(_in_a_row(pieces) if index % 2 else _in_a_row(pieces[::-1], rtl=True))
    return beside(reversed(stretches))


def _in_a_row(spans: Sequence[_Span], rtl: bool = False) -> Box:
    return beside(compose([(words(text, s.size, s.face, rtl), 0, s.rise)]) for text, s in spans)


@lru_cache(maxsize=512)
def _path(*attributes: tuple[str, str]) -> Box:
    node = dict(attributes)
    fill, stroke = node.get("fill", "#000"), node.get("stroke", "none")
    style = f"{node.get('stroke-width', 1)} w [{node.get('stroke-dasharray', '')}] 0 d "
    style += "".join(f"{_rgb(c)} {use} " for c, use in ((fill, "rg"), (stroke, "RG")) if c != "none")
    steps = _POINT.sub(lambda step: f"{step[2]} {step[3]} {step[1].lower()} ", node["d"])
    finish = ("n", "S", "f", "B")[2 * (fill != "none") + (stroke != "none")]
    return Box(paint=f"q 1 0 0 -1 0 0 cm {style}{steps.replace('Z', 'h ')}{finish} Q\n")


def _rgb(colour: str) -> str:
    digits = colour[1:] if len(colour) == 7 else "".join(digit * 2 for digit in colour[1:])
    return " ".join(f"{byte / 255:.3f}" for byte in bytes.fromhex(digits))
