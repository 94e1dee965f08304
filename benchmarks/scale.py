"""An exam's whole life for 2,000 students, beside 200, with two problems each."""

from __future__ import annotations

import csv
import multiprocessing
import os
import shutil
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import httpx
import psutil

from benchmarks.desk import running_desk
from benchmarks.figures import Figure, beside, require
from benchmarks.moodle import export
from benchmarks.timing import QUIZ, Cost, build, quizgen

_BANK = QUIZ / "short.yaml"
_PAGES = ("papers", "answers", "grid", "review", "results", "amendments")
_PILE = 200
_LEAN = ("build", "grade", "export")

Answers = dict[str, dict[str, str]]


def measure(scratch: Path) -> Iterator[Figure]:
    small, large = (dict(_life(students, scratch / str(students))) for students in (200, 2000))
    for step, cost in large.items():
        few = small[step]
        yield Figure(f"Time: {step}", cost.wall / few.wall, "×", beside(cost.wall, few.wall), at_most=11)
    for step, cost in large.items():
        detail, most = f"{small[step].megabytes:.0f} MB for 200", 500 if step in _LEAN else 1000
        yield Figure(f"Largest process: {step}", cost.megabytes, " MB", detail, at_most=most)


def _life(students: int, scratch: Path) -> Iterator[tuple[str, Cost]]:
    folder = scratch / "exam"
    yield "build", build(students, folder, _BANK)
    for kind in ("papers", "solutions"):
        require(len(list(folder.glob(f"{kind}/*.pdf"))) == students, f"some {kind} are missing")
    yield "export", export(_BANK, 2, students, scratch / "moodle.xml")
    answers, flawless = _answers(folder / "key.csv")
    with (scratch / "answers.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["student", *next(iter(answers.values()))])
        writer.writeheader()
        writer.writerows({"student": student, **parts} for student, parts in answers.items())
    typed = shutil.copytree(folder, scratch / "typed", copy_function=os.link)
    yield "grade", quizgen("grade", typed, scratch / "answers.csv")
    require(_full_marks(typed) == flawless, "the grades do not follow the answers")
    yield "scan", quizgen("scan", folder, *_piles(folder, answers))
    require([row["status"] for row in _rows(folder / "scans.csv")] == ["read"] * students, "pages were lost")
    require(set() < _full_marks(folder) <= flawless, "the grades do not follow the scans")
    yield "amend drop", quizgen("amend", "drop", folder, "1b")
    yield "amend adjust", quizgen("amend", "adjust", folder, next(iter(answers)), "--points", 1)
    (scratch / "late.csv").write_text("id,name\nlate,Sample Student\n", encoding="utf-8")
    yield "amend add", quizgen("amend", "add", folder, scratch / "late.csv")
    yield from _desk_pages(folder)


def _answers(key: Path) -> tuple[Answers, set[str]]:
    """One answer in nine is wrong. Also the students who have none of those."""
    answers: Answers = {}
    slipped = set()
    for number, row in enumerate(_rows(key)):
        share = 1 if number % 9 else 1.37
        answers.setdefault(row["student"], {})[row["part"]] = (
            f"{float(row['value']) * share:.4g} {row['unit']}"
        )
        if share != 1:
            slipped.add(row["student"])
    return answers, answers.keys() - slipped


def _piles(folder: Path, answers: Answers) -> list[Path]:
    """Written by other processes, since a command's peak memory starts from that of its parent."""
    students = list(answers.items())
    piles = [dict(students[start : start + _PILE]) for start in range(0, len(students), _PILE)]
    with ProcessPoolExecutor(mp_context=multiprocessing.get_context("fork")) as pool:
        return list(pool.map(_pile, [folder] * len(piles), piles))


def _pile(folder: Path, answers: Answers) -> Path:
    from quizgen.exams.record import read_record
    from quizgen.scans.sample_pile import write_pile

    printings = {printing.student: printing for printing in read_record(folder).printings}
    file = folder.with_name(f"pile-{next(iter(answers))}.pdf")
    write_pile(((folder / "papers" / f"{id}.pdf", printings[id], own) for id, own in answers.items()), file)
    return file


def _desk_pages(folder: Path) -> Iterator[tuple[str, Cost]]:
    """Opening the exam, and then the median for each page."""

    def cost(page: str, times: int) -> Cost:
        seconds = []
        for _ in range(times):
            started = time.perf_counter()
            client.get(f"{address}{page}?exam=.").raise_for_status()
            seconds.append(time.perf_counter() - started)
        return Cost(statistics.median(seconds), 0, psutil.Process(process).memory_info().rss / 1e6)

    with running_desk(folder) as (address, process), httpx.Client(trust_env=False, timeout=600) as client:
        yield "open at the desk", cost("results", 1)
        yield from ((f"the {page} page", cost(page, 9)) for page in _PAGES)


def _full_marks(folder: Path) -> set[str]:
    grades = _rows(folder / "grades.csv")
    return {
        row["student"] for row in grades if row["score"] and float(row["score"]) == float(row["max_score"])
    }


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
