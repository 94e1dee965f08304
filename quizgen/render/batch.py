"""All the PDFs of an exam."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.handouts import PAPERS, SOLUTIONS, handouts, print_order
from quizgen.exams.printings import Printing
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.render.reuse import fingerprint, seal_all, take_over
from quizgen.render.student_files import render_all

PRINT = "print.pdf"


def render_exam(
    exam: Exam,
    folder: Path,
    files: Mapping[str, Paper] | None = None,
    *,
    fillable: bool = False,
    reuse: Path | None = None,
    advance: Callable[[], None],
) -> list[Printing]:
    """Write papers/, solutions/, print.pdf and a hidden file of fingerprints into an empty `folder`.

    `files` are as `handouts` gives them. Those of the build in `reuse` are taken over where their inputs are
    unchanged. `advance` is called once for each paper in print.pdf. Workers are spawned, so a calling script
    needs `if __name__ == "__main__"`.
    """
    files = handouts(exam) if files is None else files
    bank = fingerprint(StoredBank.of(exam.bank).model_dump_json())
    inputs = {
        name: fingerprint(
            bank,
            StoredPaper.of(paper).model_dump_json(exclude={"aliases"}),
            f"fillable: {fillable and name.startswith(PAPERS)}, large print: {paper.large_print}",
        )
        for name, paper in files.items()
    }
    with _writing(folder):
        for kind in (PAPERS, SOLUTIONS):
            (folder / kind).mkdir(parents=True, exist_ok=True)
        kept = take_over(reuse, folder, inputs) if reuse else ()
        new = {name: paper for name, paper in files.items() if name not in kept}
        printings: list[Printing] = []
        with closing(render_all(exam.bank, {**new}, folder, fillable, printings)) as made:

            def ready(name: str) -> Path:
                """Collating keeps pace with the workers, rather than waiting for the last of them."""
                while name in new:
                    del new[next(made)]
                advance()
                return folder / name

            collate(exam.bank, print_order(files), ready, folder / PRINT)
            list(made)
        seal_all(folder, inputs)
    return printings


def render_files(
    bank: Bank, files: Mapping[str, Paper], folder: Path, fillable: bool, advance: Callable[[], None]
) -> list[Printing]:
    """Write just these papers and solutions, as after an amendment or a correction."""
    printings: list[Printing] = []
    with _writing(folder), closing(render_all(bank, files, folder, fillable, printings)) as made:
        for _ in made:
            advance()
    return printings


def collate(bank: Bank, papers: Mapping[str, Paper], find: Callable[[str], Path], file: Path) -> None:
    """Write the print file. `find` gives the path for the name of a paper's file."""
    from quizgen.render.pdf.collate import Collator

    with file.open("wb") as out:
        collator = Collator(out, bank.one_sided)
        for name, paper in papers.items():
            student = paper.student
            who = f"{student.name} ({student.id})" if student.name else student.id
            collator.add(find(name), f"{student.section}: {who}" if student.section else who)
        collator.close(bank.title, bank.language.tag)


@contextmanager
def _writing(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = f"cannot be written: {error.strerror or error}"
        raise QuizgenError(Fault(cause, str(error.filename or folder))) from None
