"""Made-up answers for the demo, with the slips that a real class makes."""

from __future__ import annotations

import random
from collections.abc import Callable

from quizgen.exams.exam import Exam, Problem
from quizgen.problems.template import LetteredPart, NumericPart
from quizgen.problems.variant import in_si
from quizgen.spreadsheets.tables import csv_bytes
from quizgen.units import Quantity


def sample_answers_csv(exam: Exam) -> bytes:
    """The first student gets everything right, and each later one is a little less careful."""
    chance, labels = random.Random(exam.seed).random, exam.labels
    rows = [["student", *labels]]
    for index, paper in enumerate(exam.papers):
        carelessness = 0.7 * index / len(exam.papers)
        answers = {
            label: text for p in paper.problems for label, text in _answers(p, carelessness, chance).items()
        }
        rows.append([paper.student.id, *(answers.get(label, "") for label in labels)])
    return csv_bytes(rows)


def _answers(problem: Problem, carelessness: float, chance: Callable[[], float]) -> dict[str, str]:
    template, givens = problem.variant.template, in_si(problem.variant.givens)
    plan = template.plan
    if template.mistakes and chance() < carelessness:
        plan = template.mistakes[int(chance() * len(template.mistakes))].plan
    values = {**problem.variant.values, **plan.solve_loosely(givens)}
    answers = {}
    for item in problem.items:
        if isinstance(part := item.part, NumericPart):
            slip = int(chance() * 7) if chance() < carelessness / 2 else None
            answers[item.label] = _typed(
                Quantity.rounded(part.unit.from_si(values[part.name]), part.unit, 4), slip
            )
        elif isinstance(part, LetteredPart) and chance() < carelessness:
            options = problem.variant.options(part)
            answers[item.label] = options[int(chance() * len(options))].letter
        else:
            answers[item.label] = str(item.key)
    return answers


def _typed(answer: Quantity, slip: int | None) -> str:
    def times(factor: float) -> str:
        return str(Quantity.rounded(answer.value * factor, answer.unit, 3))

    slips = (
        answer.digits,
        times(-1),
        times(10),
        times(1.016),
        times(0.71),
        f"{answer.digits} or {times(2)}",
        "",
    )
    return answer.plain if slip is None else slips[slip]
