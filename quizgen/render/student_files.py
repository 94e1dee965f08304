"""Render students' papers and solutions to files, on every core."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cache, partial
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.exams.printings import Printing
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.parallel import spread, workers_for

# Starting a worker takes about as long as rendering this many files.
_LEAST_SHARE = 12


@dataclass(frozen=True)
class Order:
    """A paper or its solutions, and where to write them."""

    file: Path
    is_solution: bool
    fillable: bool


Job = tuple[Paper, Order]


def render_all(bank: Bank, jobs: Sequence[Job]) -> Generator[Printing | None, None, None]:
    """Yields as each job is done, in their order, what the record should keep.

    Closing the iterator stops the work. Workers are spawned: Pango has threads, which a fork would strand.
    """
    if (workers := workers_for(len(jobs), _LEAST_SHARE)) < 2:
        yield from (_render(bank, *job) for job in jobs)
        return
    work = partial(_try_stored, StoredBank.of(bank).model_dump_json())
    stored = ((StoredPaper.of(paper), paper.large_print, order) for paper, order in jobs)
    with closing(spread(work, stored, workers, "making PDFs")) as outcomes:
        for outcome, job in zip(outcomes, jobs, strict=True):
            # Only here are the templates' files known, for the message.
            yield _render(bank, *job) if isinstance(outcome, QuizgenError) else outcome


def _render(bank: Bank, paper: Paper, order: Order) -> Printing | None:
    from quizgen.render.documents import printed_paper, solution_pdf

    data, printing = (
        (solution_pdf(bank, paper), None) if order.is_solution else printed_paper(bank, paper, order.fillable)
    )
    order.file.parent.mkdir(parents=True, exist_ok=True)
    order.file.write_bytes(data)
    return printing


def _try_stored(stored_bank: str, job: tuple[StoredPaper, bool, Order]) -> Printing | QuizgenError | None:
    paper, large_print, order = job
    try:
        bank = _bank(stored_bank)
        return _render(bank, replace(paper.load(bank), large_print=large_print), order)
    except QuizgenError as error:
        return QuizgenError(*error.faults)


@cache
def _bank(stored: str) -> Bank:
    return StoredBank.model_validate_json(stored).load()
