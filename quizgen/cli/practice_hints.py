"""Hints in the terminal."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from quizgen.exams.exam import Item, Problem
from quizgen.practice.check_working import check_working, checkpoints
from quizgen.practice.hints import hint_for
from quizgen.problems.solution import Chain


def hints(problem: Problem, item: Item, ask: Callable[[str], str]) -> Iterator[str]:
    """The text for each time that the student asks: the idea, the laws, and then a check of their working."""
    variant = problem.variant
    hint = hint_for(variant, item.part, is_graded=False)
    points = checkpoints(problem, item, hint, is_graded=False)
    to_working = ["Type hint again to check your working."] * bool(points)
    yield "\n".join(
        [*map(variant.tell, hint.idea), *(["Type hint again for the laws."] if hint.laws else to_working)]
    )
    if hint.laws:
        yield "\n".join([*_laws(hint.laws), *to_working])
    while points:
        typed: dict[str, str] = {}
        for point in points:
            unit = f" in {point.unit.plain}" * bool(point.unit.plain)
            typed[point.name] = ask(f"    Your {point.name}{unit}, or Enter to skip it: ")
            if (checked := check_working(variant, points, typed, is_graded=False)).wrong:
                break
        yield "\n".join([*map(variant.tell, checked.remarks), *_laws(checked.laws)])


def _laws(laws: Iterable[Chain]) -> list[str]:
    return ["    " + " = ".join(side.plain for side in law) for law in laws]
