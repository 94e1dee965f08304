"""A part's hints as layouts/hints.html shows them. Nothing is stored: the form says how far to open them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from markupsafe import Markup
from starlette.exceptions import HTTPException

from quizgen.exams.exam import Problem
from quizgen.practice.check_working import Checked, check_working, checkpoints
from quizgen.practice.hints import hint_for
from quizgen.problems.solution import Chain
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.web.limits import MAX_ANSWER_LENGTH


@dataclass(frozen=True)
class ValueView:
    field: str
    symbol: Markup
    unit: Markup
    typed: str
    look: str
    """"right", "wrong" or empty."""


@dataclass(frozen=True)
class HintView:
    """What is not open yet is empty."""

    label: str
    letter: str
    idea: tuple[Markup, ...]
    laws: tuple[Markup, ...]
    values: tuple[ValueView, ...]
    outcome: tuple[Markup, ...]
    is_astray: bool
    next: str
    """What the one button opens: "law", "working", "check" or nothing."""


def hint_view(problems: Iterable[Problem], form: Mapping[str, str], is_graded: bool) -> HintView:
    found = [(p, item) for p in problems for item in p.items if item.label == form.get("part")]
    if not found:
        raise HTTPException(400)
    problem, item = found[0]
    hint, pieces = hint_for(problem.variant, item.part, is_graded), Pieces(problem.variant, MathML())
    points = checkpoints(problem, item, hint, is_graded)
    levels = ["idea", *["law"] * bool(hint.laws), *["working", "check"] * bool(points)]
    if form.get("hint") not in levels:
        raise HTTPException(400)
    opened = levels[: levels.index(form["hint"]) + 1]
    typed = {point.name: form.get(f"value-{point.name}", "")[:MAX_ANSWER_LENGTH] for point in points}
    checked = (
        check_working(problem.variant, points, typed, is_graded)
        if "check" in opened
        else Checked(frozenset(), "", ())
    )

    def chains(laws: Iterable[Chain]) -> tuple[Markup, ...]:
        return tuple(pieces.medium.chain([side.latex for side in law]) for law in laws)

    def look(name: str) -> str:
        return "right" if name in checked.right else "wrong" if name == checked.wrong else ""

    values = (
        ValueView(f"value-{p.name}", pieces.symbol(p.name), Markup(p.unit.html), typed[p.name], look(p.name))
        for p in points
    )
    return HintView(
        label=item.label,
        letter=item.letter,
        idea=tuple(map(pieces.phrase, hint.idea)),
        laws=chains(hint.laws) if "law" in opened else (),
        values=tuple(values) if "working" in opened else (),
        outcome=(*map(pieces.prose, checked.remarks), *chains(checked.laws)),
        is_astray=bool(checked.wrong),
        next="check" if "working" in opened else "".join(levels[len(opened) :][:1]),
    )
