"""A numeric part as the list of ranges that a platform can mark by."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context, Decimal

from quizgen.exams.exam import Item, Problem
from quizgen.language import msg, say
from quizgen.lms.exports.prompt_units import Named
from quizgen.lms.exports.questions import posing_of
from quizgen.problems.prose import Prose
from quizgen.problems.template import Mistake, NumericPart
from quizgen.problems.variant import in_si
from quizgen.units import Quantity, Tolerance, parse_unit

_NOTHING = Prose("")
_CLOSE = msg("This is close, but outside the tolerance for full marks.")
_UPWARDS = Context(prec=6, rounding=ROUND_CEILING)


@dataclass(frozen=True)
class Window:
    """The numbers within `width` of `centre`, ends included, as they are typed in the box."""

    centre: Decimal
    width: Decimal
    credit: float
    say: Prose

    @classmethod
    def around(cls, centre: float, width: float, credit: float, say: Prose) -> Window:
        """In as few digits as leave it all but unchanged, and never narrower for the rounding."""
        exact, half = Decimal(f"{centre + 0.0:.13g}"), Decimal(f"{width:.13g}")
        roundings = (Context(prec=figures).plus(exact) for figures in range(7, 14))
        short = next(number for number in roundings if abs(number - exact) <= half / 10_000)
        return cls(short, _UPWARDS.plus(half + abs(short - exact)), credit, say)


def written(number: Decimal) -> str:
    """
    >>> written(Decimal("1.500E+3")), written(Decimal("1.60E-19"))
    ('1500', '1.6e-19')
    """
    number = number.normalize()
    return f"{number:f}" if -7 < number.adjusted() < 15 else f"{number:e}".replace("+", "")


def named_for(problem: Problem, item: Item) -> Named | None:
    box = next(box for box in posing_of(problem).boxes if box.part == item.part.name)
    return None if box.unit is None else Named(parse_unit(box.unit), box.decade)


def windows(problem: Problem, item: Item) -> list[Window]:
    """The key's first, then by falling credit: the first that holds an answer is the best that does."""
    part, marking, key = item.part, item.marking, float(item.key)
    assert isinstance(part, NumericPart)
    named = named_for(problem, item) or Named(part.unit)

    def window(value: float, tolerance: Tolerance, credit: float = 1, say: Prose = _NOTHING) -> Window:
        width = named.step(tolerance.width(value, part.unit), part.unit)
        return Window.around(named.value(value, part.unit), width, credit, say)

    right = window(key, marking.tolerance)
    others = [
        window(value, marking.tolerance, mistake.credit, mistake.say)
        for mistake, value in _mistaken(problem, part)
        if abs(value - key) > marking.tolerance.width(key, part.unit)
    ]
    others += [
        window(key, band.within, band.credit, Prose(say(_CLOSE)) if band.credit < 1 else _NOTHING)
        for band in marking.bands
        if band.credit
    ]
    if figures := marking.significant_figures:
        rounded = Decimal(Quantity.rounded(named.value(key, part.unit), named.unit, figures).digits)
        if abs(rounded - right.centre) > right.width:
            others.insert(0, Window(rounded, Decimal(0), 1, _NOTHING))
    return [right, *sorted(others, key=lambda other: -other.credit)]


def _mistaken(problem: Problem, part: NumericPart) -> Iterator[tuple[Mistake, float]]:
    givens = in_si(problem.variant.givens)
    for mistake in problem.variant.template.mistakes_in(part.name):
        if (value := mistake.value_of(part.name, givens)) is not None:
            yield mistake, part.unit.from_si(value)
