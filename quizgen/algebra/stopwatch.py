"""The processor time that a search has taken, for giving up on it."""

from __future__ import annotations

import time

_GRACE = 0.005


class Stopwatch:
    """Asking for processor time costs as much as solving an equation, so counting starts only with the
    first reading that is taken more than a few milliseconds in."""

    def __init__(self) -> None:
        self._idle_until = time.monotonic() + _GRACE
        self._started: float | None = None

    def seconds(self) -> float:
        if time.monotonic() < self._idle_until:
            return 0.0
        now = time.thread_time()
        if self._started is None:
            self._started = now
        return now - self._started
