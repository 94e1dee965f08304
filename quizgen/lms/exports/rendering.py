"""Write an export's questions in order and gather their pictures, on several cores where that pays."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator, Sequence

from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.figures.label_widths import pinned
from quizgen.figures.picture import SVG, Picture
from quizgen.language import speaking
from quizgen.lms.exports.question_text import Wording
from quizgen.parallel import can_fork, spread, workers_for
from quizgen.render.media import Medium

_BATCH = 16
_LEAST_SHARE = 3 * _BATCH
_MAX_WORKERS = 4
_SUFFIXES = {SVG: "svg", "image/png": "png", "image/jpeg": "jpg"}


def render_each(
    bank: Bank, offers: Sequence[Paper], write: Callable[[Wording], bytes], medium: type[Medium], folder: str
) -> Iterator[tuple[Paper, bytes, dict[str, bytes]]]:
    """Each offer, what `write` makes of it, and by name its pictures, whose URLs point into `folder`.

    Workers are forked or not used: loading the bank again would cost what they save.
    """

    def render(offer: Paper) -> tuple[bytes, dict[str, bytes]]:
        pictures: dict[str, bytes] = {}

        def url(picture: Picture) -> str:
            data = pinned(picture)
            name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.{_SUFFIXES[picture.media_type]}"
            pictures[name] = data
            return f"{folder}/{name}"

        return write(Wording(bank, offer, medium(url), pictures)), pictures

    def batch(start: int) -> list[tuple[bytes, dict[str, bytes]]]:
        with speaking(bank.language):
            return [render(offer) for offer in offers[start : start + _BATCH]]

    workers = min(workers_for(len(offers), _LEAST_SHARE), _MAX_WORKERS) if can_fork() else 1
    batches = spread(batch, range(0, len(offers), _BATCH), workers, "writing questions", fork=True)
    for offer, rendered in zip(offers, (each for done in batches for each in done), strict=True):
        yield offer, *rendered
