"""Write an export and its record: both whole, or neither."""

from __future__ import annotations

import dataclasses
import filecmp
import secrets
import shutil
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, open_bank
from quizgen.exams.exam import Exam, numbered_students
from quizgen.exams.folder import BUILT, GRADED, HISTORY, Update, updating
from quizgen.exams.key_and_blank_responses import key_csv
from quizgen.exams.record import export_folder, record_bytes
from quizgen.exams.roster import Student, read_roster
from quizgen.exams.stored import RECORD
from quizgen.lms.exports.formats import USUAL_VARIANTS, Format
from quizgen.problems.randomness import fresh_seed
from quizgen.workflows.build import bank_warnings, make_room
from quizgen.workflows.observer import Observer

_LARGE = 20_000_000


def export_bank(
    bank: str | Bank,
    format: Format,
    file: Path,
    observer: Observer,
    *,
    roster: Path | None = None,
    variants: int | None = None,
    seed: str | None = None,
    force: bool = False,
) -> tuple[Exam, Path | None]:
    """The exam, and where the files that were replaced are kept."""
    students = _students(format, roster, variants, observer)
    bank = open_bank(bank) if isinstance(bank, str) else bank
    observer.warn(bank_warnings(bank))
    exam, remarks = format.deal(bank, students, fresh_seed() if seed is None else seed)
    archive = _write(format, exam, file, force)
    observer.warn([*remarks, *format.losses(exam), *_size_warnings(file)])
    return exam, archive


def _students(format: Format, roster: Path | None, variants: int | None, observer: Observer) -> list[Student]:
    if roster is None:
        return numbered_students(variants or USUAL_VARIANTS)
    if format.vet_roster is None:
        raise QuizgenError(
            "--roster is only for Gradescope: the other platforms deal the variants themselves"
        )
    if variants:
        raise QuizgenError("give either --roster FILE or --variants N: with a roster, everyone has their own")
    class_list = read_roster(roster)
    observer.warn([*class_list.warnings, *format.vet_roster(class_list.students, str(roster))])
    return list(class_list.students)


def _make_room(update: Update, format: Format, exam: Exam, force: bool) -> Exam | None:
    earlier, _ = make_room(update, exam, force)
    if not (earlier and format.upsets and (why := format.upsets(earlier, exam))):
        return earlier
    if not force:
        cause = f"this export would give students other papers than the recorded one did: {why}"
        raise QuizgenError(Fault(cause, str(update.folder), fix="Choose another name, or add --force."))
    update.retire([*BUILT, *GRADED])
    return None


def _write(format: Format, exam: Exam, file: Path, force: bool) -> Path | None:
    if file.is_dir() or (file.exists() and not file.is_file()):
        raise QuizgenError(Fault("this is not an ordinary file", str(file), fix="Give --out a file's name."))
    folder = export_folder(file)
    home = next(path for path in file.absolute().parents if path.exists())
    draft = home / f".{secrets.token_hex(6)}.tmp"
    try:
        with updating(folder) as update:
            earlier = _make_room(update, format, exam, force)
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
    return update.archived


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
