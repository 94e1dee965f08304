"""Lay out each shape of document once, and put each student's words into it.

Documents have one shape if they differ only in their title, their alt texts and the words between their tags.
A layout of that shape is kept, with a zero for each digit of its ordinary text, and the true digits go in as
it is painted. Where more than digits differ, WeasyPrint sets that paragraph again, once for each wording. If
it has as many lines as before, as high as before, nothing else can have moved. The pages are tagged and given
their fonts anew for every document, so the file is what a fresh layout gives.

Anything else gets a fresh layout, which is kept in its turn:

- other elements, pictures or sizes, as when students draw different problems or options are shuffled;
- a paragraph with more or fewer lines;
- any change in preformatted text or a heading with a bookmark;
- other words in a table, a float that takes its width from them, or a paragraph that is split between pages
  or runs beside a float.

The stylesheets must not copy text from one place to another (`string-set`, `target-text()`, `attr(alt)`),
other than by bookmarks and running elements, nor use `line-clamp`, nor vary a text's looks in a
way that `internals/text.py` does not list.
Each process keeps the layouts that it last used.
"""

from __future__ import annotations

import re
import threading
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from html import unescape
from typing import Any

from quizgen.render.engine.internals.layout import Layout

_MOST_PAGES = 80
"""In all the layouts that are kept. Each takes over a megabyte."""
_MOST_TRIED = 4
_SPACES = " \t\r\n"
_TAG = re.compile("(<[^>]*>)")
_TITLE = re.compile("<title>([^<]*)")
_ALT = re.compile(' alt="([^"]*)"')


@dataclass(eq=False)
class _Kept:
    layout: Layout
    shape: Hashable
    texts: list[str]
    """As they were last written, since their spaces count in preformatted text."""
    pages: int = 0


_kept: list[_Kept] = []
"""The last used comes first."""
_lock = threading.Lock()


@contextmanager
def laid_out(html: str, parse: Callable[[str], Any], stylesheet: Any, fonts: Any) -> Iterator[Any]:
    """WeasyPrint's Document, to be written within the block. If that fails, nothing is kept.

    `html` is our own, so every attribute is in double quotes and has its angle brackets escaped.
    """
    html = html.replace("\0", "")
    title, (markup, texts, alts) = _TITLE.search(html), _divided(_TITLE.sub("<title>", html))
    shape = (stylesheet, markup)
    with _lock:
        if not (kept := _reused(shape, texts)):
            kept = _Kept(Layout(parse(html), stylesheet, fonts, [*map(_words, texts)]), shape, texts)
        document = kept.layout.document(title and unescape(title[1]), alts)
        yield document
        kept.texts, kept.pages = texts, len(document.pages)
        _kept.insert(0, kept)
        while sum(each.pages for each in _kept) > _MOST_PAGES:
            _kept.pop()


def _reused(shape: Hashable, texts: list[str]) -> _Kept | None:
    """A layout is off the list while it is changed, so an interruption cannot leave one half done."""
    for kept in [each for each in _kept if each.shape == shape][:_MOST_TRIED]:
        place, pairs = _kept.index(kept), enumerate(zip(kept.texts, texts, strict=True))
        if _kept.pop(place).layout.reword(
            {number: _words(new) for number, (old, new) in pairs if old != new}
        ):
            return kept
        _kept.insert(place, kept)
    return None


def _divided(html: str) -> tuple[str, list[str], list[str]]:
    """The markup that a layout is kept for, and the texts and alt texts that are put into it."""
    pieces, texts, alts = _TAG.split(html), [], []
    for index, piece in enumerate(pieces):
        if piece.startswith("<img"):
            alts.append(unescape("".join(_ALT.findall(piece))))
            pieces[index] = _ALT.sub("", piece)
        elif not index % 2 and (text := unescape(piece)).strip():
            texts.append(text)
            pieces[index] = " " * (text[0] in _SPACES) + "x" + " " * (text[-1] in _SPACES)
    return "".join(pieces), texts, alts


def _words(text: str) -> str:
    return re.sub(f"[{_SPACES}]+", " ", text).strip(" ")
