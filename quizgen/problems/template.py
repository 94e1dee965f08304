"""A template once it has been read and found sound."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from string import ascii_lowercase
from typing import TypeAlias

from quizgen.algebra.block import Block
from quizgen.algebra.conditions import Condition
from quizgen.algebra.dimensions import Dimensions
from quizgen.algebra.evaluate import Values
from quizgen.algebra.latex import symbol_for
from quizgen.algebra.law_forms import FullForm
from quizgen.algebra.plan import Plan
from quizgen.algebra.tree import Equation, Expr, Working, names_in
from quizgen.errors import Fault
from quizgen.figures.images import Image
from quizgen.figures.schematic import Element
from quizgen.problems.givens import Axis, Derived, Given
from quizgen.problems.library import in_words
from quizgen.problems.plots import Plot
from quizgen.problems.prose import Prose
from quizgen.problems.schema import MarkingSpec
from quizgen.units import Quantity, Unit


@dataclass(frozen=True)
class Source:
    """All that it takes to load a template again without its folder."""

    id: str
    text: str
    files: Mapping[str, bytes] = field(default_factory=dict)


@dataclass(frozen=True, eq=False)
class _Part:
    name: str
    prompt: Prose
    points: float
    say: Prose
    marking: MarkingSpec
    """Only what the part itself sets; see `marking_for`."""
    line: int
    solution_figure: Figure | None = field(default=None, kw_only=True)
    takes_many: bool = field(default=False, kw_only=True)
    """Whether all the options that apply must be chosen."""


@dataclass(frozen=True, eq=False)
class NumericPart(_Part):
    unit: Unit

    @property
    def needs(self) -> tuple[str, ...]:
        return (self.name,)


@dataclass(frozen=True, eq=False)
class ChoicePart(_Part):
    options: Mapping[str, Condition]

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for rule in self.options.values() for name in rule.names))

    def right_options(self, values: Values) -> list[str]:
        return [option for option, rule in self.options.items() if rule.holds(values)]


@dataclass(frozen=True)
class Option:
    text: Prose
    right: Condition | bool
    say: Prose
    is_last: bool

    def is_right(self, values: Values) -> bool:
        return self.right if isinstance(self.right, bool) else self.right.holds(values)


@dataclass(frozen=True, eq=False)
class OptionsPart(_Part):
    """Multiple choice among the author's own options."""

    options: tuple[Option, ...]

    @property
    def count(self) -> int:
        return len(self.options)

    @property
    def deciding(self) -> tuple[str, ...]:
        """The names in the options' conditions."""
        rules = (option.right for option in self.options if isinstance(option.right, Condition))
        return tuple(dict.fromkeys(name for rule in rules for name in rule.names))

    @property
    def needs(self) -> tuple[str, ...]:
        """What only a wrong option prints is no part of the working."""
        printed = (name for option in self.options if option.right for name in sorted(option.text.names))
        return tuple(dict.fromkeys((*self.deciding, *printed)))


@dataclass(frozen=True, eq=False)
class NumberOptionsPart(_Part):
    """A number that is set as multiple choice."""

    number: NumericPart
    """The same part as it would be if the answer were written."""
    count: int

    @property
    def needs(self) -> tuple[str, ...]:
        return (self.name,)


@dataclass(frozen=True, eq=False)
class SymbolicPart(_Part):
    formula: Expr
    text: str
    """The formula as the author typed it."""
    variables: Mapping[str, tuple[Quantity, Quantity]]
    """The range of each name that is not one of the problem's."""
    workings: tuple[Working, ...] = ()
    """The derivatives and integrals that the formula came from."""

    @property
    def needs(self) -> tuple[str, ...]:
        return tuple(name for name in names_in(self.formula) if name not in self.variables)


LetteredPart: TypeAlias = OptionsPart | NumberOptionsPart
Part: TypeAlias = NumericPart | ChoicePart | SymbolicPart | LetteredPart


def as_written(part: Part) -> Part:
    """A number without its options, and any other part as it is."""
    return part.number if isinstance(part, NumberOptionsPart) else part


def unit_of(part: Part) -> Unit | None:
    return written.unit if isinstance(written := as_written(part), NumericPart) else None


@dataclass(frozen=True)
class Mistake:
    plan: Plan
    """The template's plan with the wrong laws in place of the right ones."""
    say: Prose
    credit: float
    line: int

    def value_of(self, name: str, givens: Values) -> float | None:
        """What it makes of an unknown, in SI, if anything."""
        value = _only(self.plan, name).solve_loosely(givens).get(name, math.nan)
        return value if math.isfinite(value) else None


@lru_cache(maxsize=1024)
def _only(plan: Plan, name: str) -> Plan:
    return plan.only([name])


@dataclass(frozen=True)
class Example:
    given: Mapping[str, str]
    expect: Mapping[str, str]
    line: int


@dataclass(frozen=True)
class Figure:
    alt: Prose
    content: Image | tuple[Element, ...] | Plot
    labels: tuple[Prose, ...]


@dataclass(frozen=True, eq=False)
class Template:
    source: Source
    file: str
    """What to call the template in messages."""
    title: str
    tags: tuple[str, ...]
    text: Prose
    figure: Figure | None
    axes: tuple[Axis, ...]
    derived: tuple[Derived, ...]
    """The givens that follow from the drawn ones, each after those that it needs."""
    columns: Mapping[str, tuple[str, ...]]
    """For each column of a data table, the givens that are its cells."""
    plan: Plan
    explanations: Mapping[Equation, Prose]
    full_forms: Mapping[Equation, FullForm]
    requirements: tuple[Condition, ...]
    parts: tuple[Part, ...]
    mistakes: tuple[Mistake, ...]
    examples: tuple[Example, ...]
    units: Mapping[str, Unit]
    """For every given and unknown: the author's unit, or else the SI one."""
    dimensions: Dimensions
    symbols: Mapping[str, str]
    """The author's own LaTeX for some names."""
    warnings: tuple[Fault, ...]

    @property
    def id(self) -> str:
        return self.source.id

    @property
    def heading(self) -> str:
        """What to call it in a list: its title, or else its id in words."""
        return self.title or in_words(self.id)

    @cached_property
    def letters(self) -> Mapping[Part, str]:
        """Each part's letter, from a."""
        return dict(zip(self.parts, ascii_lowercase, strict=False))

    @cached_property
    def constants(self) -> Mapping[str, Given]:
        return {name: value for axis in self.axes if axis.size == 1 for name, value in axis.at(0).items()}

    @cached_property
    def lettered(self) -> tuple[LetteredPart, ...]:
        return tuple(part for part in self.parts if isinstance(part, LetteredPart))

    @cached_property
    def options(self) -> tuple[Option, ...]:
        """Those that the author wrote, of every part."""
        return tuple(
            option for part in self.parts if isinstance(part, OptionsPart) for option in part.options
        )

    @cached_property
    def texts(self) -> tuple[Prose, ...]:
        """All that the author wrote for students to read, on the paper or afterwards."""
        figures = (self.figure, *(part.solution_figure for part in self.parts))
        return (
            self.text,
            *(text for part in self.parts for text in (part.prompt, part.say)),
            *(text for option in self.options for text in (option.text, option.say)),
            *self.explanations.values(),
            *(mistake.say for mistake in self.mistakes),
            *(text for figure in figures if figure for text in (figure.alt, *figure.labels)),
        )

    @cached_property
    def combinations(self) -> int:
        """How many sets of givens there are, before `require` removes any."""
        return math.prod(axis.size for axis in self.axes)

    @cached_property
    def varying_axes(self) -> tuple[Axis, ...]:
        """Sorted by name, so that reordering the givens in the file changes no draw."""
        return tuple(sorted((axis for axis in self.axes if axis.size > 1), key=lambda axis: axis.name))

    @cached_property
    def stages(self) -> tuple[tuple[Block | None, tuple[Condition, ...]], ...]:
        """The plan's steps, after an empty one, each with the requirements that can first be tested there."""
        blocks = (None, *self.plan.blocks)
        found = {name: index for index, block in enumerate(blocks) if block for name in block.unknowns}
        due = {rule: max((found.get(n, 0) for n in rule.names), default=0) for rule in self.requirements}
        return tuple(
            (block, tuple(rule for rule in due if due[rule] == index)) for index, block in enumerate(blocks)
        )

    @cached_property
    def first_givens(self) -> Mapping[str, Given]:
        """Each given's first value, in the order of the file, with the derived ones last."""
        givens = {name: value for axis in self.axes for name, value in axis.at(0).items()}
        for derived in self.derived:
            givens[derived.name] = derived.value(givens) or Quantity("0", derived.unit)
        return givens

    def with_derived(self, givens: Mapping[str, Given], kept: Collection[str] = ()) -> Mapping[str, Given]:
        """With all but the `kept` derived givens worked out afresh. One that has no value is left out."""
        if not self.derived:
            return givens
        fresh = dict(givens)
        for derived in (derived for derived in self.derived if derived.name not in kept):
            fresh.pop(derived.name, None)
            if value := derived.value(fresh):
                fresh[derived.name] = value
        return fresh

    def sources_of(self, names: Iterable[str], kept: Collection[str] = ()) -> set[str]:
        """The names, and the givens that any of them but the `kept` are derived from."""
        found = set(names)
        for derived in reversed(self.derived):
            if derived.name in found and derived.name not in kept:
                found.update(derived.needs)
        return found

    @cached_property
    def plotted(self) -> frozenset[str]:
        """The givens that shape a graph on the paper, from which they can be read."""
        plot = self.figure.content if self.figure else None
        return self.plan.inputs_of(plot.names) if isinstance(plot, Plot) else frozenset()

    @cached_property
    def printed(self) -> frozenset[str]:
        """The givens that the paper shows."""
        texts = (
            self.text,
            *(part.prompt for part in self.parts),
            *(option.text for option in self.options),
            *(self.figure.labels if self.figure else ()),
        )
        return frozenset(name for text in texts for name in text.names if name in self.first_givens)

    def mistakes_in(self, name: str) -> list[Mistake]:
        """Those that change the laws on the way to an unknown."""
        right = set(self.plan.leading_to([name]))
        return [mistake for mistake in self.mistakes if set(mistake.plan.leading_to([name])) != right]

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or symbol_for(name)
