"""The threads in each process that carry scores from the outbox to the gradebooks."""

from __future__ import annotations

import contextlib
import logging
import threading
from collections.abc import Iterator

from sqlalchemy.exc import OperationalError

from quizgen.lti.scores import Delivery, Outcome
from quizgen.practice.storage.outbox import Parcel
from quizgen.web.assignments.state import Service

# More than one, so that an LMS that is slow to answer does not hold up every other.
_THREADS = 3
_IDLE_SECONDS = 1.0
_REST_SECONDS = 10.0
_NO_GRADEBOOK = (
    "The LMS takes no grades for this activity. Let it accept grades there, open it again, and resend."
)

log = logging.getLogger("uvicorn.error")


@contextlib.contextmanager
def delivering(service: Service) -> Iterator[None]:
    stop = threading.Event()
    threads = [threading.Thread(target=_work, args=(service, stop), daemon=True) for _ in range(_THREADS)]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stop.set()
        for thread in threads:
            thread.join(_REST_SECONDS)
        service.tool.close()


def _work(service: Service, stop: threading.Event) -> None:
    while not stop.is_set():
        try:
            if parcel := service.outbox.take():
                service.outbox.settle(parcel, _deliver(service, parcel))
            else:
                stop.wait(_IDLE_SECONDS)
        # The thread must outlive any trouble. A score that it held returns when the lease ends.
        except Exception as error:
            is_outage = isinstance(error, OperationalError)
            log.error(
                "Scores cannot be sent just now: %s", getattr(error, "orig", error), exc_info=not is_outage
            )
            stop.wait(_REST_SECONDS)


def _deliver(service: Service, parcel: Parcel) -> Delivery:
    platform = service.platforms.find(parcel.registration)
    if platform is None:
        return Delivery(Outcome.RETRY, "This LMS is no longer registered here.")
    if parcel.gradebook is None:
        return Delivery(Outcome.FAILED, _NO_GRADEBOOK)
    return service.tool.post_score(
        platform.registration,
        parcel.gradebook,
        parcel.score,
        is_latest=lambda: service.outbox.is_latest(parcel),
    )
