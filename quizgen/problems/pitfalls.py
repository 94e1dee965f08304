"""Spot what is dimensionally sound but usually gives a wrong key."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from quizgen.algebra.tree import Binary, Expr, Name, Number, Pi, walk
from quizgen.errors import Fault
from quizgen.problems.scope import Scope
from quizgen.problems.template import NumericPart, Part
from quizgen.units import Unit, parse_unit

_DIFFERENCE = re.compile(r"(?i:delta|Δ)|d_?(?:T|theta)|.*_(?:rise|drop|diff)")
# Numbers that authors put in equations to convert units, by the unit that they go with.
_CONVERSIONS = {"rpm": (60, 30), "deg": (180,), "degC": (273, 273.15), "degF": (460, 459.67), "%": (100,)}
_CONVERTED = "quizgen converts every value to SI first, so leave unit conversions out of equations."


def pitfalls(scope: Scope, parts: Sequence[Part]) -> Iterator[Fault]:
    document = scope.document
    lines = {name: document.line(place) for name, place in scope.givens.items()}
    lines |= {part.name: part.line for part in parts if isinstance(part, NumericPart)}
    for name, unit in scope.units.items():
        if unit.offset and _DIFFERENCE.match(name):
            cause = f"'{name}' looks like a temperature difference, but {unit} is a temperature on a scale"
            yield Fault(
                cause, document.file, lines.get(name), "For a difference, use delta_degC, delta_degF or K."
            )
    for equation in scope.equations.values():
        nodes = [*walk(equation.left), *walk(equation.right)]
        numbers = {
            node.quantity.value for node in nodes if isinstance(node, Number) and not node.quantity.unit.text
        }
        for name in equation.names:
            if cause := _converted_twice(name, scope.units[name], numbers, nodes):
                yield Fault(cause, document.file, equation.line, _CONVERTED)


def _converted_twice(name: str, unit: Unit, numbers: set[float], nodes: Sequence[Expr]) -> str:
    for spelling, factors in _CONVERSIONS.items():
        if unit == parse_unit(spelling) and (found := numbers.intersection(factors)):
            return f"'{name}' is in {spelling}, and the {min(found):g} here looks like a conversion of it"
    if unit == parse_unit("rpm") and any({Pi(), Name(name)} <= set(_factors(node)) for node in nodes):
        return f"'{name}' is in rpm, which already counts 2π for each turn, and here it is multiplied by pi"
    return ""


def _factors(expr: Expr) -> list[Expr]:
    if isinstance(expr, Binary) and expr.operator == "*":
        return [*_factors(expr.left), *_factors(expr.right)]
    return [expr]
