"""Scores on their way to a gradebook: the latest for each paper, and one at a time in flight."""

from __future__ import annotations

import secrets
import time
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any

from sqlalchemy import Connection, Row, Select, select

from quizgen.lti.launch import Gradebook
from quizgen.lti.scores import Delivery, Outcome, Score, next_timestamp
from quizgen.practice.storage.assignments import Assignment
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.staff import IS_TRIAL
from quizgen.practice.storage.tables import assignments, hand_ins, outbox, papers, registrations

LEASE_SECONDS = 300
"""Longer than a delivery takes. If its process dies, another takes the score up after this."""
LONGEST_WAIT = 3600

_WAITING = Outcome.RETRY.value
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_TICK = timedelta(milliseconds=1)


@dataclass(frozen=True)
class Parcel:
    """A score that this process has leased."""

    paper: str
    lease: str
    dated: int
    tries: int
    registration: int
    gradebook: Gradebook | None
    score: Score


def enqueue(connection: Connection, paper: str, points: float, overrules: bool = False) -> None:
    """Replace the paper's score, in a transaction that has locked the paper. Any lease stays as it is."""
    this = outbox.c.paper == paper
    before = connection.scalar(select(outbox.c.dated).where(this))
    dated = next_timestamp(None if before is None else _EPOCH + before * _TICK, datetime.now(UTC))
    values = {"points": points, "dated": (dated - _EPOCH) // _TICK, "state": _WAITING}
    values |= {"message": "", "tries": 0, "next_try": time.time(), "overrules": overrules}
    if before is None:
        connection.execute(outbox.insert().values(paper=paper, lease="", leased_until=0, **values))
    else:
        connection.execute(outbox.update().where(this).values(values))


def _earned(row: Row[Any]) -> Select[Any]:
    """A student's attempts at a link, in its earlier classes too."""
    return (
        select(*hand_ins.c["paper", "points", "created"], papers.c.points.label("maximum"))
        .select_from(hand_ins.join(papers).join(assignments))
        .where(assignments.c.registration == row.registration, assignments.c.course == row.course)
        .where((assignments.c.link == row.link) | (assignments.c.former_link == row.link))
        .where(papers.c.student == row.student)
    )


class Outbox:
    def __init__(self, database: Database) -> None:
        self._database = database

    def take(self) -> Parcel | None:
        """Lease the score that has waited longest."""
        now, lease = time.time(), secrets.token_hex(16)
        query = (
            select(outbox, papers.c.student, papers.c.points.label("maximum"))
            .add_columns(*assignments.c["registration", "course", "link", "gradebook"])
            .select_from(outbox.join(papers).join(assignments).join(registrations))
            .where(outbox.c.state == _WAITING, outbox.c.next_try <= now, outbox.c.leased_until <= now)
            .where(registrations.c.active, assignments.c.link.is_not(None), ~IS_TRIAL)
            .order_by(outbox.c.next_try)
            .limit(1)
        )
        # Nearly always there is nothing to send, and finding that out should take no lock.
        if not self._database.rows(query):
            return None
        with self._database.writing() as connection:
            row = connection.execute(query.with_for_update(of=outbox, skip_locked=True)).first()
            if row is None:
                return None
            this = outbox.update().where(outbox.c.paper == row.paper)
            connection.execute(this.values(lease=lease, leased_until=time.time() + LEASE_SECONDS))
            earned = connection.execute(_earned(row)).all()
        book = row.gradebook and Gradebook(**{**row.gradebook, "scopes": tuple(row.gradebook["scopes"])})
        dated = _EPOCH + row.dated * _TICK
        first = min(each.created for each in earned if each.paper == row.paper)
        score = Score(
            user_id=row.student,
            given=row.points,
            maximum=row.maximum,
            timestamp=dated,
            submitted=None if row.submitted else datetime.fromtimestamp(first, UTC),
            ours=None if row.overrules else frozenset(each.points / each.maximum for each in earned),
        )
        return Parcel(row.paper, lease, row.dated, row.tries, row.registration, book, score)

    def is_latest(self, parcel: Parcel) -> bool:
        query = select(outbox.c.paper).where(outbox.c.paper == parcel.paper, outbox.c.dated == parcel.dated)
        return bool(self._database.rows(query))

    def settle(self, parcel: Parcel, delivery: Delivery) -> None:
        """End the lease. A score that has replaced this one meanwhile goes on waiting."""
        wait = max(min(2 ** min(parcel.tries, 20), LONGEST_WAIT), delivery.retry_after or 0)
        leased = outbox.update().where(outbox.c.paper == parcel.paper, outbox.c.lease == parcel.lease)
        record = leased.where(outbox.c.dated == parcel.dated).values(
            state=delivery.outcome.value,
            message=delivery.message,
            tries=parcel.tries + 1,
            next_try=time.time() + wait,
        )
        with self._database.writing() as connection:
            connection.execute(record)
            if delivery.outcome is Outcome.DELIVERED:
                connection.execute(leased.values(submitted=True))
            connection.execute(leased.values(lease="", leased_until=0))

    def of_class(self, assignment: Assignment) -> dict[str, Delivery]:
        """By paper. A score that has not been tried yet is a RETRY with no message."""
        query = select(outbox).join(papers).where(papers.c.assignment == assignment.id)
        return {row.paper: Delivery(Outcome(row.state), row.message) for row in self._database.rows(query)}

    def send_again(self, assignment: Assignment, overruled: str | None = None) -> None:
        """Queue afresh each score not known to have arrived; or one student's, over a teacher's mark."""
        stuck = [papers.c.assignment == assignment.id, outbox.c.state != Outcome.DELIVERED.value]
        if overruled is not None:
            stuck.append(papers.c.student == overruled)
        query = (
            select(papers.c.id, papers.c.best, outbox.c.overrules)
            .join(outbox)
            .where(*stuck)
            .order_by(papers.c.id)
        )
        with self._database.writing() as connection:
            for row in connection.execute(query.with_for_update(of=papers)).all():
                enqueue(connection, row.id, row.best, row.overrules or overruled is not None)
