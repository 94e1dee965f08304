"""Change an exam's folder all at once or not at all, and never lose an earlier record."""

from __future__ import annotations

import contextlib
import secrets
import shutil
import signal
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.record import RECORD

HISTORY = "history"
BUILT = (RECORD, "key.csv", "responses.csv", "print.pdf", "papers", "solutions")
GRADED = (
    "grades.csv",
    "review.csv",
    "changes.csv",
    "overrides.csv",
    "answers.json",
    "report.html",
    "feedback",
)

_SCRATCH = ".quizgen-"
_ABANDONED_AFTER = 6 * 3600


@dataclass
class Update:
    """New files are written under `staging`, with the paths that they will have in the folder."""

    folder: Path
    staging: Path
    archive: Path
    """Where the files passed to `retire` will go."""
    _retired: set[str] = field(default_factory=set)
    _removed: list[Path] = field(default_factory=list)

    @property
    def archived(self) -> Path | None:
        """After the update, `archive` if anything went there."""
        return self.archive if self.archive.exists() else None

    def write(self, name: str, data: bytes) -> None:
        path = self.staging / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)

    def retire(self, names: Iterable[str]) -> None:
        """Move those of these files and folders that exist into the folder's history."""
        for name in names:
            if (self.folder / name).exists() and not {name, name.partition("/")[0]} & self._retired:
                self._retired.add(name)

    def remove(self, paths: Iterable[Path]) -> None:
        self._removed += paths

    def _commit(self, spare: Path) -> None:
        moves = [(self.folder / name, self.archive / name) for name in self._retired]
        # The record goes in last, so a folder that has the new one has everything.
        files = sorted(
            (p for p in self.staging.rglob("*") if p.is_file()), key=lambda p: (p.name == RECORD, p)
        )
        targets = {self.folder / path.relative_to(self.staging): path for path in files}
        done: list[tuple[Path, Path]] = []

        def move(source: Path, target: Path) -> None:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
            done.append((source, target))

        try:
            for source, target in moves:
                move(source, target)
            for target in (*self._removed, *targets):
                if target.is_file():
                    move(target, spare / str(len(done)))
                if target in targets and targets[target].exists():
                    move(targets[target], target)
        except OSError:
            for source, target in reversed(done):
                target.replace(source)
            raise


@contextlib.contextmanager
def updating(folder: Path) -> Iterator[Update]:
    """An update that reaches `folder` only if the block ends without an exception."""
    if folder.exists() and not folder.is_dir():
        raise QuizgenError(Fault("this is a file, not a folder", str(folder)))
    home = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    scratch = home / f"{_SCRATCH}{secrets.token_hex(4)}"
    try:
        _sweep(home)
        (scratch / "new").mkdir(parents=True)
        update = Update(folder, scratch / "new", _next_archive(folder))
        yield update
        with _uninterrupted():
            if folder.exists():
                update._commit(scratch / "old")
            else:
                folder.parent.mkdir(parents=True, exist_ok=True)
                update.staging.rename(folder)
    except OSError as error:
        fix = "Nothing was changed. If one of its files is open in another program, close it."
        raise QuizgenError(Fault(f"cannot be written: {error.strerror}", str(folder), fix=fix)) from None
    finally:
        with _uninterrupted():
            shutil.rmtree(scratch, ignore_errors=True)


def _next_archive(folder: Path) -> Path:
    numbers = [int(p.name) for p in (folder / HISTORY).glob("*") if p.name.isascii() and p.name.isdigit()]
    return folder / HISTORY / f"{max(numbers, default=0) + 1:03}"


def _sweep(home: Path) -> None:
    """Remove scratch folders that a killed run left, once they are too old to be a running one's."""
    for path in home.glob(f"{_SCRATCH}{'[0-9a-f]' * 8}"):
        if time.time() - path.stat().st_mtime > _ABANDONED_AFTER and not (path / "old").exists():
            shutil.rmtree(path, ignore_errors=True)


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
