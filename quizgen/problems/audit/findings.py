"""The template under audit, and the findings so far."""

from __future__ import annotations

import math
import time
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import TypeVar

from quizgen.algebra.evaluate import Values
from quizgen.errors import Fault, QuizgenError
from quizgen.problems.document import Document
from quizgen.problems.marking import Marking
from quizgen.problems.template import ChoicePart, NumericPart, OptionsPart, Part, Template, as_written
from quizgen.problems.variant import Key

Item = TypeVar("Item")
Marked = NumericPart | ChoicePart | OptionsPart

_ROUNDING_ERROR = 1e-9


class Case:
    def __init__(self, template: Template, markings: Mapping[Part, Marking], seconds: float) -> None:
        self.template = template
        self.markings = {**markings, **{as_written(part): marking for part, marking in markings.items()}}
        self.parts: list[Marked] = [p for p in map(as_written, template.parts) if isinstance(p, Marked)]
        """Those whose answer depends on the variant. A number with options is audited as a number too."""
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = list(template.warnings)
        self._seconds, self._deadline = seconds, time.thread_time() + seconds

    @cached_property
    def document(self) -> Document:
        return Document(self.template.source.text, self.template.file)

    @cached_property
    def wording(self) -> str:
        """The story and the prompts, as their author typed them."""
        return "\n".join([self.template.text.source, *(part.prompt.source for part in self.template.parts)])

    def fault(self, line: int | None, cause: str, fix: str = "") -> None:
        self.faults.append(Fault(cause, self.template.file, line, fix))

    def warn(self, line: int | None, cause: str, fix: str = "") -> None:
        self.warnings.append(Fault(cause, self.template.file, line, fix))

    def warn_of(self, part: Part, cause: str, fix: str) -> None:
        self.warn(part.line, f"part '{part.name}': {cause}", fix)

    def in_time(self, items: Iterable[Item]) -> Iterator[Item]:
        """Running out of time is an error, never a smaller sample, so no figure depends on the machine."""
        for item in items:
            if time.thread_time() > self._deadline:
                cause = f"the audit was stopped after {self._seconds:.0f} seconds"
                fix = "Loosen 'require', bound or guess the unknowns, or audit fewer with --variants."
                raise QuizgenError(Fault(cause, self.template.file, fix=fix))
            yield item

    def width(self, part: NumericPart, key: float) -> float:
        """How far from its key an answer is still right."""
        return self.markings[part].tolerance.width(key, part.unit) + _ROUNDING_ERROR * abs(key)

    def accepts(self, part: Marked, key: Key, answer: Key) -> bool:
        if not isinstance(part, NumericPart):
            return answer == key
        answer, key, figures = float(answer), float(key), self.markings[part].significant_figures
        if figures and rounded(answer, figures) == rounded(key, figures):
            return True
        return abs(answer - key) <= self.width(part, key)


def rounded(value: float, figures: int) -> float:
    """A half rounds away from zero, as people round it.

    >>> rounded(1.005, 3), rounded(-18149, 3), rounded(0.015549, 3)
    (1.01, -18100.0, 0.0155)
    """
    return float(f"{value * (1 + 1e-13):.{figures}g}")


def answer_from(part: Marked, values: Values) -> Key:
    """What someone who found these values would answer: NaN or no words, if they lead to nothing."""
    if isinstance(part, NumericPart):
        return part.unit.from_si(values.get(part.name, math.nan))
    if not values.keys() >= set(part.deciding if isinstance(part, OptionsPart) else part.needs):
        return ""
    if isinstance(part, OptionsPart):
        return "; ".join(option.text.source for option in part.options if option.is_right(values))
    return next(iter(part.right_options(values)), "")
