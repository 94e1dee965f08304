"""Grade a whole class."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from quizgen.exams.exam import Exam, Item, Paper, Problem
from quizgen.exams.responses.submissions import Notice, Responses, Submission
from quizgen.grading.overrides import Override, Overrides
from quizgen.grading.problem import grade_problem
from quizgen.grading.verdict import Status, Verdict, is_doubtful


@dataclass(frozen=True)
class Mark:
    problem: Problem
    item: Item
    typed: str
    verdict: Verdict
    override: Override | None = None

    @property
    def points(self) -> float:
        if self.override and self.override.points is not None:
            return self.override.points
        return self.verdict.score * self.item.points

    @property
    def needs_review(self) -> bool:
        """Whether an examiner should look, and has not yet."""
        if self.override and self.override.points is not None:
            return False
        return self.verdict.status is Status.UNREADABLE or (is_doubtful(self.verdict) and not self.override)


@dataclass(frozen=True)
class Result:
    paper: Paper
    marks: tuple[Mark, ...]
    """Empty for a student who handed nothing in, and who has no score rather than a zero."""

    @property
    def score(self) -> float | None:
        return sum(mark.points for mark in self.marks) if self.marks else None


@dataclass(frozen=True)
class Grades:
    exam: Exam
    results: tuple[Result, ...]
    """One for each paper, in the roster's order."""
    notices: tuple[Notice, ...] = ()

    @property
    def to_review(self) -> Iterator[tuple[Paper, Mark]]:
        return ((result.paper, mark) for result in self.results for mark in result.marks if mark.needs_review)


def grade_exam(exam: Exam, responses: Responses, overrides: Overrides) -> Grades:
    by_student: dict[str, dict[str, Override]] = {}
    for (student, label), override in overrides.items():
        by_student.setdefault(student, {})[label] = override
    results = (
        grade_paper(paper, responses.submissions.get(paper.student.id), by_student.get(paper.student.id, {}))
        for paper in exam.papers
    )
    return Grades(exam, tuple(results), responses.notices)


def grade_paper(paper: Paper, submission: Submission | None, overrides: Mapping[str, Override]) -> Result:
    """`overrides` are this student's, by label."""
    if submission is None and not any(o.answer or o.points is not None for o in overrides.values()):
        return Result(paper, ())
    typed = submission.answers if submission else {}
    retyped = {label: override.answer for label, override in overrides.items() if override.answer}
    figures_unknown = submission.stored_as_numbers - retyped.keys() if submission else ()
    marks = []
    for problem in paper.problems:
        verdicts = grade_problem(problem, {**typed, **retyped}, figures_unknown)
        for item in problem.items:
            marks.append(
                Mark(
                    problem, item, typed.get(item.label, ""), verdicts[item.label], overrides.get(item.label)
                )
            )
    return Result(paper, tuple(marks))
