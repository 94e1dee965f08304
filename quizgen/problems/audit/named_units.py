"""A prompt that names the unit invites a bare number, which must not then lose marks."""

from __future__ import annotations

import re
from collections.abc import Iterator

from quizgen.problems.audit.findings import Case
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.prose import Prose, fill
from quizgen.problems.template import NumericPart, Part, Template
from quizgen.units import NO_UNIT, Unit, read_answer

_BEFORE_UNIT = re.compile(
    r"\bin (?:units of )?|\bnearest (?:[0-9.]+ ?|\w+ of an? |whole )?|\bhow many |[(\[]", re.I
)
_ABOUT_ANSWERS = re.compile(r"\b(?:give|express|state|report|answer)\b(?:[^.?!]|\.(?=\S))*", re.I)
_END = re.compile(r"(?=[.,;:?!](?:\s|$)|[\s)\]]|$)")
_LONGEST_UNIT = 40


def check_named_units(case: Case) -> None:
    for part in case.template.parts:
        if not isinstance(part, NumericPart) or not (named := units_named(case.template, part)):
            continue
        marking = case.markings[part]
        cause = f"the question names the unit {named[0].plain}, yet a bare number"
        if not any(map(part.unit.is_same_size, named)):
            fix = f"Set unit: {named[0]} and units: optional, or leave the unit out of the question."
            case.warn_of(part, f"{cause} is read in {part.unit.plain}", fix)
        elif marking.units_required and marking.no_unit_credit < 1:
            fix = "Set units: optional, or leave the unit out of the question."
            case.warn_of(part, f"{cause} loses marks", fix)


def units_named(template: Template, part: Part) -> list[Unit]:
    """By the prompt, or else by an instruction in the story. Empty for a part that needs no unit."""
    if not isinstance(part, NumericPart) or part.unit.is_same_size(NO_UNIT) or part.unit.plain == "%":
        return []
    instructions = " . ".join(_ABOUT_ANSWERS.findall(_plain(template.text)))
    return [*_units_in(_plain(part.prompt), part.unit)] or [*_units_in(instructions, part.unit)]


def _plain(prose: Prose) -> str:
    pieces = ((span.kind, fill(span.source, lambda _: "?")) for span in prose.spans)
    text = "".join(source if kind == "text" else as_text(source) for kind, source in pieces)
    return " ".join(re.sub(r"(?<!\w)[*_]+|[*_]+(?!\w)", "", text).split())


def _units_in(text: str, expected: Unit) -> Iterator[Unit]:
    for lead in _BEFORE_UNIT.finditer(text):
        rest = text[lead.end() :][:_LONGEST_UNIT]
        for end in reversed([match.start() for match in _END.finditer(rest)]):
            words = rest[:end]
            reading = read_answer(f"1 {words}", expected)
            if (
                reading.unit
                and reading.fits
                and _is_a_unit(words, reading.unit, expected, text[: lead.end()])
            ):
                yield reading.unit
                break


def _is_a_unit(words: str, unit: Unit, expected: Unit, before: str) -> bool:
    """A lone letter may be a name, as in "the current in a wire" and "part (c)"."""
    if not re.match(r"[^\W\d]|°|1/", words):
        return False
    if len(words) == 1 or words in ("min", "in"):
        return words == expected.plain and not re.search(r"\w\($|[Pp]art \($", before)
    return unit.is_angle == expected.is_angle
