"""What a law comes to for one variant, and why: no `if`, look-up or unexplained correlation is left."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Collection, Iterator, Sequence

from quizgen.algebra.evaluate import compiled
from quizgen.algebra.functions import BETWEEN, IF, INTERPOLATE, NEXT_SIZE, Function, rows_around
from quizgen.algebra.isolate import factors_of
from quizgen.algebra.law_forms import FullForm
from quizgen.algebra.parser import parse_equation
from quizgen.algebra.tree import (
    ZERO,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Negative,
    Working,
    calls,
    names_in,
    rewrite,
    substitute,
    sum_of,
    terms,
)
from quizgen.language import all_of, msg
from quizgen.problems.functions import TEMPLATE_FUNCTIONS
from quizgen.problems.latex_as_text import as_text
from quizgen.problems.notation import Notation, chain
from quizgen.problems.prose import Prose
from quizgen.problems.solution import Chain, Law, Line
from quizgen.units import NO_UNIT

_LEAST_TERMS_TO_STRIKE = 4


@functools.cache
def _definition(function: Function) -> Equation:
    return parse_equation(function.definition, TEMPLATE_FUNCTIONS)


class SpecialCase:
    """With `spell_out`, a correlation that must be iterated becomes an equation of its own."""

    def __init__(
        self, notation: Notation, equation: Equation, unknowns: Collection[str], spell_out: bool
    ) -> None:
        self._notation, self._unknowns, self._spell_out = notation, unknowns, spell_out
        self._notes: list[Line] = []
        self._added: list[Equation] = []
        template = notation.template
        form = template.full_forms.get(equation) or self._zeros(equation)
        plain = form.reduced if form and form.equation == equation else equation
        if equation.stated_units and notation.is_in_numbers:
            plain = equation.written or equation
        self.shown = plain.written or plain
        """The form that is printed as the law."""
        for working in equation.workings:
            self._notes += worked_lines(notation, working)
            if working.closed and _agrees(notation, working):
                plain = plain.rewritten(functools.partial(_replaced, working.value, working.closed))
        left, right = self._unfolded(plain.left, plain.right), self._unfolded(plain.right, plain.left)
        same = (left, right) == (plain.left, plain.right)
        own = [plain if same else Equation(left, right, plain.text, plain.line)] if left != right else []
        self.equations = (*own, *self._added)
        """What is solved."""
        before: list[Line] = [notation.sides(form.marked), Prose(msg("This leaves"))] if form else []
        after = self._notes
        if any(isinstance(node, Call) and node.function.definition for node in plain.nodes):
            self.shown, before, after = self.equations[0], [*before, *self._notes], []
            for added in self.equations[1:]:
                after += [Prose(msg("where")), notation.sides(added)]
        if equation.stated_units:
            units = [
                msg("{symbol} in {unit}", symbol=notation.symbol(n).inline, unit=u.plain)
                for n, u in equation.stated_units.items()
                if u.plain
            ]
            note = msg("This takes {units}.", units=all_of(units)) if units else ""
            sizes = (notation.working(unit, unit.to_si(1)).value for unit in equation.stated_units.values())
            if not notation.is_in_numbers and any(size != 1 for size in sizes):
                note += " " + msg("The working below has the factors that convert to those units.")
            after = [Prose(note), *after]
        sides = notation.sides(self.shown)
        say = template.explanations.get(equation, Prose(""))
        is_look_up = isinstance(self.shown.left, Name) and calls(self.shown.right, INTERPOLATE, NEXT_SIZE)
        self.law = Law(say, () if is_look_up or _reads_alike(sides) else sides, tuple(before), tuple(after))

    def _zeros(self, equation: Equation) -> FullForm | None:
        """A long sum, with the terms struck out that have a given of zero as a factor."""
        if equation.written or len(equation.terms) < _LEAST_TERMS_TO_STRIKE:
            return None
        zeros = {
            Name(name)
            for name in equation.names
            if name in self._notation.givens and not self._notation.values[name]
        }
        struck = frozenset(
            term
            for term in equation.terms
            for factor in factors_of(term)[1]
            if (factor.left if isinstance(factor, Binary) and factor.operator == "^" else factor) in zeros
            and not self._value(term)
        )
        return FullForm(equation, struck) if struck else None

    def _value(self, expr: Expr) -> float:
        return compiled(expr)(self._notation.values)

    def _unfolded(self, expr: Expr, equal_to: Expr | None = None) -> Expr:
        if isinstance(expr, Binary):
            return Binary(expr.operator, self._unfolded(expr.left), self._unfolded(expr.right))
        if isinstance(expr, Negative):
            return Negative(self._unfolded(expr.operand))
        if not isinstance(expr, Call):
            return expr
        if expr.function == IF:
            return self._unfolded(self._branch(*expr.arguments), equal_to)
        call = Call(expr.function, tuple(map(self._unfolded, expr.arguments)))
        if call.function == INTERPOLATE:
            return self._between_rows(call.arguments[0], call.arguments[1:])
        if call.function == NEXT_SIZE:
            return self._size(call)
        return self._defined(call, equal_to) if call.function.definition else call

    def _because(self, expr: Expr, outcome: str) -> str:
        """A remark that rests on the values in `expr`, which this very step may be finding."""
        notation, names = self._notation, names_in(expr)
        facts = all_of([f"${notation.symbol(n).latex} = {notation.result(n)[-1].latex}$" for n in names])
        if any(name in self._unknowns for name in names):
            return msg("It turns out that {facts}, so {outcome}.", facts=facts, outcome=outcome)
        if facts:
            return msg("Here {facts}, so {outcome}.", facts=facts, outcome=outcome)
        return msg("Here {outcome}.", outcome=outcome)

    def _branch(self, test: Expr, where_true: Expr, elsewhere: Expr) -> Expr:
        holds, shown = self._value(test) == 1, self._notation.expression(test).inline
        outcome = msg("{test} holds", test=shown) if holds else msg("{test} does not hold", test=shown)
        self._notes.append(Prose(self._because(test, outcome)))
        return where_true if holds else elsewhere

    def _between_rows(self, x: Expr, cells: Sequence[Expr]) -> Expr:
        xs, ys = cells[: len(cells) // 2], cells[len(cells) // 2 :]
        row = rows_around(self._value(x), [*map(self._value, xs)])
        (x1, x2), (y1, y2) = xs[row : row + 2], ys[row : row + 2]
        self._notes.append(
            Prose(
                msg(
                    "Interpolate linearly between rows {one} and {other} of the table.",
                    one=row + 1,
                    other=row + 2,
                )
            )
        )
        share = Binary("/", Binary("-", x, x1), Binary("-", x2, x1))
        return Binary("+", y1, Binary("*", share, Binary("-", y2, y1)))

    def _size(self, call: Call) -> Expr:
        needed, *sizes = call.arguments
        notation = self._notation
        least = " = ".join(
            stage.latex for stage in chain(notation.expression(needed), notation.value(needed))
        )
        self._notes.append(Prose(msg("Take the smallest size that is at least {size}.", size=f"${least}$")))
        return min(sizes, key=lambda size: abs(self._value(size) - self._value(call)))

    def _defined(self, call: Call, equal_to: Expr | None) -> Expr:
        notation, definition, title = self._notation, _definition(call.function), call.function.title
        names = {f"x{number}": argument for number, argument in enumerate(call.arguments, 1)}
        if definition.left == Name("f"):
            self._notes.append(Prose(msg("By {law},", law=title) if title else ""))
            return self._unfolded(_tidied(substitute(definition.right, names)), equal_to)
        symbols = (f"f_{number}" if number else "f" for number in itertools.count())
        unused = Name(next(name for name in symbols if name not in notation.values))
        f = equal_to if isinstance(equal_to, Name) and equal_to.name not in names_in(call) else unused
        names["f"] = f
        law = Equation(substitute(definition.left, names), _tidied(substitute(definition.right, names)))
        if not self._spell_out:
            short, root = (notation.expression(each).inline for each in (call, f))
            meaning = msg(
                "Write {short} for the {root} that solves {law},", short=short, root=root, law=title
            )
            self._notes += [Prose(meaning), notation.sides(law)]
            return call
        notation.values.setdefault(f.name, self._value(call))
        notation.units.setdefault(f.name, NO_UNIT)
        self._notes.append(
            Prose(
                msg("By {law},", law=title)
                if f is equal_to
                else msg("With {symbol} from {law},", symbol=notation.symbol(f.name).inline, law=title)
            )
        )
        self._added.append(law)
        return f


def _replaced(old: Expr, new: Expr, node: Expr) -> Expr:
    return new if node == old else node


def _tidied(expr: Expr) -> Expr:
    """Without a term such as the 0 / 3.7 of a smooth pipe."""

    def rule(node: Expr) -> Expr:
        if isinstance(node, Binary) and node.operator == "+":
            return sum_of((sign, term) for sign, term in terms(node) if ZERO not in factors_of(term)[1])
        return node

    return rewrite(expr, rule)


@functools.lru_cache(maxsize=1024)
def _reads_alike(sides: Chain) -> bool:
    """As ε/D = ε/D does, where a name's symbol is its own formula."""
    left, right = (
        "".join(c for c in as_text(side.latex) if c not in "()" and not c.isspace()) for side in sides
    )
    return left == right


def _agrees(notation: Notation, working: Working) -> bool:
    """Whether the closed form holds for this variant. One inside another integral has no value to test."""
    if not working.closed or not notation.values.keys() >= set(names_in(working.closed, working.value)):
        return bool(working.closed)
    closed, value = (compiled(form)(notation.values) for form in (working.closed, working.value))
    return math.isclose(closed, value, rel_tol=1e-6, abs_tol=1e-12 * (not value))


def worked_lines(notation: Notation, working: Working) -> Iterator[Line]:
    """The laws that a derivative or an integral goes through, and then the calculus itself."""
    _, variable, *limits = working.call.arguments
    for equation in working.through:
        varies = (
            msg("As {variable} varies,", variable=notation.expression(variable).inline)
            if equation is working.through[0]
            else msg("and")
        )
        yield notation.template.explanations.get(equation) or Prose(varies)
        yield notation.sides(equation.written or equation)
    stages: list[Expr] = [working.call, Call(working.call.function, (working.body, variable, *limits))]
    if working.closed and _agrees(notation, working):
        yield Prose(msg("Integrate, and put in the limits.") if limits else msg("Differentiate."))
        stages += [Call(BETWEEN, (working.antiderivative, *limits))] if working.antiderivative else []
        stages.append(working.closed)
    elif limits:
        yield Prose(msg("Integrate numerically, as by Simpson's rule with narrow strips."))
    else:
        yield Prose(msg("Find the slope numerically, from the change over a small step either way."))
    if len(shown := chain(*map(notation.expression, stages))) > 1:
        yield shown
