"""A template's text: Markdown with $maths$ and {{ name }} placeholders.

A placeholder is a name and nothing else. Text is never compiled as a Jinja template, so it cannot compute.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal

from quizgen.errors import Fault, did_you_mean, excerpt

MAX_MATHS = 600
MAX_MATHS_DEPTH = 10

PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)\s*\}\}")
# A closing $ is never followed by a digit, which leaves "$5 or $10" as prices.
_MATHS = re.compile(r"\\.|\$\$((?:\\.|[^$\\])+)\$\$|\$((?:\\.|[^$\\\n]|\n(?!\s*\n))+)\$(?!\d)", re.S)
_REFUSED = (
    (
        re.compile(r"\{\{[^}]{0,60}\}?\}?|\{%[^}]{0,60}\}?"),
        "is not a placeholder",
        "Only the name of a given can stand in {{ }}. Text cannot compute: use an equation.",
    ),
    (
        re.compile(
            r"!\[[^\]]{0,300}\][(\[][^)\]]{0,60}.?|<(?:img|image|object|embed|iframe|link|script)\b[^>]{0,60}",
            re.I,
        ),
        "cannot be embedded in text",
        "Put a picture in the template's folder and name it under 'figure'.",
    ),
)
_NOT_MATHS = re.compile(r"\{\{\s*[\w.'\"(\[][^{}\\]*(?:\*\*|__|\||\^[^{}\\]*\^)[^{}\\]*\}\}")


@dataclass(frozen=True)
class Span:
    kind: Literal["text", "maths", "display"]
    source: str
    """Markdown, or LaTeX without its dollar signs. Either may hold placeholders."""


@dataclass(frozen=True)
class Prose:
    source: str

    def __bool__(self) -> bool:
        return bool(self.source.strip())

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(PLACEHOLDER.findall(self.source))

    @property
    def spans(self) -> tuple[Span, ...]:
        return _spans(self.source)

    def expanded(self, pieces: Mapping[str, str]) -> Prose:
        """With Markdown in place of some placeholders, outside its maths."""
        if self.names.isdisjoint(pieces):
            return self
        fences = {"maths": "$", "display": "$$"}
        return Prose(
            "".join(
                span.source.join([fences[span.kind]] * 2)
                if span.kind in fences
                else PLACEHOLDER.sub(lambda match: pieces.get(match[1], match[0]), span.source)
                for span in self.spans
            )
        )

    def faults(self, allowed: Collection[str], hidden: Collection[str], first_line: int) -> Iterator[Fault]:
        """What is wrong with text that may print the `allowed` names but not the `hidden` ones."""

        def fault(snippet: str, cause: str, fix: str) -> Fault:
            line = first_line + self.source.count("\n", 0, max(0, self.source.find(snippet)))
            return Fault(f"'{excerpt(snippet)}' {cause}", line=line, fix=fix)

        for match in PLACEHOLDER.finditer(self.source):
            if match[1] in hidden:
                fix = "Only givens can be printed here, because the key is computed from the printed digits."
                yield fault(match[0], "is an unknown, not a given", fix)
            elif match[1] not in allowed:
                yield fault(match[0], "is not a given", did_you_mean(match[1], allowed))
        for span in self.spans:
            rest = PLACEHOLDER.sub("x", span.source)
            if span.kind == "text":
                yield from (
                    fault(m[0], *about) for pattern, *about in _REFUSED for m in pattern.finditer(rest)
                )
            elif code := _NOT_MATHS.search(rest):
                yield fault(code[0], *_REFUSED[0][1:])
            elif cause := maths_fault(rest):
                yield fault(span.source, cause, "")


@lru_cache(maxsize=2048)
def _spans(source: str) -> tuple[Span, ...]:
    spans, end = [], 0
    for match in _MATHS.finditer(source):
        if match.lastindex:
            kind: Literal["maths", "display"] = "display" if match.lastindex == 1 else "maths"
            spans += [Span("text", source[end : match.start()]), Span(kind, match[match.lastindex])]
            end = match.end()
    return tuple(span for span in (*spans, Span("text", source[end:])) if span.source)


def maths_fault(latex: str) -> str:
    """Why LaTeX is refused before any typesetter sees it, if it is."""
    if len(latex) > MAX_MATHS:
        return f"is maths of more than {MAX_MATHS} characters"
    if command := re.search(
        r"\\(?:[gex]?def|let|(?:re)?new[a-z]+|Declare[a-zA-Z]+|href|url|input|include[a-z]*)(?![a-zA-Z])",
        latex,
    ):
        return f"uses {command[0]}, which maths in a template may not"
    depth = 0
    for brace in re.findall(r"\\.|[{}]", latex):
        depth += {"{": 1, "}": -1}.get(brace, 0)
        if depth > MAX_MATHS_DEPTH:
            return f"is maths nested more than {MAX_MATHS_DEPTH} deep"
        if depth < 0:
            break
    return "is maths whose braces do not match" if depth else ""


def fill(source: str, show: Callable[[str], str]) -> str:
    """`source` with each placeholder replaced by `show(name)`."""
    return PLACEHOLDER.sub(lambda match: show(match[1]), source)
