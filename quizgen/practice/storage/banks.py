"""Banks as they were when a problem was drawn, so that editing a template changes no stored problem."""

from __future__ import annotations

import functools
import hashlib
import weakref

from sqlalchemy import select

from quizgen.exams.bank import Bank
from quizgen.exams.record import StoredBank
from quizgen.practice.storage import tables
from quizgen.practice.storage.database import Database

_OLD_BANKS_IN_MEMORY = 64


class BankStore:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._digests: weakref.WeakKeyDictionary[Bank, str] = weakref.WeakKeyDictionary()
        self._in_use: weakref.WeakValueDictionary[str, Bank] = weakref.WeakValueDictionary()
        self._recall = functools.lru_cache(_OLD_BANKS_IN_MEMORY)(self._load)

    def keep(self, bank: Bank) -> str:
        """Store a bank if it is new, and return its digest. Call it outside any transaction."""
        if bank not in self._digests:
            content = StoredBank.of(bank).model_dump_json()
            digest = hashlib.sha256(content.encode()).hexdigest()
            self._database.insert_once(tables.banks, digest=digest, content=content)
            self._in_use[digest] = bank
            self._digests[bank] = digest
        return self._digests[bank]

    def bank(self, digest: str) -> Bank:
        return self._in_use.get(digest) or self._recall(digest)

    def _load(self, digest: str) -> Bank:
        (row,) = self._database.rows(select(tables.banks).where(tables.banks.c.digest == digest))
        return StoredBank.model_validate_json(row.content).load()
