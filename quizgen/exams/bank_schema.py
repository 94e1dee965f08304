"""The keys of a bank file. Their docstrings become the JSON Schema's descriptions."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, SkipValidation

from quizgen.hydraulics.tables import TABLES
from quizgen.problems.document import Scalar, Spec
from quizgen.problems.schema import MarkingSpec, Text

ATTACHMENTS = ("formula-sheet", "moody-chart", *TABLES)
MAX_QUESTIONS = 100

_Line = Annotated[Scalar, Field(max_length=200)]
_LOWER_CASE = BeforeValidator(lambda value: value.lower() if isinstance(value, str) else value)


class QuestionSpec(Spec):
    """One template, or a pool to pick from."""

    shorthand = "template"
    template: str | None = None
    """A built-in id, or a path from this file."""
    pick: int | None = Field(None, ge=1)
    """How many of the pool's templates each student gets. The default is 1."""
    pool: list[str] | None = Field(None, alias="from", min_length=1, max_length=MAX_QUESTIONS)
    """The pool: built-in ids, or paths from this file."""
    points: float | None = Field(None, gt=0, le=10_000)
    """For each problem, shared among its parts by their weights. The default is the sum of those."""
    work_space: Scalar | None = None
    """Overrides the bank's."""
    section: _Line = ""
    """The heading of a section that starts with this question. Shuffling keeps within each section."""
    grading: MarkingSpec = MarkingSpec()
    """Overrides both the bank's settings and the parts' own."""


class BankSpec(Spec):
    """A quizgen bank: an exam, a homework or a practice set."""

    title: _Line = ""
    course: _Line = ""
    date: _Line = ""
    """Printed as written."""
    instructions: Text = ""
    """Markdown with $maths$, printed before the first problem."""
    language: _Line = "en"
    """A tag such as de or pt-BR. It sets quizgen's own words wherever a student reads them."""
    paper: Annotated[Literal["a4", "letter"], _LOWER_CASE] = "a4"
    logo: _Line = ""
    """A PNG, JPEG or SVG file in this file's folder, printed over the title."""
    cover: bool = False
    """Whether a paper starts with a page of its own for the name, the instructions and a table for marks."""
    one_sided: bool = False
    """Whether print.pdf is for printing on one side, and so has no blank pages."""
    large_print: bool = False
    """Whether every paper and solution is in 18-point type."""
    work_space: Scalar = "5 cm"
    """The least height left blank for working on each problem, up to 20 cm."""
    shuffle: bool = False
    """Whether each student gets the problems in another order."""
    scan_marks: bool = True
    """Whether pages carry the codes and corner marks that `quizgen scan` needs."""
    attach: list[str] = Field([], json_schema_extra={"items": {"enum": [*ATTACHMENTS]}})
    """Reference pages to print after the problems."""
    grading: MarkingSpec = MarkingSpec()
    """For every part that does not say otherwise."""
    questions: list[SkipValidation[QuestionSpec]] = Field(min_length=1, max_length=MAX_QUESTIONS)
