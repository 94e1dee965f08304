"""The keys of a template file. Their docstrings become the JSON Schema's descriptions."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field, SkipValidation

from quizgen.figures.schematic import MAX_ELEMENTS, Element
from quizgen.problems.document import FROM_PERCENT, Scalar, Spec

MAX_EQUATIONS = 60
MAX_GIVENS = 100
MAX_OPTIONS = 12
MAX_PARTS = 26
MAX_ROWS = 30
MAX_TEXT = 10_000

Text = Annotated[str, Field(max_length=MAX_TEXT)]
Symbol = Annotated[str, Field(min_length=1, max_length=100)]
Label = Annotated[str, Field(max_length=200)]
Credit = Annotated[float, Field(ge=0, le=1), FROM_PERCENT]
Points = Annotated[float, Field(ge=0, le=10_000)]
Figures = Annotated[int, Field(ge=1, le=12)]


class ColumnSpec(Spec):
    """One column of a data table."""

    values: list[Scalar] | None = Field(None, min_length=1, max_length=MAX_ROWS)
    """Each row's number, or its formula in the givens."""
    formula: Scalar | None = None
    """One formula for every row, in the givens and the table's other columns."""
    table: str | None = None
    """A built-in table to copy a column from."""
    column: str | None = None
    """That table's column."""
    only: list[Scalar] | None = Field(None, min_length=1)
    """The names of that table's rows to copy. The default is all of them."""
    unit: Scalar | None = None
    """Leave it out for a pure number."""
    figures: Figures | None = None
    """The significant figures to which a formula's value is rounded."""
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""


class GivenSpec(Spec):
    """A constant, a stepped range, choices, rows that are drawn together, a formula, or a data table."""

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
    formula: Scalar | None = None
    """Works this given out from others. It is printed rounded, and used as printed."""
    figures: Figures | None = None
    """The significant figures to which the formula's value is rounded. The default is up to 4."""
    data: dict[str, ColumnSpec] | None = Field(None, min_length=1, max_length=8)
    """The columns of a table that the paper prints whole, for interpolate and next_size."""


class EquationSpec(Spec):
    """A law that holds between the givens and the unknowns."""

    shorthand = "law"
    law: str
    """The equation, in any arrangement."""
    say: Text = ""
    """A sentence that introduces it in the worked solution."""
    units: dict[str, Scalar] = {}
    """For an empirical formula, the unit in which it takes each name's number."""
    full: str | None = None
    """The general equation that the law is reduced from, to show first in the worked solution."""
    strike: list[str] = Field([], max_length=20)
    """Terms with any of these in them are struck out of the full equation, or else out of the law."""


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


class AxisSpec(Spec):
    name: str | None = None
    """The variable that the curves' formulas are in. Only one axis has a name."""
    start: Scalar | None = Field(None, alias="from")
    """A number in the axis's unit, or a formula. The default is zero, or below it if need be."""
    to: Scalar | None = None
    """A number in the axis's unit, or a formula. By default the axis holds all that is plotted."""
    unit: Scalar | None = None
    """Leave it out for a pure number."""
    label: Label = ""
    """Printed beside the axis, before its unit."""
    log: bool = False
    """Whether the scale is logarithmic."""


class CurveSpec(Spec):
    formula: Scalar | None = None
    """The value on one axis, in terms of the other axis's name."""
    points: list[tuple[Scalar, Scalar]] | None = Field(None, min_length=1, max_length=40)
    """[x, y] pairs to join, as numbers or formulas. A pair of a data table's columns stands for its rows."""
    label: Label = ""
    style: Literal["solid", "dashed", "thin", "dots"] = "solid"
    """'dots' marks the points without joining them."""


class MarkSpec(Spec):
    at: tuple[Scalar, Scalar]
    """[x, y], as numbers or formulas."""
    label: Label = ""


class PlotSpec(Spec):
    """A graph of the variant's own numbers."""

    x: AxisSpec = AxisSpec()
    y: AxisSpec = AxisSpec()
    curves: list[CurveSpec] = Field(min_length=1, max_length=8)
    marks: list[MarkSpec] = Field([], max_length=8)
    """Points to pick out, with a line to each axis."""


class MoodySpec(Spec):
    """A small Moody chart with one point marked. Each key is a formula."""

    Re: Scalar
    f: Scalar
    roughness: Scalar = "0"
    """The relative roughness, whose curve is drawn boldly."""


class FigureSpec(Spec):
    shorthand = "file"
    alt: Text = ""
    """What the figure shows, for those who cannot see it."""
    file: str | None = None
    """An SVG, PNG or JPEG in the template's folder or below it."""
    draw: list[Element] | None = Field(None, min_length=1, max_length=MAX_ELEMENTS)
    """A schematic, as a list of elements."""
    plot: PlotSpec | None = None
    """A graph of the variant's own numbers."""
    moody: MoodySpec | None = None
    """A Moody chart with one point marked."""


class VariableSpec(Spec):
    start: Scalar = Field(alias="from")
    to: Scalar
    unit: Scalar | None = None
    symbol: Symbol | None = None
    """LaTeX, if the name does not typeset well."""


class OptionSpec(Spec):
    """One option of a multiple-choice part."""

    shorthand = "text"
    text: Annotated[str, Field(max_length=1000)]
    """Markdown with $maths$. {{ V }} prints a given, or an unknown to four figures."""
    right: Scalar = "false"
    """true, or the condition under which it is right."""
    say: Text = ""
    """What a student who chooses it is told. The worked solution prints it too."""
    last: bool | None = None
    """Keeps it at the end when the rest are shuffled. That is the default for "None of the above"."""


class PartSpec(MarkingSpec):
    """A number to find; with 'options' or 'choices', one to pick; with 'formula', an expression to derive."""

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
    options: SkipValidation[list[OptionSpec] | int | None] = None
    """Lettered options, shuffled for each student. For a number, how many to make up."""
    select: Literal["one", "all"] = "one"
    """Whether one of the options is right, or all that apply must be chosen."""
    choices: dict[str, str] | None = Field(None, min_length=2, max_length=MAX_OPTIONS)
    """Words of which the student writes one, each with the condition under which it is right."""
    formula: Scalar | None = None
    """The expression that a symbolic answer must be equivalent to."""
    variables: dict[str, VariableSpec] = Field({}, max_length=12)
    """Names in the formula that are not in the problem, each with the range over which it is compared."""
    solution_figure: SkipValidation[FigureSpec | None] = None
    """A figure for the part's worked solution, which may show unknowns."""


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
