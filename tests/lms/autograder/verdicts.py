"""Print what the grader makes of many answers, so that two installations can be compared."""

import csv
import json
import sys
from pathlib import Path

from quizgen import check_answer
from quizgen.exams.record import read_record
from quizgen.grading.problem import grade_problem
from quizgen.units.definitions import worth, zero_point
from quizgen.units.vocabulary import vocabulary


def units():
    words = vocabulary()
    for spelling, atom in sorted({**words.names, **words.symbols}.items()):
        size, dimension = worth(atom)
        yield [spelling, float(size), list(map(str, dimension.exponents)), zero_point(atom)]


def single_answers():
    lines = (Path(__file__).parents[2] / "grading/numeric_answers.tsv").read_text("utf-8").splitlines()
    for row in csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE):
        if row["typed"] is not None:
            verdict = check_answer(row["typed"], row["key"], row["tolerance"])
            yield [row["typed"], verdict.status.value, verdict.score, verdict.message]


def whole_papers(record, answers):
    with answers.open(encoding="utf-8", newline="") as stream:
        for paper, row in zip(read_record(record).papers, csv.DictReader(stream), strict=True):
            for problem in paper.problems:
                for label, verdict in grade_problem(problem, row).items():
                    yield [paper.student.id, label, verdict.status.value, verdict.score, verdict.message]


if __name__ == "__main__":
    print(json.dumps([list(units()), list(single_answers()), list(whole_papers(*map(Path, sys.argv[1:])))]))
