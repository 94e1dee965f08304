"""Infer the unknowns' dimensions, and refuse equations whose terms cannot agree.

Dimensions multiply, so their exponents obey linear equations. Each pair of terms that must agree adds
one; they are eliminated as they arrive, which lets a clash be blamed on the terms that cause it.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from quizgen.algebra.conditions import Condition
from quizgen.algebra.evaluate import Values, compile_formula
from quizgen.algebra.functions import DIFF, IF, INTEGRAL, INTERPOLATE
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Binary, Call, Equation, Expr, Name, Negative, Number, as_fraction, names_in
from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.units import DIMENSIONLESS, Dimension, si_unit


@dataclass(frozen=True)
class _Form:
    """A known dimension times powers of the dimensions that are still open."""

    known: Dimension = DIMENSIONLESS
    open: Mapping[str, Fraction] = field(default_factory=dict)

    def times(self, other: _Form, power: Fraction | int = 1) -> _Form:
        exponents = dict(self.open)
        for name, exponent in other.open.items():
            exponents[name] = exponents.get(name, Fraction(0)) + exponent * power
        return _Form(self.known * other.known**power, {n: e for n, e in exponents.items() if e})


_PURE = _Form()


def _described(dimension: Dimension) -> str:
    words, unit = dimension.describe(), si_unit(dimension).plain
    return words if not unit or words.endswith(f" {unit}") else f"{words} ({unit})"


def _missing_factor(ratio: Dimension) -> str:
    """Often a factor was dropped, such as g. The hint names it if it is a familiar kind of quantity."""
    named = [d for d in (ratio, ratio**-1) if not d.describe().endswith(f" {si_unit(d).plain}")]
    return f"They differ by {_described(named[0])}. Is a factor missing, or a power wrong?" if named else ""


def _quoted(expr: Expr) -> str:
    return f"'{excerpt(to_plain(expr))}'"


class Dimensions:
    """What is known so far about every name's dimension. Its checks raise QuizgenError on a clash."""

    def __init__(self, known: Mapping[str, Dimension], constants: Values) -> None:
        """`constants` are the givens that never vary: only they can be exponents of a dimensional base."""
        self._forms = {name: _Form(dimension) for name, dimension in known.items()}
        self._constants = constants

    def copy(self) -> Dimensions:
        twin = Dimensions({}, self._constants)
        twin._forms = dict(self._forms)
        return twin

    def of(self, expr: Expr) -> Dimension | None:
        """None while the equations leave it open."""
        form = self._resolved(self._form(expr))
        return None if form.open else form.known

    def declare(self, name: str, dimension: Dimension) -> bool:
        """Settle a name's dimension. False if it is already known to be another."""
        return self._unify(_Form(open={name: Fraction(1)}), _Form(dimension))

    def check(self, statement: Equation | Condition) -> None:
        """Learn from an equation or condition. One that clashes teaches nothing."""
        before = dict(self._forms)
        try:
            if isinstance(statement, Equation):
                self._alike((statement.left, statement.right))
            else:
                self._form(statement.test)
        except QuizgenError as error:
            self._forms = before
            cause = f"the dimensions in '{excerpt(statement.text, 90)}' do not agree: {error.faults[0].cause}"
            raise QuizgenError(Fault(cause, line=statement.line, fix=error.faults[0].fix)) from None

    def _resolved(self, form: _Form) -> _Form:
        result = _Form(form.known)
        for name, exponent in form.open.items():
            result = result.times(self._forms.get(name) or _Form(open={name: Fraction(1)}), exponent)
        return result

    def _unify(self, one: _Form, other: _Form) -> bool:
        ratio = self._resolved(one.times(other, -1))
        if not ratio.open:
            return ratio.known == DIMENSIONLESS
        name, exponent = next(iter(ratio.open.items()))
        self._forms[name] = _Form(open={name: Fraction(1)}).times(ratio, -1 / exponent)
        self._forms = {key: self._resolved(f) if name in f.open else f for key, f in self._forms.items()}
        return True

    def _alike(self, terms: Iterable[Expr]) -> _Form:
        # A bare zero fits any dimension.
        sized = [t for t in terms if not isinstance(t, Number) or t.quantity.value or t.quantity.unit.text]
        forms = [self._form(term) for term in sized]
        for term, form in zip(sized[1:], forms[1:], strict=True):
            if not self._unify(forms[0], form):
                raise self._clash(sized[0], term)
        return forms[0] if forms else _PURE

    def _clash(self, one: Expr, other: Expr) -> QuizgenError:
        first, second = self._resolved(self._form(one)), self._resolved(self._form(other))
        if first.open:
            ratio = _described(first.times(second, -1).known)
            return QuizgenError(f"{_quoted(one)} over {_quoted(other)} is {ratio}, not a pure number")
        fix = _missing_factor(first.known / second.known)
        for term, wanted in ((one, second), (other, first)):
            if isinstance(term, Number) and not term.quantity.unit.text:
                fix = (
                    f"Give the number a unit, such as {term.quantity.digits} [{si_unit(wanted.known).text}]."
                )
                if si_unit(wanted.known).text == "K":
                    fix += " If it converts °C or °F, delete it: temperatures are absolute here already."
        cause = (
            f"{_quoted(one)} is {_described(first.known)}, but {_quoted(other)} is {_described(second.known)}"
        )
        return QuizgenError(Fault(cause, fix=fix))

    def _pure(self, expr: Expr, role: str, fix: str = "") -> _Form:
        form = self._form(expr)
        if not self._unify(form, _PURE):
            found = _described(self._resolved(form).known)
            raise QuizgenError(
                Fault(f"{role} must be a pure number, but {_quoted(expr)} is {found}", fix=fix)
            )
        return _PURE

    def _form(self, expr: Expr) -> _Form:
        if isinstance(expr, Number):
            return _Form(expr.quantity.unit.dimension)
        if isinstance(expr, Name):
            return _Form(open={expr.name: Fraction(1)})
        if isinstance(expr, Negative):
            return self._form(expr.operand)
        if isinstance(expr, Call):
            return self._call(expr)
        if not isinstance(expr, Binary):
            return _PURE
        if expr.operator in "+-":
            return self._alike((expr.left, expr.right))
        if expr.operator == "^":
            return self._power(expr.left, expr.right)
        return self._form(expr.left).times(self._form(expr.right), 1 if expr.operator == "*" else -1)

    def _power(self, base: Expr, exponent: Expr) -> _Form:
        self._pure(exponent, "an exponent")
        if all(name in self._constants for name in names_in(exponent)):
            value = compile_formula(exponent)(self._constants)
            if math.isfinite(value):
                return _PURE.times(self._form(base), as_fraction(value))
        return self._pure(base, "the base of a varying exponent", "Raise a ratio instead: (V2 / V1)^n.")

    def _call(self, call: Call) -> _Form:
        rule, (first, *rest) = call.function.dimensions, call.arguments
        if call.function == IF:
            self._form(first)
            return self._alike(rest)
        if call.function == DIFF:
            return self._form(first).times(self._form(rest[0]), -1)
        if call.function == INTEGRAL:
            self._alike(rest)
            return self._form(first).times(self._form(rest[0]))
        if call.function == INTERPOLATE:
            self._alike((first, rest[0]))
            return self._form(rest[-1])
        if rule == "same" or (rule == "steps" and rest):
            return self._alike(call.arguments)
        if rule == "ratio":
            self._alike(call.arguments)
            return _PURE
        if rule == "steps":
            fix = f"Give the size of a step, like {call.function.name}(D, 5 [mm])."
            return self._pure(first, f"the argument of {call.function.name}", fix)
        if rule == "root":
            return _PURE.times(self._form(call.arguments[0]), Fraction(1, 2))
        for argument in call.arguments:
            if rule == "pure":
                self._pure(argument, f"the argument of {call.function.name}")
            else:
                self._form(argument)
        return _PURE
