import itertools
import random

import numpy as np
import pytest

from quizgen.grading.copying import LEVEL, chance_of_fits, find_matches
from quizgen.grading.overrides import Override
from quizgen.problems.draw import draw
from tests.grading.classes import exam_of, graded, right, typed

THREE = ["area", "speed", "weight"]


def honest(paper, chance):
    """A weak student, who often works a whole problem with misread givens: the most like copying."""
    sheet = {}
    for problem in paper.problems:
        misread, habit = draw(problem.variant.template, "misread", f"x{chance.random()}"), chance.random()
        for item in problem.items:
            factor = chance.lognormvariate(0, 0.3) if habit < 0.6 else 1
            sheet[item.label] = typed(item, misread.key(item.part) / item.key if habit < 0.3 else factor)
    return sheet


def honest_class(questions, size, seed, **settings):
    exam, chance = exam_of(questions, size, str(seed), **settings), random.Random(seed)
    return exam, [honest(paper, chance) for paper in exam.papers]


def pairs(grades):
    return [(match.paper.student.id, match.other.student.id) for match in find_matches(grades)]


def test_the_chance_is_valid_over_every_possible_classmate():
    problems = [[0, 0, 0, 0, 1, 1, 4], [0, 0, 0, 2, 2, 3], [0, 0, 0, 0, 1]]
    chances = np.array(
        [
            chance_of_fits([np.roll(scores, -first) for scores, first in zip(problems, firsts, strict=True)])
            for firsts in itertools.product(*(range(len(scores)) for scores in problems))
        ]
    )
    assert chances.min() == pytest.approx(1 / (7 * 6 * 5))
    for chance in chances:
        assert (chances <= chance + 1e-12).mean() == pytest.approx(chance)


@pytest.mark.parametrize("questions", [THREE, ["cube", "cube", "cube"]], ids=["spread", "clustered"])
def test_honest_classes_are_rarely_flagged(questions):
    flagged = sum(bool(pairs(graded(*honest_class(questions, 15, seed)))) for seed in range(20))
    assert flagged <= 2


@pytest.mark.parametrize("size", [5, 40, 200])
def test_planted_copying_is_found(size):
    exam, sheets = honest_class(THREE, size, 1)
    sheets[3] = right(exam.papers[1])
    (match,) = find_matches(graded(exam, sheets))
    assert (match.paper.student.id, match.other.student.id) == ("s4", "s2")
    assert len(match.parts) >= 5
    assert 0 < match.chance < LEVEL / 10


def test_copying_is_found_on_a_single_problem():
    exam = exam_of(["area"], 20)
    assert pairs(graded(exam, [right(exam.papers[7]), *map(right, exam.papers[1:])])) == [("s1", "s8")]


def test_copying_is_followed_through_a_shuffle():
    exam = exam_of(THREE, 12, shuffle=True)
    own = exam.papers[0]
    other = next(p for p in exam.papers if p.problems[0].question != own.problems[0].question)
    theirs = {(p.question, item.part.name): typed(item) for p in other.problems for item in p.items}
    sheet = {item.label: theirs[p.question, item.part.name] for p in own.problems for item in p.items}
    assert pairs(graded(exam, [sheet, *map(right, exam.papers[1:])])) == [("s1", other.student.id)]


def test_parts_that_move_together_count_once():
    exam = exam_of(["cube"], 3)
    other = next(paper for paper in exam.papers if paper.content != exam.papers[0].content)
    assert pairs(graded(exam, [right(other), *map(right, exam.papers[1:])])) == []


def test_follow_through_is_left_out():
    exam = exam_of(THREE, 6)
    (match,) = find_matches(graded(exam, [right(exam.papers[1]), *map(right, exam.papers[1:])]))
    assert "1b" in [mark.item.label for mark, _ in match.parts]
    assert "1c" not in [mark.item.label for mark, _ in match.parts]


def test_answers_that_the_examiner_accepted_are_left_out():
    exam = exam_of(THREE, 6)
    accepted = {("s1", item.label): Override(1, "", "") for item in exam.papers[0].items}
    assert pairs(graded(exam, [right(exam.papers[1]), *map(right, exam.papers[1:])], accepted)) == []
