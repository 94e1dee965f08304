"""Limits on size and rate. docs/administrator/deployment.md states them."""

from __future__ import annotations

import threading
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from starlette.exceptions import HTTPException

from quizgen.language import msg

MAX_BODY_BYTES = 256_000
MAX_FIELDS = 3000
MAX_ANSWER_LENGTH = 300


@dataclass(frozen=True)
class Rate:
    """Requests a minute. A whole class may share one address."""

    name: str
    per_browser: int
    per_address: int


PAGES = Rate("pages", 600, 30_000)
READINGS = Rate("readings", 600, 60_000)
VARIANTS = Rate("variants", 60, 3000)
LAUNCHES = Rate("launches", 6000, 6000)
# Few, since each check of a value in a graded assignment is also a guess at it.
HINTS = Rate("hints", 30, 6000)
WORKSHEETS = Rate("worksheets", 12, 600)


class Limiter:
    """Counts within one process, afresh each minute."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock, self._started = clock, clock()
        self._counts: Counter[tuple[str, str, str]] = Counter()
        self._lock = threading.Lock()

    def spend(self, rate: Rate, address: str, browser: str = "") -> None:
        """Raises a 429. A refused request spends nothing, so one browser cannot use up its class's share."""
        limits = {(rate.name, "address", address): rate.per_address}
        if browser:
            limits[rate.name, "browser", browser] = rate.per_browser
        with self._lock:
            now = self._clock()
            if now - self._started >= 60:
                self._counts, self._started = Counter(), now
            if any(self._counts[key] >= limit for key, limit in limits.items()):
                wait = int(60 - (now - self._started)) + 1
                raise HTTPException(429, msg("Try again in {wait} s.", wait=wait), {"Retry-After": str(wait)})
            self._counts.update(limits.keys())
