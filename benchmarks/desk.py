"""Reviewing a scanned class of 300 at the desk, in Chromium.

One paper is really printed, written on and scanned. Its pages and their pictures then stand for everyone's,
so nearly every reading is wrong and waits, which is the most that the review can be asked to hold.
"""

from __future__ import annotations

import contextlib
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks.figures import Figure, NotMeasured, duration, require
from benchmarks.timing import BANK, SEED
from quizgen.exams.bank import load_bank
from quizgen.exams.decisions import Finding, Review, read_decisions
from quizgen.exams.exam import make_exam
from quizgen.exams.printings import PageCode
from quizgen.exams.record import read_record, record_bytes
from quizgen.exams.roster import Student
from quizgen.grading.grade_tables import shown_key
from quizgen.scans import extra
from quizgen.scans.stored import PAGES, SCANS, pages_bytes, read_pages
from quizgen.workflows.build import build_exam
from quizgen.workflows.changing import changing
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan import scan_files

_CLASS = 300
_ANSWERS = 40
_READING_SECONDS = 0.5
"""How long the person looks at each answer."""

# From the key going down to the frame after the next answer, with its pictures, is in place.
_STOPWATCH = """() => {
  const timed = (list, isDone, watched) => new MutationObserver(() => {
    const since = window.pressed;
    if (isDone()) requestAnimationFrame(() => setTimeout(() => list.push(performance.now() - since)));
  }).observe(watched, { childList: true });
  const [stage, status] = ["answer", "saved"].map((id) => document.getElementById(id));
  addEventListener("keydown", (event) => (window.pressed = event.timeStamp), true);
  timed((window.shown = []), () => stage.querySelector(".crop").naturalWidth, stage);
  timed((window.kept = []), () => status.textContent === "Saved", status);
}"""


def measure(scratch: Path) -> Iterator[Figure]:
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    require(browser, "chromium is not on PATH")
    require(extra.is_installed(), "the scan extra is not installed")
    _scan_one(scratch / "one")
    folder = scratch / "class"
    _multiply(scratch / "one", folder, _CLASS)
    with running_desk(folder) as (address, _):
        shown, kept = _review(browser, address)
    require(len(read_decisions(folder)) == _ANSWERS + _CLASS * 2, "a decision was not saved")
    for what, times, most in (("Enter to the next answer", shown, 100), ("Enter to saved", kept, None)):
        detail = f"median {duration(statistics.median(times) / 1000)}"
        yield Figure(f"{what}, p95", statistics.quantiles(times, n=20)[-1], " ms", detail, at_most=most)


def _students(count: int) -> list[Student]:
    return [Student(f"s{number:04}", f"Sample Student {number}") for number in range(count)]


def _scan_one(folder: Path) -> None:
    from quizgen.scans.sample_pile import write_pile

    exam = build_exam(load_bank(BANK), _students(1), folder, Observer(), seed=SEED).exam
    answers = {item.label: shown_key(item) for item in exam.papers[0].items}
    write_pile([(folder / "papers" / "s0000.pdf", exam.printings[0], answers)], folder / "pile.pdf")
    scan_files(folder, [folder / "pile.pdf"], Observer())


def _multiply(one: Path, folder: Path, size: int) -> None:
    """The exam for a whole class, whose last two parts have been reviewed already."""
    first, pages = read_record(one), []
    exam = make_exam(first.bank, _students(size), SEED)
    printings = tuple(
        first.printings[0].model_copy(
            update={"id": f"2222-{paper.code}", "variant": paper.code, "student": paper.student.id}
        )
        for paper in exam.papers
    )
    for index, printing in enumerate(printings):
        for page in read_pages(one):
            id, code = f"{index}-{page.number}", str(PageCode(printing.id, page.number))
            pages.append(page.model_copy(update={"id": id, "code": code}))
            shutil.copytree(one / SCANS / page.id, folder / SCANS / id, copy_function=os.link)
    (folder / PAGES).write_bytes(pages_bytes(pages))
    (folder / "exam.json").write_bytes(record_bytes(replace(exam, printings=printings)))
    with changing(folder, Observer()) as change:
        seen = {label: box.text for page in read_pages(one) for label, box in page.boxes.items()}
        log = tuple(
            Review(findings=(Finding(student=paper.student.id, label=label, seen=seen[label]),))
            for label in exam.labels[-2:]
            for paper in exam.papers
        )
        change.state = change.state.changed(log=log)


@contextlib.contextmanager
def running_desk(folder: Path) -> Iterator[tuple[str, int]]:
    """Its address, and the number of its process."""
    command = [sys.executable, "-m", "quizgen", "desk", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        assert process.stdout
        try:
            yield process.stdout.readline().strip(), process.pid
        finally:
            process.kill()


def _review(browser: str | None, address: str) -> tuple[list[float], list[float]]:
    """Milliseconds from each Enter to the next answer, and to the word that the last is saved."""
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        raise NotMeasured("playwright is not installed") from None
    with (
        sync_playwright() as playwright,
        contextlib.closing(playwright.chromium.launch(executable_path=browser)) as chromium,
    ):
        page = chromium.new_page(viewport={"width": 1366, "height": 820})
        page.goto(f"{address}review?exam=.")
        page.wait_for_selector(".crop")
        page.evaluate(_STOPWATCH)
        for done in range(1, _ANSWERS + 1):
            time.sleep(_READING_SECONDS)
            page.keyboard.press("Enter")
            page.wait_for_function("n => shown.length >= n && kept.length >= n", arg=done)
        shown, kept = page.evaluate("[shown, kept]")
    return shown, kept
