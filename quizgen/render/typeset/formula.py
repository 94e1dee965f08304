"""Lay out everyday maths by TeX's rules, with the measures in the font's MATH table.

A solution has dozens of formulas whose numbers differ for every student. ziamath's time doubles with each
level of nesting, so rows, fractions, scripts, roots and brackets are set here and it gets only the rest.
"""

from __future__ import annotations

import enum
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from xml.etree.ElementTree import Element

from quizgen.render.mathml import parse, refusal
from quizgen.render.typeset import uncommon_maths
from quizgen.render.typeset.boxes import Box, MissingGlyphError, beside, compose, rule
from quizgen.render.typeset.maths_font import constant, letters, stretched
from quizgen.render.typeset.shaping import has_rtl, is_bundled, words

_SCRIPT_SCALES = (1.0, 0.72, 0.58)
_LARGE_OPERATORS = set("∑∏∐∫∬∭∮⋃⋂")
_EMS = {"em": 1.0, "ex": 0.45, "mu": 1 / 18, "pt": 0.1, "px": 0.075, "mm": 0.28, "cm": 2.8, "in": 7.2}
_MAX_EMS = 40


class Kind(enum.Enum):
    """What decides the space beside a symbol."""

    ORDINARY = ""
    FUNCTION = "function"
    SPACE = "space"
    BINARY = "+−±∓×·⋅÷∗∘∪∩∧∨⊕⊗"
    RELATION = "=<>≤≥≠≈≃≅≡∼∝≪≫≲≳⩽⩾→←↔⇒⇐⇔⟶⟹⟺↦∈∉⊂⊆:≔"
    OPEN = "([{⟨⌊⌈"
    CLOSE = ")]}⟩⌋⌉"
    PUNCTUATION = ",;"


_KINDS = {sign: kind for kind in list(Kind)[3:] for sign in kind.value}
_BEFORE_A_SIGN = {None, Kind.BINARY, Kind.RELATION, Kind.OPEN, Kind.PUNCTUATION, Kind.FUNCTION}


@dataclass(frozen=True)
class Atom:
    box: Box
    kind: Kind = Kind.ORDINARY


@dataclass(frozen=True)
class _Style:
    base: float
    display: bool
    level: int = 0
    cramped: bool = False

    @property
    def size(self) -> float:
        return self.base * _SCRIPT_SCALES[min(self.level, 2)]

    def measure(self, name: str, in_display: str = "") -> float:
        return self.size * constant(in_display if in_display and self.display else name)

    def script(self, cramped: bool = False) -> _Style:
        return _Style(self.base, False, self.level + 1, self.cramped or cramped)


@lru_cache(maxsize=4096)
def atoms(latex: str, size: float, display: bool) -> tuple[Atom, ...]:
    """A formula's top level, with its spaces, so that a caller can break it. Raises MathsError."""
    root = parse(latex)
    try:
        found = tuple(_row(_top_level(root), _Style(size, display)))
    except MissingGlyphError as error:
        cause = f"has the character '{error.args[0]}' (U+{ord(error.args[0]):04X}), which its font lacks"
        raise refusal(latex, cause, r"Put it in \text{...}, or outside the dollar signs.") from None
    except uncommon_maths.TooIntricateError:
        raise refusal(latex, "is too intricate to typeset", "Split it into several formulas.") from None
    except Exception:  # ziamath lets errors of every type out of MathML that it did not expect
        raise refusal(latex, "cannot be typeset") from None
    if any(atom.box.height + atom.box.depth > _MAX_EMS * size for atom in found):
        raise refusal(latex, "is too large for a page")
    return found


def formula(latex: str, size: float, display: bool = False) -> Box:
    return beside(atom.box for atom in atoms(latex, size, display))


def _top_level(root: Element) -> list[Element]:
    is_one_line = len(root) == 1 and root[0].tag == "mrow" and not any(map(_needs_its_row, root[0]))
    return list(root[0] if is_one_line else root)


def _row(elements: Sequence[Element], style: _Style) -> list[Atom]:
    spaced: list[Atom] = []
    previous = None
    for atom in _unspaced(elements, style):
        if atom.kind is Kind.BINARY and previous in _BEFORE_A_SIGN:
            atom = Atom(atom.box)
        if atom.kind is not Kind.SPACE:
            if previous and (gap := _gap(previous, atom.kind, style)):
                spaced.append(Atom(Box(gap * style.size / 18), Kind.SPACE))
            previous = atom.kind
        spaced.append(atom)
    return spaced


def _gap(left: Kind, right: Kind, style: _Style) -> int:
    """In eighteenths of an em."""
    pair = (left, right)
    if not style.level:
        if Kind.RELATION in pair:
            return 0 if left in (right, Kind.OPEN) or right is Kind.CLOSE else 5
        if Kind.BINARY in pair:
            return 4
        if left is Kind.PUNCTUATION:
            return 3
    is_apart = Kind.FUNCTION in pair and left is not Kind.OPEN and right in (Kind.ORDINARY, Kind.FUNCTION)
    return 3 if is_apart else 0


def _unspaced(elements: Sequence[Element], style: _Style) -> Iterator[Atom]:
    for element in elements:
        if element.tag == "mrow" and any(map(_is_fence, element)):
            yield from _fenced(list(element), style)
        elif element.tag == "mstyle" and element.attrib.keys() <= {"displaystyle", "scriptlevel"}:
            level = element.get("scriptlevel", "")
            display = element.get("displaystyle", str(style.display).lower()) == "true"
            inner = replace(style, display=display, level=int(level) if level.isdigit() else style.level)
            yield from _unspaced(list(element), inner)
        else:
            yield _atom(element, style)


def _is_fence(element: Element) -> bool:
    return element.tag == "mo" and element.get("fence") == element.get("stretchy") == "true"


def _fenced(elements: Sequence[Element], style: _Style) -> Iterator[Atom]:
    inside = [[] if _is_fence(element) else list(_unspaced([element], style)) for element in elements]
    axis = style.measure("axisHeight")
    boxes = [atom.box for group in inside for atom in group]
    reach = max((max(box.height - axis, box.depth + axis) for box in boxes), default=0)
    for element, group in zip(elements, inside, strict=True):
        if _is_fence(element) and element.text:
            kind = {"prefix": Kind.OPEN, "postfix": Kind.CLOSE}.get(element.get("form", ""), Kind.ORDINARY)
            yield Atom(_bracket(element.text[0], 2 * reach * 0.92, style), kind)
        yield from group


def _bracket(sign: str, extent: float, style: _Style) -> Box:
    box = stretched(sign, extent, style.size)
    return compose([(box, 0, style.measure("axisHeight") - (box.height - box.depth) / 2)])


def _box(element: Element, style: _Style) -> Box:
    return _joined(_row([element], style))


def _joined(row: Sequence[Atom]) -> Box:
    """A lone atom keeps its slant."""
    return row[0].box if len(row) == 1 else beside(atom.box for atom in row)


def _atom(element: Element, style: _Style) -> Atom:
    tag, is_plain = element.tag, element.get("mathvariant", "normal") in ("normal", "italic")
    if _is_large_operator(element):
        return Atom(uncommon_maths.lay_out(element, style.size, style.display), Kind.FUNCTION)
    if tag in ("mi", "mn", "mo", "mtext") and is_plain:
        return _token(element, style)
    if tag == "mspace" and not element.get("linebreak"):
        return Atom(Box(_length(element.get("width", ""), style)), Kind.SPACE)
    if tag == "mrow" and not any(map(_needs_its_row, element)):
        return Atom(_joined(_row(list(element), style)))
    if tag in ("msub", "msup", "msubsup"):
        return _scripts(element, style)
    if tag == "mfrac" and "linethickness" not in element.attrib:
        return Atom(_fraction(element[0], element[1], style))
    if tag == "menclose" and element.get("notation") == "updiagonalstrike":
        return Atom(_struck(beside(atom.box for atom in _row(list(element), style))))
    if tag in ("msqrt", "mroot"):
        return Atom(_root(element, style))
    return Atom(uncommon_maths.lay_out(element, style.size, style.display))


def _struck(box: Box) -> Box:
    stroke = f"q 0.6 w -1 {-box.depth - 1:.2f} m {box.width + 1:.2f} {box.height + 1:.2f} l S Q\n"
    return compose([(box, 0, 0), (Box(paint=stroke), 0, 0)], box.width)


def _needs_its_row(element: Element) -> bool:
    """A line break means nothing without its neighbours."""
    return bool(element.get("linebreak"))


def _is_large_operator(element: Element) -> bool:
    base = element[0] if element.tag.startswith(("msub", "msup", "munder", "mover")) else element
    return base.text in _LARGE_OPERATORS


def _length(text: str, style: _Style) -> float:
    if match := re.fullmatch(r"\s*([-+]?\d*\.?\d+)\s*([a-z]{2})", text):
        return float(match[1]) * _EMS.get(match[2], 0) * style.size
    return -style.size / 6 if text.startswith("negative") else 0


def _token(element: Element, style: _Style) -> Atom:
    text, variant = element.text or "", element.get("mathvariant")
    if element.tag == "mtext" and not is_bundled(text):
        # The spaces at either end stay where the formula has them, whichever way the words run.
        return Atom(
            beside(
                words(each, style.size, rtl=has_rtl(each)) for each in text.partition(text.strip() or text)
            )
        )
    if element.tag != "mtext":
        text = text.strip(" \n").replace("-", "−").replace("*", "∗")
    kind = Kind.ORDINARY if element.tag == "mtext" else _KINDS.get(text, Kind.ORDINARY)
    if "minsize" in element.attrib and text:
        return Atom(_bracket(text[0], _length(element.attrib["minsize"], style), style), kind)
    if element.tag in ("mi", "mo") and len(text) > 1 and text.isalpha() and not variant:
        kind = Kind.FUNCTION
    italic = variant == "italic" or (element.tag == "mi" and len(text) == 1 and not variant)
    return Atom(letters(text, style.size, italic, style.level > 0), kind)


def _scripts(element: Element, style: _Style) -> Atom:
    row = _row([element[0]], style)
    base = _joined(row)
    below = _box(element[1], style.script(cramped=True)) if element.tag != "msup" else None
    above = _box(element[-1], style.script()) if element.tag != "msub" else None
    up = style.measure("superscriptShiftUpCramped" if style.cramped else "superscriptShiftUp")
    down = style.measure("subscriptShiftDown")
    if base.height > style.size * 0.8:
        up = max(up, base.height - style.measure("superscriptBaselineDropMax") * 1.4)
        down = max(down, base.depth + style.measure("subscriptBaselineDropMin") / 2)
    placed = [(base, 0.0, 0.0)]
    if above:
        up = max(up, above.depth + style.measure("superscriptBottomMin"))
    if below:
        down = max(down, below.height - style.measure("subscriptTopMax"))
        if above:
            down = max(down, style.measure("subSuperscriptGapMin") + below.height + above.depth - up)
        placed.append((below, base.width - base.slant, -down))
    if above:
        placed.append((above, base.width, up))
    box = compose(placed)
    kind = row[0].kind if len(row) == 1 and row[0].kind is not Kind.SPACE else Kind.ORDINARY
    return Atom(replace(box, width=box.width + style.measure("spaceAfterScript")), kind)


def _fraction(numerator: Element, denominator: Element, style: _Style) -> Box:
    inner = replace(style, display=False) if style.display else style.script()
    above, below = _box(numerator, inner), _box(denominator, replace(inner, cramped=True))
    axis, bar = style.measure("axisHeight"), style.measure("fractionRuleThickness") * 0.8
    gap = style.measure("fractionNumeratorGapMin", "fractionNumDisplayStyleGapMin") + bar / 2
    up = style.measure("fractionNumeratorShiftUp", "fractionNumeratorDisplayStyleShiftUp")
    down = style.measure("fractionDenominatorShiftDown", "fractionDenominatorDisplayStyleShiftDown")
    margin = style.size * 0.1
    width = max(above.width, below.width) + 3 * margin
    placed = (
        (above, (width - above.width) / 2, max(up, axis + gap + above.depth)),
        (rule(width - 2 * margin, bar), margin, axis - bar / 2),
        (below, (width - below.width) / 2, -max(down, below.height + gap - axis)),
    )
    return compose(placed, width)


def _root(element: Element, style: _Style) -> Box:
    contents = list(element) if element.tag == "msqrt" else [element[0]]
    inside = beside(atom.box for atom in _row(contents, replace(style, cramped=True)))
    bar = style.measure("radicalRuleThickness")
    gap = style.measure("radicalVerticalGap", "radicalDisplayStyleVerticalGap")
    needed = inside.height + inside.depth + gap + bar
    sign = stretched("√", needed, style.size)
    extent = sign.height + sign.depth
    top = inside.height + gap + bar + max(0, extent - needed) / 2
    placed, left = [], 0.0
    if element.tag == "mroot":
        degree = _box(element[1], style.script().script())
        left = max(0, degree.width - sign.width * 0.5)
        placed.append((degree, left + sign.width * 0.5 - degree.width, top - extent * 0.38 + degree.depth))
    placed += [
        (sign, left, top - sign.height),
        (rule(inside.width + bar * 2, bar), left + sign.width - bar / 2, top - bar),
        (inside, left + sign.width, 0),
    ]
    return compose(placed)
