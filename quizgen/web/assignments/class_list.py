"""Who is in a class: those who have a paper, and those whom only the LMS's roster knows."""

from __future__ import annotations

import threading
import time
from dataclasses import dataclass

from quizgen.lti.launch import User
from quizgen.lti.messages import LtiError
from quizgen.lti.registration import Registration
from quizgen.lti.roles import Role
from quizgen.lti.roster import Member
from quizgen.lti.tool import Tool
from quizgen.practice.storage.assignments import Place
from quizgen.practice.storage.staff import Staff

_KEPT_SECONDS = 60


@dataclass(frozen=True)
class Roster:
    students: tuple[User, ...] = ()
    trouble: str = ""


class Rosters:
    """An LMS takes a while over a large class, so its answer is kept for a minute. So is its failure."""

    def __init__(self, tool: Tool, staff: Staff) -> None:
        self._tool, self._staff, self._lock = tool, staff, threading.Lock()
        self._kept: dict[tuple[int, str], tuple[float, list[Member] | str]] = {}

    def of(self, registration: Registration, place: Place, url: str) -> Roster:
        if not url:
            return Roster(trouble="The LMS does not share its class list with this tool.")
        now, key = time.monotonic(), (place.registration, url)
        with self._lock:
            self._kept = {name: kept for name, kept in self._kept.items() if now < kept[0]}
            kept = self._kept.get(key)
        if kept is None:
            kept = now + _KEPT_SECONDS, self._read(registration, place, url)
            with self._lock:
                self._kept[key] = kept
        if isinstance(found := kept[1], str):
            return Roster(trouble=found)
        staff = self._staff.of(place.registration, place.course)
        return Roster(tuple(m.user for m in found if m.role is Role.STUDENT and m.user.id not in staff))

    def _read(self, registration: Registration, place: Place, url: str) -> list[Member] | str:
        try:
            found = self._tool.members(registration, url)
        except LtiError as error:
            return " ".join(str(error).split())
        # Nobody is taken off the staff here: Moodle's list calls a non-editing teacher a learner.
        staff = (member.user.id for member in found if member.role not in (Role.STUDENT, Role.OTHER))
        self._staff.add(place.registration, place.course, staff)
        return found
