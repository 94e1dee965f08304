"""Shorten a worked solution to what Canvas can save again when its question is edited."""

from __future__ import annotations

import re

import lxml.html
from lxml.html import HtmlElement

from quizgen.language.direction import on_foreign_page
from quizgen.language.layouts import html_msg
from quizgen.lms.exports.mathjax import finished
from quizgen.lms.exports.question_text import Wording

MAX_FEEDBACK = 5120

_CLASS = re.compile(r'(<\w+) class="[^"]*"')
# Canvas's editor may send a character back as a reference, such as &thinsp;
_REFERENCE = 8


def fitted(wording: Wording) -> tuple[str, bool]:
    """The solution, and whether it has lost anything on the way to the part that is asked.

    What matters least goes first: later parts and the list of givens, tables of rounds, then early steps.
    """
    whole = wording.solution()
    if _fits(whole):
        return whole, False
    blocks = list(lxml.html.fragment_fromstring(str(wording.working())))
    answers = [index for index, block in enumerate(blocks) if "answer" in block.classes]
    last = answers[wording.problem.variant.template.parts.index(wording.problem.items[0].part)]
    blocks = [block for block in blocks[: last + 1] if "data" not in block.classes]
    if _fits(text := on_foreign_page(_joined(blocks))):
        return text, False
    for table in [table for block in blocks for table in block.find_class("rounds")]:
        table.drop_tree()
    cut = "<p><em>" + str(html_msg("Some of the working is left out, to fit in Canvas.")) + "</em></p>"
    endings = (on_foreign_page(cut + _joined(blocks[start:])) for start in range(len(blocks) + 1))
    return next(filter(_fits, endings)), True


def _joined(blocks: list[HtmlElement]) -> str:
    """Without the classes, for which Canvas has no styles."""
    html = "".join(lxml.html.tostring(block, encoding="unicode", with_tail=False) for block in blocks)
    return _CLASS.sub(r"\1", html)


def _fits(html: str) -> bool:
    return sum(1 if character.isascii() else _REFERENCE for character in finished(html)) <= MAX_FEEDBACK
