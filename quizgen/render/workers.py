"""Render students' files on every core."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import signal
import tempfile
import threading
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.exams.record import StoredBank, StoredPaper

# Starting a worker takes about as long as rendering this many students.
_LEAST_SHARE = 6


@dataclass(frozen=True)
class Order:
    """Where to write one student's files. None for a file that is there already."""

    paper: Path | None
    solution: Path | None
    fillable: bool


Job = tuple[Paper, Order]


def cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def render_all(bank: Bank, jobs: Sequence[Job]) -> Generator[None, None, None]:
    """Yields as each job is done, in their order. Closing the iterator stops the work."""
    count = min(cores(), len(jobs) // _LEAST_SHARE, 61)  # Windows allows no more than 61.
    if count > 1:
        yield from _in_parallel(bank, jobs, count)
    else:
        for paper, order in jobs:
            _render(bank, paper, order)
            yield


def _render(bank: Bank, paper: Paper, order: Order) -> None:
    from quizgen.render.documents import paper_pdf, solution_pdf

    if order.paper:
        order.paper.write_bytes(paper_pdf(bank, paper, order.fillable))
    if order.solution:
        order.solution.write_bytes(solution_pdf(bank, paper))


def _in_parallel(bank: Bank, jobs: Sequence[Job], count: int) -> Iterator[None]:
    """Workers are spawned, never forked: Pango and progress bars have threads, which a fork would strand."""
    with tempfile.TemporaryDirectory(prefix="quizgen-", ignore_cleanup_errors=True) as scratch:
        stored = Path(scratch) / "bank.json"
        stored.write_text(StoredBank.of(bank).model_dump_json(), encoding="utf-8")
        pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _start, (scratch,))
        try:
            tasks = [(stored, StoredPaper.of(paper).model_dump_json(), order) for paper, order in jobs]
            with _deaf_to_interrupts():
                futures = [pool.submit(_work, *task) for task in tasks[:count]]
            futures += [pool.submit(_work, *task) for task in tasks[count:]]
            for future, (paper, order) in zip(futures, jobs, strict=True):
                try:
                    future.result()
                except QuizgenError:
                    # Only here are the templates' files known, for the message.
                    _render(bank, paper, order)
                yield
        except BrokenProcessPool:
            cause = "a process that was making PDFs stopped unexpectedly"
            raise QuizgenError(Fault(cause, fix="The machine may be short of memory.")) from None
        finally:
            pool.shutdown(cancel_futures=True)


@contextlib.contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """A process started now ignores Ctrl-C from its first moment, and leaves it to us."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _start(scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = scratch  # WeasyPrint leaves its fonts there when a worker ends.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(stored_bank: Path, stored_paper: str, order: Order) -> None:
    bank = _bank(stored_bank)
    _render(bank, StoredPaper.model_validate_json(stored_paper).load(bank), order)


@cache
def _bank(stored: Path) -> Bank:
    return StoredBank.model_validate_json(stored.read_bytes()).load()
