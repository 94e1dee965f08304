"""Audit in another process, so that the paper never waits for it."""

from __future__ import annotations

import contextlib
import importlib
import multiprocessing
import os
import pickle
import queue
import signal
import threading
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from quizgen.errors import Fault

if TYPE_CHECKING:
    from quizgen.problems.audit import Audit
    from quizgen.workflows.check import Check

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


@dataclass(eq=False)
class Round:
    """One wish for an audit. Its findings grow while it is the auditor's latest."""

    check: Check
    findings: Findings = Findings()


class Auditor:
    """Keeps one worker, since starting it takes longer than most audits."""

    def __init__(self) -> None:
        self._round: Round | None = None
        self._number, self._lock = 0, threading.Lock()
        self._start_worker()

    def start(self, round: Round) -> None:
        """What is still to come from an earlier round is dropped."""
        with self._lock:
            if self._has_stopped:
                self._start_worker()
            self._number, self._round, round.findings = self._number + 1, round, Findings()
            with contextlib.suppress(OSError):  # `_collect` reports a worker that has gone.
                self._orders.send((self._number, round.check))

    def resume(self, round: Round) -> None:
        """Start again a round that gave way to another page's, once that one is over."""
        if not round.findings.finished and self._round and self._round.findings.finished:
            self.start(round)

    def close(self) -> None:
        self._orders.close()
        self._worker.join()

    def _start_worker(self) -> None:
        # Spawned, because a fork would strand the server's threads.
        context = multiprocessing.get_context("spawn")
        orders, self._orders = context.Pipe(duplex=False)
        results, replies = context.Pipe(duplex=False)
        self._worker = context.Process(target=_work, args=(orders, replies))
        self._has_stopped = False
        with orders, replies:
            self._worker.start()
        threading.Thread(target=self._collect, args=(results,), daemon=True).start()

    def _collect(self, results: Any) -> None:
        with results, contextlib.suppress(EOFError, OSError):
            while True:
                number, outcome = results.recv()
                with self._lock:
                    if self._round and number == self._number:
                        so_far = self._round.findings.results
                        self._round.findings = (
                            Findings((*so_far, outcome)) if outcome else Findings(so_far, True)
                        )
        with self._lock:
            self._has_stopped = True
            if self._round:
                self._round.findings = Findings(self._round.findings.results, finished=True, stopped=True)


def _work(orders: Any, replies: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    waiting: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(orders, waiting), daemon=True).start()
    importlib.import_module("quizgen.workflows.check")  # Slow, so it is done before the first order comes.
    while True:
        order = waiting.get()
        if not waiting.empty():
            continue
        number, check = pickle.loads(order)
        for outcome in check():
            replies.send((number, outcome))
            if not waiting.empty():
                break
        else:
            replies.send((number, None))


def _listen(orders: Any, waiting: queue.SimpleQueue[bytes]) -> None:
    """The pipe closes however the server ends, and then so does this process with those that it started."""
    with contextlib.suppress(EOFError, OSError):
        while True:
            waiting.put(orders.recv_bytes())
    for child in multiprocessing.active_children():
        child.kill()
    os._exit(0)
