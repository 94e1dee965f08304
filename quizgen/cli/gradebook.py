"""`quizgen gradebook`"""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

from quizgen.cli.common import say, warn
from quizgen.cli.grade import GRADED, FolderArgument
from quizgen.errors import Fault, QuizgenError, counted


def gradebook(
    folder: FolderArgument,
    to: Annotated[str, typer.Option(metavar="canvas|moodle|blackboard|brightspace", help="The platform.")],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The file to write, and then to import.")],
    into: Annotated[
        Path | None, typer.Option(metavar="EXPORT", help="The gradebook's own export, to fill a copy of.")
    ] = None,
    column: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The column to fill or add. [default: the bank's title]"),
    ] = None,
) -> None:
    """Write graded scores as a file that an LMS's gradebook imports."""
    from quizgen.exams.record import exam_folder, read_record
    from quizgen.files import write_whole
    from quizgen.lms.gradebooks.filling import fill, platform_named
    from quizgen.lms.gradebooks.scores import read_scores

    platform = platform_named(to)
    folder = exam_folder(folder)
    exam = read_record(folder)
    folder = folder if folder.is_dir() else folder.parent
    _check_target(out, folder, into)
    scores, doubts = read_scores(folder, exam)
    filled = fill(platform, scores, (exam.bank.title or exam.bank.id) if column is None else column, into)
    write_whole(out, filled.data)
    warn([*doubts, *filled.warnings])
    print(
        f"Wrote {counted(filled.count, 'score')} out of {filled.maximum} to {out}, under '{filled.heading}'"
    )
    if unscored := sum(score.points is None for score in scores):
        say(f"The gradebook will not change for {counted(unscored, 'student')} with no score.")
    say(filled.steps)


def _check_target(out: Path, folder: Path, into: Path | None) -> None:
    from quizgen.exams.rebuilding import BUILT

    needed = [*(folder / name for name in (*BUILT, *GRADED)), *([into] if into else [])]
    if out.exists() and any(path.exists() and out.samefile(path) for path in needed):
        cause = "this is the export itself or one of the exam's files, and would be lost"
        raise QuizgenError(Fault(cause, str(out), fix="Give --out another name."))
    if out.exists() and not out.is_file():
        raise QuizgenError(Fault("this is not an ordinary file", str(out), fix="Give --out a file's name."))
    if out.suffix.lower() in (".xlsx", ".ods"):
        raise QuizgenError(
            Fault("the import file is text, not a workbook", str(out), fix="End its name in .csv.")
        )
