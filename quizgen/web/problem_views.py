"""A problem as the macros in layouts/problem.html show it. A key gets into a view only as a solution step."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import lxml.html
from markupsafe import Markup, escape

from quizgen.exams.exam import Item, Problem
from quizgen.grading.lettered import read_letters
from quizgen.grading.verdict import Status
from quizgen.language.direction import readable
from quizgen.practice import wording
from quizgen.practice.marks import Marks
from quizgen.practice.solution_stages import Stage, stages
from quizgen.problems.template import ChoicePart, LetteredPart
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.web.screen_medium import Screen, unbroken


@dataclass(frozen=True)
class OptionView:
    value: str
    """What is sent when it is chosen."""
    letter: str
    text: Markup
    is_chosen: bool


@dataclass(frozen=True)
class PartView:
    label: str
    """The name of its field, unique on a paper."""
    letter: str
    prompt: Markup
    hint: Markup
    options: tuple[OptionView, ...]
    takes_many: bool
    points: float
    typed: str
    reading: str
    feedback: wording.Feedback | None


@dataclass(frozen=True)
class ProblemView:
    title: str
    statement: Markup
    parts: tuple[PartView, ...]
    summary: str
    is_solved: bool


@dataclass(frozen=True)
class SolutionView:
    number: int
    steps: tuple[Markup, ...]
    """Only those that are open."""
    total: int


def problem_view(problem: Problem, typed: Mapping[str, str], marks: Marks | None) -> ProblemView:
    """A mark is shown only while its box still holds the answer that earned it."""
    pieces = Pieces(problem.variant, Screen())
    parts = tuple(_part_view(item, pieces, typed.get(item.label, ""), marks) for item in problem.items)
    return ProblemView(
        title=readable(problem.variant.template.heading),
        statement=unbroken(pieces.statement()),
        parts=parts,
        summary=wording.summary(problem, marks) if marks else "",
        is_solved=all(part.feedback and part.feedback.look == "correct" for part in parts),
    )


def _part_view(item: Item, pieces: Pieces, typed: str, marks: Marks | None) -> PartView:
    verdict = marks.verdicts[item.label] if marks and marks.answers[item.label] == typed else None
    is_unread = verdict and verdict.status is Status.UNREADABLE
    return PartView(
        label=item.label,
        letter=item.letter,
        prompt=unbroken(pieces.prompt(item.part)),
        hint=wording.hint_html(item, pieces),
        options=tuple(_options(item, pieces, typed)),
        takes_many=item.part.takes_many,
        points=item.points,
        typed=typed,
        reading="" if is_unread else wording.reading(typed, item, pieces.variant),
        feedback=wording.Feedback.of(verdict, item) if verdict else None,
    )


def _options(item: Item, pieces: Pieces, typed: str) -> Iterator[OptionView]:
    part, variant = item.part, pieces.variant
    if isinstance(part, ChoicePart):
        yield from (
            OptionView(o, "", escape(readable(variant.tell_choice(o))), o == typed) for o in part.options
        )
    elif isinstance(part, LetteredPart):
        chosen, _ = read_letters(typed, item, variant)
        for option in variant.options(part):
            yield OptionView(option.letter, option.letter, unbroken(pieces.option(option)), option in chosen)


def readings(problems: Iterable[Problem], answers: Mapping[str, str]) -> dict[str, str]:
    """What static/answers.js expects from the address in a form's `data-reading`."""
    return {i.label: wording.reading(answers[i.label], i, p.variant) for p in problems for i in p.items}


def solution_view(problem: Problem, shown: int | None = None) -> SolutionView:
    """The first `shown` steps, or all of them."""
    every = stages(problem)
    return SolutionView(problem.number, tuple(_cut(problem, every[:shown])), len(every))


def _cut(problem: Problem, opened: list[Stage]) -> Iterator[Markup]:
    """The printed solution's own markup, dealt out: a stage ends with its step, or with its part's answer."""
    whole = Pieces(problem.variant, MathML()).solution([item.marking for item in problem.items])
    blocks = iter(lxml.html.fragment_fromstring(str(whole)))
    for stage in opened:
        html = ""
        for block in blocks:
            html += lxml.html.tostring(block, encoding="unicode")
            if ("answer" if stage.ends_part else "step") in block.classes:
                break
        yield unbroken(html)
