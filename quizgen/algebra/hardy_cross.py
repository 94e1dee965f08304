"""Replay a network's step by the Hardy Cross method, if its equations have that shape.

They do when some only balance flows, and the rest add up losses that each go as a power of one flow.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Formula, Values, compile_formula, residual
from quizgen.algebra.hand_iteration import is_balance
from quizgen.algebra.tree import Equation, Expr, Name, names_in, substitute, sum_of, terms

_MAX_ROUNDS = 5
_CLOSE = 2e-4
_LEAST_FLOWS = 3


@dataclass(frozen=True)
class Leg:
    """One flow's row in a loop's table. Its flow and loss count in the direction of the loop."""

    name: str
    sign: int
    flow: float
    loss: float
    slope: float


@dataclass(frozen=True)
class Correction:
    round: int
    loop: int
    legs: tuple[Leg, ...]
    fixed: float
    """The loop's terms that have no flow in them, such as a difference of levels."""

    @property
    def loss(self) -> float:
        return self.fixed + sum(leg.loss for leg in self.legs)

    @property
    def slope(self) -> float:
        return sum(leg.slope for leg in self.legs)

    @property
    def change(self) -> float:
        return -self.loss / self.slope if self.slope else math.nan


@dataclass(frozen=True)
class HardyCross:
    loops: tuple[Equation, ...]
    exponent: float
    start: Mapping[str, float]
    corrections: tuple[Correction, ...]


@dataclass(frozen=True)
class _Loop:
    equation: Equation
    losses: Mapping[str, Formula]
    fixed: Formula


def hardy_cross(block: Block, values: Values, unit: float = 1.0) -> HardyCross | None:
    """The first flows are round numbers of `unit`, which is in SI."""
    balances, loops = _network(block)
    flows = {name: values[name] for loop in loops for name in loop.losses}
    if len(flows) < _LEAST_FLOWS or not (size := max(map(abs, flows.values()))):
        return None
    signs, exponents = [], []
    for loop in loops:
        pairs = {n: [loss({**values, n: k * size}) for k in (1, 2)] for n, loss in loop.losses.items()}
        if not all(one * two > 0 for one, two in pairs.values()):
            return None
        signs.append({name: 1 if one > 0 else -1 for name, (one, _) in pairs.items()})
        exponents += [round(math.log2(two / one), 3) for one, two in pairs.values()]
    keeps_balance = all(
        sum(sign * way.get(term.name, 0) for sign, term in terms(residual(e)) if isinstance(term, Name)) == 0
        for e in balances
        for way in signs
    )
    if not keeps_balance or not 1.5 < min(exponents) <= max(exponents) < 2.2:
        return None
    exponent = exponents[0] if len(set(exponents)) == 1 else 2.0
    for digits in (1, 2, 3):
        start = _first_flows(flows, signs, digits, unit)
        if corrections := _corrected(loops, signs, exponent, start, values):
            return HardyCross(tuple(loop.equation for loop in loops), exponent, start, corrections)
    return None


@functools.lru_cache(maxsize=256)
def _network(block: Block) -> tuple[list[Equation], list[_Loop]]:
    """The balances and the loops, with each named loss or velocity written in terms of its flow."""
    unknowns, rest = set(block.unknowns), list(block.equations)
    formulas: dict[str, Expr] = {}
    for equation in block.equations * 4:
        formula = substitute(equation.right, formulas)
        name = equation.left.name if isinstance(equation.left, Name) else ""
        inputs = unknowns.intersection(names_in(formula))
        if (
            equation in rest
            and name in unknowns - inputs - formulas.keys()
            and len(inputs) == 1
            and not is_balance(equation, unknowns)
        ):
            formulas = {each: substitute(old, {name: formula}) for each, old in formulas.items()} | {
                name: formula
            }
            rest.remove(equation)
    balances, loops = [], []
    for equation in rest:
        whole = Equation(substitute(equation.left, formulas), substitute(equation.right, formulas))
        if is_balance(whole, unknowns):
            balances.append(whole)
            continue
        groups: dict[tuple[str, ...], list[tuple[int, Expr]]] = {(): []}
        for sign, term in terms(residual(whole)):
            groups.setdefault(tuple(unknowns.intersection(names_in(term))), []).append((sign, term))
        if any(names[1:] for names in groups):
            return [], []
        losses = {names[0]: compile_formula(sum_of(group)) for names, group in groups.items() if names}
        loops.append(_Loop(equation, losses, compile_formula(sum_of(groups[()]))))
    return (balances, loops) if balances else ([], [])


def _first_flows(
    flows: Mapping[str, float], signs: Sequence[Mapping[str, int]], digits: int, unit: float
) -> dict[str, float]:
    """The true flows, moved round each loop until one of them is a round number. That keeps every balance."""
    start, size = dict(flows), max(map(abs, flows.values()))
    for index, way in enumerate(signs):
        own = min(
            way,
            key=lambda name: (
                sum(name in other for other in signs[:index]) + sum(name in other for other in signs)
            ),
        )
        change = (float(f"{start[own] / unit:.{digits}g}") * unit - start[own]) * way[own]
        start |= {name: start[name] + sign * change for name, sign in way.items()}
    return {name: flow if abs(flow) > 1e-6 * size else 0.0 for name, flow in start.items()}


def _corrected(
    loops: Sequence[_Loop], signs: Sequence[Mapping[str, int]], exponent: float, start: Values, values: Values
) -> tuple[Correction, ...]:
    """Each loop is corrected before the next is looked at. Nothing, if the flows do not settle soon."""
    now, size, corrections = {**values, **start}, max(abs(values[name]) for name in start), []
    for number in range(1, _MAX_ROUNDS + 1):
        for index, (loop, way) in enumerate(zip(loops, signs, strict=True)):
            legs = tuple(
                Leg(
                    name, sign, sign * now[name], loss, exponent * abs(loss / now[name]) if now[name] else 0.0
                )
                for name, sign in way.items()
                for loss in [loop.losses[name](now) if now[name] else 0.0]
            )
            corrections.append(Correction(number, index + 1, legs, loop.fixed(now)))
            now |= {name: now[name] + sign * corrections[-1].change for name, sign in way.items()}
        if all(abs(now[name] - values[name]) < _CLOSE * size for name in start):
            return tuple(corrections)
    return ()
