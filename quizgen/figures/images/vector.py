"""An author's SVG: reading it safely, finding its size, and writing it out cut at its labels."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element, tostring

from quizgen.errors import Fault, QuizgenError
from quizgen.figures.images import markup
from quizgen.figures.images.references import check_references
from quizgen.figures.svg import number

_POINTS = {"": 0.75, "px": 0.75, "pt": 1.0, "pc": 12.0, "in": 72.0, "mm": 72 / 25.4, "cm": 72 / 2.54}
_NUMBER = r"[-+]?(?:\d{1,20}(?:\.\d{0,20})?|\.\d{1,20})(?:[eE][-+]?\d{1,2})?"
_LENGTH = re.compile(rf"({_NUMBER})(|px|pt|pc|in|mm|cm)")
_CUT = "\0"
"""Marks the ends of a label. XML cannot hold it, so no file has one."""


def read(data: bytes) -> Element:
    """The drawing, if it is safe to show."""
    root = markup.parse(data)
    for element in root.iter():
        # draw.io repeats each colour in a form that WeasyPrint prints as black.
        if "light-dark(" in (style := element.get("style", "")):
            element.set("style", ";".join(rule for rule in style.split(";") if "light-dark(" not in rule))
    check_references(root)
    return root


def natural_size(root: Element) -> tuple[float, float]:
    """The width and height that the file asks for, in points."""
    width, height, view = _length(root.get("width", "")), _length(root.get("height", "")), _view(root)
    if width and height:
        return width, height
    if view is None:
        raise QuizgenError(Fault("the SVG has no size", fix="Give <svg> a viewBox, or a width and a height."))
    zoom = width / view[0] if width else height / view[1] if height else _POINTS["px"]
    return view[0] * zoom, view[1] * zoom


def _length(text: str) -> float:
    found = _LENGTH.fullmatch(text.strip())
    return max(0.0, float(found[1]) * _POINTS[found[2]]) if found else 0.0


def _view(root: Element) -> tuple[float, float] | None:
    words = root.get("viewBox", "").replace(",", " ").split()
    if len(words) != 4 or not all(re.fullmatch(_NUMBER, word) for word in words):
        return None
    width, height = map(float, words[2:])
    return (width, height) if width > 0 and height > 0 else None


def write(root: Element, width: float, height: float) -> tuple[bytes, ...]:
    """The file at a new size, in pieces of which every second one is a label."""
    if _view(root) is None:
        root.set("viewBox", "0 0 " + " ".join(f"{side / _POINTS['px']:g}" for side in natural_size(root)))
    root.attrib.update(width=f"{number(width)}pt", height=f"{number(height)}pt")
    root.attrib.update({"xmlns": markup.SVG_NAMESPACE, "xmlns:xlink": markup.XLINK_NAMESPACE})
    for text in _texts(root):
        _mark_labels(text)
    return tuple(piece.encode() for piece in tostring(root, encoding="unicode").split(_CUT))


def _texts(element: Element) -> Iterator[Element]:
    for child in element:
        if child.tag == "text":
            yield child
        else:
            yield from _texts(child)


def _slots(element: Element) -> Iterator[tuple[Element, str]]:
    """Where the element's characters are kept, in reading order."""
    yield element, "text"
    for child in element:
        if child.tag in ("tspan", "a", "textPath"):
            yield from _slots(child)
        yield child, "tail"


def _mark_labels(text: Element) -> None:
    """Editors split text into spans anywhere, so first move each placeholder whole into its first span."""
    slots = list(_slots(text))
    strings = [getattr(*slot) or "" for slot in slots]
    whole = "".join(strings)
    if "{{" not in whole:
        return
    owners = [index for index, string in enumerate(strings) for _ in string]
    for found in markup.PLACEHOLDER.finditer(whole):
        owners[found.start() : found.end()] = [owners[found.start()]] * len(found[0])
    for element, field in slots:
        setattr(element, field, "")
    for owner, letters in groupby(zip(owners, whole, strict=True), key=lambda pair: pair[0]):
        string = "".join(letter for _, letter in letters)
        element, field = slots[owner]
        setattr(element, field, f"{_CUT}{string}{_CUT}" if "{{" in string else string)
