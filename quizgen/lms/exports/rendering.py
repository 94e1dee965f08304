"""Write an export's questions in order, on several cores where that pays."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from quizgen.exams.exam import Paper
from quizgen.language import Language, speaking
from quizgen.parallel import can_fork, spread, workers_for

_BATCH = 16
_LEAST_SHARE = 3 * _BATCH
_MAX_WORKERS = 4


@dataclass(frozen=True)
class Rendered:
    """One question, and by name the pictures that must be packed beside it."""

    data: bytes
    pictures: Mapping[str, bytes] = field(default_factory=dict)


def render_each(
    render: Callable[[Paper], Rendered], offers: Sequence[Paper], language: Language
) -> Iterator[Rendered]:
    """Workers are forked or not used: loading the bank again would cost what they save."""

    def batch(start: int) -> list[Rendered]:
        with speaking(language):
            return [render(offer) for offer in offers[start : start + _BATCH]]

    workers = min(workers_for(len(offers), _LEAST_SHARE), _MAX_WORKERS) if can_fork() else 1
    for rendered in spread(batch, range(0, len(offers), _BATCH), workers, "writing questions", fork=True):
        yield from rendered
