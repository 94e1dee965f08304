"""Turn `diff` and `integral` into plain algebra, once, so that the plan solves them like any other law."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Collection, Mapping, Sequence

from quizgen.algebra.calculus_methods import derivative, formula_of, integral
from quizgen.algebra.evaluate import residual
from quizgen.algebra.functions import DIFF, INTEGRAL
from quizgen.algebra.ordering import partition
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.root_choice import Hint
from quizgen.algebra.tree import (
    ONE,
    ZERO,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Working,
    calls,
    larger_than,
    names_in,
    occurrences,
    rewrite,
    substitute,
    sum_of,
    walk,
)
from quizgen.errors import Fault, QuizgenError, excerpt

_MAX_NODES = 1000


def has_calculus(*expressions: Expr) -> bool:
    return any(calls(node, DIFF, INTEGRAL) for expr in expressions for node in walk(expr))


def free_names(*expressions: Expr) -> tuple[str, ...]:
    """The names, apart from those that are only an integral's variable."""

    def unbound(node: Expr) -> Expr:
        if not calls(node, INTEGRAL):
            return node
        body, variable, *limits = node.arguments
        return sum_of((1, piece) for piece in (substitute(body, {_name(variable): ONE}), *limits))

    return names_in(*(rewrite(expr, unbound) for expr in expressions))


def _name(variable: Expr) -> str:
    assert isinstance(variable, Name)
    return variable.name


class Calculus:
    """Knows how each name follows from the others, so that it can say how one varies with another."""

    def __init__(
        self, equations: Sequence[Equation], known: Collection[str], hints: Mapping[str, Hint]
    ) -> None:
        """Raises QuizgenError if there are too few or too many equations."""
        self._hints, self._known = hints, known
        self._names = {e: free_names(e.left, e.right) for e in equations}
        outlines = {
            Equation(sum_of((1, Name(name)) for name in self._involved(e)), ZERO, e.text, e.line): e
            for e in equations
        }
        nodes = (node for e in equations for node in e.nodes)
        self.variables = {_name(n.arguments[1]) for n in nodes if calls(n, INTEGRAL)} - set(known)
        """Names that are integrated over and have no value, and the unknowns that vary with them."""
        if len({name for names in self._names.values() for name in names} - set(known)) <= len(equations):
            self.variables = set()
        groups = partition(list(outlines), {*known, *self.variables})
        self._blocks = {name: [outlines[e] for e in group] for group, names in groups for name in names}
        self._partners = {name: names for _, names in groups for name in names}
        self.profiles: list[Equation] = []
        """The equations that only give such an unknown's formula. They are no part of the plan."""
        for group, names in groups:
            if any(self.variables.intersection(self._loose(outlines[e])) for e in group):
                self.profiles += [outlines[e] for e in group]
                self.variables.update(names)

    def _involved(self, equation: Equation) -> list[str]:
        """A slope says nothing of the value that it is the slope of, but of the names in that one's law."""
        slopes = (node.arguments[0] for node in equation.nodes if calls(node, DIFF))
        names = list(free_names(*slopes))
        for name in names:  # The list grows.
            names += [
                n for e in self._names if e.left == Name(name) for n in self._names[e] if n not in names
            ]
        return [*self._names[equation], *names]

    def _loose(self, equation: Equation) -> tuple[str, ...]:
        """An equation's names, outside its integrands."""

        def limits(node: Expr) -> Expr:
            return Binary("-", *node.arguments[2:]) if calls(node, INTEGRAL) else node

        return names_in(rewrite(residual(equation), limits))

    def equation(self, equation: Equation, used: frozenset[Equation] = frozenset()) -> Equation:
        """The equation with its derivatives and integrals worked out."""
        if not has_calculus(equation.left, equation.right):
            return equation
        workings: list[Working] = []
        try:
            plain = equation.rewritten(functools.partial(self._worked, used | {equation}, workings))
        except QuizgenError as error:
            raise QuizgenError(*(dataclasses.replace(f, line=equation.line) for f in error.faults)) from None
        return dataclasses.replace(plain, workings=tuple(workings)) if workings else equation

    def expression(self, expr: Expr) -> Expr:
        return rewrite(expr, functools.partial(self._worked, frozenset(), []))

    def in_closed_form(self, expr: Expr, shown: list[Working]) -> Expr:
        """A formula that a student could write, for a part that asks for one. Its workings join `shown`."""

        def closed(node: Expr) -> Expr:
            workings: list[Working] = []
            value = self._worked(frozenset(), workings, node)
            if workings and not workings[0].closed:
                cause = f"no closed form was found for '{excerpt(to_plain(node))}'"
                raise QuizgenError(Fault(cause, fix="Write the result as the formula."))
            shown.extend(workings)
            return (workings[0].closed or value) if workings else value

        from quizgen.algebra.symbolic_calculus import simplified

        return simplified(rewrite(expr, closed))

    def laws(self) -> list[Equation]:
        """The equations for the plan."""
        return [self.equation(equation) for equation in self._names if equation not in self.profiles]

    def _worked(self, used: frozenset[Equation], workings: list[Working], node: Expr) -> Expr:
        if not calls(node, DIFF, INTEGRAL):
            return node
        written, variable, *limits = node.arguments
        through: list[Equation] = []
        body = self.along(written, _name(variable), used, through)
        forms = integral(body, _name(variable), *limits) if limits else derivative(body, _name(variable))
        # The call is shown as it was written, with any calculus inside it put back.
        inner = {working.value: working.call for working in workings}
        shown = Call(node.function, (inner.get(written, written), variable, *limits))
        workings.append(Working(shown, body, tuple(dict.fromkeys(through)), *forms))
        return forms[0]

    def along(self, expr: Expr, variable: str, used: frozenset[Equation], through: list[Equation]) -> Expr:
        """`expr` with a formula for each name that varies with `variable`. Their equations join `through`."""
        for law in self._measured(variable, used):
            if expr in (law.left, law.right) and isinstance(expr, Name) and expr.name in self._known:
                through.append(law)
                plain = self.equation(law, used)
                return self._varied(
                    plain.right if law.left == expr else plain.left, variable, used | {law}, through, {}
                )
        formula = self._varied(expr, variable, used, through, {})
        for law in self._measured(variable, used):
            # In u = U (1 - r²/R²) with u given, U is a constant. In Q = V (a + b x) with Q given, V is not.
            given = next(side for side in (law.left, law.right) if self._is_given(side, variable))
            is_named = isinstance(expr, Name) and law in self._blocks.get(expr.name, ())
            if not is_named and (any(law.text == e.text for e in through) or given in walk(expr)):
                cause = f"it is not clear which name in '{excerpt(law.text)}' varies with {variable}"
                fix = f"Call that equation's {variable} something else, or put what varies alone on its left."
                raise QuizgenError(Fault(cause, fix=fix))
        return formula

    def _is_given(self, side: Expr, variable: str) -> bool:
        return isinstance(side, Name) and side.name in self._known and side.name != variable

    def _measured(self, variable: str, used: frozenset[Equation]) -> list[Equation]:
        """Laws for a given at one value of the variable, from which one of their constants may be found."""
        laws = (e for e, names in self._names.items() if variable in names and e not in used)
        return [
            e
            for e in laws
            if e not in self.profiles and any(self._is_given(side, variable) for side in (e.left, e.right))
        ]

    def _varied(
        self,
        expr: Expr,
        variable: str,
        used: frozenset[Equation],
        through: list[Equation],
        seen: dict[str, Expr],
    ) -> Expr:
        for name in names_in(expr):
            if name in seen or name == variable:
                continue
            seen[name] = Name(name)
            equations, unknowns = self._defining(name, variable, used)
            if not equations:
                continue
            hints = tuple((each, self._hints.get(each, Hint())) for each in unknowns)
            formula = formula_of(tuple(self.equation(e, used) for e in equations), hints, name)
            formula = self._varied(formula, variable, used.union(equations), through, seen)
            if occurrences(formula, variable):
                seen[name] = formula
                through += [self.equation(e, used) for e in equations]
        whole = substitute(expr, seen)
        if larger_than(whole, _MAX_NODES):
            raise QuizgenError(
                f"as a formula in {variable}, '{excerpt(to_plain(expr))}' is too long to work with"
            )
        return whole

    def _defining(
        self, name: str, variable: str, used: frozenset[Equation]
    ) -> tuple[list[Equation], Sequence[str]]:
        """The equations that give a name, and all that they give. There are none for a constant."""
        block = self._blocks.get(name, [])
        if not block or (used.isdisjoint(block) and variable not in self._partners[name]):
            return block, self._partners.get(name, ())
        # The step also fixes the variable, or holds the derivative, so only one law is this name's own.
        laws = [e for e in block if e not in used and name in self._names[e]]
        laws.sort(key=lambda e: (e.left != Name(name), variable not in self._names[e], e.right != Name(name)))
        return laws[:1], (name,)
