"""Keep maths and quantities whole and in order among right-to-left words, in HTML and in plain text."""

from __future__ import annotations

import html
import re

from quizgen.language.languages import ENGLISH
from quizgen.language.speech import isolated, say, spoken

_RTL = "\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufefc\U0001e800-\U0001efff"
_RTL_LETTER = re.compile(f"[{_RTL}]")
_NOT_WORDS = re.compile(r"\$[^$]*\$|\{\{[^}]*\}\}")
_MATHS = r"<math\b.*?</math>|\\\(.*?\\\)|\\\[.*?\\\]"
_STOPS = rf"{_RTL}\s<>()\[\].,;:!?«»“”\u2066-\u2069"
# What follows on within one formula or quantity. The punctuation of the sentence around it does not.
_PIECE = rf"(?:{_MATHS}|</?su[bp]>|&#?\w+;|\([^{_RTL}<>()]*\)|[.,:](?=[0-9A-Za-z])|[^{_STOPS}])"
# A hyphen straight after a letter ties a prefix to a number, and is no minus sign.
_RUN = re.compile(
    rf"(?!{_MATHS})<[^>]*>|(?<=[{_RTL}])-|(?P<run>{_PIECE}+(?:[ \xa0\u202f\n]+{_PIECE}+)*)", re.S
)
_BEFORE_A_UNIT = re.compile(rf"({_MATHS})|(?<=\d)[ \n](?=[^\W\d]|[°%])", re.S)
_BLOCK = re.compile(r"<(?:p|ul|ol|table|blockquote|h\d)\b")


def direction_of(source: str) -> str:
    """That of an author's text, which need not be in the bank's language.

    >>> direction_of("$Q$ היא הספיקה, in m/s"), direction_of("Find $Q$.")
    ('rtl', 'ltr')
    """
    words = _NOT_WORDS.sub("", source)
    letters, leftward = sum(map(str.isalpha, words)), len(_RTL_LETTER.findall(words))
    if not letters:
        return spoken().direction
    # Units and symbols are Latin in any language, so a minority of its own letters is enough.
    return "rtl" if 4 * leftward >= letters else "ltr"


def directed(markup: str, source: str) -> str:
    """The HTML made from `source`, with its direction stated if that is not the page's."""
    if source.isascii() and not spoken().is_rtl:
        return markup
    direction = direction_of(source)
    if direction == "rtl":
        markup = _RUN.sub(_isolated, markup)
    if direction == spoken().direction:
        return markup
    markup, blocks = _BLOCK.subn(rf'\g<0> dir="{direction}"', markup)
    return markup if blocks else f'<span dir="{direction}">{markup}</span>'


def on_foreign_page(markup: str) -> str:
    """HTML for a page that is not ours, such as an LMS's, which may be in another language."""
    language = spoken()
    return (
        markup
        if language == ENGLISH
        else f'<div lang="{language.tag}" dir="{language.direction}">{markup}</div>'
    )


def as_foreign_text(text: str) -> str:
    """Plain text for a page that is not ours, with each right-to-left line set apart as such."""
    if not spoken().is_rtl:
        return text
    return "\n".join(
        f"\N{RIGHT-TO-LEFT ISOLATE}{line}\N{POP DIRECTIONAL ISOLATE}"
        if _RTL_LETTER.search(line) and direction_of(line) == "rtl"
        else line
        for line in text.split("\n")
    )


def in_order(text: str) -> str:
    """Plain right-to-left text with each run of numbers, units and symbols isolated."""
    return html.unescape(_RUN.sub(_isolated, html.escape(text, quote=False)))


def readable(text: str) -> str:
    """Plain text, ours or an author's, said and kept in order on the page being written."""
    said = say(text)
    if not spoken().is_rtl:
        return said
    return in_order(said) if direction_of(said) == "rtl" else isolated(said)


def _isolated(found: re.Match[str]) -> str:
    if not any(map(str.isalnum, html.unescape(found["run"] or ""))):
        return found[0]
    # A line that ended after the number would leave its unit at the far end of the next.
    run = _BEFORE_A_UNIT.sub(lambda gap: gap[1] or "\xa0", found[0])
    return f"\N{LEFT-TO-RIGHT ISOLATE}{run}\N{POP DIRECTIONAL ISOLATE}"
