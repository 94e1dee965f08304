"""Decide whose paper is whose from an email, which is all that Gradescope says of a student."""

from __future__ import annotations

import re
from collections.abc import Sequence

from quizgen.exams.roster import Student
from quizgen.problems.randomness import digest

_EMAIL = re.compile(r"[^\s@<>:,;]+@[^\s@<>:,;]+")


def emails_of(student: Student) -> list[str]:
    """
    >>> emails_of(Student("S1", "", ("s1", "Sample <Sample@uni.example>")))
    ['sample@uni.example']
    """
    found = (email for known in (student.id, *student.aliases) for email in _EMAIL.findall(known.casefold()))
    return list(dict.fromkeys(found))


class Seating:
    """With a roster, each email has its own paper. Without one, the seed and the email draw one by lot."""

    def __init__(self, students: Sequence[Student], seed: str) -> None:
        self._seed, self._count = seed, len(students)
        self._places = {email: i for i, student in enumerate(students) for email in emails_of(student)}

    @property
    def has_roster(self) -> bool:
        return bool(self._places)

    def place(self, email: str) -> int | None:
        """The index of this email's paper, if it has one."""
        email = email.strip().casefold()
        if self.has_roster or not email:
            return self._places.get(email)
        return int.from_bytes(digest(self._seed, "gradescope", email), "big") % self._count
