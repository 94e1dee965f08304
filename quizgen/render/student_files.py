"""Render students' papers and solutions to files, on every core."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.exams.record import StoredBank, StoredPaper
from quizgen.parallel import spread, workers_for

# Starting a worker takes about as long as rendering this many students.
_LEAST_SHARE = 6


@dataclass(frozen=True)
class Order:
    """Where to write one student's files. None for a file that is there already."""

    paper: Path | None
    solution: Path | None
    fillable: bool


Job = tuple[Paper, Order]


def render_all(bank: Bank, jobs: Sequence[Job]) -> Generator[None, None, None]:
    """Yields as each job is done, in their order. Closing the iterator stops the work.

    Workers are spawned, never forked: Pango has threads, which a fork would strand.
    """
    if (workers := workers_for(len(jobs), _LEAST_SHARE)) < 2:
        for paper, order in jobs:
            _render(bank, paper, order)
            yield
        return
    work = partial(_try_stored, StoredBank.of(bank).model_dump_json())
    stored = ((StoredPaper.of(paper), order) for paper, order in jobs)
    with closing(spread(work, stored, workers, "making PDFs")) as outcomes:
        for succeeded, (paper, order) in zip(outcomes, jobs, strict=True):
            if not succeeded:
                # Only here are the templates' files known, for the message.
                _render(bank, paper, order)
            yield


def _render(bank: Bank, paper: Paper, order: Order) -> None:
    from quizgen.render.documents import paper_pdf, solution_pdf

    if order.paper:
        order.paper.write_bytes(paper_pdf(bank, paper, order.fillable))
    if order.solution:
        order.solution.write_bytes(solution_pdf(bank, paper))


def _try_stored(stored_bank: str, job: tuple[StoredPaper, Order]) -> bool:
    try:
        bank = _bank(stored_bank)
        _render(bank, job[0].load(bank), job[1])
    except QuizgenError:
        return False
    return True


@cache
def _bank(stored: str) -> Bank:
    return StoredBank.model_validate_json(stored).load()
