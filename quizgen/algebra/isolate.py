"""Rearrange an equation for one unknown, as a student would, where algebra can."""

from __future__ import annotations

import functools
from fractions import Fraction

from quizgen.algebra.evaluate import constant, residual
from quizgen.algebra.functions import FUNCTIONS, SIGNED_ROOT
from quizgen.algebra.tree import (
    ONE,
    TWO,
    ZERO,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
    as_fraction,
    integer,
    occurrences,
    product_of,
    rational,
)

_MAX_BRANCHES = 16
_INVERSES = {"exp": "ln", "ln": "exp", "asin": "sin", "acos": "cos", "atan": "tan"} | {
    "sinh": "asinh", "asinh": "sinh", "tanh": "atanh", "atanh": "tanh", "acosh": "cosh",
}  # fmt: skip
_RECIPROCALS = {"sec": "cos", "csc": "sin"}


@functools.lru_cache(maxsize=4096)
def isolate(equation: Equation, name: str) -> tuple[Expr, ...]:
    """Formulas for the unknown, the principal one first; none if it is implicit.

    A formula may give a false root (from squaring, say), so its value must be put back in the equation.
    """
    in_left, in_right = occurrences(equation.left, name), occurrences(equation.right, name)
    if in_left + in_right == 1:
        sides = (equation.left, equation.right) if in_left else (equation.right, equation.left)
        return undo(*sides, name)
    if is_transcendental(equation, name):
        return ()
    from quizgen.algebra.polynomials import Binomial, gather

    form = gather(residual(equation), name)
    if not isinstance(form, Binomial):
        return ()
    return tuple(_roots(form.value, form.degree, form.symmetry))


def is_transcendental(equation: Equation, name: str) -> bool:
    """Whether the unknown is inside a logarithm or the like, so that sympy is not worth importing."""
    calls = (node for node in equation.nodes if isinstance(node, Call))
    return any(
        call.function.name not in ("sqrt", "abs", "sign") and occurrences(call, name) for call in calls
    )


def undo(side: Expr, value: Expr, name: str) -> tuple[Expr, ...]:
    """Solve `side = value` for a name that stands once in `side`, by undoing one operation at a time."""
    values = [value]
    while not isinstance(side, Name):
        steps = [_undo_outermost(side, value, name) for value in values]
        side, values = steps[0][0], [value for _, branches in steps for value in branches]
        if not 0 < len(values) <= _MAX_BRANCHES:
            return ()
    return tuple(values)


def _undo_outermost(side: Expr, value: Expr, name: str) -> tuple[Expr, list[Expr]]:
    if isinstance(side, Negative):
        return side.operand, [_negate(value)]
    if isinstance(side, Call):
        return side.arguments[0], _undo_function(side.function.name, value)
    assert isinstance(side, Binary)
    if occurrences(side.left, name):
        return side.left, _undo_right_operand(side.operator, side.right, value)
    other = side.left
    if side.operator == "^":
        return side.right, [_divide(_call("ln", value), _call("ln", other))]
    if side.operator in "+*":
        return side.right, _undo_right_operand(side.operator, other, value)
    return side.right, [_subtract(other, value) if side.operator == "-" else _divide(other, value)]


def _undo_right_operand(operator: str, operand: Expr, value: Expr) -> list[Expr]:
    if operator == "+":
        return [_subtract(value, operand)]
    if operator == "-":
        return [operand if value == ZERO else Binary("+", value, operand)]
    if operator in "*/":
        return [_divide(value, operand) if operator == "*" else tidy(Binary("*", operand, value))]
    exponent = constant(operand)
    if exponent and exponent % 1:
        inverse = 1 / as_fraction(exponent)
        if inverse.denominator == 1:
            return [_power(value, int(inverse))]
    if not exponent or exponent % 1:
        return [Binary("^", value, _divide(ONE, operand))]
    return _roots(value, as_fraction(exponent), "odd" if exponent % 2 else "even")


def _roots(value: Expr, degree: Fraction, symmetry: str) -> list[Expr]:
    if degree < 0:
        value, degree = _divide(ONE, value), -degree
    if degree == 1:
        root = value
    elif symmetry == "odd":
        root = Call(SIGNED_ROOT, (value, rational(degree)))
    else:
        root = _call("sqrt", value) if degree == 2 else Binary("^", value, rational(1 / degree))
    return [root, _negate(root)] if symmetry == "even" else [root]


def _undo_function(function: str, value: Expr) -> list[Expr]:
    if function in _INVERSES:
        return [_call(_INVERSES[function], value)]
    if function == "sqrt":
        return [_power(value, 2)]
    if function == "log10":
        return [Binary("^", integer(10), value)]
    if function == "abs":
        return [value, _negate(value)]
    if function == "cosh":
        return [_call("acosh", value), Negative(_call("acosh", value))]
    if function in _RECIPROCALS:
        return _undo_function(_RECIPROCALS[function], _divide(ONE, value))
    if function == "cot":
        return [Binary("-", Binary("/", Pi(), TWO), angle) for angle in _undo_function("tan", value)]
    if function not in ("sin", "cos", "tan"):
        return []
    angle = _call(f"a{function}", value)
    other: dict[str, Expr] = {
        "sin": Binary("-", Pi(), angle),
        "cos": Negative(angle),
        "tan": Binary("+", angle, Pi()),
    }
    one_turn, turn = [angle, other[function]], Binary("*", TWO, Pi())
    return one_turn + [Binary(sign, root, turn) for sign in "+-" for root in one_turn]


# The constructors below keep rearranged formulas tidy: one fraction bar, and the sign in front.


def _call(function: str, argument: Expr) -> Expr:
    return Call(FUNCTIONS[function], (argument,))


def _power(base: Expr, exponent: int) -> Expr:
    if isinstance(base, Negative) and exponent % 2 == 0:
        base = base.operand
    if isinstance(base, Binary) and base.operator == "/" and base.left == ONE:
        base, exponent = base.right, -exponent
    return Binary("^", base, integer(exponent))


def _negate(expr: Expr) -> Expr:
    return expr.operand if isinstance(expr, Negative) else Negative(expr)


def _subtract(left: Expr, right: Expr) -> Expr:
    if isinstance(right, Negative):
        return Binary("+", left, right.operand)
    if right == ZERO:
        return left
    return _negate(right) if left == ZERO else Binary("-", left, right)


def factors_of(expr: Expr) -> tuple[bool, list[Expr], list[Expr]]:
    """Whether a product is negated, and its factors above and below the bar."""
    if isinstance(expr, Negative):
        negated, above, below = factors_of(expr.operand)
        return not negated, above, below
    if isinstance(expr, Binary) and expr.operator in "*/":
        (one, above, below), (other, top, bottom) = factors_of(expr.left), factors_of(expr.right)
        if expr.operator == "/":
            top, bottom = bottom, top
        return one != other, above + top, below + bottom
    return False, [] if expr == ONE else [expr], []


def tidy(product: Expr) -> Expr:
    negated, above, below = factors_of(product)
    return product_of(negated, sorted(above, key=_place), sorted(below, key=_place))


def _place(factor: Expr) -> int:
    if isinstance(factor, Number | Pi):
        return 0 if isinstance(factor, Number) else 1
    return 2 if isinstance(factor, Name) or (isinstance(factor, Binary) and factor.operator == "^") else 3


def _divide(left: Expr, right: Expr) -> Expr:
    return tidy(Binary("/", left, right))
