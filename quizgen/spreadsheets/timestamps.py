"""Read the times at which forms were sent, well enough to put a student's attempts in order."""

from __future__ import annotations

import re
from collections.abc import Sequence
from datetime import datetime, timedelta

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_DATE = re.compile(r"(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})")
_SPELT_DATE = re.compile(
    r"(?:(\d{1,2})\W+([a-z]{3})[a-z]*|([a-z]{3})[a-z]*\W+(\d{1,2}))\W+(\d{4}|\d\d(?![\d:]))"
)
# A date that has lost its format in a spreadsheet: a count of days, here from 2009 to 2064.
_SERIAL = re.compile(r"[45]\d{4}(?:[.,]\d+)?")
_SERIAL_ZERO = datetime(1899, 12, 30)
_CLOCK = re.compile(r"(\d{1,2}):(\d\d)(?::(\d\d))?[.\d]*\s*(?:([ap])\.? ?m)?")


def read_times(texts: Sequence[str]) -> list[datetime | None]:
    """The time in each cell of a column, or None. Time zones are ignored, as an export has only one.

    Whether 1/2/2026 has its day first is decided for the whole column: by which order gives more real
    dates, and then by which keeps them closer together.

    >>> [str(time) for time in read_times(["1/2/2026 3:05 PM", "2/2/2026 9:00"])]
    ['2026-02-01 15:05:00', '2026-02-02 09:00:00']
    """
    readings = [[_time(text[:80].lower(), day_first) for text in texts] for day_first in (True, False)]
    return min(readings, key=_strain)


def _strain(times: list[datetime | None]) -> tuple[int, timedelta]:
    known = [time for time in times if time]
    return -len(known), max(known) - min(known) if known else timedelta()


def _time(text: str, day_first: bool) -> datetime | None:
    if _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(days=float(text.replace(",", ".")))
    if date := _DATE.search(text):
        first, second, third = int(date[1]), int(date[3]), int(date[4])
        if len(date[1]) == 4:
            year, month, day = first, second, third
        else:
            year, month, day = (
                (third, second, first) if day_first or date[2] == "." else (third, first, second)
            )
    elif (date := _SPELT_DATE.search(text)) and (date[2] or date[3]) in MONTHS:
        year, month, day = int(date[5]), MONTHS.index(date[2] or date[3]) + 1, int(date[1] or date[4])
    else:
        return None
    hour = minute = seconds = 0
    if clock := _CLOCK.search(text, date.end()):
        hour, minute, seconds = int(clock[1]), int(clock[2]), int(clock[3] or 0)
        if clock[4]:
            hour = hour % 12 + 12 * (clock[4] == "p")
    try:
        return datetime(year + 2000 * (year < 100), month, day, hour, minute, seconds)
    except ValueError:
        return None
