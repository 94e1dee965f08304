"""`quizgen demo`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.build import checked_bank, write_exam
from quizgen.cli.common import say
from quizgen.cli.grade import grade

_STUDENTS = 12


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")] = Path(
        "quizgen-demo"
    ),
) -> None:
    """Build and grade the bundled midterm for a sample class."""
    from quizgen.exams.exam import make_exam
    from quizgen.exams.roster import Student
    from quizgen.files import bundled, write_whole
    from quizgen.grading.sample_answers import sample_answers_csv

    students = [Student(f"s{number:02}", f"Sample Student {number:02}") for number in range(1, _STUDENTS + 1)]
    exam = make_exam(checked_bank(str(bundled("banks") / "midterm.yaml")), students, "demo")
    write_exam(exam, out)
    print(f"Built {_STUDENTS} different papers.")
    print(f"  Papers     {out / 'papers'}\n  Solutions  {out / 'solutions'}\n  Key        {out / 'key.csv'}")
    answers = out / "sample-answers.csv"
    write_whole(answers, sample_answers_csv(exam))
    print(f"Made up their answers, slips included, in {answers}")
    grade(out, [answers])
    say("\nNext: `quizgen list` shows the built-in problems, and `quizgen new NAME` starts one of your own.")
