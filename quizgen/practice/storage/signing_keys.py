"""The tool's LTI key, and the one that is to follow it. Every process sees a rotation at once."""

from __future__ import annotations

import functools
import math
import time
from collections.abc import Mapping
from typing import Any

from sqlalchemy import select

from quizgen.lti.keys import ToolKey
from quizgen.practice.storage.database import Database
from quizgen.practice.storage.tables import secrets

OVERLAP_SECONDS = 86_400
"""How long a key is published before it signs, and after. Platforms keep a key set for a while."""

_KEY = "lti-key"
# Its value is the time from which it signs, a space, and the key.
_NEXT = "lti-next-key"

_loaded = functools.lru_cache(8)(ToolKey.from_pem)


class SigningKeys:
    def __init__(self, database: Database) -> None:
        self._database = database
        database.secret(_KEY, lambda: ToolKey.generate().private_pem())

    def current(self) -> ToolKey:
        old, new, starts = self._read()
        return new if time.time() >= starts else old

    def sign(self, claims: Mapping[str, Any]) -> str:
        return self.current().sign(claims)

    def jwks(self) -> dict[str, list[dict[str, str]]]:
        old, new, starts = self._read()
        published = [new] if time.time() > starts + OVERLAP_SECONDS else dict.fromkeys([old, new])
        return {"keys": [jwk for key in published for jwk in key.jwks()["keys"]]}

    def rotate(self, *, at_once: bool = False) -> None:
        """`at_once` also withdraws the old key, as is needed if it has leaked."""
        new = ToolKey.generate().private_pem()
        signing = new if at_once else self.current().private_pem()
        with self._database.writing() as connection:
            connection.execute(secrets.update().where(secrets.c.name == _KEY).values(value=signing))
            connection.execute(secrets.delete().where(secrets.c.name == _NEXT))
            if not at_once:
                starts = time.time() + OVERLAP_SECONDS
                connection.execute(secrets.insert().values(name=_NEXT, value=f"{starts} {new}"))

    def _read(self) -> tuple[ToolKey, ToolKey, float]:
        rows = self._database.rows(select(secrets).where(secrets.c.name.in_([_KEY, _NEXT])))
        held = {row.name: row.value for row in rows}
        starts, _, pem = held.get(_NEXT, f"{math.inf} {held[_KEY]}").partition(" ")
        return _loaded(held[_KEY]), _loaded(pem), float(starts)
