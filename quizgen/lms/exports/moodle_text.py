"""Text that reaches the student unchanged by Moodle's filters and placeholders."""

from __future__ import annotations

import re

from quizgen.lms.exports.mathjax import finished

PICTURE = "\ufdd3"
"""Stands for the address of a question's files, until `with_pictures`."""

# What a new site's emoticon filter replaces with a picture, even inside an attribute.
_EMOTICON = re.compile(
    r"\((?:[hyn ]|heart|grr|martin)\)|:-[)(D/PpIX]|:o?\)|:\(|[;B^8]-\)|[V8|]-\.|8-[o\[]|P-\||xx-P|\}-\]"
)
_TAG_OR_MATHS = re.compile(r"(<[^>]*>|\\\(.*?\\\)|\\\[.*?\\\])", re.DOTALL)


def moodle_html(markup: str) -> str:
    r"""Each emoticon is parted by an element or, where none may go, by a reference.

    Moodle's editor keeps an element only if it has an attribute.

    >>> moodle_html('<img alt="(y)"> depth (h)')
    '<img alt="(y&#41;"> depth (h<span class="nolink">)</span>'
    """
    if not _EMOTICON.search(html := finished(markup)):
        return html
    pieces = _TAG_OR_MATHS.split(html)
    return "".join(_parted(piece, is_text=index % 2 == 0) for index, piece in enumerate(pieces))


def _parted(html: str, is_text: bool) -> str:
    def part(match: re.Match[str]) -> str:
        start, last = match[0][:-1], match[0][-1]
        return f'{start}<span class="nolink">{last}</span>' if is_text else f"{start}&#{ord(last)};"

    # A reference's semicolon may begin another.
    while _EMOTICON.search(html):
        html = _EMOTICON.sub(part, html)
    return html


def with_pictures(html: str) -> str:
    """With Moodle's placeholder for the pictures, and nothing else that a restore or a page takes for one."""
    return html.replace("@@", "&#64;&#64;").replace("$@", "$&#64;").replace(PICTURE, "@@PLUGINFILE@@")


def plain_name(text: str) -> str:
    """Moodle removes whatever looks like a tag from a name, and a restore reads $@ as a code."""
    return " ".join(text.split())[:200].replace("<", "＜").replace(">", "＞").replace("$@", "$＠")
