"""Papers beyond one for each student on the first roster: shared versions, late students and make-ups."""

from __future__ import annotations

import string
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Exam, Paper, Problem, make_paper
from quizgen.exams.roster import Student, by_section

_MAKE_UP_TRIES = 20


def make_versions(bank: Bank, count: int, seed: str) -> tuple[Paper, ...]:
    """They are drawn under running numbers, so no two share a variant while there are enough."""
    return tuple(
        replace(make_paper(bank, Student(f"version {n}", ""), seed), student=Student(name, ""), version=name)
        for n, name in enumerate(string.ascii_uppercase[:count], 1)
    )


def with_students(exam: Exam, students: Sequence[Student]) -> Exam:
    """The exam with a paper for each of these too. Versions go round in the order of printing, evenly."""
    if not exam.versions:
        return replace(exam, papers=(*exam.papers, *(make_paper(exam.bank, s, exam.seed) for s in students)))
    uses, dealt = Counter(paper.version for paper in exam.papers), {}
    for student in by_section(students):
        if any(student.id.upper() == master.version for master in exam.versions):
            raise QuizgenError(Fault(f"'{student.id}' is both a student's id and a version's name"))
        master = min(exam.versions, key=lambda paper: uses[paper.version])
        uses[master.version] += 1
        dealt[student] = replace(master, student=student)
    return replace(exam, papers=(*exam.papers, *(dealt[student] for student in students)))


def make_up(exam: Exam, student: Student, seen: Sequence[Paper]) -> tuple[Paper, int]:
    """A fresh paper, and how many of its problems have the numbers of one on the papers `seen`.

    Of a few draws it is the one that repeats least of those, and then least of the class's.
    """

    def numbers(problem: Problem) -> tuple[str, ...]:
        """The order of the options tells problems apart only if their givens cannot."""
        if problem.variant.template.varying_axes:
            problem = replace(problem, variant=replace(problem.variant, dealt={}))
        return Paper(student, "", (problem,)).content

    own, anyones = (
        {numbers(p) for paper in some for p in paper.problems} for some in (seen, exam.every_paper)
    )

    def repeats(paper: Paper) -> tuple[int, ...]:
        return tuple(sum(numbers(problem) in known for problem in paper.problems) for known in (own, anyones))

    drawn = []
    for attempt in range(1, _MAKE_UP_TRIES + 1):
        alias = Student(f"{student.id} make-up {len(exam.make_ups)}, draw {attempt}", "")
        drawn.append(replace(make_paper(exam.bank, alias, exam.seed), student=student))
        if not any(repeats(drawn[-1])):
            break
    best = min(drawn, key=repeats)
    return best, repeats(best)[0]
