"""What is running now, and what finished jobs have to say until a page has shown it."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.workflows.observer import Observer


@dataclass
class Progress:
    doing: str
    done: int = 0
    total: int = 0


class Job(Observer):
    def __init__(self, doing: str) -> None:
        super().__init__()
        self.state = Progress(doing)
        self.say("")

    def say(self, text: str, detail: str = "", *downloads: Path, lines: Sequence[str] = ()) -> None:
        """`lines` are a list that may be long."""
        self.text, self.detail, self.downloads, self.lines = text, detail, downloads, lines

    def leave_out(self, shown_elsewhere: Iterable[Fault]) -> None:
        shown = set(shown_elsewhere)
        self.warnings[:] = [fault for fault in self.warnings if fault not in shown]

    @contextlib.contextmanager
    def progress(self, description: str, total: int) -> Iterator[Callable[[], None]]:
        before = self.state
        self.state = state = Progress(f"{before.doing}: {description.lower()}", 0, total)

        def advance() -> None:
            state.done += 1

        yield advance
        self.state = before


class Jobs:
    def __init__(self) -> None:
        self.running: Job | None = None
        self._unseen: list[Job] = []
        self.turn = threading.RLock()
        """WeasyPrint lays out one document at a time, and a job has every core."""

    @contextlib.contextmanager
    def run(self, doing: str) -> Iterator[Job]:
        """A job goes on if its page is closed, and its warnings then wait for the next page.

        One with no words for what it is `doing` is not shown.
        """
        with self.turn:
            outer, job = self.running, Job(doing)
            self.running = outer or job
            try:
                yield job
            except QuizgenError as error:
                raise FailedJobError(error, job.warnings) from None
            finally:
                self.running = outer
        if job.text or job.warnings:
            self._unseen.append(job)

    def take_messages(self) -> list[Job]:
        messages, self._unseen = self._unseen, []
        return messages


class FailedJobError(QuizgenError):
    """The warnings that came before a failure often explain it."""

    def __init__(self, error: QuizgenError, warnings: list[Fault]) -> None:
        super().__init__(*error.faults)
        self.warnings = warnings
