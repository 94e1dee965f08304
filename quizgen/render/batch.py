"""All the PDFs of an exam."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.filenames import file_stems
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.render.pdf.printer import weasyprint
from quizgen.render.reuse import Ledger, fingerprint
from quizgen.render.student_files import Order, render_all


@dataclass(frozen=True)
class _File:
    name: str
    """Its path within the folder."""
    inputs: str


def render_exam(
    exam: Exam,
    folder: Path,
    *,
    fillable: bool = False,
    reuse: Path | None = None,
    advance: Callable[[], None],
) -> None:
    """Write papers/, solutions/, print.pdf and a hidden file of fingerprints into an empty `folder`.

    Files of the build in `reuse` are taken over where their inputs are unchanged. `advance` is called once
    for each student. Workers are spawned, so a calling script needs `if __name__ == "__main__"`.
    """
    weasyprint()
    try:
        _write(exam, folder, fillable, Ledger(folder, reuse), advance)
    except OSError as error:
        cause = f"cannot be written: {error.strerror or error}"
        raise QuizgenError(Fault(cause, str(error.filename or folder))) from None


def render_solutions(exam: Exam, folder: Path, advance: Callable[[], None]) -> None:
    """Write solutions/ alone, as after a correction to papers that are already printed."""
    weasyprint()
    (folder / "solutions").mkdir(parents=True)
    jobs = [(paper, Order(None, folder / file.name, False)) for paper, _, file in _files(exam, False)]
    with closing(render_all(exam.bank, jobs)) as done:
        for _ in done:
            advance()


def _write(exam: Exam, folder: Path, fillable: bool, ledger: Ledger, advance: Callable[[], None]) -> None:
    from quizgen.render.pdf.collate import Collator

    for kind in ("papers", "solutions"):
        (folder / kind).mkdir(parents=True, exist_ok=True)
    students = list(_files(exam, fillable))
    jobs = {}
    for paper, *files in students:
        first, second = (None if ledger.take_over(f.name, f.inputs) else folder / f.name for f in files)
        if first or second:
            jobs[paper.student.id] = (paper, Order(first, second, fillable))
    with closing(render_all(exam.bank, [*jobs.values()])) as done, (folder / "print.pdf").open("wb") as out:
        collator = Collator(out)
        for paper, *files in students:
            if paper.student.id in jobs:
                next(done)
            for file in files:
                ledger.enter(file.name, file.inputs)
            student = paper.student
            collator.add(
                folder / files[0].name, f"{student.name} ({student.id})" if student.name else student.id
            )
            advance()
        collator.close(exam.bank.title)
    ledger.save()


def _files(exam: Exam, fillable: bool) -> Iterator[tuple[Paper, _File, _File]]:
    """Each student's paper, and the files for it and for its solutions."""
    bank = fingerprint(StoredBank.of(exam.bank).model_dump_json())
    stems = file_stems(paper.student.id for paper in exam.papers)
    for paper in exam.papers:
        stem, stored = stems[paper.student.id], StoredPaper.of(paper).model_dump_json(exclude={"aliases"})
        yield (
            paper,
            _File(f"papers/{stem}.pdf", fingerprint(bank, stored, f"fillable: {fillable}")),
            _File(f"solutions/{stem}.pdf", fingerprint(bank, stored)),
        )
