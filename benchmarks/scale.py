"""Building, grading and exporting for 2,000 students, beside 200, with two problems each."""

from __future__ import annotations

import csv
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure, beside, require
from benchmarks.moodle import export
from benchmarks.timing import QUIZ, Cost, build, quizgen

_BANK = QUIZ / "short.yaml"


def measure(scratch: Path) -> Iterator[Figure]:
    small, large = (_round(students, scratch / str(students)) for students in (200, 2000))
    few, many = (sum(cost.wall for cost in costs.values()) for costs in (small, large))
    yield Figure("Time for all three", many / few, "×", beside(many, few), at_most=11)
    for step, cost in large.items():
        yield Figure(
            f"Time to {step}", cost.wall / small[step].wall, "×", beside(cost.wall, small[step].wall)
        )
    for step, cost in large.items():
        detail = f"{small[step].megabytes:.0f} MB for 200"
        yield Figure(f"Largest process in {step}", cost.megabytes, " MB", detail, at_most=500)


def _round(students: int, folder: Path) -> dict[str, Cost]:
    costs = {"build": build(students, folder, _BANK)}
    for kind in ("papers", "solutions"):
        require(len(list(folder.glob(f"{kind}/*.pdf"))) == students, f"some {kind} are missing")
    answers = folder / "answers.csv"
    flawless = _answer(folder / "key.csv", answers)
    costs["grade"] = quizgen("grade", folder, answers)
    grades = _rows(folder / "grades.csv")
    full_marks = {row["student"] for row in grades if float(row["score"]) == float(row["max_score"])}
    require(len(grades) == students and full_marks == flawless, "the grades do not follow the answers")
    costs["export"] = export(_BANK, 2, students, folder / "moodle.xml")
    return costs


def _answer(key: Path, sheet: Path) -> set[str]:
    """Write a sheet with one answer in nine wrong, and return the students who have none of those."""
    answers: defaultdict[str, dict[str, str]] = defaultdict(dict)
    slipped = set()
    for number, row in enumerate(_rows(key)):
        share = 1 if number % 9 else 1.37
        answers[row["student"]][row["part"]] = f"{float(row['value']) * share:.4g} {row['unit']}"
        if share != 1:
            slipped.add(row["student"])
    with sheet.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["student", *next(iter(answers.values()))])
        writer.writeheader()
        writer.writerows({"student": student, **parts} for student, parts in answers.items())
    return answers.keys() - slipped


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
