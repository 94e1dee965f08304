"""Deal a bank to a class, and write the papers, the key and the record."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, open_bank
from quizgen.exams.exam import Exam, make_exam
from quizgen.exams.folder import BUILT, GRADED, Update, updating
from quizgen.exams.key_and_blank_responses import blank_responses_csv, key_csv
from quizgen.exams.rebuilding import earlier_build, repeats
from quizgen.exams.record import RECORD, record_bytes
from quizgen.exams.roster import Student, read_roster
from quizgen.problems.examples import check_examples
from quizgen.problems.randomness import fresh_seed
from quizgen.workflows.observer import Observer


@dataclass(frozen=True)
class Built:
    exam: Exam
    newcomers: tuple[Student, ...]
    """Those whom an earlier build in the folder lacked."""
    archive: Path | None
    """Where the files that were replaced are kept."""


def checked_bank(name: str, observer: Observer) -> Bank:
    """A bank that is about to reach students, with a warning for anything that suggests a wrong key."""
    bank = open_bank(name)
    observer.warn(bank_warnings(bank))
    return bank


def bank_warnings(bank: Bank) -> list[Fault]:
    return [fault for t in bank.templates.values() for fault in (*check_examples(t), *t.warnings)]


def class_list(roster: Path, observer: Observer) -> Sequence[Student]:
    read = read_roster(roster)
    observer.warn(read.warnings)
    return read.students


def build_exam(
    bank: Bank,
    students: Sequence[Student],
    out: Path,
    observer: Observer,
    *,
    seed: str | None = None,
    fillable: bool = False,
    force: bool = False,
) -> Built:
    from quizgen.render.batch import render_exam
    from quizgen.render.typesetting_check import font_warnings

    exam = make_exam(bank, students, fresh_seed() if seed is None else seed)
    with updating(out) as update:
        earlier, replacing = make_room(update, exam, force)
        observer.warn([*repeats(exam), *font_warnings(exam)])
        with observer.progress("Papers", len(exam.papers)) as advance:
            render_exam(
                exam, update.staging, fillable=fillable, reuse=out if earlier else None, advance=advance
            )
        update.retire(_replaced_papers(update))
        update.write("key.csv", key_csv(exam))
        observer.warn(_write_response_sheet(update, exam, earlier, replacing))
        update.write(RECORD, record_bytes(exam))
    known = {paper.student.id for paper in (earlier or exam).papers}
    return Built(exam, tuple(s for s in students if s.id not in known), update.archived)


def make_room(update: Update, exam: Exam, force: bool) -> tuple[Exam | None, bool]:
    """The build that this one extends, if any, and whether a different one is being moved aside."""
    try:
        earlier = earlier_build(update.folder, exam)
    except QuizgenError:
        if not force:
            raise
        update.retire([*BUILT, *GRADED])
        return None, True
    if earlier and earlier.bank.source != exam.bank.source:
        update.retire([RECORD])
    return earlier, False


def _replaced_papers(update: Update) -> Iterator[str]:
    """Papers that are about to change. They may have been printed, or filled in and saved in place."""
    for new in (update.staging / "papers").iterdir():
        old = update.folder / "papers" / new.name
        if old.is_file() and not old.samefile(new) and old.read_bytes() != new.read_bytes():
            yield f"papers/{new.name}"


def _write_response_sheet(update: Update, exam: Exam, earlier: Exam | None, replacing: bool) -> list[Fault]:
    sheet, blank = update.folder / "responses.csv", blank_responses_csv(exam)
    was_blank = blank_responses_csv(earlier) if earlier else blank
    if replacing or not sheet.exists() or sheet.read_bytes() == was_blank:
        update.write(sheet.name, blank)
    elif was_blank != blank or not earlier:
        cause = "this has been edited, so it was kept as it is"
        return [Fault(cause, str(sheet), fix="Add any new students to it.")]
    return []
