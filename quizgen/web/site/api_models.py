"""The JSON that the API takes and gives. Its docstrings are the OpenAPI descriptions."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field

from quizgen.exams.exam import Item, Problem
from quizgen.grading.verdict import Status
from quizgen.language import say
from quizgen.practice.course import Exercise
from quizgen.practice.marks import Marks
from quizgen.practice.storage.attempts import Attempt
from quizgen.practice.wording import answer_hint
from quizgen.problems.givens import Given as GivenValue
from quizgen.problems.plain_text import statement
from quizgen.problems.template import ChoicePart, LetteredPart, NumericPart
from quizgen.render.media import MathML
from quizgen.render.problem_html import Pieces
from quizgen.web.limits import MAX_ANSWER_LENGTH


class _Model(BaseModel):
    model_config = ConfigDict(frozen=True, use_attribute_docstrings=True)


class Refusal(_Model):
    detail: str
    """What was wrong, in words."""


class TemplateEntry(_Model):
    id: str
    title: str
    topic: str
    """Its first tag."""
    tags: list[str]

    @classmethod
    def of(cls, exercise: Exercise) -> TemplateEntry:
        template = exercise.template
        return cls(id=exercise.id, title=exercise.title, topic=exercise.topic, tags=list(template.tags))


class Choice(_Model, extra="forbid"):
    template: str = Field(max_length=300, examples=["pump-head"])
    """A template's id."""


class Given(_Model):
    value: float | str
    unit: str
    """Empty for a pure number or a word."""

    @classmethod
    def of(cls, given: GivenValue) -> Given:
        return (
            cls(value=given, unit="")
            if isinstance(given, str)
            else cls(value=given.value, unit=given.unit.text)
        )


class Part(_Model):
    id: str
    """Its letter: a, b, c and so on."""
    kind: Literal["number", "choice", "formula"]
    prompt: str
    """Plain text."""
    hint: str
    """How to write the answer."""
    options: list[str]
    """Empty except for a choice."""
    letters: list[str]
    """The letter of each option, if the answer is given in letters: `B`, or `A, C`."""
    select: Literal["one", "all"]
    """Whether all the options that apply must be chosen."""
    points: float

    @classmethod
    def of(cls, item: Item, problem: Problem) -> Part:
        part = item.part
        variant = problem.variant
        lettered = variant.options(part) if isinstance(part, LetteredPart) else ()
        choices = part.options if isinstance(part, ChoicePart) else ()
        options = [*map(say, (*map(variant.tell_option, lettered), *map(variant.tell_choice, choices)))]
        return cls(
            id=item.letter,
            kind="number" if isinstance(part, NumericPart) else "choice" if options else "formula",
            prompt=variant.said(part.prompt),
            hint=answer_hint(item, problem.variant),
            options=options,
            letters=[option.letter for option in lettered],
            select="all" if part.takes_many else "one",
            points=item.points,
        )


class Variant(_Model):
    id: str
    """Keep it, to have answers marked. It stays good after the template is edited."""
    template: str
    title: str
    text: str
    """The title, the statement and the figure's description, as plain text."""
    html: str
    """The statement with MathML and its figure. It needs no other file."""
    given: dict[str, Given]
    """The values that the statement, the figure and the prompts show."""
    parts: list[Part]

    @classmethod
    def of(cls, attempt: Attempt) -> Variant:
        problem, variant = attempt.problem, attempt.problem.variant
        return cls(
            id=attempt.id,
            template=attempt.exercise,
            title=variant.template.heading,
            text=statement(variant),
            html=str(Pieces(variant, MathML()).statement()),
            given={
                name: Given.of(v) for name, v in variant.givens.items() if name in variant.template.printed
            },
            parts=[Part.of(item, problem) for item in problem.items],
        )


class Answers(_Model, extra="forbid"):
    answers: dict[str, Annotated[str, Field(max_length=MAX_ANSWER_LENGTH)]] = Field(
        examples=[{"a": "32.2 m", "b": "12.6 kW"}]
    )
    """What the student typed, by part id. A part that is left out is blank."""


class PartGrade(_Model):
    id: str
    status: Status
    """correct, partial, incorrect, blank, or unreadable, which is not wrong: ask for it again."""
    score: float
    """From 0 to 1."""
    points: float
    message: str
    """For the student."""
    read_as: str
    """The answer as it was understood."""
    follow_through: bool
    """If true, the score is for following on from an earlier answer, and the answer itself is not right."""


class Grades(_Model):
    points: float
    max_points: float
    parts: list[PartGrade]

    @classmethod
    def of(cls, problem: Problem, marks: Marks) -> Grades:
        parts = [
            PartGrade(
                id=item.letter,
                status=verdict.status,
                score=verdict.score,
                points=verdict.score * item.points,
                message=say(verdict.message),
                read_as=say(verdict.read_as),
                follow_through=verdict.is_followed,
            )
            for item in problem.items
            for verdict in [marks.verdicts[item.label]]
        ]
        return cls(points=marks.points(problem), max_points=problem.points, parts=parts)
