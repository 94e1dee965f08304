"""`quizgen export`"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.build import checked_bank, make_room
from quizgen.cli.common import BankArgument, SeedOption, say, warn
from quizgen.errors import Fault, QuizgenError, counted
from quizgen.lms.formats import NAMES, Format, format_named

if TYPE_CHECKING:
    from quizgen.exams.exam import Exam
    from quizgen.exams.folder import Update
    from quizgen.exams.roster import Student

MAX_VARIANTS = 10_000

_USUAL_VARIANTS = 30


def export(
    bank: BankArgument,
    to: Annotated[str, typer.Option(metavar="|".join(NAMES), help="The format.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write. Its record goes beside it.")],
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="For Gradescope: a class list with emails.")
    ] = None,
    variants: Annotated[
        int | None,
        typer.Option(
            metavar="N",
            min=1,
            max=MAX_VARIANTS,
            help=f"How many variants of each problem. [default: {_USUAL_VARIANTS}]",
        ),
    ] = None,
    seed: SeedOption = None,
    force: Annotated[
        bool, typer.Option("--force", help="Replace a different export, keeping it in the record's history.")
    ] = False,
) -> None:
    """Write questions that an LMS randomises and grades."""
    from quizgen.exams.record import export_folder
    from quizgen.lms.pipeline import write_export
    from quizgen.problems.chance import fresh_seed

    format = format_named(to)
    students = _students(format, roster, variants)
    exam, remarks = format.deal(checked_bank(bank), students, fresh_seed() if seed is None else seed)
    written = write_export(format, exam, out, force, lambda update: _make_room(update, format, exam, force))
    warn([*remarks, *format.losses(exam), *written.warnings])
    print(f"Exported {counted(len(exam.offered), format.noun)} to {out}")
    say(format.steps(exam))
    say(f"The record is in {export_folder(out)}. Keep it for grading, and keep it private.")
    if written.archive:
        say(f"What this replaced is in {written.archive}")


def _students(format: Format, roster: Path | None, variants: int | None) -> list[Student]:
    from quizgen.exams.exam import numbered_students
    from quizgen.exams.roster import read_roster

    if roster is None:
        return numbered_students(variants or _USUAL_VARIANTS)
    if format.vet_roster is None:
        raise QuizgenError(
            "--roster is only for Gradescope: the other platforms deal the variants themselves"
        )
    if variants:
        raise QuizgenError("give either --roster FILE or --variants N: with a roster, everyone has their own")
    class_list = read_roster(roster)
    warn([*class_list.warnings, *format.vet_roster(class_list.students, str(roster))])
    return list(class_list.students)


def _make_room(update: Update, format: Format, exam: Exam, force: bool) -> Exam | None:
    from quizgen.cli.grade import GRADED
    from quizgen.exams.rebuilding import BUILT

    earlier, _ = make_room(update, exam, force)
    if not (earlier and format.upsets and (why := format.upsets(earlier, exam))):
        return earlier
    if not force:
        cause = f"this export would give students other papers than the recorded one did: {why}"
        raise QuizgenError(Fault(cause, str(update.folder), fix="Choose another name, or add --force."))
    update.retire([*BUILT, *GRADED])
    return None
