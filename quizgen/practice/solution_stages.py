"""A worked solution cut into the steps that a student opens one at a time."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

from quizgen.exams.exam import Item, Problem
from quizgen.problems.prose import Prose
from quizgen.problems.solution import WorkedPart
from quizgen.problems.steps import work


@dataclass(frozen=True)
class Stage:
    item: Item
    worked: WorkedPart
    """With this stage's step alone, or with none if earlier parts did all the work."""
    ends_part: bool
    """Whether the part's answer comes with it."""


def stages(problem: Problem) -> list[Stage]:
    solution = work(problem.variant, [item.marking.significant_figures for item in problem.items])
    found = []
    for item, worked in zip(problem.items, solution.parts, strict=True):
        silent = dataclasses.replace(worked.part, say=Prose(""), solution_figure=None)
        found += [
            Stage(item, dataclasses.replace(worked, part=silent, steps=(s,)), False)
            for s in worked.steps[:-1]
        ]
        found.append(Stage(item, dataclasses.replace(worked, steps=worked.steps[-1:]), True))
    return found
