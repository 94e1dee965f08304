"""Our HTML as the part of XHTML that QTI 2.1 allows."""

from __future__ import annotations

import lxml.html

from quizgen.figures.svg import xml_safe
from quizgen.lms.exports.zip_and_xml import Element, element

_MATHML = "http://www.w3.org/1998/Math/MathML"
_ATTRIBUTES = {"class", "src", "alt", "width", "height", "scope"}


def xhtml(html: str) -> Element:
    """A <div> without a namespace of its own, so that it takes that of the document it is put in."""
    root = element("div")
    parsed = lxml.html.fragment_fromstring(xml_safe(str(html)), create_parent="div")
    root.text = parsed.text
    root.extend(parsed)
    for paragraph in root.iter("p", "li", "div"):
        _keep_direction(paragraph)
    for node in root.iter():
        if node.tag == "math":
            node.set("xmlns", _MATHML)
        elif not str(node.tag).startswith("m"):
            if node.tag == "ol" and (start := node.get("start")):
                _number_by_hand(node, int(start))
            language = node.get("lang")
            for name in set(node.attrib) - _ATTRIBUTES:
                del node.attrib[name]
            if language:
                node.set("{http://www.w3.org/XML/1998/namespace}lang", language)
    for table in root.iter("table"):
        if table.find("tbody") is None:
            table[0].tag = "tbody"
    return root


def _keep_direction(block: Element) -> None:
    """QTI 2.1 has no `dir`. An isolate does the same for the order of words, until its block ends."""
    stated = next(filter(None, (each.get("dir") for each in (block, *block.iterancestors()))), "")
    if stated == "rtl" and not any(child.tag in ("p", "div", "ul", "ol", "table") for child in block):
        block.text = "\N{RIGHT-TO-LEFT ISOLATE}" + (block.text or "")


def _number_by_hand(items: Element, start: int) -> None:
    """QTI has no list that starts at another number than one."""
    items.tag = "div"
    for number, item in enumerate(items, start):
        item.tag, item.text = "div", f"{number}. {item.text or ''}"
