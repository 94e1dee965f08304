"""The functions that an expression may call."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal


@dataclass(frozen=True)
class Function:
    name: str
    evaluate: Callable[..., float]
    """Raises ValueError or ArithmeticError outside its domain."""
    arity: int | None = 1
    """None means two or more."""
    dimensions: Literal["pure", "same", "root", "any", "ratio", "steps"] = "pure"
    """pure: pure numbers in and out. same: all alike. root: half the argument's. any: a pure number out.
    ratio: all alike, and a pure number out. steps: pure, unless a second argument gives a step's size."""
    definition: str = ""
    """For worked solutions: an equation for its value `f`, in its arguments `x1`, `x2` and so on."""
    title: str = ""
    """What that equation is called."""


def _sign(x: float) -> float:
    return math.copysign(1.0, x) if x else 0.0


def _exact(value: float, angle: float) -> float:
    """Zero where a sine or cosine is only the rounding error of its angle, as at 90° and 180°."""
    return 0.0 if abs(value) < 5e-16 * abs(angle) < 1e-12 else value


def _sin(angle: float) -> float:
    return _exact(math.sin(angle), angle)


def _cos(angle: float) -> float:
    return _exact(math.cos(angle), angle)


def _tan(angle: float) -> float:
    return _sin(angle) / _cos(angle)


def _signed_root(x: float, degree: float) -> float:
    return math.copysign(math.pow(abs(x), 1 / degree), x)


def _atan2(y: float, x: float) -> float:
    if not (x or y):
        raise ValueError("a vector of no length has no direction")
    return math.atan2(y + 0.0, x)  # Adding zero turns -0.0, which would give -π, into 0.0.


def _nearest(x: float) -> float:
    """A half rounds away from zero."""
    return math.copysign(math.floor(abs(x) + 0.5), x)


def _in_steps(whole: Callable[[float], float], x: float, step: float = 1.0) -> float:
    """0.3 is three steps of 0.1, although in floats it is a little less."""
    return whole(float(f"{x / abs(step):.13g}")) * abs(step) + 0.0


def _next_size(needed: float, *sizes: float) -> float:
    return min(size for size in sizes if size >= needed or math.isclose(size, needed))


def rows_around(x: float, column: Sequence[float]) -> int:
    """The first of the two rows between which `x` lies. A column that turns back may have several pairs."""
    gaps = range(len(column) - 1)
    slack = 1e-12 * max(map(abs, column))
    found = [i for i in gaps if min(column[i : i + 2]) - slack <= x <= max(column[i : i + 2]) + slack]
    if not found or any(abs(x - column[i]) > slack for i in found[1:]) or len(found) > 2:
        raise ValueError("the table does not give one value here")
    return found[0]


def _interpolate(x: float, *cells: float) -> float:
    xs, ys = cells[: len(cells) // 2], cells[len(cells) // 2 :]
    i = rows_around(x, xs)
    return ys[i] + (x - xs[i]) / (xs[i + 1] - xs[i]) * (ys[i + 1] - ys[i])


def _compare(relation: Callable[[float, float], bool], left: float, right: float) -> float:
    """Sides that differ only by rounding error count as equal."""
    if math.isnan(left) or math.isnan(right):
        raise ValueError("a side has no value")
    return float(relation(left, left if math.isclose(left, right) else right))


def _never_called(*_: float) -> float:
    raise ValueError("this is syntax, and has no value of its own")


FUNCTIONS: Mapping[str, Function] = {
    function.name: function
    for function in (
        Function("sqrt", math.sqrt, dimensions="root"),
        Function("exp", math.exp),
        Function("ln", math.log),
        Function("log10", math.log10),
        Function("sin", _sin),
        Function("cos", _cos),
        Function("tan", _tan),
        Function("asin", math.asin),
        Function("acos", math.acos),
        Function("atan", math.atan),
        Function("atan2", _atan2, arity=2, dimensions="ratio"),
        Function("sec", lambda angle: 1 / _cos(angle)),
        Function("csc", lambda angle: 1 / _sin(angle)),
        Function("cot", lambda angle: _cos(angle) / _sin(angle)),
        Function("sinh", math.sinh),
        Function("cosh", math.cosh),
        Function("tanh", math.tanh),
        Function("asinh", math.asinh),
        Function("acosh", math.acosh),
        Function("atanh", math.atanh),
        Function("floor", partial(_in_steps, math.floor), dimensions="steps"),
        Function("ceil", partial(_in_steps, math.ceil), dimensions="steps"),
        Function("round", partial(_in_steps, _nearest), dimensions="steps"),
        Function("abs", abs, dimensions="same"),
        Function("sign", _sign, dimensions="any"),
        Function("min", min, arity=None, dimensions="same"),
        Function("max", max, arity=None, dimensions="same"),
    )
}

IF = Function("if", _never_called, arity=3)
"""A test, then the value if it holds and the value if not. Only the branch that is taken is evaluated."""
DIFF = Function("diff", _never_called, arity=2)
INTEGRAL = Function("integral", _never_called, arity=4)
INTERPOLATE = Function("interpolate", _interpolate, arity=3)
"""A value, the column that it is looked up in, and the column that is read. Cells replace the columns."""
NEXT_SIZE = Function("next_size", _next_size, arity=None, dimensions="same")
LAW_FUNCTIONS: Mapping[str, Function] = {
    **FUNCTIONS,
    **{function.name: function for function in (IF, DIFF, INTEGRAL, INTERPOLATE, NEXT_SIZE)},
}
"""What an author may write, though a student's formula may not."""

RELATIONS: Mapping[str, Function] = {
    sign: Function(sign, partial(_compare, relation), arity=2, dimensions="ratio")
    for sign, relation in {
        "<": operator.lt,
        "<=": operator.le,
        ">": operator.gt,
        ">=": operator.ge,
        "==": operator.eq,
        "!=": operator.ne,
    }.items()
}
"""The pieces of an `if`'s test, which are 1 where they hold and 0 where they do not. So are AND and OR."""
AND = Function("and", _never_called, arity=None)
OR = Function("or", _never_called, arity=None)

STRUCK = Function("struck", _never_called)
"""A term that is shown struck out."""
BETWEEN = Function("between", _never_called, arity=3)
"""An antiderivative, shown in square brackets with its limits."""

SIGNED_ROOT = Function("signed_root", _signed_root, arity=2)
"""Undoes an odd power such as x³ or x·|x|. Only rearranged formulas use it; authors cannot."""
