"""LaTeX as MathML that is safe to put in a page and sound enough to typeset."""

from __future__ import annotations

import html
import re
from functools import lru_cache
from xml.etree.ElementTree import Element, tostring

from quizgen.errors import Fault, QuizgenError, excerpt

_MAX_DEPTH = 60
_MAX_LENGTH = 20.0
_CHILDREN = {
    "mfrac": 2, "mroot": 2, "msub": 2, "msup": 2, "msubsup": 3, "mover": 2, "munder": 2, "munderover": 3,
}  # fmt: skip
_TAGS = {
    *_CHILDREN, "math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "msqrt", "mstyle", "mpadded", "mphantom",
    "menclose", "mtable", "mtr", "mtd",
}  # fmt: skip
_LENGTHS = {
    "width", "height", "depth", "voffset", "lspace", "rspace", "minsize", "maxsize", "mathsize",
    "linethickness", "rowspacing", "columnspacing", "scriptlevel",
}  # fmt: skip
_ATTRIBUTES = {
    *_LENGTHS, "mathvariant", "stretchy", "fence", "form", "accent", "displaystyle", "movablelimits",
    "largeop", "linebreak", "notation", "columnalign", "columnlines", "rowlines",
}  # fmt: skip
_ENVIRONMENTS = {
    "matrix", "pmatrix", "bmatrix", "Bmatrix", "vmatrix", "Vmatrix", "smallmatrix", "array", "cases", "split",
    "align*",
}  # fmt: skip
_RESPELLINGS = (
    (
        r"\{\{\}\^\{\\circ\}\}|\^\s*\{\s*\\circ\s*\}|\^\s*\\circ(?![a-zA-Z])|\\degree(?![a-zA-Z])",
        r"\\text{°}",
    ),
    # latex2mathml forgets that a lone letter is upright unless a space comes first.
    (r"\\mathrm\{", r"\\mathrm {"),
    (r"(\\(?:begin|end))\{align(?:ed)?\}", r"\1{align*}"),
    (r"\\not\s*=", r"\\neq "),
    # Only \left and \right are marked as brackets that stretch.
    (r"(?s)\\begin\{pmatrix\}(.*?)\\end\{pmatrix\}", r"\\left(\\begin{matrix}\1\\end{matrix}\\right)"),
    (r"(?s)\\begin\{bmatrix\}(.*?)\\end\{bmatrix\}", r"\\left[\\begin{matrix}\1\\end{matrix}\\right]"),
    (r"(?s)\\begin\{vmatrix\}(.*?)\\end\{vmatrix\}", r"\\left|\\begin{matrix}\1\\end{matrix}\\right|"),
)
_OPENERS = set("=<>≤≥≈([,×")
_REFERENCE = re.compile(r"&#x[0-9A-Fa-f]{1,6};")


class MathsError(QuizgenError):
    """LaTeX that cannot be typeset."""


def refusal(latex: str, cause: str, fix: str = "") -> MathsError:
    return MathsError(Fault(f"the maths '{excerpt(latex)}' {cause}", fix=fix))


def parse(latex: str) -> Element:
    """A <math> element that holds only known tags and attributes. Raises MathsError."""
    from latex2mathml.converter import convert_to_element

    if re.search(r"(?<!\\)%", latex):
        raise refusal(latex, "has a %, which would hide the rest of it", r"Write \% for per cent.")
    source = latex
    for pattern, replacement in _RESPELLINGS:
        source = re.sub(pattern, replacement, source)
    for name in re.findall(r"\\begin\s*\{([^}]*)\}", source):
        if name not in _ENVIRONMENTS:
            raise refusal(latex, f"uses the unknown environment '{excerpt(name)}'")
    try:
        root: Element = convert_to_element(source if source.strip() else "{}")
    except Exception:  # latex2mathml has no common base for its errors, and lets built-in ones out too
        fix = r"Look for a missing argument, two subscripts in a row, or a \left without its \right."
        raise refusal(latex, "cannot be read as LaTeX", fix) from None
    _clean(root, latex, 0)
    return root


def _clean(element: Element, latex: str, depth: int) -> None:
    if depth > _MAX_DEPTH:
        raise refusal(latex, "is nested too deeply")
    if element.tag not in _TAGS:
        raise refusal(latex, "uses a construction that cannot be typeset")
    if element.tag in ("msub", "msup", "msubsup") and len(element) > _CHILDREN[element.tag]:
        # The brackets of a binomial or a matrix come as siblings of what they enclose.
        base, scripts = Element("mrow"), _CHILDREN[element.tag] - 1
        base.extend(element[:-scripts])
        element[:-scripts] = [base]
    if len(element) != _CHILDREN.get(element.tag, len(element)):
        raise refusal(latex, "lacks an argument")
    element.text = _text(element, latex)
    element.attrib = {key: value for key, value in element.attrib.items() if key in _ATTRIBUTES}
    for key in _LENGTHS & element.attrib.keys():
        if any(float(number) > _MAX_LENGTH for number in re.findall(r"\d*\.?\d+", element.attrib[key])):
            raise refusal(latex, f"has a length of more than {_MAX_LENGTH:g}")
    for child in element:
        _clean(child, latex, depth + 1)


def _text(element: Element, latex: str) -> str:
    text = _REFERENCE.sub(lambda match: html.unescape(match[0]), element.text or "")
    if element.tag == "mtext":
        text = re.sub(r"\\([%&#$_{}])", r"\1", re.sub(r"\\[,;: \xa0]", "\xa0", text))
    if command := re.search(r"\\[a-zA-Z]+", text):
        if element.tag == "mtext":
            raise refusal(latex, rf"has {command[0]} inside \text", r"Close the \text{...} before it.")
        raise refusal(latex, f"uses the unknown command {command[0]}")
    return text


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> str:
    """Markup for a browser.

    >>> mathml("x")
    '<math><mrow><mi>x</mi></mrow></math>'
    """
    root = parse(latex)
    if display:
        root.set("display", "block")
    for element in root.iter("mi"):
        if "Α" <= (element.text or "") <= "Ω":
            element.set("mathvariant", "normal")
    for parent in root.iter():
        for index, child in enumerate(parent):
            if child.tag == "mo" and _is_tight(parent, index):
                child.attrib |= {"lspace": "0", "rspace": "0"}
    return tostring(root, encoding="unicode", short_empty_elements=False)


def _is_tight(parent: Element, index: int) -> bool:
    """Whether TeX leaves no space round an operator where a browser would: {,}, m/s, or the sign in = -2."""
    text, before = parent[index].text, parent[index - 1].text if index else "("
    return text == "/" or (parent.tag == "mrow" and len(parent) == 1) or (text == "−" and before in _OPENERS)
