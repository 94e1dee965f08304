"""Write an exam's scores as a file for a platform's gradebook."""

from __future__ import annotations

from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.folder import BUILT, GRADED
from quizgen.exams.record import open_exam
from quizgen.files import write_whole
from quizgen.lms.gradebooks.filling import Filled, fill, platform_named
from quizgen.lms.gradebooks.scores import read_scores
from quizgen.workflows.observer import Observer


def write_gradebook(
    path: Path, to: str, out: Path, observer: Observer, *, into: Path | None = None, column: str | None = None
) -> tuple[Filled, int]:
    """What was written, and how many students have no score."""
    platform = platform_named(to)
    folder, exam = open_exam(path)
    _check_target(out, folder, into)
    scores, doubts = read_scores(folder, exam)
    filled = fill(platform, scores, (exam.bank.title or exam.bank.id) if column is None else column, into)
    write_whole(out, filled.data)
    observer.warn([*doubts, *filled.warnings])
    return filled, sum(score.points is None for score in scores)


def _check_target(out: Path, folder: Path, into: Path | None) -> None:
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
