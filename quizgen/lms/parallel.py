"""Write an export's questions on several cores, in order and with few of them in memory."""

from __future__ import annotations

import gc
import itertools
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass, field

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.exam import Paper
from quizgen.render.workers import cores

_BATCH = 16
_LEAST_SHARE = 3 * _BATCH
_MAX_WORKERS = 4


@dataclass(frozen=True)
class Rendered:
    """One question, and by name the pictures that must be packed beside it."""

    data: bytes
    pictures: Mapping[str, bytes] = field(default_factory=dict)


_job: tuple[Callable[[Paper], Rendered], Sequence[Paper]]


def render_each(render: Callable[[Paper], Rendered], offers: Sequence[Paper]) -> Iterator[Rendered]:
    """Workers are forked, where that is safe: loading the bank again would cost what they save."""
    count = min(cores(), len(offers) // _LEAST_SHARE, _MAX_WORKERS)
    if count < 2 or sys.platform != "linux" or threading.active_count() > 1:
        yield from map(render, offers)
        return
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _start, (render, offers))
    tasks = (pool.submit(_work, start) for start in range(0, len(offers), _BATCH))
    try:
        waiting: deque[Future[list[Rendered]]] = deque(itertools.islice(tasks, 2 * count))
        while waiting:
            yield from waiting.popleft().result()
            waiting.extend(itertools.islice(tasks, 1))
    except BrokenProcessPool:
        cause = "a process that was writing questions stopped unexpectedly"
        raise QuizgenError(Fault(cause, fix="The machine may be short of memory.")) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start(render: Callable[[Paper], Rendered], offers: Sequence[Paper]) -> None:
    global _job
    _job = render, offers
    gc.freeze()  # Collecting would go through, and so copy, all that was inherited.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if parent := multiprocessing.parent_process():
        threading.Thread(target=_end_after, args=(parent.join,), daemon=True).start()


def _end_after(wait: Callable[[], None]) -> None:
    wait()
    os._exit(1)


def _work(start: int) -> list[Rendered]:
    render, offers = _job
    return [render(offer) for offer in offers[start : start + _BATCH]]
