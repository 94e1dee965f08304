"""What a later part comes to when it is worked from the student's own earlier answers."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from quizgen.algebra.evaluate import Values
from quizgen.algebra.plan import Plan
from quizgen.problems.variant import Variant, in_si

_MAX_CARRIED = 5
_NUDGE = 1e-4
# Elasticities: the share by which a result moves when an input moves by some small share.
_MATTERS = 0.05
_LOST = 0.002


@dataclass(frozen=True)
class Carried:
    """A value in SI that follows from the earlier answers in `taken`."""

    value: float
    taken: Mapping[str, float]
    route: Plan


def carried_values(plan: Plan, variant: Variant, target: str, earlier: Values) -> Iterator[Carried]:
    """Every value that `plan` leads to from some of the `earlier` answers, those that use the most first.

    A student may carry one answer forward and work another out afresh, so each subset is tried.
    """
    kept, givens = frozenset(earlier), in_si(variant.givens)
    differing = [name for name, value in earlier.items() if not math.isclose(value, variant.values[name])]
    # Exactly right answers are carried too, or they would be worked out again from the wrong ones.
    ordered = sorted(earlier, key=differing.__contains__) if differing else []
    usable = [name for name in ordered if plan.routes(target, frozenset([name]), kept)][-_MAX_CARRIED:]
    for count in range(len(usable), 0, -1):
        for names in itertools.combinations(usable, count):
            taken = {name: earlier[name] for name in names}
            for route in plan.routes(target, frozenset(names), kept) if taken.keys() & differing else ():
                if (value := route.solve_loosely(givens | taken).get(target)) is not None:
                    yield Carried(value, taken, route)


def values_from(earlier: Values, names: Collection[str], variant: Variant) -> tuple[Values, set[str]]:
    """The variant's values with `names` worked from the earlier answers, and which of those count for it."""
    values, used = {**variant.values, **earlier}, set(earlier) & set(names)
    for name in set(names) - variant.givens.keys() - earlier.keys():
        if carried := next(carried_values(variant.template.plan, variant, name, earlier), None):
            values[name] = carried.value
            used.update(carried.taken)
    return values, used if all(earlier[name] for name in used) else set()


def solutions(plan: Plan, variant: Variant, names: Sequence[str], earlier: Values) -> Iterator[Values]:
    """What `plan` finds for simultaneous unknowns: from the givens, then from the answers they rest on."""
    givens = in_si(variant.givens)
    yield plan.only(names).solve_loosely(givens)
    before = {name for block in plan.leading_to(names) for name in block.unknowns} - set(names)
    inputs = {name: value for name, value in earlier.items() if name in before}
    for carried in carried_values(plan, variant, names[0], inputs):
        yield carried.route.solve_loosely(givens | dict(carried.taken))


def is_trivial(carried: Carried, variant: Variant, target: str) -> bool:
    """Whether the earlier answers leave nothing to work out, as 0, 1 and vast or tiny values can."""
    truth, units = variant.values, variant.template.units
    if any(value == 0 != truth[name] for name, value in (*carried.taken.items(), (target, carried.value))):
        return True
    wrong = {name: value for name, value in carried.taken.items() if not math.isclose(value, truth[name])}
    inputs = {name: carried.taken.get(name, truth[name]) for name in carried.route.inputs_of([target])}
    if any(abs(units[name].from_si(value)) == 1 for name, value in wrong.items()):
        shown = [size for name, value in inputs.items() for size in (value, units[name].from_si(value))]
        if any(math.isclose(abs(units[target].from_si(carried.value)), abs(size)) for size in shown):
            return True
    proper = _elasticities(carried.route, target, {name: truth[name] for name in inputs})
    own = _elasticities(carried.route, target, inputs)
    lost = {name for name in inputs if proper[name] > _MATTERS and own[name] < _LOST}
    is_copy = any(math.isclose(abs(carried.value), abs(v), rel_tol=0.01) for v in wrong.values())
    return lost >= wrong.keys() or (bool(lost) and is_copy)


def _elasticities(route: Plan, target: str, inputs: Mapping[str, float]) -> dict[str, float]:
    def result(values: Values) -> float:
        return route.solve_loosely(values).get(target) or math.nan

    base = result(inputs)
    return {
        name: abs(result({**inputs, name: value * (1 + _NUDGE)}) / base - 1) / _NUDGE
        for name, value in inputs.items()
    }
