"""Spread jobs over the machine's cores."""

from __future__ import annotations

import atexit
import contextlib
import gc
import itertools
import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from pathlib import Path
from typing import Any, TypeVar

from quizgen.errors import Fault, QuizgenError

Job = TypeVar("Job")
Result = TypeVar("Result")

_MAX_WORKERS = 61  # Windows allows no more.
_JOBS_AHEAD = 4

_work: Callable[[Any], Any]


def cores() -> int:
    """Those that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def workers_for(jobs: int, least_share: int) -> int:
    """`least_share` is how many jobs repay the start of a worker."""
    return min(cores(), jobs // least_share, _MAX_WORKERS)


def can_fork() -> bool:
    """A fork would strand any other thread, and macOS's libraries do not survive one."""
    return sys.platform == "linux" and threading.active_count() == 1


def spread(
    work: Callable[[Job], Result], jobs: Iterable[Job], workers: int, doing: str, *, fork: bool = False
) -> Generator[Result, None, None]:
    """`map(work, jobs)`, with few jobs or results in memory. Closing the iterator stops the work.

    `work` reaches each worker once: by pickle, or as it is if they are forked. `doing` completes "a process
    that was ...". Workers leave Ctrl-C to this process, and end when it does.
    """
    if workers < 2:
        yield from map(work, jobs)
        return
    with tempfile.TemporaryDirectory(prefix="quizgen-", ignore_cleanup_errors=True) as scratch:
        if not fork:
            # Sent down a pipe, a large one would hold up each worker's start until the last was ready.
            Path(scratch, "work").write_bytes(pickle.dumps(work))
        context = multiprocessing.get_context("fork" if fork else "spawn")
        pool = ProcessPoolExecutor(
            workers, context, _start, (scratch, gc.get_threshold(), work if fork else None)
        )
        tasks = (pool.submit(_run, job) for job in jobs)
        try:
            with _deaf_to_interrupts():
                waiting = deque(itertools.islice(tasks, workers))
            while waiting:
                waiting.extend(itertools.islice(tasks, _JOBS_AHEAD * workers - len(waiting)))
                yield waiting.popleft().result()
        except BrokenProcessPool:
            cause = f"a process that was {doing} stopped unexpectedly"
            raise QuizgenError(Fault(cause, fix="The machine may be short of memory.")) from None
        finally:
            pool.shutdown(cancel_futures=True)


def end_with_parent() -> None:
    """Have this process, if `multiprocessing` started it, end when its parent does, however that is."""

    def wait(parent: multiprocessing.process.BaseProcess) -> None:
        parent.join()
        os._exit(1)

    if parent := multiprocessing.parent_process():
        threading.Thread(target=wait, args=(parent,), daemon=True).start()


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


def _start(scratch: str, thresholds: tuple[int, int, int], inherited: Callable[[Any], Any] | None) -> None:
    global _work
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    end_with_parent()
    tempfile.tempdir = scratch  # WeasyPrint leaves its fonts there when a worker ends.
    _work = inherited or pickle.loads(Path(scratch, "work").read_bytes())
    gc.freeze()  # Collecting would go through, and so copy, all that was inherited.
    gc.set_threshold(*thresholds)
    atexit.register(gc.freeze)  # Nor need what it has kept be searched on the way out.


def _run(job: object) -> Any:
    return _work(job)
