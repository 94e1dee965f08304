"""The LMSs that may launch the tool, invitations to become one, and logins that are under way."""

from __future__ import annotations

import dataclasses
import hashlib
import secrets
import time
from dataclasses import dataclass

from sqlalchemy import ColumnElement, select

from quizgen.lti.login import PendingLogin
from quizgen.lti.messages import LtiError
from quizgen.lti.registration import Registration
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.tables import deployments, invitations, logins, registrations

INVITATION_DAYS = 7

_ADDRESSES = ("auth_url", "keys_url", "token_url", "token_audience")


@dataclass(frozen=True)
class Platform:
    id: int
    registration: Registration
    waiting: tuple[str, ...]
    """Deployments that have tried to launch, and are not approved."""


class Platforms:
    """Also the `Store` that the LTI protocol asks for."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def listed(self, *conditions: ColumnElement[bool]) -> list[Platform]:
        query = select(registrations).where(registrations.c.active, *conditions).order_by(registrations.c.id)
        found = []
        for row in self._database.rows(query):
            own = self._database.rows(select(deployments).where(deployments.c.registration == row.id))
            registration = Registration(
                deployments=frozenset(each.id for each in own if each.approved),
                **{name: getattr(row, name) for name in ("issuer", "client_id", *_ADDRESSES)},
            )
            found.append(Platform(row.id, registration, tuple(sorted(d.id for d in own if not d.approved))))
        return found

    def find(self, id: int) -> Platform | None:
        return next(iter(self.listed(registrations.c.id == id)), None)

    def id_of(self, registration: Registration) -> int:
        ids = {"issuer": registration.issuer, "client_id": registration.client_id}
        (row,) = self._database.rows(select(registrations).filter_by(**ids))
        return int(row.id)

    def add(self, registration: Registration) -> int:
        """One that was removed comes back with its work. One that is in use is never overwritten."""
        values = {name: getattr(registration, name) for name in _ADDRESSES}
        ids = {"issuer": registration.issuer, "client_id": registration.client_id}
        self._database.insert_once(registrations, **ids, **values, active=False)
        id = self.id_of(registration)
        revive = registrations.update().where(registrations.c.id == id, ~registrations.c.active)
        with self._database.writing() as connection:
            if not connection.execute(revive.values(**values, active=True)).rowcount:
                raise LtiError(
                    f"This LMS and client id are registered already, as number {id}.",
                    "Add a deployment to it with `quizgen lti deploy`, or remove it first.",
                )
            connection.execute(deployments.delete().where(deployments.c.registration == id))
            for each in registration.deployments:
                connection.execute(deployments.insert().values(registration=id, id=each, approved=True))
        return id

    def remove(self, id: int) -> None:
        self._database.write(registrations.update().where(registrations.c.id == id).values(active=False))

    def note_deployment(self, id: int, deployment: str) -> None:
        self._database.insert_once(deployments, registration=id, id=deployment, approved=False)

    def approve(self, platform: Platform, deployment: str) -> None:
        """Raises LtiError for what cannot be a deployment's id."""
        dataclasses.replace(platform.registration, deployments=frozenset([deployment]))
        self.note_deployment(platform.id, deployment)
        this = (deployments.c.registration == platform.id, deployments.c.id == deployment)
        self._database.write(deployments.update().where(*this).values(approved=True))

    def invite(self) -> str:
        """A secret that allows one dynamic registration."""
        secret = secrets.token_hex(20)
        self.keep_invitation(secret, time.time() + INVITATION_DAYS * 86_400)
        return secret

    def keep_invitation(self, secret: str, expires: float) -> None:
        self._database.insert_once(invitations, digest=_hashed(secret), expires=expires)

    def spend_invitation(self, secret: str) -> float | None:
        """When it would have expired; None if it is not good."""
        spend = invitations.delete().where(invitations.c.digest == _hashed(secret))
        with self._database.writing() as connection:
            expires = connection.scalar(spend.returning(invitations.c.expires))
        return float(expires) if expires and expires > time.time() else None

    def registrations(self, issuer: str) -> list[Registration]:
        return [platform.registration for platform in self.listed(registrations.c.issuer == issuer)]

    def save_login(self, login: PendingLogin) -> None:
        expired = (
            select(logins.c.state).where(logins.c.expires < time.time()).with_for_update(skip_locked=True)
        )
        with self._database.writing() as connection:
            connection.execute(logins.delete().where(logins.c.state.in_(expired)))
            connection.execute(logins.insert().values(dataclasses.asdict(login)))

    def find_login(self, state: str) -> PendingLogin | None:
        row = self._database.row(select(logins).where(logins.c.state == state))
        return PendingLogin(**row._asdict()) if row else None

    def spend_login(self, state: str) -> bool:
        return self._database.write(logins.delete().where(logins.c.state == state)) == 1


def _hashed(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
