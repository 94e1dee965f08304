"""A problem and its worked solution as plain text, for terminals."""

from __future__ import annotations

import itertools
import math
import re
import textwrap
from collections.abc import Iterator, Sequence

from quizgen.language import msg, say
from quizgen.language.direction import readable
from quizgen.problems.options import Printed
from quizgen.problems.plots import Chart
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Rounds, Step, WorkedPart
from quizgen.problems.steps import work
from quizgen.problems.template import Figure, LetteredPart, Part
from quizgen.problems.variant import Variant, with_mark

_WIDTH = 100
_INDENT = " " * 4
_NEW_ITEM = re.compile(r"\n(?= *(?:[-*+] |\d+[.)] |\|))")
_BOLD = re.compile(r"\*\*(.+?)\*\*", re.S)


def transcript(variant: Variant) -> str:
    solution = work(variant)
    lines = [*statement(variant).split("\n"), *["", "Given"] * bool(solution.data)]
    lines += (_INDENT + _joined(datum) for datum in solution.data)
    for letter, worked in zip(variant.template.letters.values(), solution.parts, strict=True):
        lines += ["", f"({letter}) {variant.said(worked.part.prompt)}", *working(variant, worked)]
    return "\n".join(wrapped(line, _WIDTH) for line in lines)


def wrapped(line: str, width: int) -> str:
    """A line folded under its own indentation, never within a quantity."""
    margin = " " * (len(line) - len(line.lstrip(" ")))
    return textwrap.fill(line, width, subsequent_indent=margin, break_long_words=False).replace("\xa0", " ")


def statement(variant: Variant) -> str:
    """The title, the story, and the figure in words, with a line for each paragraph, item or row."""
    template = variant.template
    blocks = [template.heading, *(_block(variant, source) for source in template.text.source.split("\n\n"))]
    if template.figure:
        blocks += [_in_words(variant, template.figure), *read_off(variant, template.figure)]
    return "\n\n".join(filter(None, blocks))


def _in_words(variant: Variant, figure: Figure) -> str:
    labels = [variant.said(label) for label in figure.labels if label.names]
    return say(
        msg("Figure: {description}", description=f"{variant.said(figure.alt)} {'; '.join(labels)}")
    ).strip()


def read_off(variant: Variant, figure: Figure) -> Iterator[str]:
    """Points from each curve of a plot, since a question may rest on reading them."""
    if isinstance(figure.content, Chart):
        for curve in (graph := figure.content.graph(variant.values, samples=10)).curves:
            points = (p for p in curve.points if all(map(math.isfinite, p)))
            rows = [[with_mark(f"{value:.4g}", variant.decimal_mark) for value in point] for point in points]
            headings = [variant.said(Prose(scale.label)) for scale in (graph.x, graph.y)]
            yield "\n".join([variant.said(Prose(curve.label)), *_columns([headings, *rows], _INDENT)]).strip(
                "\n"
            )


def _block(variant: Variant, source: str) -> str:
    lines = [variant.said(Prose(_BOLD.sub(r"\1", line))) for line in _NEW_ITEM.split(source.strip())]
    if not all(line.startswith("|") for line in lines):
        return "\n".join(lines)
    rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in lines if line.strip("|:- ")]
    return "\n".join(_columns(rows, _INDENT))


def working(variant: Variant, worked: WorkedPart) -> Iterator[str]:
    """The lines of one part's solution, not yet wrapped."""
    for step in worked.steps:
        yield from _step(variant, step)
    for each in worked.options:
        since = f", since {each.reason.plain}" if each.reason else ""
        yield _INDENT + _option_line(variant, each.option) + f" [right{since}]" * each.option.is_right
        yield from (_INDENT + line for line in _remark(variant, each.say))
    yield from _remark(variant, worked.part.say)
    if worked.part.solution_figure:
        yield _INDENT + _in_words(variant, worked.part.solution_figure)
    answer = worked.answer if isinstance(worked.answer, str) else _joined(worked.answer)
    yield f"{_INDENT}Answer: {answer}" + (f", since {worked.reason.plain}" if worked.reason else "")


def option_lines(variant: Variant, part: Part) -> list[str]:
    """A lettered part's options, to follow its prompt."""
    return [_option_line(variant, o) for o in variant.options(part)] if isinstance(part, LetteredPart) else []


def _option_line(variant: Variant, option: Printed) -> str:
    return option.letter + ". " + _BOLD.sub(r"\1", readable(variant.tell_option(option)))


def _step(variant: Variant, step: Step) -> Iterator[str]:
    for line in step.lines:
        if isinstance(line, Prose):
            yield from _remark(variant, line)
        elif isinstance(line, Rounds):
            rows = (line.headings, *line.rows)
            yield from _columns([[cell.plain for cell in row] for row in rows], _INDENT * 2)
        else:
            yield from _chain(line)
    for chain in step.results:
        yield from _chain(chain)


def _chain(chain: Chain) -> Iterator[str]:
    if len(line := _INDENT * 2 + _joined(chain)) <= _WIDTH:
        yield line
    else:
        margin = _INDENT * 2 + " " * min(len(chain[0].plain), 12)
        yield _INDENT * 2 + _joined(chain[:2])
        yield from (f"{margin} = {stage.plain}" for stage in chain[2:])


def _columns(rows: Sequence[Sequence[str]], indent: str) -> Iterator[str]:
    widths = [max(map(len, column)) for column in itertools.zip_longest(*rows, fillvalue="")]
    for row in rows:
        yield indent + "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=False))


def _joined(chain: Chain) -> str:
    return " = ".join(stage.plain for stage in chain)


def _remark(variant: Variant, prose: Prose) -> list[str]:
    return [_INDENT + variant.said(prose)] if prose else []
