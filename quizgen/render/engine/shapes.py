"""Lay out each shape of document once, and put each student's words into it.

Documents have one shape if they differ only in their title, their alt texts and the words between their tags.
A layout of that shape is kept, and WeasyPrint sets again just the paragraphs whose words differ. If each then
has as many lines as before, as high as before, nothing else can have moved. The pages are painted, tagged and
given their fonts anew for every document, so the file is byte for byte what a fresh layout gives.

Anything else gets a fresh layout, which is kept in its turn:

- other elements, pictures or sizes, as when students draw different problems or options are shuffled;
- a paragraph with more or fewer lines;
- other words in a table, a heading with a bookmark, preformatted text, a float that takes its width
  from them, or a paragraph that is split between pages or runs beside a float.

The stylesheets must not copy text from one place to another (`string-set`, `target-text()`, `attr(alt)`),
other than by bookmarks and running elements, nor use `line-clamp`.
Each process keeps the layouts that it last used.
"""

from __future__ import annotations

import re
import threading
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from quizgen.render.engine import internals

_MOST_PAGES = 80
"""In all the layouts that are kept. Each takes over a megabyte."""
_MOST_TRIED = 4
_SPACES = " \t\r\n"


@dataclass
class _Content:
    """A parsed document, divided into what a layout is kept for and what is put into it."""

    shape: Hashable
    texts: list[str]
    """As they were written, since their spaces count in preformatted text."""
    places: dict[Any, list[tuple[int, str]]]
    """Each element's own words, with their numbers."""
    images: list[Any]


@dataclass(eq=False)
class _Kept:
    layout: internals.Layout
    shape: Hashable
    texts: list[str]
    """As they now stand in the layout."""
    images: list[Any]
    """The elements from which the layout's alt texts are read."""
    pages: int = 0

    def take(self, content: _Content) -> bool:
        """Put in these words and alt texts, or change nothing."""
        pairs = enumerate(zip(self.texts, content.texts, strict=True))
        changed = {number for number, (old, new) in pairs if old != new}
        if not self.layout.reword(changed, [_words(text) for text in content.texts]):
            return False
        self.texts = content.texts
        for ours, theirs in zip(self.images, content.images, strict=True):
            ours.set("alt", theirs.get("alt", ""))
        return True


_kept: list[_Kept] = []
"""The last used comes first."""
_lock = threading.Lock()


@contextmanager
def laid_out(html: Any, stylesheet: Any, fonts: Any) -> Iterator[Any]:
    """WeasyPrint's Document for its HTML, to be written within the block. If that fails, nothing is kept."""
    content = _content(html, stylesheet)
    with _lock:
        if not (kept := _reused(content)):
            layout = internals.Layout(html, stylesheet, fonts, content.places)
            kept = _Kept(layout, content.shape, content.texts, content.images)
        document = kept.layout.document(html)
        yield document
        kept.pages = len(document.pages)
        _kept.insert(0, kept)
        while sum(each.pages for each in _kept) > _MOST_PAGES:
            _kept.pop()


def _reused(content: _Content) -> _Kept | None:
    """A layout is off the list while it is changed, so an interruption cannot leave one half done."""
    for kept in [each for each in _kept if each.shape == content.shape][:_MOST_TRIED]:
        place = _kept.index(kept)
        if _kept.pop(place).take(content):
            return kept
        _kept.insert(place, kept)
    return None


def _content(html: Any, stylesheet: Any) -> _Content:
    shape: list[Hashable] = [stylesheet]
    content = _Content(None, [], {}, [])
    for element in internals.elements_of(html):
        if element.tag == "title":
            continue
        attributes = dict(element.attrib)
        if element.tag == "img":
            attributes.pop("alt", None)
            content.images.append(element)
        shape.append((element.tag, len(element), *attributes.items()))
        for text in (element.text or "", *(child.tail or "" for child in element)):
            if not text.strip():
                shape.append(text)
                continue
            shape.append((text[0] in _SPACES, text[-1] in _SPACES))
            content.places.setdefault(element, []).append((len(content.texts), _words(text)))
            content.texts.append(text)
    content.shape = tuple(shape)
    return content


def _words(text: str) -> str:
    return re.sub(f"[{_SPACES}]+", " ", text).strip(" ")
