"""One change at a time to a folder. The system holds the lock, so it ends when its process does."""

from __future__ import annotations

import contextlib
import errno
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from quizgen.errors import Fault, QuizgenError

PATIENCE = 10.0
"""Seconds to wait for another command."""

_LOCK = ".lock"


class BusyError(QuizgenError):
    """Another process or thread has the lock."""


@contextlib.contextmanager
def locked(folder: Path, *, wait: bool = True) -> Iterator[None]:
    """Not re-entrant. A folder that we cannot write needs no lock, since we cannot change it."""
    path, deadline = folder / _LOCK, time.monotonic() + PATIENCE * wait
    while True:
        try:
            descriptor = os.open(path, os.O_RDWR | os.O_CREAT, 0o666)
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EROFS):
                raise
            if not os.access(folder, os.W_OK):
                yield
                return
        else:
            if _take(descriptor) and _is_still(descriptor, path):
                break
            os.close(descriptor)
        if time.monotonic() >= deadline:
            cause = "another quizgen command is changing this exam, so nothing was changed"
            raise BusyError(Fault(cause, str(folder), fix="Try again when it has finished."))
        time.sleep(0.02)
    try:
        yield
    finally:
        # Windows cannot remove an open file. Elsewhere it must go first, or it could be another's by then.
        if sys.platform == "win32":
            os.close(descriptor)
        with contextlib.suppress(OSError):
            path.unlink()
        if sys.platform != "win32":
            os.close(descriptor)


def _take(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Some network drives have no locks at all, and must still be usable.
        return error.errno in (errno.ENOLCK, errno.EOPNOTSUPP, errno.ENOSYS)
    return True


def _is_still(descriptor: int, path: Path) -> bool:
    """The last holder may have removed the file between our opening and our locking it."""
    try:
        return os.path.samestat(os.fstat(descriptor), path.stat())
    except FileNotFoundError:
        return False
