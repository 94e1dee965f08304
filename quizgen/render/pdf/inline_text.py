"""Changes to a page's HTML that work round how WeasyPrint breaks and orders the pieces of a line."""

from __future__ import annotations

import re
import unicodedata
from html import unescape

from markupsafe import Markup

_LEFT_TO_RIGHT, _FIRST_STRONG, _END = "\u2066", "\u2068", "\u2069"
_ISOLATE = re.compile("[\u2066-\u2069]")
_TAG = re.compile(r"(<title>.*?</title>|<[^>]*>)", re.S)
_INNERMOST = re.compile("([\u2066-\u2068])([^\u2066-\u2069]*)\u2069")
_SPACE_BEFORE_A_TAG = re.compile(r"(?<=[^ \n>])[ \n]+(?=<(?!/code))")


def kept_whole(html: str) -> Markup:
    """Maths or a quantity that must run from left to right. `directed` takes this element as one piece."""
    return Markup(f"<math>{html}</math>")


def prepared(html: str) -> str:
    return _with_safe_ends(_with_directions(html))


def _with_safe_ends(html: str) -> str:
    """No stretch of text may end in a space.

    If all of it but that space fits on the line, WeasyPrint takes its first word to be too long, and breaks
    the line after that word. A space of no width after the true one prints nothing, and avoids this.
    """
    return _SPACE_BEFORE_A_TAG.sub(" \u200b", html)


def _with_directions(html: str) -> str:
    """WeasyPrint orders the elements of a line by their parent's direction alone, so isolates become parents.

    >>> _with_directions("\u2066<i>x</i> = 2\u2069")
    '<span dir="ltr"><i>x</i> = 2</span>'
    """
    html = html.replace("<math>", _LEFT_TO_RIGHT).replace("</math>", _END)
    if not _ISOLATE.search(html):
        return html
    pieces = _TAG.split(html)
    pieces[1::2] = (_ISOLATE.sub("", tag) for tag in pieces[1::2])
    html, found = "".join(pieces), 1
    while found:
        html, found = _INNERMOST.subn(_span, html)
    return html


def _span(isolate: re.Match[str]) -> str:
    opening, content = isolate.groups()
    is_rtl = opening != _LEFT_TO_RIGHT
    if opening == _FIRST_STRONG:
        kinds = map(unicodedata.bidirectional, unescape(_TAG.sub("", content)))
        is_rtl = next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"
    return f'<span dir="{"rtl" if is_rtl else "ltr"}">{content}</span>'
