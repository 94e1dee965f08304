"""Change an exam's folder all at once or not at all, and never lose an earlier record.

New files are written to a scratch folder. A journal is then written there, and from that moment the change
counts: its steps can be repeated without harm, so whoever next opens the folder finishes what a kill cut off.
"""

from __future__ import annotations

import contextlib
import json
import os
import secrets
import shutil
import signal
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.lock import BusyError, locked
from quizgen.exams.stored import ANSWERS, DECISIONS, GRADES, RECORD, SPARES
from quizgen.files import write_whole

HISTORY = "history"
BUILT = (RECORD, "key.csv", "responses.csv", "responses.xlsx", "print.pdf", "papers", "solutions")
GRADED = (
    *(ANSWERS, DECISIONS, "overrides.csv", "scans", "scans.csv"),
    *(GRADES, "review.csv", "changes.csv", "report.html", "feedback", "marked"),
)

_SCRATCH = ".quizgen-"
_JOURNAL = "journal.json"


@dataclass
class Update:
    """New files are written under `staging`, with the paths that they will have in the folder."""

    folder: Path
    staging: Path
    archive: Path
    """Where the files passed to `retire` will go."""
    _retired: set[str] = field(default_factory=set)
    _removed: set[str] = field(default_factory=set)

    @property
    def archived(self) -> Path | None:
        """After the update, `archive` if anything went there."""
        return self.archive if self.archive.exists() else None

    def write(self, name: str, data: bytes) -> None:
        """A file that could not be made again is forced to the disk, and gets a spare copy."""
        is_vital = name in (RECORD, ANSWERS, DECISIONS)
        for path in (self.staging / name, self.staging / SPARES / name)[: 1 + is_vital]:
            path.parent.mkdir(parents=True, exist_ok=True)
            with path.open("wb") as stream:
                stream.write(data)
                if is_vital:
                    stream.flush()
                    os.fsync(stream.fileno())

    def retire(self, names: Iterable[str]) -> None:
        """Move those of these files and folders that exist into the folder's history."""
        for name in names:
            self._retired.update(_files(self.folder, name))
            self._removed.update(_files(self.folder, f"{SPARES}/{name}"))

    def remove(self, names: Iterable[str]) -> None:
        self._removed.update(file for name in names for file in _files(self.folder, name))

    def keeps(self, name: str) -> bool:
        """Whether the folder has this file, and it is not on its way out."""
        return (self.folder / name).is_file() and name not in self._retired and name not in self._removed

    def _commit(self) -> None:
        scratch = self.staging.parent
        for name in self._retired:
            _duplicate(self.folder / name, self.staging / self.archive.relative_to(self.folder) / name)
        new = _files(self.staging)
        gone = sorted((self._retired | self._removed) - set(new))
        earlier = [name for name in (*gone, *new) if (self.folder / name).is_file()]
        for name in earlier:
            _duplicate(self.folder / name, scratch / "earlier" / name)
        write_whole(scratch / _JOURNAL, json.dumps(gone).encode())
        try:
            _finish(self.folder, scratch)
        except OSError:
            # Each file goes back to staging first, so that the journal stays true until it is removed.
            for name in new:
                if not (self.staging / name).exists():
                    (self.folder / name).replace(self.staging / name)
            for name in earlier:
                if not (self.folder / name).exists():
                    _move(scratch / "earlier" / name, self.folder / name)
            _prune(self.folder, new)
            (scratch / _JOURNAL).unlink()
            raise


@contextlib.contextmanager
def updating(folder: Path) -> Iterator[Update]:
    """It reaches `folder` only if the block ends without an exception. No other update runs meanwhile."""
    if folder.exists() and not folder.is_dir():
        raise QuizgenError(Fault("this is a file, not a folder", str(folder)))
    home = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    try:
        with locked(folder) if home is folder else contextlib.nullcontext(), _scratch(home) as scratch:
            update = Update(folder, scratch / "new", _next_archive(folder))
            yield update
            with _uninterrupted():
                if home is folder:
                    update._commit()
                elif folder.exists():
                    raise BusyError(Fault("another command has just made this folder", str(folder)))
                else:
                    _move(update.staging, folder)
    except OSError as error:
        fix = "Nothing was changed. If one of its files is open in another program, close it."
        raise QuizgenError(Fault(f"cannot be written: {error.strerror}", str(folder), fix=fix)) from None


def recover(folder: Path) -> None:
    """For one who only reads: wait for a change whose files are going in, or finish it if it was cut off."""
    if any(folder.glob(f"{_SCRATCH}*/{_JOURNAL}")):
        with updating(folder):
            pass


@contextlib.contextmanager
def _scratch(home: Path) -> Iterator[Path]:
    """It has a lock of its own, which tells a running command's from one that a kill left behind."""
    for path in home.glob(f"{_SCRATCH}{'[0-9a-f]' * 8}"):
        # One with `old` in it was left by a release that had no journal, and may hold the only record.
        if not (path / "old").exists():
            with contextlib.suppress(BusyError, FileNotFoundError), locked(path, wait=False):
                if (path / _JOURNAL).exists():
                    _finish(home, path)
                shutil.rmtree(path, ignore_errors=True)
            with contextlib.suppress(OSError):
                path.rmdir()
    scratch = home / f"{_SCRATCH}{secrets.token_hex(4)}"
    try:
        scratch.mkdir()
        with locked(scratch):
            (scratch / "new").mkdir()
            yield scratch
    finally:
        with _uninterrupted():
            if not (scratch / _JOURNAL).exists():
                shutil.rmtree(scratch, ignore_errors=True)


def _finish(folder: Path, scratch: Path) -> None:
    """History goes in first, so nothing is ever without a copy. The record goes in last."""
    try:
        listed = TypeAdapter(list[str]).validate_json((scratch / _JOURNAL).read_bytes())
    except ValueError:
        cause = "a change was cut off, and this list of its steps is damaged"
        fix = f"To finish it, copy what is in {scratch / 'new'} into {folder}. Then delete {scratch}."
        raise QuizgenError(Fault(cause, str(scratch / _JOURNAL), fix=fix)) from None
    # A folder may come from someone else, so its journal cannot be allowed to name a file outside it.
    gone = [name for name in listed if (folder / name).parent.resolve().is_relative_to(folder.resolve())]
    for name in sorted(_files(scratch / "new"), key=lambda n: (not n.startswith(HISTORY), n == RECORD)):
        _move(scratch / "new" / name, folder / name)
    for name in gone:
        (folder / name).unlink(missing_ok=True)
    _prune(folder, gone)
    (scratch / _JOURNAL).unlink()


def _files(folder: Path, name: str = "") -> list[str]:
    """The file of this name, or the files in the folder of this name, as paths within `folder`."""
    top = folder / name
    return sorted(p.relative_to(folder).as_posix() for p in (top, *top.rglob("*")) if p.is_file())


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    source.replace(target)


def _duplicate(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        os.link(source, target)
    except OSError:
        shutil.copy2(source, target)


def _prune(folder: Path, names: Iterable[str]) -> None:
    """Remove the folders that these files have left empty."""
    for parent in sorted({p for name in names for p in Path(name).parents[:-1]}, reverse=True):
        with contextlib.suppress(OSError):
            (folder / parent).rmdir()


def earlier_records(folder: Path) -> list[Path]:
    """Those in the folder's history, the latest first."""
    return sorted(folder.glob(f"{HISTORY}/*/{RECORD}"), key=lambda p: p.parent.name.zfill(9), reverse=True)


def _next_archive(folder: Path) -> Path:
    numbers = [int(p.name) for p in (folder / HISTORY).glob("*") if p.name.isascii() and p.name.isdigit()]
    return folder / HISTORY / f"{max(numbers, default=0) + 1:03}"


@contextlib.contextmanager
def _uninterrupted() -> Iterator[None]:
    """Hold back Ctrl-C and termination until the block is over."""
    caught: list[int] = []
    handlers = {}
    with contextlib.suppress(ValueError):  # Only the main thread gets signals, or may set handlers.
        for number in (signal.SIGINT, signal.SIGTERM):
            handlers[number] = signal.signal(number, lambda number, _: caught.append(number))
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(caught[0])
