"""Laws as books print them: empirical ones in stated units, and general ones with terms struck out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.algebra.functions import DIFF, INTEGRAL, INTERPOLATE, LAW_FUNCTIONS, NEXT_SIZE, STRUCK
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.tree import Binary, Call, Equation, Expr, Name, Number, calls, sum_of, terms, walk
from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt
from quizgen.units import Quantity, Unit, parse_unit


def in_stated_units(law: Equation, units: Mapping[str, Unit]) -> Equation:
    """The law in SI, where each name in `units` stood for its number in that unit."""

    def number(node: Expr) -> Expr:
        if not isinstance(node, Name) or node.name not in units:
            return node
        unit = units[node.name]
        if not unit.offset:
            return Binary("/", node, Number(Quantity("1", unit)))
        above_zero = Binary("-", node, Number(Quantity("0", unit)))
        return Binary("/", above_zero, Number(Quantity("1", parse_unit(f"delta_{unit.terms[0][0].symbol}"))))

    for name in units:
        if name not in law.names:
            cause = f"'units' names '{excerpt(name)}', which is not in this equation"
            raise QuizgenError(Fault(cause, fix=did_you_mean(name, law.names)))
    if units and any(calls(node, DIFF, INTEGRAL, INTERPOLATE, NEXT_SIZE) for node in law.nodes):
        fix = "Give the derivative, integral or look-up an equation of its own."
        raise QuizgenError(Fault("a formula with 'units' can hold only algebra", fix=fix))
    return replace(law.rewritten(number), stated_units=units) if units else law


@dataclass(frozen=True)
class FullForm:
    """A general equation, and those of its terms that vanish or cancel in this problem."""

    equation: Equation
    struck: frozenset[Expr]

    @property
    def marked(self) -> Equation:
        left, right = (
            sum_of(
                (sign, Call(STRUCK, (term,)) if term in self.struck else term) for sign, term in terms(side)
            )
            for side in (self.equation.left, self.equation.right)
        )
        return replace(self.equation, left=left, right=right)

    @property
    def reduced(self) -> Equation:
        left, right = (
            sum_of((sign, term) for sign, term in terms(side) if term not in self.struck)
            for side in (self.equation.left, self.equation.right)
        )
        return replace(self.equation, left=left, right=right)


def full_form(equation: Equation, strike: Sequence[str]) -> FullForm:
    """`strike` has a name, or some other piece, of each term to strike out."""
    struck: set[Expr] = set()
    for text in strike:
        piece = parse_expression(text, LAW_FUNCTIONS)
        if not (found := [term for term in equation.terms if piece in walk(term)]):
            cause = f"no term to strike out has '{excerpt(text)}' in it"
            raise QuizgenError(Fault(cause, fix=did_you_mean(text, equation.names)))
        struck.update(found)
    return FullForm(equation, frozenset(struck))
