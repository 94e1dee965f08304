"""Spot what is dimensionally sound but gives a wrong key: surely, which is a fault, or probably."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Mapping, Sequence, Set

from quizgen.algebra.tree import Binary, Equation, Expr, Name, Number, Pi
from quizgen.errors import Fault
from quizgen.problems.law_reader import Scope
from quizgen.units import NO_UNIT, Datum, Unit, parse_unit

_DIFFERENCE = re.compile(
    r"(?i:delta|Δ|d_?t(?![a-z])|d_?(?:temp|theta)|(?:.*_|t|temp)?(?:rise|drop|diff|change))|dT"
)
_TEMPERATURE = re.compile(r"T(?![a-z])|(?i:temp|theta)")
_ON_A_SCALE = re.compile(r"T|t(?![a-z])|.*(?i:temp)")
_ZERO_POINTS = {273, 273.15, 273.16, 460, 459.67}
# Numbers that authors put in equations to convert units, by the unit that they go with.
_CONVERSIONS: Mapping[str, Set[float]] = {
    "rpm": {60, 30},
    "deg": {180},
    "degC": _ZERO_POINTS,
    "degF": _ZERO_POINTS,
    "%": {100},
}
_CONVERTED = "quizgen converts every value to SI first, so leave unit conversions out of equations."
_ADD_THE_ATMOSPHERE = "quizgen adds no atmosphere. State it as a given: p_abs = p_gauge + p_atm."
_TURNS = "In an equation rpm is rad/s, so write 1 [rev] for each turn: N = n * 1 [rev] / t."


def settle_temperatures(scope: Scope) -> None:
    """Mark differences in kelvins as such, and refuse °C or °F that would be misread."""
    document, units = scope.document, scope.units
    scales = {name for name, unit in units.items() if unit.offset}
    differences = {name for name in units if _DIFFERENCE.match(name)}
    for equation in scope.equations.values():
        for one, other in ((equation.left, equation.right), (equation.right, equation.left)):
            if isinstance(one, Name) and _is_difference(other, scales):
                differences.add(one.name)
        for name in filter(None, (_made_absolute(node, scales) for node in equation.nodes)):
            cause = f"'{name}' is in {units[name]}, so it is already an absolute temperature here"
            document.faults.append(
                Fault(cause, document.file, equation.line, "Delete the number added to it.")
            )
        if _adds_degrees(equation.left, scales) or _adds_degrees(equation.right, scales):
            cause = "a number in [degC] or [degF] is a temperature, not a step from another"
            document.faults.append(
                Fault(cause, document.file, equation.line, "Write it like 5 [delta_degC].")
            )
    for name, unit in units.items():
        place = scope.givens.get(name) or ("ask" if document.at("ask", name) else "unknowns", name)
        if name in differences and unit == parse_unit("K") and name not in scope.givens:
            units[name] = dataclasses.replace(parse_unit("delta_K"), text=unit.text)
        if name in differences & scales:
            cause = f"'{name}' is a temperature difference, but {unit} is a temperature on a scale"
            document.fault(place, cause, "For a difference, use delta_degC, delta_degF or K.")
        if unit.text in ("C", "F") and _TEMPERATURE.match(name):
            cause = f"the unit {unit} makes '{name}' {unit.dimension.describe()}"
            document.fault(place, cause, f"For a temperature, write deg{unit}.")


def pitfalls(scope: Scope) -> Iterator[Fault]:
    """Warnings of unit conversions that quizgen makes too, or that it cannot know to make."""
    for equation in scope.equations.values():
        if cause := _mixed_datums(equation, scope.units):
            yield Fault(cause, scope.document.file, equation.line, _ADD_THE_ATMOSPHERE)
        for name in (n for n in equation.names if n in scope.units and n not in equation.stated_units):
            if cause := _converted_twice(name, scope.units[name], equation.nodes):
                yield Fault(cause, scope.document.file, equation.line, _CONVERTED)
            elif scope.units[name].offset and _may_be_a_change(name, equation):
                cause = f"'{name}' is in {scope.units[name]}, so here it is an absolute temperature"
                fix = f"If it is a change, use delta_{scope.units[name]}. If not, begin its name with T."
                yield Fault(cause, scope.document.file, equation.line, fix)
            elif _lacks_turns(name, equation, scope.units):
                cause = f"'{name}' counts turns, but nothing else in this equation says what makes a turn"
                yield Fault(cause, scope.document.file, equation.line, _TURNS)


def _mixed_datums(equation: Equation, units: Mapping[str, Unit]) -> str:
    """A gauge pressure with no atmosphere beside it, where it meets an absolute one or a temperature."""
    named = {name: units[name] for name in equation.names if name in units}
    gauges = [name for name, unit in named.items() if unit.datum is Datum.GAUGE]
    if not gauges:
        return ""
    literals = [node.quantity.unit for node in equation.nodes if isinstance(node, Number)]
    others = [unit for unit in (*named.values(), *literals) if unit.datum is not Datum.GAUGE]
    pressures = [unit for unit in others if unit.dimension == named[gauges[0]].dimension]
    if [unit.datum for unit in pressures] == [Datum.ABSOLUTE]:
        return f"'{gauges[0]}' is a gauge pressure, but the other pressure in this equation is absolute"
    if not pressures and any(unit.dimension == parse_unit("K").dimension for unit in others):
        return f"'{gauges[0]}' is a gauge pressure, but a gas law needs an absolute one"
    return ""


def _is_difference(expr: Expr, scales: set[str]) -> bool:
    if not (isinstance(expr, Binary) and expr.operator == "-"):
        return False
    return all(_is_on_a_scale(side, scales) for side in (expr.left, expr.right))


def _is_on_a_scale(expr: Expr, scales: set[str]) -> bool:
    return (
        bool(expr.quantity.unit.offset)
        if isinstance(expr, Number)
        else isinstance(expr, Name) and expr.name in scales
    )


def _adds_degrees(node: Expr, scales: set[str]) -> bool:
    """Whether a whole side is like `T + 5 [degC]`. A mean, (T + 20 [degC]) / 2, is sound."""
    if not (isinstance(node, Binary) and node.operator == "+"):
        return False
    sides = (node.left, node.right)
    return all(_is_on_a_scale(side, scales) for side in sides) and any(isinstance(s, Number) for s in sides)


def _made_absolute(node: Expr, scales: set[str]) -> str:
    """The name in `T + 273`, if this is such a sum."""
    if isinstance(node, Binary) and node.operator == "+":
        for one, other in ((node.left, node.right), (node.right, node.left)):
            is_zero_point = isinstance(other, Number) and other.quantity.value in _ZERO_POINTS
            if is_zero_point and isinstance(one, Name) and one.name in scales:
                return one.name
    return ""


def _converted_twice(name: str, unit: Unit, nodes: Sequence[Expr]) -> str:
    numbers = {n.quantity.value for n in nodes if isinstance(n, Number) and not n.quantity.unit.text}
    if unit.offset:
        # T - 273.15 [K] is how a correlation gets its °C, but it is no value for another temperature.
        sides = [
            n.right for n in nodes if isinstance(n, Binary) and n.operator == "-" and n.left != Name(name)
        ]
        numbers |= {side.quantity.value for side in sides if isinstance(side, Number)}
    for spelling, factors in _CONVERSIONS.items():
        if unit == parse_unit(spelling) and (found := numbers & factors):
            return f"'{name}' is in {spelling}, and the {min(found):g} here looks like a conversion of it"
    if unit == parse_unit("rpm") and any({Pi(), Name(name)} <= set(_factors(node)) for node in nodes):
        return f"'{name}' is in rpm, which already counts 2π for each turn, and here it is multiplied by pi"
    return ""


def _may_be_a_change(name: str, equation: Equation) -> bool:
    """Whether something that is not named like a temperature is a factor, as in Q = m c theta."""
    products = (node for node in equation.nodes if isinstance(node, Binary) and node.operator in "*/")
    return not _ON_A_SCALE.match(name) and any(Name(name) in (node.left, node.right) for node in products)


def _lacks_turns(name: str, equation: Equation, units: Mapping[str, Unit]) -> bool:
    """Whether a speed in rpm meets only counts, times and volumes, as in N = 120 f / p or Q = V N."""
    if not _has_angle(units[name], "turn") or Pi() in equation.nodes:
        return False
    others = [units[other] for other in equation.names if other != name and other in units]
    others += [node.quantity.unit for node in equation.nodes if isinstance(node, Number)]
    counted = {unit.dimension for unit in (NO_UNIT, *map(parse_unit, ("s", "Hz", "m^3", "m^3/s")))}
    return all(
        unit.dimension in counted and not _has_angle(unit, "turn", "radian", "degree") for unit in others
    )


def _has_angle(unit: Unit, *kinds: str) -> bool:
    return any(atom.definition.split()[0] in kinds for atom, _ in unit.terms)


def _factors(expr: Expr) -> list[Expr]:
    if isinstance(expr, Binary) and expr.operator == "*":
        return [*_factors(expr.left), *_factors(expr.right)]
    return [expr]
