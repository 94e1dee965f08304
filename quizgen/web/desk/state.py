"""One running desk. It holds only what can be made again from the folder."""

from __future__ import annotations

import secrets
import threading
from functools import lru_cache
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from quizgen.exams.bank import Bank
from quizgen.problems.randomness import fresh_seed
from quizgen.problems.template import Template
from quizgen.web.desk.catching_up import CatchingUp
from quizgen.web.desk.folder import Folder
from quizgen.web.desk.jobs import Jobs
from quizgen.web.desk.live.auditing import Auditor
from quizgen.web.desk.live.draft import Draft
from quizgen.web.desk.live.templates import Templates

_OPEN_DRAFTS = 16


class Desk:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.secret, self.token = secrets.token_hex(16), secrets.token_urlsafe(24)
        self.jobs = Jobs()
        self.catching_up = CatchingUp(self.jobs)
        self.templates = Templates(folder.find)
        self.drafting = threading.Lock()
        """Held while a draft is in use."""
        self.draft = lru_cache(_OPEN_DRAFTS)(self._draft)
        self._seed = fresh_seed()
        self._auditor: Auditor | None = None

    def _draft(self, path: Path, tab: str) -> Draft:
        """Each of the browser's tabs has its own, since each may hold other unsaved text."""
        self._auditor = self._auditor or Auditor()
        return Draft(path, self._seed, self._auditor, self.templates)

    def template(self, name: str) -> Template:
        with self.drafting:
            return self.templates.open(name, self.folder.root)

    def bank(self, name: str) -> Bank:
        with self.drafting:
            return self.templates.bank(self.folder.source(name))

    def close(self) -> None:
        self.catching_up.close()
        if self._auditor:
            self._auditor.close()


async def _the_desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


TheDesk = Annotated[Desk, Depends(_the_desk)]
