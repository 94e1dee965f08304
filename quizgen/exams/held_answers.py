"""answers.json: every row and paper that has been handed in, with where it came from."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault
from quizgen.exams.responses.submissions import Entry, Notice, NoticeKind, Submission
from quizgen.exams.stored import ANSWERS, Stored, read_stored, stored_bytes

FORMAT = 2


@dataclass(frozen=True)
class Held:
    """The entries in the order in which they came, and what was wrong with the files that they came in."""

    entries: tuple[Entry, ...] = ()
    notices: tuple[Notice, ...] = ()

    def with_scans(self, entries: Iterable[Entry]) -> Held:
        """With these in place of all the scanned entries."""
        return Held(
            (*(entry for entry in self.entries if not entry.submission.scanned), *entries), self.notices
        )

    def adding(self, entries: Sequence[Entry], notices: Sequence[Notice]) -> Held:
        """A file that is read again replaces its notices, and any row whose parts it all answers anew."""
        files = {entry.submission.file for entry in entries} | {notice.fault.file for notice in notices}
        anew: dict[tuple[str, ...], set[str]] = {}
        for entry in entries:
            anew.setdefault(_origin(entry), set()).update(entry.submission.filled)
        kept = (
            e for e in self.entries if _origin(e) not in anew or e.submission.filled.keys() - anew[_origin(e)]
        )
        return Held((*kept, *entries), (*(n for n in self.notices if n.fault.file not in files), *notices))


def _origin(entry: Entry) -> tuple[str, ...]:
    return entry.submission.file, entry.submission.student, entry.sitting


class _SubmissionOfFormat1(Stored):
    answers: dict[str, str]
    stored_as_numbers: list[str]


class _StoredNotice(Stored):
    kind: NoticeKind
    student: str
    fault: Fault | None = None
    text: str = ""
    """Format 1 has the fault as text."""


class _StoredAnswers(Stored):
    format: int
    entries: tuple[Entry, ...] = ()
    students: dict[str, _SubmissionOfFormat1] | None = None
    notices: tuple[_StoredNotice, ...]


def answers_bytes(held: Held) -> bytes:
    notices = tuple(_StoredNotice(kind=n.kind, student=n.student, fault=n.fault) for n in held.notices)
    return stored_bytes(_StoredAnswers(format=FORMAT, entries=held.entries, notices=notices), terse=True)


def read_answers(folder: Path) -> Held:
    if not (folder / ANSWERS).exists():
        return Held()
    stored = read_stored(folder / ANSWERS, _StoredAnswers, FORMAT, "Delete it, and grade the files again.")
    migrated = (
        Entry(Submission(student, s.answers, ANSWERS, stored_as_numbers=frozenset(s.stored_as_numbers)))
        for student, s in (stored.students or {}).items()
    )
    # Format 1 kept these notices too, which now follow from the entries.
    notices = (
        n
        for n in stored.notices
        if not n.text.endswith("read, and so no score") and "counts as blank" not in n.text
    )
    return Held(
        (*migrated, *stored.entries),
        tuple(Notice(n.kind, n.student, n.fault or Fault(n.text)) for n in notices),
    )
