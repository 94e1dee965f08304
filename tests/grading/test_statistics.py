import random

import numpy as np
import pytest
from scipy import stats

from quizgen.grading.common_errors import doubts, known_mistakes, slips
from quizgen.grading.overrides import Override
from quizgen.grading.statistics import part_statistics, summarise
from tests.grading.classes import exam_of, graded, right, typed


@pytest.mark.parametrize("size", [2, 3, 12, 301])
def test_summary_agrees_with_numpy(size):
    shares = np.random.default_rng(size).random(size)
    summary = summarise(shares.tolist())
    assert summary.mean == pytest.approx(shares.mean())
    assert summary.deviation == pytest.approx(shares.std(ddof=1))
    assert summary.quartiles == pytest.approx(np.percentile(shares, [25, 50, 75]))
    assert summary.histogram == tuple(np.histogram(shares, 10, (0, 1))[0])


def test_summary_of_one_and_of_none():
    assert summarise([]) is None
    summary = summarise([0.4])
    assert (summary.deviation, summary.quartiles) == (None, (0.4, 0.4, 0.4))


def test_a_score_on_a_boundary_is_in_the_upper_bin_despite_float_error():
    assert summarise([0.1 + 0.7, 1.0]).histogram == (0,) * 8 + (1, 1)


def test_difficulty_and_discrimination_agree_with_scipy():
    exam, chance = exam_of(["area", {"template": "speed", "points": 7}], 60), random.Random(1).random
    knows = np.array([[chance() < row / 60 for _ in range(5)] for row in range(60)])
    sheets = [
        {item.label: typed(item) for item, known in zip(paper.items, row, strict=True) if known}
        for paper, row in zip(exam.papers, knows, strict=True)
    ]
    points = knows * [1, 1, 1, 3.5, 3.5]
    for column, part in zip(range(5), part_statistics(graded(exam, sheets)), strict=True):
        expected = stats.pearsonr(points[:, column], points.sum(axis=1) - points[:, column])
        assert part.difficulty == pytest.approx(knows[:, column].mean())
        assert part.discrimination == pytest.approx(expected.statistic)
        assert part.interval == pytest.approx(tuple(expected.confidence_interval()))
        assert not part.is_small


def test_parts_are_grouped_by_template_and_not_by_label():
    exam = exam_of([{"from": ["speed", "weight"]}, "area"], 20, shuffle=True)
    sheets = [{i.label: typed(i) for i in paper.items if i.part.name in "vP"} for paper in exam.papers]
    parts = part_statistics(graded(exam, sheets))
    assert [part.item.part.name for part in parts] == ["v", "a", "W", "p", "A", "P", "C"]
    assert [part.difficulty for part in parts] == [1, 0, 0, 0, 0, 1, 0]
    assert len(parts[0].answers) + len(parts[2].answers) == len(parts[4].answers) == 20
    assert len({answer.mark.item.label for answer in parts[4].answers}) == 2


def test_nothing_discriminates_when_all_score_the_same_and_missing_students_do_not_count():
    exam = exam_of(["area"], 5)
    parts = part_statistics(graded(exam, [None, *map(right, exam.papers[1:])]))
    assert [(len(p.answers), p.difficulty, p.discrimination) for p in parts] == [(4, 1, None)] * 3


def test_a_part_worth_nothing_still_has_a_difficulty():
    exam = exam_of(["survey"], 4)
    sheets = [right(exam.papers[0]), {"1a": typed(exam.papers[1].items[0])}, {}, {}]
    scored, unscored = part_statistics(graded(exam, sheets))
    assert (scored.difficulty, scored.discrimination) == (0.5, None)
    assert (unscored.difficulty, unscored.discrimination) == (0.25, pytest.approx(3**-0.5))


def test_overrides_count():
    exam = exam_of(["speed"], 2)
    grades = graded(exam, [{"1a": "1 or 2"}] * 2, {("s1", "1a"): Override(0.5, "", "")})
    part = part_statistics(grades)[0]
    assert (part.difficulty, part.outcomes) == (0.25, {"partial": 1, "review": 1})


def test_a_known_mistake_is_one_row_whatever_the_numbers_and_counts_each_student_once():
    exam = exam_of(["area"], 5)
    sheets = [right(p) | {i.label: typed(i, 0.5) for i in p.items[1:]} for p in exam.papers[:3]]
    sheets[0]["1b"] = sheets[0]["1b"].removesuffix(" m")
    (mistake,) = known_mistakes(part_statistics(graded(exam, [*sheets, *map(right, exam.papers[3:])])))
    assert (mistake.message, mistake.students, mistake.out_of) == ("There are two sides of a.", 3, 5)


def test_slips_are_counted_by_cause():
    exam = exam_of(["speed"], 2)
    one, other = exam.papers
    sheets = [{i.label: typed(i, -1) for i in one.items}, {"1a": typed(other.items[0], 1000)}]
    sheets[0]["1b"] = "3 kg"
    found = {slip.cause: slip.answers for slip in slips(part_statistics(graded(exam, sheets)))}
    assert found == {"Wrong sign": 1, "Wrong dimension": 1, "Out by a power of ten": 1, "Left blank": 1}


@pytest.mark.parametrize(
    ("answer", "how"),
    [
        (lambda item: typed(item, 4), "gave about 4 times their key"),
        (lambda item: typed(item, -1), "gave about −1 times their key"),
        (lambda item: f"{item.key + 101.3} m^2", "gave about 101\u00a0m² more than their key"),
        (lambda item: "3 m", "gave another dimension"),
        (lambda item: f"{item.key**3 + 200} m^2", "missed it, though not in any one way"),
    ],
)
def test_a_key_is_doubted_when_the_strong_miss_it(answer, how):
    exam = exam_of(["area", "speed"], 20)
    sheets = [right(paper) | {"1a": answer(paper.items[0])} for paper in exam.papers]
    (doubt,) = doubts(part_statistics(graded(exam, sheets)))
    assert (doubt.part.item.part.name, doubt.students, doubt.strong, doubt.how) == ("A", 20, 20, how)


def test_a_key_is_not_doubted_when_only_the_weak_miss_it():
    exam = exam_of(["area", "speed"], 20)
    sheets = [*map(right, exam.papers[:11]), *({"1a": typed(p.items[0], 4)} for p in exam.papers[11:])]
    assert doubts(part_statistics(graded(exam, sheets))) == ()
