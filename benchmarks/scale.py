"""An exam's whole life for 2,000 students, beside 200, with two problems each."""

from __future__ import annotations

import csv
import multiprocessing
import os
import shutil
import time
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import httpx
import psutil

from benchmarks.desk import running_desk
from benchmarks.figures import Figure, beside, require
from benchmarks.moodle import export
from benchmarks.timing import QUIZ, Cost, build, in_turns, quizgen

_BANK = QUIZ / "short.yaml"
_PAGES = ("papers", "answers", "grid", "review", "results", "amendments")
_PILE = 200
_LEAN = ("build", "grade", "export")

Answers = dict[str, dict[str, str]]


def measure(scratch: Path) -> Iterator[Figure]:
    small, large = (dict(_life(students, scratch / str(students))) for students in (200, 2000))
    for step, costs in _desk_pages(scratch / "200" / "exam", scratch / "2000" / "exam"):
        small[step], large[step] = costs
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


def _desk_pages(*folders: Path) -> Iterator[tuple[str, list[Cost]]]:
    """Opening each exam, and then its pages. Those are so quick that the desks must take turns."""

    def seconds(address: str, page: str, _: int = 0) -> float:
        started = time.perf_counter()
        client.get(f"{address}{page}?exam=.").raise_for_status()
        return time.perf_counter() - started

    with ExitStack() as stack, httpx.Client(trust_env=False, timeout=600) as client:
        addresses, ids = zip(*(stack.enter_context(running_desk(folder)) for folder in folders), strict=True)
        times = {"open at the desk": [seconds(address, "results") for address in addresses]}
        for page in _PAGES:
            times[f"the {page} page"] = in_turns(15, *(partial(seconds, each, page) for each in addresses))
        sizes = [psutil.Process(id).memory_info().rss / 1e6 for id in ids]
    for step, walls in times.items():
        yield step, [Cost(wall, 0, size) for wall, size in zip(walls, sizes, strict=True)]


def _full_marks(folder: Path) -> set[str]:
    grades = _rows(folder / "grades.csv")
    return {
        row["student"] for row in grades if row["score"] and float(row["score"]) == float(row["max_score"])
    }


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
