"""`quizgen build`"""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import BankArgument, SeedOption, progress, say, warn
from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed

if TYPE_CHECKING:
    from quizgen.exams.bank import Bank
    from quizgen.exams.exam import Exam
    from quizgen.exams.folder import Update

MAX_STUDENTS = 100_000


def build(
    bank: BankArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A class list: CSV, TSV or xlsx.")
    ] = None,
    variants: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=MAX_STUDENTS, help="Make N papers without names.")
    ] = None,
    seed: SeedOption = None,
    fillable: Annotated[
        bool, typer.Option("--fillable", help="Make the answer boxes PDF form fields.")
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different exam in DIR, moving it into DIR/history.")
    ] = False,
) -> None:
    """Make a paper and a solution for each student, and the key."""
    from quizgen.exams.exam import make_exam, numbered_students
    from quizgen.exams.roster import read_roster
    from quizgen.problems.chance import fresh_seed

    if (roster is None) == (variants is None):
        raise QuizgenError("give either --roster FILE or --variants N")
    loaded = checked_bank(bank)
    if roster:
        class_list = read_roster(roster)
        warn(class_list.warnings)
    students = class_list.students if roster else numbered_students(variants or 0)
    exam = make_exam(loaded, students, fresh_seed() if seed is None else seed)
    write_exam(exam, out, fillable=fillable, force=force)
    print(f"Built {counted(len(exam.papers), 'paper')} in {out}")
    say(f"Print {out / 'print.pdf'}. Keep {out / 'exam.json'} for grading, and keep it private.")


def checked_bank(name: str) -> Bank:
    """A bank that is about to reach students, with a warning for anything that suggests a wrong key."""
    from quizgen.exams.bank import open_bank

    bank = open_bank(name)
    check_bank(bank)
    return bank


def check_bank(bank: Bank) -> None:
    from quizgen.problems.examples import check_examples

    for template in bank.templates.values():
        warn([*check_examples(template), *template.warnings])


def write_exam(exam: Exam, out: Path, *, fillable: bool = False, force: bool = False) -> None:
    from quizgen.exams.folder import updating
    from quizgen.exams.rebuilding import repeats
    from quizgen.exams.record import RECORD, record_bytes
    from quizgen.exams.sheets import key_csv
    from quizgen.render.batch import render_exam
    from quizgen.render.proof import font_warnings

    with updating(out) as update:
        earlier, replacing = make_room(update, exam, force)
        warn([*repeats(exam), *font_warnings(exam)])
        with progress("Papers", len(exam.papers)) as advance:
            render_exam(
                exam, update.staging, fillable=fillable, reuse=out if earlier else None, advance=advance
            )
        update.retire(_replaced_papers(update))
        update.write("key.csv", key_csv(exam))
        _write_response_sheet(update, exam, earlier, replacing)
        update.write(RECORD, record_bytes(exam))
    if earlier:
        known = {paper.student.id for paper in earlier.papers}
        if added := [excerpt(p.student.id) for p in exam.papers if p.student.id not in known]:
            who = listed(added) if len(added) < 20 else counted(len(added), "student")
            say(f"New since the last build: {who}")
    if update.archive.exists():
        say(f"What this replaced is in {update.archive}")


def make_room(update: Update, exam: Exam, force: bool) -> tuple[Exam | None, bool]:
    """The build that this one extends, if any, and whether a different one is being moved aside."""
    from quizgen.cli.grade import GRADED
    from quizgen.exams.rebuilding import BUILT, earlier_build
    from quizgen.exams.record import RECORD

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


def _write_response_sheet(update: Update, exam: Exam, earlier: Exam | None, replacing: bool) -> None:
    from quizgen.exams.sheets import blank_responses_csv

    sheet, blank = update.folder / "responses.csv", blank_responses_csv(exam)
    was_blank = blank_responses_csv(earlier) if earlier else blank
    if replacing or not sheet.exists() or sheet.read_bytes() == was_blank:
        update.write(sheet.name, blank)
    elif was_blank != blank or not earlier:
        warn(
            [
                Fault(
                    "this has been edited, so it was kept as it is",
                    str(sheet),
                    fix="Add any new students to it.",
                )
            ]
        )
