"""Audit in another process, so that the paper never waits for it."""

from __future__ import annotations

import contextlib
import multiprocessing
import os
import queue
import signal
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from quizgen.errors import Fault

if TYPE_CHECKING:
    from quizgen.problems.audit import Audit

Check = Callable[[], Iterator[tuple[str, "Audit"]]]
"""Gives each file's name and audit. It is sent to another process, so it must pickle."""

_STOPPED = Fault(
    "the audit stopped unexpectedly", fix="The terminal may say why. Save the file to try again."
)


@dataclass(frozen=True)
class Findings:
    """What one audit has found so far."""

    results: tuple[tuple[str, Audit], ...] = ()
    finished: bool = False
    stopped: bool = False

    @property
    def faults(self) -> list[Fault]:
        found = dict.fromkeys(fault for _, result in self.results for fault in result.faults)
        return [*found, *[_STOPPED] * self.stopped]

    @property
    def warnings(self) -> list[Fault]:
        return list(dict.fromkeys(warning for _, result in self.results for warning in result.warnings))


class Auditor:
    """Keeps one worker, since starting it takes longer than most audits."""

    def __init__(self, check: Check) -> None:
        self.findings = Findings()
        self._check, self._round, self._lock = check, 0, threading.Lock()
        self._start_worker()

    def restart(self) -> None:
        """Audit the files as they are now. What is still to come from an earlier audit is dropped."""
        with self._lock:
            if self.findings.stopped:
                self._start_worker()
            self._round, self.findings = self._round + 1, Findings()
            with contextlib.suppress(OSError):  # `_collect` reports a worker that has gone.
                self._orders.send(self._round)

    def close(self) -> None:
        self._orders.close()
        self._worker.join()

    def _start_worker(self) -> None:
        # Spawned, because a fork would strand the server's threads.
        context = multiprocessing.get_context("spawn")
        orders, self._orders = context.Pipe(duplex=False)
        results, replies = context.Pipe(duplex=False)
        self._worker = context.Process(target=_work, args=(self._check, orders, replies))
        with orders, replies:
            self._worker.start()
        threading.Thread(target=self._collect, args=(results,), daemon=True).start()

    def _collect(self, results: Any) -> None:
        with results, contextlib.suppress(EOFError, OSError):
            while True:
                number, outcome = results.recv()
                with self._lock:
                    if number == self._round:
                        so_far = self.findings.results
                        self.findings = Findings((*so_far, outcome)) if outcome else Findings(so_far, True)
        with self._lock:
            self.findings = Findings(self.findings.results, finished=True, stopped=True)


def _work(check: Check, orders: Any, replies: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    waiting: queue.SimpleQueue[int] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders, waiting), daemon=True).start()
    while True:
        number = waiting.get()
        if not waiting.empty():
            continue
        for outcome in check():
            replies.send((number, outcome))
            if not waiting.empty():
                break
        else:
            replies.send((number, None))


def _listen(orders: Any, waiting: queue.SimpleQueue[int]) -> None:
    """The pipe closes however the preview ends, and then so does this process with those that it started."""
    with contextlib.suppress(EOFError, OSError):
        while True:
            waiting.put(orders.recv())
    for child in multiprocessing.active_children():
        child.kill()
    os._exit(0)
