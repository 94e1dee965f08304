"""One derivative, integral or unknown as an expression: in closed form if it can be, or else by numbers."""

from __future__ import annotations

import dataclasses
import functools
import itertools
from collections.abc import Callable, Sequence

from quizgen.algebra import numerical_calculus
from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import compile_curve, constant, residual
from quizgen.algebra.functions import DIFF, IF, INTEGRAL, Function
from quizgen.algebra.isolate import factors_of, tidy
from quizgen.algebra.root_choice import Hint
from quizgen.algebra.tree import (
    ONE,
    ZERO,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Negative,
    calls,
    children,
    names_in,
    occurrences,
    rewrite,
    substitute,
    sum_of,
    walk,
)
from quizgen.errors import Fault, QuizgenError

_MAX_CASES = 6
_MAX_NUMERICAL = 2


@functools.lru_cache(maxsize=1024)
def formula_of(equations: tuple[Equation, ...], hints: tuple[tuple[str, Hint], ...], name: str) -> Expr:
    """An unknown in terms of its step's inputs: by algebra if that leaves no choice, or else by solving."""
    block = Block(equations, dict(hints))
    formulas, trial = block.formulas, block.loop.trial[0]
    if formulas[1:] and formulas[1:] == (Negative(formulas[0]),) and block.hints[trial].high > 0:
        formulas = formulas[:1]
    if len(formulas) == 1:
        found = {trial: formulas[0]}
        for assignment in block.loop.assignments:
            found[assignment.name] = substitute(assignment.formulas[0], found)
        return found[name]
    return _numerical(
        lambda values: block.solve(values)[name],
        Name(name),
        sum_of((1, residual(e)) for e in equations),
        block.inputs,
    )


@dataclasses.dataclass(frozen=True)
class _Method(Function):
    depth: int = 1
    """How many numerical methods are nested in it. Each multiplies the work by a hundred or so."""
    shown: Expr = ZERO
    """The derivative, integral or unknown that it computes."""


def as_shown(node: Expr) -> Expr:
    """For a numerical method, what a reader should see in its place."""
    if isinstance(node, Call) and isinstance(node.function, _Method):
        return rewrite(node.function.shown, as_shown)
    return node


def _numerical(
    compute: Callable[[dict[str, float]], float], shown: Expr, inner: Expr, names: Sequence[str], *more: Expr
) -> Expr:
    """A call of `compute` with the values of the names, and with those of `more` as "0", "1" and so on."""
    if (depth := 1 + _depth(inner)) > _MAX_NUMERICAL:
        cause = f"this needs more than {_MAX_NUMERICAL} numerical methods, one inside another"
        raise QuizgenError(Fault(cause, fix="Work out the innermost one, and state its formula."))
    keys = (*names, *map(str, range(len(more))))
    # The solver asks for the same value several times as it checks a root.
    evaluate = functools.lru_cache(maxsize=8)(lambda *values: compute(dict(zip(keys, values, strict=True))))
    return Call(
        _Method("numerical", evaluate, arity=None, dimensions="any", depth=depth, shown=shown),
        (*map(Name, names), *more),
    )


@functools.lru_cache(maxsize=1024)
def derivative(body: Expr, variable: str) -> tuple[Expr, Expr | None]:
    cases = [node for node in walk(body) if calls(node, IF) and occurrences(node, variable)]
    if 0 < len(cases) <= _MAX_CASES:
        test, *branches = cases[0].arguments
        slopes = (derivative(_with(body, cases[0], branch), variable)[0] for branch in branches)
        closed: Expr | None = Call(IF, (test, *slopes))
    else:
        from quizgen.algebra import symbolic_calculus

        closed = symbolic_calculus.derivative(body, variable)
    if closed:
        return closed, None if _depth(closed) else closed
    curve = compile_curve(body, variable)
    return _numerical(
        lambda at: numerical_calculus.slope(curve(at), at[variable]),
        Call(DIFF, (body, Name(variable))),
        body,
        names_in(body),
    ), None


def _with(expr: Expr, old: Expr, new: Expr) -> Expr:
    return rewrite(expr, lambda node: new if node == old else node)


@functools.lru_cache(maxsize=1024)
def integral(body: Expr, variable: str, low: Expr, high: Expr) -> tuple[Expr, Expr | None, Expr | None]:
    """A closed form may step over a pole or a branch cut unawares, so only a polynomial's makes the key."""
    from quizgen.algebra import symbolic_calculus

    antiderivative, closed = symbolic_calculus.integral(body, variable, low, high)
    if closed and _is_polynomial(body, variable):
        return closed, closed, antiderivative
    # Constant factors stay outside, where the plan can solve for them by algebra.
    negated, above, below = factors_of(body)
    inside: Expr = Negative(ONE) if negated else ONE
    outside = ONE
    for sign, factor in itertools.chain((("*", each) for each in above), (("/", each) for each in below)):
        if occurrences(factor, variable):
            inside = Binary(sign, inside, factor)
        else:
            outside = Binary(sign, outside, factor)
    curve, names = compile_curve(inside, variable), [n for n in names_in(inside) if n != variable]
    area = _numerical(
        lambda at: numerical_calculus.area(curve(at), at["0"], at["1"]),
        Call(INTEGRAL, (tidy(inside), Name(variable), low, high)),
        inside,
        names,
        low,
        high,
    )
    return tidy(Binary("*", outside, area)), closed, antiderivative


def _is_polynomial(expr: Expr, variable: str) -> bool:
    if isinstance(expr, Name) or not occurrences(expr, variable):
        return True
    if isinstance(expr, Binary) and expr.operator == "^":
        return constant(expr.right) in range(100) and _is_polynomial(expr.left, variable)
    if isinstance(expr, Call) or (
        isinstance(expr, Binary) and expr.operator == "/" and occurrences(expr.right, variable)
    ):
        return False
    return all(_is_polynomial(child, variable) for child in children(expr))


def _depth(expr: Expr) -> int:
    """How deep its numerical methods nest; 0 if it has none."""
    functions = (node.function for node in walk(expr) if isinstance(node, Call))
    return max((function.depth for function in functions if isinstance(function, _Method)), default=0)
