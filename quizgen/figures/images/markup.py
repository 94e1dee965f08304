"""Parsing an untrusted SVG into a tree that holds only still, standard elements.

Only this tree is ever written out, so whatever is not understood here never reaches a browser or WeasyPrint.
"""

from __future__ import annotations

import re
from typing import NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from quizgen.errors import Fault, QuizgenError, excerpt

SVG_NAMESPACE = "http://www.w3.org/2000/svg"
XLINK_NAMESPACE = "http://www.w3.org/1999/xlink"
PLACEHOLDER = re.compile(r"\{\{[^{}]*\}\}")
_MAX_ELEMENTS = 10_000
_MAX_DEPTH = 40
_FOREIGN = "metadata"
_PREFIXED = {
    f"{XLINK_NAMESPACE} href": "xlink:href",
    "http://www.w3.org/XML/1998/namespace space": "xml:space",
}
_DRAWN = re.compile(
    "svg|g|defs|symbol|use|switch|a|style|image|path|rect|circle|ellipse|line|polyline|polygon|text|tspan"
    "|textPath|marker|pattern|clipPath|mask|linearGradient|radialGradient|stop|filter|fe[A-Z][A-Za-z]+"
)
_ACTIVE = re.compile("script|handler|listener|iframe|embed|object|set|discard|animate.*", re.IGNORECASE)
_ILLUSTRATOR_ENTITY = re.compile(r"ns_\w+ http://(ns\.adobe\.com|www\.w3\.org)/[\w./]{1,60}")


def parse(data: bytes) -> Element:
    """The tree, with plain tag names."""
    reader = _Reader()
    root = reader.read(data)
    if root.tag != "svg":
        raise QuizgenError("this is not a PNG, JPEG or SVG image")
    # matplotlib draws letters as shapes by default, and leaves their text in a comment.
    if root.find(".//text") is None and any(map(PLACEHOLDER.search, reader.comments)):
        fix = "Keep text as text; in matplotlib, set rcParams['svg.fonttype'] = 'none'."
        raise QuizgenError(Fault("the SVG's {{ }} labels are outlines, which cannot be filled in", fix=fix))
    _prune(root)
    return root


class _Reader:
    """Refuses active content and excess as it comes, before a large tree is built."""

    def __init__(self) -> None:
        self.comments: list[str] = []
        self._builder = TreeBuilder()
        self._elements = self._depth = 0
        self._parser = parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._builder.data
        parser.CommentHandler = self.comments.append
        parser.EntityDeclHandler = self._entity
        parser.ProcessingInstructionHandler = self._instruction
        parser.SkippedEntityHandler = lambda name, _: self._refuse(f"uses the entity '{excerpt(name)}'")
        parser.AttlistDeclHandler = lambda *_: self._refuse("declares attributes in its DOCTYPE")

    def read(self, data: bytes) -> Element:
        try:
            self._parser.Parse(data, True)
        except QuizgenError:
            raise
        except expat.ExpatError as error:
            cause = f"the SVG is not well-formed XML: {expat.ErrorString(error.code)}"
            raise QuizgenError(Fault(cause, line=error.lineno)) from None
        except (LookupError, ValueError):
            self._refuse("is in an encoding that cannot be read", "Save it as UTF-8.")
        return self._builder.close()

    def _refuse(self, cause: str, fix: str = "Export it as a plain SVG, or as a PNG.") -> NoReturn:
        raise QuizgenError(Fault(f"the SVG {cause}", line=self._parser.CurrentLineNumber, fix=fix))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._elements += 1
        self._depth += 1
        if self._elements > _MAX_ELEMENTS:
            self._refuse(f"has more than {_MAX_ELEMENTS:,} elements", "Export it as a PNG.")
        if self._depth > _MAX_DEPTH:
            self._refuse(f"is nested more than {_MAX_DEPTH} levels deep")
        local = name.rpartition(" ")[2]
        if _ACTIVE.fullmatch(local):
            self._refuse(f"has a script, animation or other active content: <{excerpt(local)}>")
        kept = {}
        for key, value in attributes.items():
            if key.lower().startswith("on"):
                self._refuse(f"has an event handler: {excerpt(key)}")
            # Other namespaces, `data-*` and draw.io's `content` hold editors' private data.
            if key in _PREFIXED or not (" " in key or key.startswith("data-") or key == "content"):
                kept[_PREFIXED.get(key, key)] = value
        self._builder.start(_tag(name), kept)

    def _end(self, name: str) -> None:
        self._depth -= 1
        self._builder.end(_tag(name))

    def _entity(self, name: str, is_parameter: bool, value: str | None, *_: str | None) -> None:
        if is_parameter or not _ILLUSTRATOR_ENTITY.fullmatch(f"{name} {value}"):
            self._refuse(f"declares the entity '{excerpt(name)}'")

    def _instruction(self, target: str, _: str) -> None:
        if target.lower() == "xml-stylesheet":
            self._refuse("refers to a style sheet outside itself")


def _tag(name: str) -> str:
    namespace, _, local = name.rpartition(" ")
    return local if namespace in ("", SVG_NAMESPACE) else _FOREIGN


def _prune(parent: Element) -> None:
    """Drop what is not drawn, and refuse to drop what the author expects to see."""
    if parent.tag == "switch":
        _choose(parent)
    kept: list[Element] = []
    for child in parent:
        # Browsers and WeasyPrint disagree on what a style sheet with elements in it says.
        if _DRAWN.fullmatch(child.tag) and parent.tag != "style":
            _prune(child)
            kept.append(child)
            continue
        if child.tag == "foreignObject" or (child.tag == "flowRoot" and "".join(child.itertext()).strip()):
            fix = "Make it plain SVG text, or export a PNG."
            raise QuizgenError(Fault(f"the SVG has a <{child.tag}>, which cannot be printed", fix=fix))
        if kept:
            kept[-1].tail = (kept[-1].tail or "") + (child.tail or "")
        else:
            parent.text = (parent.text or "") + (child.tail or "")
    parent[:] = kept


def _choose(switch: Element) -> None:
    """Keep the first plain alternative. draw.io and Illustrator put one after each foreignObject."""
    plain = [one for one in switch if _DRAWN.fullmatch(one.tag) and "requiredExtensions" not in one.attrib]
    switch.tag = "g"
    if not plain:
        return
    wanted = {
        found
        for html in switch.findall("foreignObject")
        for found in PLACEHOLDER.findall("".join(html.itertext()))
    }
    if lost := wanted - set(PLACEHOLDER.findall("".join(plain[0].itertext()))):
        fix = "In draw.io, turn off Formatted Text and Word Wrap for that label."
        raise QuizgenError(Fault(f"the SVG has {excerpt(min(lost))} only in a <foreignObject>", fix=fix))
    switch[:] = plain[:1]
