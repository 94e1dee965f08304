"""Marking a whole paper when attempts are counted, so that a try that is free reveals no key."""

from __future__ import annotations

from collections.abc import Mapping

from quizgen.exams.exam import Paper
from quizgen.grading.problem import grade_problem, how_read, open_questions
from quizgen.grading.verdict import Status, Verdict
from quizgen.practice.marks import Marks


def mark(paper: Paper, answers: Mapping[str, str]) -> tuple[Marks | None, dict[str, str]]:
    """The marks; or else None, and by label what to ask about the answers that need typing again."""
    faults = {
        item.label: Verdict.unreadable(fault).message
        for problem in paper.problems
        for item in problem.items
        if (fault := how_read(answers[item.label], item, problem.variant)[1])
    }
    if faults:
        return None, faults
    verdicts = {
        label: v for problem in paper.problems for label, v in grade_problem(problem, answers).items()
    }
    if all(verdict.status is not Status.UNREADABLE for verdict in verdicts.values()):
        return Marks(answers, verdicts), {}
    # The grader queries an answer such as 1,500 only when its other reading is right. To name just those
    # would let one of them be kept back while guesses at the rest were tested for nothing.
    return None, {
        item.label: asked
        for problem in paper.problems
        for item in problem.items
        if (asked := open_questions(answers[item.label], item, problem.variant))
    }
