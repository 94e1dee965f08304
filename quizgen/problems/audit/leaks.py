"""Answers that can be read off the paper."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Iterator, Sequence

from quizgen.errors import QuizgenError, excerpt
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import percent
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.prose import Prose, fill
from quizgen.problems.template import ChoicePart, NumericPart, Template
from quizgen.problems.variant import Variant
from quizgen.units import NO_UNIT, Quantity, Unit, parse_unit

MAX_REVEALED = 0.5
_NUMBER = re.compile(r"(?<![\w.^])([-−]?[0-9]{1,20}(?:\.[0-9]{1,20})?(?:e-?[0-9]{1,2})?)(?=\s*(\S{0,20}))")
_SHORTEST_TELLING_OPTION = 4


def is_distinctive(number: Quantity) -> bool:
    """Unlike the 2 of "pipe 2"."""
    return len(number.digits.lstrip("-")) > 2


def visible_text(template: Template) -> list[Prose]:
    labels = template.figure.labels if template.figure else ()
    return [template.text, *(part.prompt for part in template.parts), *labels]


def _on_paper(template: Template) -> list[Prose]:
    """Alt text gives an answer away too, though it does not count as showing a given."""
    return [*visible_text(template), *([template.figure.alt] if template.figure else ())]


def typed_numbers(texts: Iterable[Prose]) -> list[Quantity]:
    """Those that the author typed, each with the unit after it if one can be read."""
    spans = (span for prose in texts for span in prose.spans)
    pieces = ((span.kind, fill(span.source, lambda _: "x")) for span in spans)
    text = " ".join(source if kind == "text" else as_text(source) for kind, source in pieces)
    found = dict.fromkeys(_NUMBER.findall(text))
    return [Quantity(digits.replace("−", "-"), typed_unit(word)) for digits, word in found]


def typed_unit(word: str) -> Unit:
    with contextlib.suppress(QuizgenError):
        return parse_unit(word.rstrip(".,;:?!)"))
    return NO_UNIT


def check_leaks(case: Case, variants: Sequence[Variant]) -> None:
    numbers = typed_numbers(_on_paper(case.template))
    typed = [number for number in numbers if number.unit.text or is_distinctive(number)]
    for part in case.in_time(case.parts):
        if isinstance(part, NumericPart):
            leaks = dict(_numbers_shown(case, part, typed, variants))
        else:
            leaks = dict(_options_named(case, part, variants)) if isinstance(part, ChoicePart) else {}
        if leaks and (share := max(leaks.values())) > MAX_REVEALED:
            what = max(leaks, key=leaks.__getitem__)
            cause = f"{what} reveals the answer in {percent(share)} of variants"
            case.warn_of(part, cause, "Take it off the paper, or change the ranges or what is asked.")


def _numbers_shown(
    case: Case, part: NumericPart, typed: list[Quantity], variants: Sequence[Variant]
) -> Iterator[tuple[str, float]]:
    template, keys = case.template, [variant.key(part) for variant in variants]

    def share(values: Sequence[float]) -> float:
        pairs = zip(keys, map(part.unit.from_si, values), strict=True)
        return sum(case.accepts(part, *pair) for pair in pairs) / len(keys)

    # A table of standard sizes has to hold the answer.
    cells = {cell for column in template.columns.values() for cell in column}
    for name in sorted({name for prose in _on_paper(template) for name in prose.names} - cells):
        if name in template.units and template.units[name].dimension == part.unit.dimension:
            yield f"the printed value of {name}", share([variant.values[name] for variant in variants])
    for number in case.in_time(typed):
        if number.unit.dimension == part.unit.dimension:
            yield f"'{number}' on the paper", share([number.si] * len(keys))


def _options_named(case: Case, part: ChoicePart, variants: Sequence[Variant]) -> Iterator[tuple[str, float]]:
    """A paper that names the right option and no other gives it away, unless it names it when wrong too."""
    others = [prose for prose in _on_paper(case.template) if prose is not part.prompt]
    text = "\n".join(prose.source for prose in others)
    patterns = {option: re.compile(rf"\b{re.escape(option)}\b", re.I) for option in part.options}
    for variant in case.in_time(variants):
        paper, key = fill(text, variant.plain), str(variant.key(part))
        named = [option for option, pattern in patterns.items() if pattern.search(paper)]
        if named != [key] or len(key) < _SHORTEST_TELLING_OPTION:
            return
    yield f"the word '{excerpt(str(variants[0].key(part)))}' on the paper", 1.0
