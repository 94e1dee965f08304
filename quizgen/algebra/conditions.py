"""Conditions on givens and unknowns. Each is a test such as `if` takes, which is 1 where it holds."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from quizgen.algebra.evaluate import Values, compile_formula, constant
from quizgen.algebra.functions import AND, OR, Function
from quizgen.algebra.tree import Call, Expr, Name, calls, names_in


@dataclass(frozen=True, eq=False)
class Condition:
    test: Expr
    text: str
    line: int | None

    @cached_property
    def names(self) -> tuple[str, ...]:
        return names_in(self.test)

    @property
    def alternatives(self) -> list[list[Call]]:
        """It holds when every comparison of any one alternative does."""
        return [_split(AND, each) for each in _split(OR, self.test)]

    @cached_property
    def holds(self) -> Callable[[Values], bool]:
        """Sides that differ only by rounding error count as equal. An undefined one fails its alternative."""
        tests = [compile_formula(each) for each in _split(OR, self.test)]
        return lambda values: any(test(values) == 1 for test in tests)


def linked(word: Function, tests: Sequence[Expr]) -> Expr:
    """`word` is AND or OR."""
    return Call(word, tuple(tests)) if tests[1:] else tests[0]


def _split(word: Function, test: Expr) -> list[Call]:
    return [each for each in (test.arguments if calls(test, word) else [test]) if isinstance(each, Call)]


def range_required(conditions: Iterable[Condition], name: str) -> tuple[float, float]:
    """The limits that conditions such as `4000 < Re` put on a name directly."""
    low, high = -math.inf, math.inf
    for comparison in (c for each in conditions if not calls(each.test, OR) for c in _split(AND, each.test)):
        sign, sides = comparison.function.name[0], comparison.arguments
        if sign in "<>" and Name(name) in sides:
            limit = constant(sides[1 - sides.index(Name(name))])
            if limit is not None and (sign == "<") == (sides[0] == Name(name)):
                high = min(high, limit)
            elif limit is not None:
                low = max(low, limit)
    return low, high
