"""The export formats. Each has a module here with a `format_for`, imported only when it is used."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, BinaryIO

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed

if TYPE_CHECKING:
    from quizgen.exams.bank import Bank
    from quizgen.exams.exam import Exam
    from quizgen.exams.roster import Student

NAMES = (
    "moodle-quiz",
    "moodle-quiz-mysql",
    "moodle",
    "moodle-mysql",
    "canvas",
    "qti21",
    "blackboard",
    "gradescope",
)
MYSQL = "-mysql"
"""Ends the name of a Moodle format for MySQL or MariaDB, which cannot hold some pairs of unit spellings."""
USUAL_VARIANTS = 30


@dataclass(frozen=True)
class Format:
    deal: Callable[[Bank, Sequence[Student], str], tuple[Exam, list[Fault]]]
    """From a bank, students and a seed: the exam to record, and remarks on how it departs from the bank."""
    write: Callable[[Exam, BinaryIO], None]
    """The same exam must give the same bytes."""
    losses: Callable[[Exam], list[Fault]]
    """What the target cannot express, once for each kind."""
    steps: Callable[[Exam], str]
    """What the instructor does with the file."""
    noun: str = "question"
    """What each of the exam's offers is."""
    vet_roster: Callable[[Sequence[Student], str], list[Fault]] | None = None
    """Refuses a roster's students, or warns of some. None if the format takes no roster."""
    upsets: Callable[[Exam, Exam], str] | None = None
    """Why an export that only adds to an earlier one would still change what students were given, if so."""


def format_named(name: str) -> Format:
    if (target := name.lower()) not in NAMES:
        fix = did_you_mean(name, NAMES) or f"Choose from {listed(NAMES)}."
        raise QuizgenError(Fault(f"there is no format called '{excerpt(name)}'", fix=fix))
    module = importlib.import_module(f"{__package__}.{target.removesuffix(MYSQL).replace('-', '_')}")
    format: Format = module.format_for(target)
    return format
