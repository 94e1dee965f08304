"""How a job tells its front end of warnings and progress while it runs, and even if it then fails."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator

from quizgen.errors import Fault


class Observer:
    """This one keeps the warnings, and shows nothing."""

    def __init__(self) -> None:
        self.warnings: list[Fault] = []

    def warn(self, faults: Iterable[Fault]) -> None:
        self.warnings += faults

    @contextlib.contextmanager
    def progress(self, description: str, total: int) -> Iterator[Callable[[], None]]:
        """Gives the function that the job calls after each of `total` steps."""
        yield lambda: None
