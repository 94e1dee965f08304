"""What all requests share. None of it is state that another process would need."""

from __future__ import annotations

import hmac
import secrets
from typing import Annotated

from fastapi import Depends, Request

from quizgen.errors import Fault
from quizgen.practice.course import open_course
from quizgen.practice.storage.attempts import Attempts
from quizgen.practice.storage.banks import BankStore
from quizgen.practice.storage.database import open_database
from quizgen.web.limits import Limiter, Rate
from quizgen.web.problem_views import problem_view, solution_view
from quizgen.web.settings import Settings
from quizgen.workflows.build import bank_warnings


class Site:
    def __init__(self, settings: Settings) -> None:
        """Loads the banks and opens the database. Raises QuizgenError."""
        self.settings = settings
        self.course = open_course(settings.banks)
        self.database = open_database(settings.database)
        self.bank_store = BankStore(self.database)
        self.attempts = Attempts(self.database, self.bank_store)
        self.limiter = Limiter()
        self._key = self.database.secret("signing", lambda: secrets.token_hex(32)).encode()

    def rehearse(self) -> list[Fault]:
        """Show each problem once, so that a fault meets the instructor now rather than a student later."""
        for exercise in self.course.exercises.values():
            problem = exercise.draw()
            problem_view(problem, {}, None)
            solution_view(problem)
        return [warning for bank in self.course.banks for warning in bank_warnings(bank)]

    def sign(self, purpose: str, text: str) -> str:
        """64 characters that only this site can work out, and that are good for one purpose only."""
        return hmac.new(self._key, f"{purpose}:{text}".encode(), "sha256").hexdigest()

    def spend(self, rate: Rate, request: Request, browser: str = "") -> None:
        self.limiter.spend(rate, request.client.host if request.client else "", browser)


async def _site(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


TheSite = Annotated[Site, Depends(_site)]
