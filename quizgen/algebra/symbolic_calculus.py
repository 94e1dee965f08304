"""Derivatives and integrals in closed form, where sympy finds them soon enough."""

from __future__ import annotations

import inspect
import math
import sys
import time
from collections.abc import Callable
from types import FrameType
from typing import Any

import sympy

from quizgen.algebra.evaluate import constant
from quizgen.algebra.sympy_bridge import Bridge, is_subtracted
from quizgen.algebra.tree import Binary, Expr, Number, children, larger_than, sum_of

MAX_SECONDS = 1.5
"""Processor time for one derivative or integral."""
_MAX_POWER = 400
_MAX_NODES = 300


class _OutOfTime(BaseException):
    """Not an Exception, which sympy would catch and carry on from."""


def derivative(body: Expr, name: str) -> Expr | None:
    bridge, x = Bridge(name), sympy.Dummy(real=True)

    def find() -> Expr:
        slope = sympy.diff(bridge.to_sympy(body, x), x).replace(sympy.DiracDelta, lambda *_: 0)
        return bridge.from_sympy(sympy.factor_terms(slope))

    return _in_time(find, body)


def integral(body: Expr, name: str, low: Expr, high: Expr) -> tuple[Expr | None, Expr | None]:
    """An antiderivative, and its change between the limits.

    Every quantity is taken to be positive and poles are not looked for, so only a polynomial's is sure.
    """
    bridge, x = Bridge(name, positive=True, exact_pi=True), sympy.Dummy(positive=True)
    found: list[Any] = []

    def antiderivative() -> Expr:
        found.append(_antiderivative(bridge.to_sympy(body, x), x))
        if not found[0].is_polynomial(x):
            return bridge.from_sympy(sympy.factor_terms(found[0]))
        rising = (factor * x**power for (power,), factor in reversed(sympy.Poly(found[0], x).terms()))
        signed = ((-1 if is_subtracted(term) else 1, term) for term in rising)
        return sum_of((sign, bridge.from_sympy(sign * term)) for sign, term in signed)

    def at(limit: Expr) -> Any:
        is_zero = isinstance(limit, Number) and not limit.quantity.si
        end = sympy.S.Zero if is_zero else bridge.to_sympy(limit, x)
        value = found[0].subs(x, end)
        if value.has(sympy.nan, sympy.zoo):
            return sympy.limit(found[0], x, end)
        # 0^(n + 1) is left standing where the sign of n is not known.
        return value.replace(lambda piece: piece.is_Pow and piece.base == 0, lambda _: 0)

    def change() -> Expr:
        whole = at(high) - at(low)
        return bridge.from_sympy(min(sympy.factor(whole), sympy.factor_terms(whole), key=sympy.count_ops))

    first = _in_time(antiderivative, body)
    return first, first and _in_time(change, Binary("-", high, low))


def _antiderivative(body: Any, x: Any) -> Any:
    """sympy is slow to see that a root of a linear term, as in (1 - r/R)^(1/7), calls for a substitution."""
    for power in sorted(body.atoms(sympy.Pow), key=sympy.default_sort_key):
        slope = sympy.diff(power.base, x)
        if not power.exp.is_integer and not power.exp.has(x) and slope != 0 and not slope.has(x):
            u = sympy.Dummy(positive=True)
            in_u = body.subs(power.base, u).subs(x, (u - power.base.subs(x, 0)) / slope) / slope
            pieces = (sympy.powsimp(term) for term in sympy.Add.make_args(sympy.expand(in_u)))
            return sympy.Add(*(sympy.integrate(term, u, conds="none") for term in pieces)).subs(u, power.base)
    return sympy.integrate(body, x, conds="none")


def simplified(expr: Expr) -> Expr:
    """With common factors cancelled."""
    bridge = Bridge("")
    return _in_time(lambda: bridge.from_sympy(sympy.factor_terms(bridge.to_sympy(expr, None))), expr) or expr


def _nested_power(expr: Expr) -> float:
    is_power = isinstance(expr, Binary) and expr.operator == "^"
    own = max(1.0, abs(constant(children(expr)[1]) or 1)) if is_power else 1.0
    return own * max(map(_nested_power, children(expr)), default=1.0)


def _in_time(find: Callable[[], Expr], source: Expr) -> Expr | None:
    """The clock is read as Python calls functions, which unlike a signal works in any thread."""
    if _nested_power(source) > _MAX_POWER:  # Vast whole numbers are multiplied without any such call.
        return None
    deadline, previous, count = time.thread_time() + MAX_SECONDS, sys.getprofile(), 0

    def watch(frame: FrameType, event: str, _: object) -> None:
        nonlocal count
        # An error in a generator that is being closed is printed and dropped, and ends the watch.
        if event == "call" and not frame.f_code.co_flags & inspect.CO_GENERATOR:
            count += 1
            if count % 1024 == 0 and time.thread_time() > deadline:
                raise _OutOfTime

    try:
        sys.setprofile(watch)
        result = find()
    except (_OutOfTime, Exception):  # sympy gives up with errors of many types
        return None
    finally:
        sys.setprofile(previous if callable(previous) else None)
    return None if larger_than(result, _MAX_NODES) or math.isnan(constant(result) or 0) else result
