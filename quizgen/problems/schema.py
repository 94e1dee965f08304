"""The keys of a template file. Their docstrings become the JSON Schema's descriptions."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, SkipValidation

from quizgen.figures.schematic import MAX_ELEMENTS, Element
from quizgen.problems.document import FROM_PERCENT, Scalar, Spec

MAX_EQUATIONS = 60
MAX_GIVENS = 100
MAX_PARTS = 26
MAX_TEXT = 10_000

Text = Annotated[str, Field(max_length=MAX_TEXT)]
Symbol = Annotated[str, Field(min_length=1, max_length=100)]
Credit = Annotated[float, Field(ge=0, le=1), FROM_PERCENT]
Points = Annotated[float, Field(ge=0, le=10_000)]


class GivenSpec(Spec):
    """A constant, a stepped range, choices, or rows of values that are drawn together."""

    shorthand = "value"
    value: Scalar | None = None
    """A constant, such as 9.81 m/s^2."""
    start: Scalar | None = Field(None, alias="from")
    """The first value of a range."""
    to: Scalar | None = None
    """The last value of a range."""
    step: Scalar | None = None
    """The gap between a range's values. It sets how many decimals are printed."""
    choices: list[Scalar] | None = Field(None, min_length=1)
    """The values to choose from."""
    unit: Scalar | None = None
    """Leave it out for a pure number."""
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""
    rows: list[dict[str, Scalar]] | None = Field(None, min_length=1)
    """Each column becomes a given. The column 'name' is printed for this given's own name."""
    table: str | None = None
    """A built-in table to draw a row from."""
    columns: dict[str, str] | None = None
    """For each given to take from the table, its column."""
    only: list[Scalar] | None = Field(None, min_length=1)
    """The names of the table's rows to draw from. The default is all of them."""
    symbols: dict[str, Symbol] = {}
    """LaTeX for the givens that come from rows or a table."""


class EquationSpec(Spec):
    """A law that holds between the givens and the unknowns."""

    shorthand = "law"
    law: str
    """The equation, in any arrangement."""
    say: Text = ""
    """A sentence that introduces it in the worked solution."""


class UnknownSpec(Spec):
    unit: Scalar | None = None
    """The unit of min, max and guess, and of the value in worked solutions."""
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""
    min: Scalar | None = None
    """Roots below this are not taken."""
    max: Scalar | None = None
    """Roots above this are not taken."""
    guess: Scalar | None = None
    """A place to start a numerical search. It never chooses between roots."""


class BandSpec(Spec):
    within: Scalar
    """A wider tolerance."""
    credit: Credit
    """The share of the points for an answer within it."""


class MarkingSpec(Spec):
    tolerance: Scalar | None = None
    """Relative (2%) or absolute (0.05 m), and inclusive. The default is 1%."""
    bands: list[BandSpec] | None = Field(None, max_length=10)
    """Partial credit outside the tolerance."""
    significant_figures: int | None = Field(None, ge=1, le=12)
    """How many significant figures the answer must show."""
    figures_credit: Credit | None = None
    """The share for a right value with other significant figures. The default is 0.5."""
    units: Literal["required", "optional"] | None = None
    """If optional, a bare number is read in the part's unit."""
    no_unit_credit: Credit | None = None
    """The share for a right number whose required unit is left off. The default is 0.5."""
    decimal_mark: Literal["point", "comma"] | None = None
    """How 1,500 is read. A bank's also sets how numbers are printed."""
    whole_turns: Literal["matter", "ignored"] | None = None
    """Whether an angle 360° from the key is wrong, or right. If this is left out, a person is asked."""
    follow_through: Credit | None = None
    """The share for an answer that is right given the student's earlier answers. The default is 1."""


class VariableSpec(Spec):
    start: Scalar = Field(alias="from")
    to: Scalar
    unit: Scalar | None = None
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""


class PartSpec(MarkingSpec):
    """A number to find; with 'choices', an option to pick; with 'formula', an expression to derive."""

    shorthand = "prompt"
    prompt: Text = ""
    """What the student is asked."""
    unit: Scalar | None = None
    """The unit of the key. Leave it out for a pure number."""
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""
    points: Points = 1
    """The part's weight."""
    say: Text = ""
    """A remark that closes the part's worked solution."""
    choices: dict[str, str] | None = Field(None, min_length=2, max_length=12)
    """Each option, with the condition under which it is the right one."""
    formula: Scalar | None = None
    """The expression that a symbolic answer must be equivalent to."""
    variables: dict[str, VariableSpec] = Field({}, max_length=12)
    """Names in the formula that are not in the problem, each with the range over which it is compared."""


class MistakeSpec(Spec):
    replace: dict[str, str] = Field(min_length=1)
    """For an equation's name (or its number, counting from 1), what the student uses instead."""
    say: Text
    """What the student is told."""
    credit: Credit = 0
    """The share of the points for an answer that the mistake leads to."""


class ExampleSpec(Spec):
    given: dict[str, Scalar] = {}
    """A value for each given that varies."""
    expect: dict[str, Scalar] = Field(min_length=1)
    """Values worked out apart from quizgen."""


class FigureSpec(Spec):
    shorthand = "file"
    alt: Text = ""
    """What the figure shows, for those who cannot see it."""
    file: str | None = None
    """An SVG, PNG or JPEG in the template's folder or below it."""
    draw: list[Element] | None = Field(None, min_length=1, max_length=MAX_ELEMENTS)
    """A schematic, as a list of elements."""


class TemplateSpec(Spec):
    """A quizgen problem template."""

    # Entries are validated one at a time as they are read, so a bad one does not hide the others' faults.
    title: Annotated[Scalar, Field(max_length=200)] = ""
    """Printed above the problem."""
    tags: list[Scalar] = []
    """Words to find the template by. The first is its topic."""
    text: Text
    """The story, in Markdown with $maths$. {{ D }} prints the given D with its unit."""
    figure: SkipValidation[FigureSpec | None] = None
    given: dict[str, SkipValidation[GivenSpec]] = Field({}, max_length=MAX_GIVENS)
    """What the student is told."""
    equations: SkipValidation[list[EquationSpec] | dict[str, EquationSpec]] = []
    """The laws, in any order: a list, or a mapping when they need names."""
    unknowns: dict[str, SkipValidation[UnknownSpec]] = Field({}, max_length=MAX_EQUATIONS)
    """Settings for any name in the equations that is not given."""
    require: list[str] = Field([], max_length=MAX_EQUATIONS)
    """Conditions that every variant must meet."""
    ask: dict[str, SkipValidation[PartSpec]] = Field(min_length=1, max_length=MAX_PARTS)
    """The parts, in order."""
    mistakes: list[SkipValidation[MistakeSpec]] = Field([], max_length=20)
    """Wrong laws that students use, to recognise in their answers."""
    examples: list[SkipValidation[ExampleSpec]] = Field([], max_length=50)
    """Reference values that `quizgen check` compares with."""
