"""Write an export and its record: both whole, or neither."""

from __future__ import annotations

import dataclasses
import filecmp
import secrets
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.exam import Exam
from quizgen.exams.folder import HISTORY, Update, updating
from quizgen.exams.record import RECORD, export_folder, record_bytes
from quizgen.exams.sheets import key_csv
from quizgen.lms.formats import Format

_LARGE = 20_000_000


@dataclass(frozen=True)
class Written:
    archive: Path | None
    """Where the files that were replaced are kept."""
    warnings: tuple[Fault, ...]


def write_export(
    format: Format, exam: Exam, file: Path, force: bool, make_room: Callable[[Update], Exam | None]
) -> Written:
    """`make_room` gives the recorded exam that this one extends, and refuses or retires any other."""
    if file.is_dir() or (file.exists() and not file.is_file()):
        raise QuizgenError(Fault("this is not an ordinary file", str(file), fix="Give --out a file's name."))
    folder = export_folder(file)
    home = next(path for path in file.absolute().parents if path.exists())
    draft = home / f".{secrets.token_hex(6)}.tmp"
    try:
        with updating(folder) as update:
            earlier = make_room(update)
            with draft.open("wb") as stream:
                format.write(exam, stream)
            if not earlier and file.exists() and file.stat().st_size:
                _keep_other_file(update, file, draft, force)
            if earlier and exam.offered:
                exam = dataclasses.replace(exam, papers=earlier.papers)
            update.write("key.csv", key_csv(exam))
            update.write(RECORD, record_bytes(exam))
        # The record goes first, so that there is never a file whose responses cannot be graded.
        draft.replace(file)
    except OSError as error:
        raise QuizgenError(Fault(f"cannot be written: {error.strerror}", str(file))) from None
    finally:
        if draft.exists():
            draft.unlink()
    return Written(update.archive if update.archive.exists() else None, _size_warnings(file))


def _keep_other_file(update: Update, file: Path, draft: Path, force: bool) -> None:
    if filecmp.cmp(file, draft, shallow=False):
        return
    if not force:
        cause = "this file exists, and has no record beside it to say what from"
        fix = f"Choose another name, or add --force, which keeps a copy in {update.folder / HISTORY}"
        raise QuizgenError(Fault(cause, str(file), fix=fix))
    kept = update.staging / update.archive.relative_to(update.folder) / file.name
    kept.parent.mkdir(parents=True)
    shutil.copyfile(file, kept)


def _size_warnings(file: Path) -> tuple[Fault, ...]:
    if (size := file.stat().st_size) < _LARGE:
        return ()
    cause = f"this is {size / 1e6:,.0f} MB, which may be over the site's limit for an upload"
    return (Fault(cause, str(file), fix="If it is refused, export fewer variants or use smaller pictures."),)
