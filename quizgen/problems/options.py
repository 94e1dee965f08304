"""The options of a lettered part, as one student's paper prints them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from quizgen.algebra.evaluate import Values
from quizgen.algebra.root_choice import Hint
from quizgen.problems.givens import Given
from quizgen.problems.marking import Marking
from quizgen.problems.prose import Prose, fill
from quizgen.problems.randomness import digest, seat, shuffled
from quizgen.problems.template import LetteredPart, Mistake, NumberOptionsPart, Option, OptionsPart, Template
from quizgen.problems.wrong_numbers import WrongNumbers, is_accepted
from quizgen.units import Quantity

NO_LETTER = "none"
"""The key when a correction has left no printed option right."""


@dataclass(frozen=True)
class Printed:
    """One option on a paper. A correction may change `is_right` and `origin`, and never the rest."""

    letter: str
    text: Prose
    values: Mapping[str, Given]
    """What stands for each placeholder in the text."""
    is_right: bool = False
    origin: int | None = None
    """Its index among the part's options or, for a number, among the template's mistakes."""

    @property
    def wording(self) -> str:
        """The same exactly when two options say the same."""
        return " ".join(fill(self.text.source, lambda name: str(self.values[name])).split()).removesuffix(".")

    @property
    def number(self) -> Quantity:
        (value,) = self.values.values()
        assert isinstance(value, Quantity)
        return value


def letters_of(options: Iterable[Printed]) -> str:
    """As a key or an answer is written: B, or A, C."""
    return ", ".join(option.letter for option in options) or NO_LETTER


def source_of(template: Template, part: LetteredPart, option: Printed) -> Option | Mistake | None:
    """What the template has to say about a printed option, if anything."""
    if option.origin is None:
        return None
    return part.options[option.origin] if isinstance(part, OptionsPart) else template.mistakes[option.origin]


@dataclass(frozen=True)
class OptionDealer:
    """Deals the options of one solved variant, and says which of them are right."""

    template: Template
    givens: Values
    values: Values
    shown: Callable[[str], Given]

    def deal(
        self, part: LetteredPart, marking: Marking, drawn_for: tuple[str, str, str]
    ) -> tuple[Printed, ...]:
        """Successive students get different orders for as long as there are any. Empty if none will fit."""
        seed, student, question = drawn_for
        if isinstance(part, NumberOptionsPart):
            options, last = self._numbers(part, marking, digest(*drawn_for, part.name)), []
        else:
            distinct = self._authored(part).values()
            last = [option for option in distinct if part.options[option.origin or 0].is_last]
            options = [option for option in distinct if option not in last]
        # They are sorted first, so that reordering them in the file changes no paper.
        options.sort(key=lambda option: option.wording)
        orders = math.factorial(len(options))
        position, key = seat(seed, student, f"{question} options {part.name}", orders)
        order, mixed = shuffled(position, orders, key), []
        while options:
            order, index = divmod(order, len(options))
            mixed.append(options.pop(index))
        lettered = [
            replace(o, letter=letter) for letter, o in zip(ascii_uppercase, mixed + last, strict=False)
        ]
        return self.judge(part, marking, lettered)

    def judge(self, part: LetteredPart, marking: Marking, printed: Sequence[Printed]) -> tuple[Printed, ...]:
        """Options that are already on a paper, by what they say. One that the template lacks is wrong."""
        if isinstance(part, OptionsPart):
            known = self._authored(part)
            return tuple(
                replace(option, is_right=bool(now and now.is_right), origin=now.origin if now else None)
                for option in printed
                for now in [known.get(option.wording)]
            )
        number, mistaken = part.number, self._mistaken(part)
        key = number.unit.from_si(self.values[part.name])

        def judged(option: Printed) -> Printed:
            if is_accepted(option.number, key, number, marking):
                return replace(option, is_right=True, origin=None)
            causes = (
                i for i, value in mistaken.items() if is_accepted(option.number, value, number, marking)
            )
            origin = max(causes, key=lambda index: self.template.mistakes[index].credit, default=None)
            return replace(option, is_right=False, origin=origin)

        return tuple(map(judged, printed))

    def _authored(self, part: OptionsPart) -> dict[str, Printed]:
        """By wording. Of options that read the same in this variant one is kept, a right one first."""
        found: dict[str, Printed] = {}
        for index, option in enumerate(part.options):
            values = {name: self.shown(name) for name in sorted(option.text.names)}
            printed = Printed("", option.text, values, option.is_right(self.values), index)
            if printed.wording not in found or printed.is_right:
                found[printed.wording] = printed
        return found

    def _mistaken(self, part: NumberOptionsPart) -> dict[int, float]:
        found = enumerate(mistake.value_of(part.name, self.givens) for mistake in self.template.mistakes)
        return {index: part.number.unit.from_si(value) for index, value in found if value is not None}

    def _numbers(self, part: NumberOptionsPart, marking: Marking, lot: bytes) -> list[Printed]:
        key = part.number.unit.from_si(self.values[part.name])
        bounds = self.template.plan.hints.get(part.name, Hint())
        numbers = WrongNumbers(part.number, marking, key, self._mistaken(part), bounds, lot).options(
            part.count
        )
        return [Printed("", Prose(f"{{{{ {part.name} }}}}"), {part.name: number}) for number in numbers or ()]
