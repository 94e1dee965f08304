"""What an SVG's CSS refers to, read with WeasyPrint's own tokeniser so that escapes hide nothing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any
from urllib.parse import unquote

from quizgen.errors import Fault, QuizgenError, excerpt

_MAX_NESTING = 8
_MAX_SELECTOR_STEPS = 3
_LOADERS = ("url", "src", "image", "image-set", "-webkit-image-set")


@dataclass(frozen=True)
class Rule:
    """A style rule's references. It can match only elements with one of `names`, or any if there are none."""

    names: frozenset[str]
    targets: tuple[str, ...]


def local_id(address: str) -> str:
    """The id that an address within the file names. Any other address is refused."""
    if not address.strip().startswith("#"):
        fix = "Embed images as PNG or JPEG, and remove links and web fonts."
        raise QuizgenError(Fault(f"the SVG refers to '{excerpt(address)}', which is not part of it", fix=fix))
    return unquote(address.strip()[1:])


def targets(css: str) -> list[str]:
    """The ids that an attribute's value refers to."""
    import tinycss2

    return list(_targets(tinycss2.parse_component_value_list(css, skip_comments=True)))


def rules(sheet: str) -> Iterator[Rule]:
    """Every rule of a style sheet, with one entry for each selector."""
    import tinycss2

    for rule in tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True):
        if rule.type == "error":
            continue
        if rule.type == "at-rule" and rule.lower_at_keyword.endswith(("import", "keyframes")):
            raise QuizgenError(f"the SVG's style sheet uses @{excerpt(rule.lower_at_keyword)}")
        found = tuple(_targets([*rule.prelude, *(rule.content or ())]))
        if rule.type == "at-rule":
            yield Rule(frozenset(), found)
        else:
            yield from (Rule(_names(selector), found) for selector in _selectors(rule.prelude))


def _targets(tokens: Sequence[Any], depth: int = 0) -> Iterator[str]:
    if depth > _MAX_NESTING:
        raise QuizgenError("the SVG's styles are nested too deeply")
    for token in tokens:
        if token.type == "url":
            yield local_id(token.value)
        elif token.type == "error" and token.kind == "bad-url":
            raise QuizgenError("the SVG has a url() that cannot be read")
        elif token.type == "function" and token.lower_name in _LOADERS:
            yield from (local_id(text.value) for text in token.arguments if text.type == "string")
        yield from _targets(getattr(token, "arguments", None) or getattr(token, "content", ()), depth + 1)


def _selectors(prelude: Sequence[Any]) -> list[list[Any]]:
    selectors: list[list[Any]] = [[]]
    for token in prelude:
        if token == ",":
            selectors.append([])
        else:
            selectors[-1].append(token)
    return selectors


def _names(selector: Sequence[Any]) -> frozenset[str]:
    """The tags, classes and ids in a simple selector. One that could take very long to match is refused."""
    shape = "".join(" " if token.type == "whitespace" or token in (">", "+") else "x" for token in selector)
    if len(shape.split()) > _MAX_SELECTOR_STEPS or any(t.type == "function" or t == "~" for t in selector):
        raise QuizgenError(
            Fault("the SVG's style sheet has too complex a selector", fix="Use plain classes.")
        )
    named = [token for token in selector if token.type in ("ident", "hash")]
    simple = all(token.type in ("ident", "hash", "whitespace") or token in (".", ">") for token in selector)
    return frozenset(token.value for token in named if simple)
