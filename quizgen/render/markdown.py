"""Prose as HTML. The Markdown is parsed once, leaving slots for what differs between variants."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cache, lru_cache

from markdown_it import MarkdownIt

from quizgen.problems.prose import PLACEHOLDER, Prose, Span

# A noncharacter, which Markdown will not make from a character reference.
_MARK = "\ufdd0"
_SLOT = re.compile(f"{_MARK}(\\d+){_MARK}")


@dataclass(frozen=True)
class Value:
    """Where a given is printed."""

    name: str


Segment = str | Value | Span
"""Finished HTML, a value, or maths."""


@lru_cache(maxsize=2048)
def segments(source: str, inline: bool) -> tuple[Segment, ...]:
    """With `inline`, text that is one paragraph comes without its <p>."""
    slots: list[Value | Span] = []

    def slot(content: Value | Span) -> str:
        slots.append(content)
        return f"{_MARK}{len(slots) - 1}{_MARK}"

    marked = "".join(
        PLACEHOLDER.sub(lambda match: slot(Value(match[1])), span.source)
        if span.kind == "text"
        else slot(span)
        for span in Prose(source.replace(_MARK, "")).spans
    )
    # "$g$ = {{ g }}" is one statement, and stays on one line.
    marked = re.sub(rf"(?<={_MARK})\s([=≈])\s(?={_MARK})", "\xa0\\1\xa0", marked)
    pieces = _SLOT.split(_html(marked, inline))
    return tuple(slots[int(piece)] if index % 2 else piece for index, piece in enumerate(pieces))


def _html(markdown: str, inline: bool) -> str:
    parser = _parser()
    tokens = parser.parse(markdown)
    for token in tokens:
        if token.type == "fence":
            token.info = ""  # It would become an attribute, where a slot must never be.
    if inline and [token.type for token in tokens] == ["paragraph_open", "inline", "paragraph_close"]:
        tokens = tokens[1:2]
    return str(parser.renderer.render(tokens, parser.options, {})).strip()


@cache
def _parser() -> MarkdownIt:
    """Links stay as they were typed: on paper the address is all that is of use."""
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    return parser.enable(["table", "smartquotes"]).disable(["image", "link", "autolink", "reference", "code"])
