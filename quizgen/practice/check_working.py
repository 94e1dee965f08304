"""Check my working: from a student's intermediate values, the first step at which they left the path."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from quizgen.exams.exam import Item, Problem
from quizgen.grading.numeric import judge
from quizgen.grading.verdict import Status, Verdict
from quizgen.language import msg
from quizgen.practice.hints import Hint, Stride, said, symbols
from quizgen.problems.marking import Marking
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain
from quizgen.problems.template import NumericPart, as_written
from quizgen.problems.variant import Variant, in_si
from quizgen.units import Unit, parse_tolerance, read_answer

# Working is rounded, and some of it is read off a chart.
_TOLERANCE = parse_tolerance("2.5%")


@dataclass(frozen=True)
class Checkpoint:
    name: str
    unit: Unit
    stride: Stride


@dataclass(frozen=True)
class Checked:
    """What to tell the student, and the laws of the step that went wrong."""

    right: frozenset[str]
    wrong: str
    """The first value that is off the path, if any. Those after it are not looked at."""
    remarks: tuple[Prose, ...]
    laws: tuple[Chain, ...] = ()


def checkpoints(problem: Problem, item: Item, hint: Hint, is_graded: bool) -> list[Checkpoint]:
    """In the order of working. If `is_graded`, none is an answer, comes with one or follows from one."""
    template, givens, values = problem.variant.template, problem.variant.givens, problem.variant.values
    asked = {part.name for part in template.parts if isinstance(as_written(part), NumericPart)}
    asked |= {name for option in template.options for name in option.text.names - givens.keys()}

    def tells(name: str) -> bool:
        sources = {found for block in template.plan.leading_to([name]) for found in block.unknowns}
        return bool(sources & asked) or any(
            math.isclose(abs(values[name]), abs(values[key]), rel_tol=0.03) for key in asked
        )

    return [
        Checkpoint(name, template.units[name], stride)
        for stride in hint.path
        for name in stride.block.unknowns
        if not (is_graded and tells(name)) and name != item.part.name
    ]


def check_working(
    variant: Variant, points: Sequence[Checkpoint], typed: Mapping[str, str], is_graded: bool
) -> Checked:
    """If `is_graded`, it says only where the working went wrong, and not how."""
    right: set[str] = set()

    def told(message: str, wrong: str = "") -> Checked:
        return Checked(frozenset(right), wrong, (said(message),))

    for point in (point for point in points if typed.get(point.name, "").strip()):
        verdict = _judged(variant, point, typed[point.name], variant.values[point.name])
        if verdict.status is Status.CORRECT:
            right.add(point.name)
        elif verdict.status is Status.UNREADABLE:
            shown = symbols(variant, [point.name])
            unread = msg("Your {symbol} could not be read. Give a number, with its unit.", symbol=shown)
            return told(unread, point.name)
        else:
            how = () if is_graded else _how(variant, point, typed[point.name], verdict)
            where = _where(variant, point, points, right)
            return Checked(frozenset(right), point.name, (where, *how), point.stride.laws)
    if not right:
        return told(msg("Type at least one of the values that you have worked out."))
    last = max(place for place, point in enumerate(points) if point.name in right)
    if rest := [point.name for point in points[last + 1 :]]:
        following = symbols(variant, rest[:1])
        return told(msg("You are on the path so far. Next comes {symbol}.", symbol=following))
    return told(msg("What you typed is right. Go on from there to the answer."))


def _judged(variant: Variant, point: Checkpoint, text: str, value: float) -> Verdict:
    marking = Marking(
        _TOLERANCE, units_required=False, decimal_mark="," if variant.decimal_mark == "," else "."
    )
    reading = read_answer(text, point.unit, marking.decimal_mark)
    return judge(reading, point.unit.from_si(value), point.unit, marking)


def _where(variant: Variant, point: Checkpoint, points: Sequence[Checkpoint], right: set[str]) -> Prose:
    """A step is to blame only if all that it starts from is known to be right."""
    shown = symbols(variant, [point.name])
    if unchecked := [
        other.name for other in points if other.name in point.stride.block.inputs and other.name not in right
    ]:
        return said(
            msg(
                "Your {symbol} is off the path. The slip is in its step or before it: check {earlier}.",
                symbol=shown,
                earlier=symbols(variant, unchecked),
            )
        )
    return said(msg("You left the path at {symbol}.", symbol=shown))


def _how(variant: Variant, point: Checkpoint, text: str, verdict: Verdict) -> tuple[Prose, ...]:
    """A listed mistake that gives this value, or else a common slip."""
    for mistake in variant.template.mistakes:
        value = mistake.value_of(point.name, in_si(variant.givens))
        if value is not None and _judged(variant, point, text, value).status is Status.CORRECT:
            return (mistake.say,)
    return (said(verdict.message),) if verdict.reason else ()
