from collections import Counter

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.record import read_record, record_bytes
from tests.samples import SMALLEST, VALVE


@pytest.fixture
def bank(tmp_path):
    (tmp_path / "my").mkdir()
    for name, text in {"a": SMALLEST, "b": SMALLEST, "c": SMALLEST, "valve": VALVE}.items():
        (tmp_path / "my" / f"{name}.yaml").write_text(text)

    def load(text):
        (tmp_path / "bank.yaml").write_text(text)
        return open_bank(str(tmp_path / "bank.yaml"))

    return load


def dealt(bank, students):
    papers = make_exam(bank, students, "1").papers
    return {p.student.id: [(q.variant.template.id, q.variant.givens) for q in p.problems] for p in papers}


def test_adding_questions_or_students_and_reordering_change_nobodys_numbers(bank):
    pool = "{pick: 1, from: [my/a.yaml, my/b.yaml]}"
    before = dealt(bank(f"questions: [my/valve.yaml, {pool}]"), numbered_students(20))
    after = dealt(bank(f"questions: [pump-head, {pool}, my/valve.yaml]"), numbered_students(25)[::-1])
    assert all(after[student][:0:-1] == problems for student, problems in before.items())


def test_pools_are_fair_and_give_no_template_twice(bank):
    pool = "from: [my/a.yaml, my/b.yaml, my/c.yaml]"
    papers = dealt(bank(f"questions: [{{{pool}}}, {{pick: 2, {pool}}}]"), numbered_students(300)).values()
    assert all(sorted(id for id, _ in problems) == ["a", "b", "c"] for problems in papers)
    assert min(Counter(problems[0][0] for problems in papers).values()) > 70


def test_shuffling_changes_only_the_order(bank):
    text = "questions: [my/a.yaml, my/valve.yaml]"
    plain, mixed = (dealt(bank(t), numbered_students(20)) for t in (text, f"shuffle: yes\n{text}"))
    assert {problems[0][0] for problems in mixed.values()} == {"a", "valve"}
    assert {s: sorted(problems, key=lambda p: p[0]) for s, problems in mixed.items()} == plain


def test_a_template_used_twice_is_drawn_twice(bank):
    first, second = dealt(bank("questions: [my/valve.yaml, my/valve.yaml]"), numbered_students(1))["001"]
    assert first != second


def test_points_are_shared_by_weight_and_the_nearest_setting_wins(bank):
    loaded = bank("""
grading: {tolerance: 2%, units: optional}
questions:
  - {template: my/valve.yaml, points: 10}
  - {template: my/valve.yaml, grading: {tolerance: 5%}}
""")
    items = make_exam(loaded, numbered_students(1), "1").papers[0].items
    assert [(item.label, item.points, str(item.marking.tolerance)) for item in items] == [
        ("1a", 2.5, "2%"), ("1b", 5, "3%"), ("1c", 2.5, "2%"),
        ("2a", 1, "5%"), ("2b", 2, "5%"), ("2c", 1, "5%"),
    ]  # fmt: skip
    assert not any(item.marking.units_required for item in items)


def test_all_faults_of_a_bank_and_its_templates_are_reported_at_once(bank, tmp_path):
    (tmp_path / "my" / "c.yaml").write_text(SMALLEST.replace("D^2", "D"))
    with pytest.raises(QuizgenError) as caught:
        bank("""\
paper: a5
attach: [moody]
questions:
  - pump-haed
  - {template: my/a.yaml, pionts: 3}
  - {pick: 3, from: [my/a.yaml, my/b.yaml]}
  - {from: [my/a.yaml, my/valve.yaml]}
  - {template: my/a.yaml, grading: {tolerance: 2 kg}}
  - {template: my/a.yaml, work_space: 3 m}
  - bank.yaml
  - my/c.yaml
""")
    expected = [
        "'a4' or 'letter'",
        "'moody-chart'",
        "'pump-head'",
        "'points'",
        "cannot pick 3",
        "different points",
    ]
    expected += ["is a mass", "between 0 and 20 cm", "is a bank", "c.yaml:6: the dimensions"]
    assert [fault.line for fault in caught.value.faults] == [1, 2, 4, 5, 6, 7, 8, 9, 10, 6]
    assert all(words in str(fault) for words, fault in zip(expected, caught.value.faults, strict=True))


def test_the_record_brings_back_the_same_exam(bank, tmp_path):
    exam = make_exam(bank("shuffle: true\nquestions: [my/valve.yaml, pump-head]"), numbered_students(3), "1")
    (tmp_path / "exam.json").write_bytes(record_bytes(exam))
    (tmp_path / "my" / "valve.yaml").unlink()
    for one, other in zip(exam.papers, read_record(tmp_path).papers, strict=True):
        assert (one.code, one.content) == (other.code, other.content)
        assert [(i.key, i.points, i.marking) for i in one.items] == [
            (i.key, i.points, i.marking) for i in other.items
        ]
