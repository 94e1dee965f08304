"""Render students' papers and solutions to files, on every core."""

from __future__ import annotations

from collections.abc import Generator, Mapping
from contextlib import closing
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.exams.handouts import SOLUTIONS
from quizgen.exams.printings import Printing
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.parallel import spread, workers_for

# Starting a worker takes about as long as rendering this many files.
_LEAST_SHARE = 12


def render_all(
    bank: Bank, files: Mapping[str, Paper], folder: Path, fillable: bool, printings: list[Printing]
) -> Generator[str, None, None]:
    """Yields each file's name once it is written, and adds to `printings` what the record should keep.

    Closing the iterator stops the work. Workers are spawned: Pango has threads, which a fork would strand.
    """
    render = partial(_render, folder, fillable)
    outcomes: Generator[Printing | QuizgenError | None, None, None]
    if (workers := workers_for(len(files), _LEAST_SHARE)) < 2:
        outcomes = (render(bank, name, paper) for name, paper in files.items())
    else:
        work = partial(_try_stored, folder, fillable, StoredBank.of(bank).model_dump_json())
        stored = ((name, StoredPaper.of(paper), paper.large_print) for name, paper in files.items())
        outcomes = spread(work, stored, workers, "making PDFs")
    with closing(outcomes):
        for name, outcome in zip(files, outcomes, strict=True):
            # Only here are the templates' files known, for the message.
            printing = render(bank, name, files[name]) if isinstance(outcome, QuizgenError) else outcome
            printings += [printing] if printing else []
            yield name


def _render(folder: Path, fillable: bool, bank: Bank, name: str, paper: Paper) -> Printing | None:
    from quizgen.render.documents import printed_paper, solution_pdf

    if name.startswith(SOLUTIONS):
        data, printing = solution_pdf(bank, paper), None
    else:
        data, printing = printed_paper(bank, paper, fillable)
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    (folder / name).write_bytes(data)
    return printing


def _try_stored(
    folder: Path, fillable: bool, stored_bank: str, job: tuple[str, StoredPaper, bool]
) -> Printing | QuizgenError | None:
    name, paper, large_print = job
    try:
        bank = _bank(stored_bank)
        return _render(folder, fillable, bank, name, replace(paper.load(bank), large_print=large_print))
    except QuizgenError as error:
        return QuizgenError(*error.faults)


@cache
def _bank(stored: str) -> Bank:
    return StoredBank.model_validate_json(stored).load()
