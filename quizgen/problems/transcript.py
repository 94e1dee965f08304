"""A problem and its worked solution as plain text, for terminals."""

from __future__ import annotations

import string
import textwrap
from collections.abc import Iterator

from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Rounds, Step, WorkedPart
from quizgen.problems.steps import work
from quizgen.problems.variant import Variant

_WIDTH = 100
_INDENT = " " * 4


def transcript(variant: Variant) -> str:
    solution = work(variant)
    lines = [statement(variant), "", "Given", *(_INDENT + _joined(datum) for datum in solution.data)]
    for letter, worked in zip(string.ascii_lowercase, solution.parts, strict=False):
        lines += [
            "",
            *_wrapped(f"({letter}) {variant.tell(worked.part.prompt)}", ""),
            *working(variant, worked),
        ]
    return "\n".join(lines).replace("\xa0", " ")


def statement(variant: Variant) -> str:
    """The title, the story, and the figure in words."""
    template = variant.template
    paragraphs = [variant.tell(Prose(source)) for source in template.text.source.split("\n\n")]
    if template.figure:
        labels = [variant.tell(label) for label in template.figure.labels if label.names]
        paragraphs.append(" ".join(["Figure:", variant.tell(template.figure.alt), "; ".join(labels)]))
    wrapped = ("\n".join(_wrapped(paragraph, "")) for paragraph in (template.title, *paragraphs) if paragraph)
    return "\n\n".join(wrapped)


def working(variant: Variant, worked: WorkedPart) -> Iterator[str]:
    """The lines of one part's solution."""
    for step in worked.steps:
        yield from _step(variant, step)
    yield from _wrapped(variant.tell(worked.part.say), _INDENT)
    answer = worked.answer if isinstance(worked.answer, str) else _joined(worked.answer)
    yield f"{_INDENT}Answer: {answer}" + (f", since {worked.reason.plain}" if worked.reason else "")


def _step(variant: Variant, step: Step) -> Iterator[str]:
    for law in step.laws:
        yield from _wrapped(variant.tell(law.say), _INDENT)
        yield _INDENT * 2 + _joined(law.sides)
    yield from _wrapped(variant.tell(step.method), _INDENT)
    yield from (_INDENT * 2 + _joined(chain) for chain in step.recipe)
    if step.rounds:
        yield from _table(step.rounds)
    for chain in step.results:
        if len(line := _INDENT * 2 + _joined(chain)) <= _WIDTH:
            yield line
        else:
            yield _INDENT * 2 + _joined(chain[:2])
            yield from (f"{_INDENT * 2}{' ' * len(chain[0].plain)} = {stage.plain}" for stage in chain[2:])


def _table(rounds: Rounds) -> Iterator[str]:
    rows = [[cell.plain for cell in row] for row in (rounds.headings, *rounds.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        yield _INDENT * 2 + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))


def _joined(chain: Chain) -> str:
    return " = ".join(stage.plain for stage in chain)


def _wrapped(text: str, indent: str) -> list[str]:
    return textwrap.wrap(text, _WIDTH, initial_indent=indent, subsequent_indent=indent)
