"""Build the bundled midterm for a sample class, make up their answers, and grade them."""

from __future__ import annotations

from pathlib import Path

from quizgen.exams.roster import Student
from quizgen.files import bundled, write_whole
from quizgen.grading.sample_answers import sample_answers_csv
from quizgen.workflows.build import build_exam, checked_bank
from quizgen.workflows.changing import Change
from quizgen.workflows.grade import grade_files
from quizgen.workflows.observer import Observer

STUDENTS = 12
ANSWERS = "sample-answers.csv"


def run_demo(out: Path, observer: Observer) -> Change:
    students = [Student(f"s{number:02}", f"Sample Student {number:02}") for number in range(1, STUDENTS + 1)]
    bank = checked_bank(str(bundled("banks") / "midterm.yaml"), observer)
    exam = build_exam(bank, students, out, observer, seed="demo").exam
    write_whole(out / ANSWERS, sample_answers_csv(exam))
    return grade_files(out, [out / ANSWERS], observer)
