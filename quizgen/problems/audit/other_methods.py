"""The other constants and laws that an honest student may use in place of the author's."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from quizgen.algebra.plan import Plan
from quizgen.algebra.root_choice import Hint
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Equation,
    Expr,
    Number,
    names_in,
    occurrences,
    substitute,
    walk,
)
from quizgen.problems.audit.findings import Case
from quizgen.problems.functions import TEMPLATE_FUNCTIONS
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant
from quizgen.units import DIMENSIONLESS, Quantity, parse_quantity

_GRAVITY = {"SI": ("9.8 m/s^2", "9.81 m/s^2"), "US": ("32.2 ft/s^2", "32.17 ft/s^2")}
_FOOT = 0.3048
_LAMINAR = 64
# Books scale the sum in Colebrook's logarithm differently. The viscous term's coefficient tells how.
_COLEBROOK_SCALES = {2.51: 1, 2.52: 1, 1.255: 1, 1.256: 1, 1.26: 1, 9.3: 3.7, 9.35: 3.7, 18.6: 7.4, 18.7: 7.4}


@dataclass(frozen=True)
class Method:
    """One honest way to work the problem."""

    habits: tuple[str, ...]
    """How it departs from the key, in words."""
    plan: Plan
    constants: Mapping[str, float]
    """Values that are used instead of the printed ones."""


def methods(case: Case, variants: Sequence[Variant]) -> list[Method]:
    """Each set of laws that the text allows, with each value of g."""
    template = case.template
    laws = [Method((), template.plan, {})]
    if re.search(r"swamee|moody", case.wording, re.I) and not _compares_the_two(template):
        equations = [_with_swamee_jain(template, equation) for equation in template.plan.equations]
        if tuple(equations) != template.plan.equations:
            plan = Plan(equations, template.plan.known, _near_the_keys(template, variants))
            laws.append(Method(("use Swamee–Jain",), plan, {}))
    return [method for law in laws for method in (law, *_with_other_gravity(template, law))]


def _compares_the_two(template: Template) -> bool:
    """A problem that itself uses Swamee–Jain names it for that part, not as a stand-in for Colebrook."""
    return any(re.search(r"swamee_jain|\b5\.74\b", equation.text) for equation in template.plan.equations)


def _near_the_keys(template: Template, variants: Sequence[Variant]) -> dict[str, Hint]:
    """Swamee–Jain adds a false root at a Reynolds number of about 7, which no student would iterate to."""
    hints = dict(template.plan.hints)
    for name, hint in template.plan.hints.items():
        values = [variant.values[name] for variant in variants]
        if min(values) > 0 and not hint.bounded:
            hints[name] = dataclasses.replace(hint, low=min(values) / 2, high=max(values) * 2)
    return hints


def _is_gravity(value: object) -> bool:
    standard = parse_quantity(_GRAVITY["SI"][0])
    return (
        isinstance(value, Quantity)
        and value.unit.dimension == standard.unit.dimension
        and abs(value.si - standard.si) < 0.02
    )


def _with_other_gravity(template: Template, method: Method) -> Iterator[Method]:
    """g is known by its value and dimension, as a constant given or as a quantity in an equation."""
    constants = template.constants
    names = [name for name, value in constants.items() if _is_gravity(value)]
    nodes = (node for equation in method.plan.equations for node in equation.nodes)
    values = [*map(constants.get, names), *(node.quantity for node in nodes if isinstance(node, Number))]
    printed = next((value for value in values if _is_gravity(value)), None)
    if not isinstance(printed, Quantity):
        return
    for other in map(parse_quantity, _GRAVITY["US" if abs(printed.unit.scale - _FOOT) < 1e-9 else "SI"]):
        if other.si != printed.si:
            equations = [e.rewritten(partial(_swap_gravity, other)) for e in method.plan.equations]
            habits = (*method.habits, f"take g as {other.digits}")
            yield Method(habits, method.plan.with_laws(equations), dict.fromkeys(names, other.si))


def _swap_gravity(other: Quantity, node: Expr) -> Expr:
    return Number(other) if isinstance(node, Number) and _is_gravity(node.quantity) else node


def _laminar_or_swamee_jain(reynolds: float, roughness: float) -> float:
    exact = TEMPLATE_FUNCTIONS["friction_factor"].evaluate(reynolds, roughness)
    is_laminar = abs(exact * reynolds - _LAMINAR) < 1e-9
    return exact if is_laminar else TEMPLATE_FUNCTIONS["swamee_jain"].evaluate(reynolds, roughness)


_APPROXIMATIONS = {
    "colebrook": TEMPLATE_FUNCTIONS["swamee_jain"],
    "friction_factor": dataclasses.replace(
        TEMPLATE_FUNCTIONS["friction_factor"], evaluate=_laminar_or_swamee_jain
    ),
}


def _with_swamee_jain(template: Template, equation: Equation) -> Equation:
    def approximate(node: Expr) -> Expr:
        if not isinstance(node, Call):
            return node
        if node.function.name in _APPROXIMATIONS:
            return Call(_APPROXIMATIONS[node.function.name], node.arguments)
        if node.function.name not in ("log10", "ln"):
            return node
        # The friction factor is the pure number that stands both inside the logarithm and outside it.
        factors = [
            name
            for name in names_in(node)
            if template.units[name].dimension == DIMENSIONLESS
            and occurrences(equation.left, name) + occurrences(equation.right, name) > occurrences(node, name)
        ]
        return Call(node.function, (_explicit(node.arguments[0], factors[0]),)) if len(factors) == 1 else node

    return equation.rewritten(approximate)


def _explicit(term: Expr, factor: str) -> Expr:
    """Swamee–Jain is Colebrook with 5.74/Re^0.9 in place of the term 2.51/(Re √f)."""
    if isinstance(term, Binary) and term.operator == "+":
        return Binary("+", _explicit(term.left, factor), _explicit(term.right, factor))
    numbers = [n for n in walk(term) if isinstance(n, Number) and n.quantity.value in _COLEBROOK_SCALES]
    if not numbers or factor not in names_in(term):
        return term
    reynolds = Binary("/", numbers[0], substitute(term, {factor: ONE}))
    coefficient = Number(parse_quantity(f"{5.74 * _COLEBROOK_SCALES[numbers[0].quantity.value]:g}"))
    return Binary("/", coefficient, Binary("^", reynolds, Number(parse_quantity("0.9"))))
