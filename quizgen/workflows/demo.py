"""Build the bundled midterm for a sample class, make up their answers, and grade them."""

from __future__ import annotations

import csv
from pathlib import Path

from quizgen.exams.exam import Exam
from quizgen.exams.roster import Student
from quizgen.files import bundled, write_whole
from quizgen.grading.sample_answers import sample_answers_csv
from quizgen.workflows.build import build_exam, checked_bank
from quizgen.workflows.changing import Change
from quizgen.workflows.grade import grade_files
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan import Scanned, scan_files

STUDENTS = 12
ANSWERS = "sample-answers.csv"
SCANNED = "scanned"
PILE = "sample-pile.pdf"


def run_demo(out: Path, observer: Observer) -> Change:
    exam = _built(STUDENTS, out, observer)
    write_whole(out / ANSWERS, sample_answers_csv(exam))
    return grade_files(out, [out / ANSWERS], observer)


def run_scan_demo(out: Path, observer: Observer) -> Scanned:
    """A smaller class writes on paper. It has a folder of its own, since some of its answers will wait."""
    from quizgen.scans.sample_pile import write_pile

    folder = out / SCANNED
    exam = _built(3, folder, observer)
    answers = {
        row["student"]: row
        for row in csv.DictReader(sample_answers_csv(exam).decode("utf-8-sig").splitlines())
    }
    answers["s02"]["1a"] = f"~{answers['s02']['1a']}"
    printings = {printing.student: printing for printing in exam.printings}
    write_pile(
        ((folder / "papers" / f"{id}.pdf", printings[id], answers[id]) for id in answers), folder / PILE
    )
    return scan_files(folder, [folder / PILE], observer)


def _built(count: int, out: Path, observer: Observer) -> Exam:
    students = [Student(f"s{number:02}", f"Sample Student {number:02}") for number in range(1, count + 1)]
    bank = checked_bank(str(bundled("banks") / "midterm.yaml"), observer)
    return build_exam(bank, students, out, observer, seed="demo").exam
