"""Checking that an SVG refers only to itself, and that following its references is a bounded job."""

from __future__ import annotations

import base64
import re
from collections import defaultdict
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from quizgen.errors import Fault, QuizgenError
from quizgen.figures.images import raster, styles

# Work is counted in simple shapes: WeasyPrint takes about as long over one as over each of these.
_MAX_WORK = 30_000
_CHARACTERS_PER_SHAPE = 200
_PIXELS_PER_SHAPE = 2000
_MATCHES_PER_SHAPE = 100
_MAX_CHAIN = 60
_MAX_STYLE_SHEETS = 100_000
_EMBEDDED = re.compile(r"\s*data:image/(?:png|jpe?g);base64,(.*)", re.DOTALL)
_NUMBER = re.compile(r"\d*\.\d+|\d+")
_INHERITED = ("marker", "pattern")
_TOO_MUCH = Fault("the SVG is too complex to print, counting the copies it makes", fix="Export it as a PNG.")


def check_references(root: Element) -> None:
    """Raise QuizgenError for an outside reference, a loop, or more drawing than the limit."""
    _Graph(root).load(root, ())


@dataclass(frozen=True)
class _Load:
    """An element with all that it holds and copies: its work, its corners and its deepest chain."""

    work: float
    corners: int
    depth: int


class _Graph:
    """Each element's own work and the elements that it refers to. Every count is an upper bound."""

    def __init__(self, root: Element) -> None:
        self._by_id: defaultdict[str, list[Element]] = defaultdict(list)
        for element in root.iter():
            self._by_id[element.get("id", "")].append(element)
        self._by_id.pop("", None)
        sheets = [style.text or "" for style in root.iter("style")]
        if sum(map(len, sheets)) > _MAX_STYLE_SHEETS:
            raise QuizgenError(Fault("the SVG's style sheet is too long", fix="Remove embedded fonts."))
        self._rules: defaultdict[str, list[styles.Rule]] = defaultdict(list)
        for rule in (rule for sheet in sheets for rule in styles.rules(sheet)):
            for name in rule.names or [""]:
                self._rules[name].append(rule)
        self._pixels_left = raster.MAX_PIXELS
        self._spent = 0.0
        self._work: dict[Element, float] = {}
        self._links: dict[Element, list[Element]] = {}
        self._loads: dict[Element, _Load] = {}
        self._survey(root, [])

    def _survey(self, element: Element, inherited: list[Element]) -> None:
        names = ["", element.tag, element.get("id"), *element.get("class", "").split()]
        rules = [rule for name in set(names) if name is not None for rule in self._rules.get(name, ())]
        ids = {target for rule in rules for target in rule.targets}
        work = 1 + sum(1 + len(rule.targets) for rule in rules) / _MATCHES_PER_SHAPE
        if element.tag != "style":
            work += len((element.text or "").strip()) + len((element.tail or "").strip())
        for key, value in element.attrib.items():
            if key in ("href", "xlink:href") and (embedded := _EMBEDDED.match(value)):
                work += self._decode(embedded[1], element) / _PIXELS_PER_SHAPE
                continue
            work += len(value) / _CHARACTERS_PER_SHAPE
            if key in ("href", "xlink:href"):
                ids.add(styles.local_id(value))
            elif "(" in value:
                ids.update(styles.targets(value))
        links = [target for name in sorted(ids) for target in self._by_id.get(name, ())]
        # Markers and patterns inherit style from where they stand, so they may draw markers and patterns too.
        self._links[element] = links + inherited if element.tag in _INHERITED else links
        self._work[element] = work
        self._spent += work + len(self._links[element])
        if self._spent > _MAX_WORK:
            raise QuizgenError(_TOO_MUCH)
        for child in element:
            self._survey(child, inherited + [link for link in links if link.tag in _INHERITED])

    def _decode(self, encoded: str, element: Element) -> int:
        try:
            data = base64.b64decode(unquote(encoded))
        except ValueError:
            data = b""
        if element.tag not in ("image", "feImage") or not data.startswith(raster.SIGNATURES):
            raise QuizgenError("the SVG embeds something that is not a PNG or JPEG <image>")
        pixels = raster.decode(data, self._pixels_left).pixels
        self._pixels_left -= pixels
        return pixels

    def load(self, element: Element, trail: tuple[Element, ...]) -> _Load:
        if element in trail:
            raise QuizgenError("the SVG has an element that refers to itself")
        if len(trail) > _MAX_CHAIN:
            raise QuizgenError(_TOO_MUCH)
        if element not in self._loads:
            self._loads[element] = self._total(element, (*trail, element))
        return self._loads[element]

    def _total(self, element: Element, trail: tuple[Element, ...]) -> _Load:
        links = self._links[element]
        once = [self.load(part, trail) for part in [*element, *links] if part.tag not in _INHERITED]
        defined = [self.load(part, trail) for part in element if part.tag in _INHERITED]
        repeated = [self.load(link, trail) for link in links if link.tag in _INHERITED]
        outline = element.get("d", "") + " " + element.get("points", "")
        corners = 2 + len(_NUMBER.findall(outline)) + outline.lower().count("z")
        corners += sum(load.corners for load in once)
        work = self._work[element] + sum(load.work for load in once + defined)
        for link, load in zip((link for link in links if link.tag in _INHERITED), repeated, strict=True):
            is_marked = link.tag == "marker" or len(element) or element.tag in ("use", "text")
            work += load.work * (corners if is_marked else 2)
        depth = 1 + max((load.depth for load in once + repeated), default=0)
        if work > _MAX_WORK or depth > _MAX_CHAIN:
            raise QuizgenError(_TOO_MUCH)
        return _Load(work, corners, depth)
