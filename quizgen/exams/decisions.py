"""decisions.json: what the instructor has decided, in order. Undoing marks an entry, and removes none."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import datetime
from pathlib import Path
from typing import Annotated, Literal, TypeAlias, TypeVar

from pydantic import Field

from quizgen.exams.stored import DECISIONS, Stored, read_stored, stored_bytes

FORMAT = 1

PartKey: TypeAlias = tuple[str, int, str]
"""A template's id, how many earlier questions have that template, and a part's name.

It names the same part on every paper, and still does if a corrected bank has its questions in another order.
"""


class _Decision(Stored):
    time: str = Field(default_factory=lambda: datetime.now().astimezone().isoformat(timespec="seconds"))
    note: str = ""
    """Shown to the students whom it concerns."""
    undone: bool = False


class OverrideRow(Stored):
    """A row of overrides.csv as it stood when a decision took its place. If it is edited, it counts again."""

    student: str
    label: str
    points: str
    answer: str
    note: str


class Add(_Decision):
    kind: Literal["add"] = "add"
    students: tuple[str, ...]


class Redraw(_Decision):
    """What was handed in or decided for the student's earlier paper stops counting."""

    kind: Literal["redraw"] = "redraw"
    student: str
    code: str
    replaces: tuple[OverrideRow, ...] = ()


class Sat(_Decision):
    kind: Literal["sat"] = "sat"
    student: str
    code: str
    name: str | None = None
    """Given, if only as an empty string, for a student whom an exam without a roster did not know."""


class Withdraw(_Decision):
    kind: Literal["withdraw"] = "withdraw"
    student: str


class LargePrint(_Decision):
    """Whichever paper is printed for the student is enlarged, with its solutions."""

    kind: Literal["large-print"] = "large-print"
    student: str


class Ruling(_Decision):
    """A question, or one part of it, is dropped or given to everyone."""

    kind: Literal["drop", "award"]
    question: str
    """As the bank numbered it then, such as 2b."""
    parts: tuple[PartKey, ...]


class Adjust(_Decision):
    kind: Literal["adjust"] = "adjust"
    student: str
    points: float


class Regrade(_Decision):
    """Only a mention: the correction itself is in the record, and another regrade is the way back."""

    kind: Literal["regrade"] = "regrade"
    corrections: tuple[str, ...]


class Typed(_Decision):
    """Answers that the instructor typed in, by label. An empty one takes back what was typed this way."""

    kind: Literal["type"] = "type"
    student: str
    answers: dict[str, str]


class Finding(Stored):
    """A person's whole word on one answer. A later one on the same answer replaces it."""

    student: str
    label: str
    answer: str | None = None
    """What the answer really is, perhaps empty. None leaves it as it was read."""
    points: float | None = None
    comments: tuple[int, ...] = ()
    note: str = ""
    seen: str = ""
    """The answer that was held when the person looked."""


class Review(_Decision):
    kind: Literal["review"] = "review"
    findings: tuple[Finding, ...]
    replaces: tuple[OverrideRow, ...] = ()


class Comment(_Decision):
    """A reusable remark, whose points are added to the mark. A later one with its id edits it."""

    kind: Literal["comment"] = "comment"
    id: int
    text: str
    """Empty if the comment has been deleted."""
    points: float
    part: PartKey | None = None
    """The part that it is offered for. None for every part."""


Decision: TypeAlias = (
    Add | Redraw | Sat | Withdraw | LargePrint | Ruling | Adjust | Regrade | Typed | Review | Comment
)
Kind = TypeVar("Kind", bound=_Decision)


class _StoredLog(Stored):
    format: int
    decisions: tuple[Annotated[Decision, Field(discriminator="kind")], ...]


def in_force(log: Sequence[Decision], kind: type[Kind]) -> Iterator[Kind]:
    return (decision for decision in log if isinstance(decision, kind) and not decision.undone)


def decisions_bytes(log: Sequence[Decision]) -> bytes:
    return stored_bytes(_StoredLog(format=FORMAT, decisions=tuple(log)))


def read_decisions(folder: Path) -> tuple[Decision, ...]:
    if not (folder / DECISIONS).exists():
        return ()
    fix = "Restore it from a backup, or delete it and make the amendments again."
    return read_stored(folder / DECISIONS, _StoredLog, FORMAT, fix).decisions
