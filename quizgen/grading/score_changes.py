"""Whose scores differ between two copies of grades.csv: the one last written, and the next."""

from __future__ import annotations

import re
from dataclasses import dataclass

from quizgen.exams.roster import Student
from quizgen.spreadsheets.tables import parse_tables

_WATCHED = re.compile(r"\d+[a-z]|adjustment")


@dataclass(frozen=True)
class ScoreChange:
    student: Student
    before: str
    after: str
    """Each is a score, with its maximum if that changed too."""
    parts: tuple[str, ...]
    """Each like `1a: 1 → 0`."""


def score_changes(before: bytes, after: bytes) -> list[ScoreChange]:
    """A first score is no change."""
    new, changes = _by_student(after), []
    for id, old in _by_student(before).items():
        now = new.get(id, {})
        parts = tuple(
            f"{name}: {old.get(name) or '–'} → {now.get(name) or '–'}"
            for name in {**old, **now}
            if _WATCHED.fullmatch(name) and now.get("score") and old.get(name, "") != now.get(name, "")
        )
        rescaled = now.get("max_score", old["max_score"]) != old["max_score"]
        scores = [
            row["score"] + f"/{row['max_score']}" * rescaled if row.get("score") else "no score"
            for row in (old, now)
        ]
        if old["score"] and (parts or scores[0] != scores[1]):
            changes.append(ScoreChange(Student(id, old["name"]), scores[0], scores[1], parts))
    return changes


def _by_student(grades: bytes) -> dict[str, dict[str, str]]:
    header, *rows = parse_tables(grades, "grades.csv")[0].rows
    return {row.text(0): {name: row.text(n) for n, name in enumerate(header.texts())} for row in rows}
