"""Files that a release wrote or accepted must open, whole, in every later one. Never edit a sample."""

import json
import shutil
from pathlib import Path

import pytest

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.problems.examples import check_examples
from tests.cli.running import quizgen, read_csv

V1 = Path(__file__).parent / "v1"


@pytest.fixture
def copy(tmp_path):
    return shutil.copytree(V1, tmp_path / "v1")


def test_the_bank_and_templates_give_the_recorded_papers():
    bank = open_bank(str(V1 / "bank.yaml"))
    assert [check_examples(template) for template in bank.templates.values()] == [[], []]
    recorded = json.loads((V1 / "exam" / "exam.json").read_bytes())["papers"]
    for paper, stored in zip(make_exam(bank, numbered_students(2), "sample").papers, recorded, strict=True):
        assert paper.code == stored["variant"]
        keys = [key for problem in stored["problems"] for key in problem["keys"].values()]
        assert [item.key for item in paper.items] == pytest.approx(keys)


def test_the_record_grades_and_its_overrides_apply(copy):
    quizgen("grade", copy / "exam", copy / "responses.csv")
    assert [list(row.values())[3:] for row in read_csv(copy / "exam" / "grades.csv")] == [
        ["12", "12", "2", "4", "2", "2", "2"],
        ["3.5", "12", "1", "1", "0", "0", "1.5"],
    ]


def test_the_stored_answers_regrade(copy):
    template = copy / "every-key.yaml"
    template.write_text(template.read_text().replace("credit: 0.25}", "credit: 0.5}"))
    quizgen("regrade", copy / "exam", template)
    assert [row["score"] for row in read_csv(copy / "exam" / "grades.csv")] == ["12", "4.5"]


def test_an_exports_record_grades_a_report(copy):
    quizgen("grade", copy / "quiz.xml.record", copy / "moodle-report.csv")
    assert [row["score"] for row in read_csv(copy / "quiz.xml.record" / "grades.csv")] == ["1"]


def test_a_folder_of_format_2_keeps_its_answers_scans_and_every_kind_of_decision(tmp_path):
    """Four parts of a point each; 1c was awarded, and 1d dropped."""
    exam = shutil.copytree(V1.with_name("v2") / "exam", tmp_path / "exam")
    quizgen("grade", exam)
    shown = ("student", "score", "max_score", "section", "version", "incomplete")
    assert [[row[name] for name in shown] for row in read_csv(exam / "grades.csv")] == [
        ["s1", "2.5", "3", "B", "A", ""],  # All right, less a penalty
        ["s2", "3", "3", "A", "B", ""],  # All right on another version; a bonus was undone
        ["s3", "2", "3", "B", "", ""],  # 1a right on a make-up
        ["s5", "2", "3", "B", "A", "1"],  # Scanned: 1a right, and 1b waiting
        ["s6", "1.25", "3", "", "B", ""],  # Late: 1a typed in wrong, with a comment worth 0.25
    ]
    assert len(quizgen("amend", "log", exam).out.splitlines()) == 13
    assert (exam / "marked" / "s5.pdf").exists()
