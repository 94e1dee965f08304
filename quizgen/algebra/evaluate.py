"""Turn expression trees into fast functions of SI floats.

The Python syntax tree is assembled node by node from ours. A template contributes only float
constants and dictionary keys to it, so none of its text is ever read as code.
"""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from types import CodeType, FunctionType
from typing import Any, TypeAlias

from quizgen.algebra.functions import FUNCTIONS
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Condition,
    Equation,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
    names_in,
)

Values: TypeAlias = Mapping[str, float]
Formula: TypeAlias = Callable[[Values], float]

_OPERATORS: Mapping[str, ast.operator] = {"+": ast.Add(), "-": ast.Sub(), "*": ast.Mult(), "/": ast.Div()}
_SKELETON = """
def compiled(values):
    try:
        pass
    except failures:
        return undefined
"""
_COMPARE: Mapping[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class _Compiler:
    def __init__(self) -> None:
        self.locals: dict[str, str] = {}
        self.globals: dict[str, object] = {"__builtins__": {}, "failures": (ArithmeticError, ValueError)}

    def bind(self, name: str) -> str:
        return self.locals.setdefault(name, f"x{len(self.locals)}")

    def call(self, function: Callable[..., float], arguments: Sequence[Expr]) -> ast.expr:
        slot = f"f{len(self.globals)}"
        self.globals[slot] = function
        return ast.Call(ast.Name(slot, ast.Load()), [self.node(argument) for argument in arguments], [])

    def node(self, expr: Expr) -> ast.expr:
        if isinstance(expr, Number | Pi):
            return ast.Constant(math.pi if isinstance(expr, Pi) else float(expr.quantity.si))
        if isinstance(expr, Name):
            if expr.name in self.locals:
                return ast.Name(self.locals[expr.name], ast.Load())
            return ast.Subscript(ast.Name("values", ast.Load()), ast.Constant(expr.name), ast.Load())
        if isinstance(expr, Negative):
            return ast.UnaryOp(ast.USub(), self.node(expr.operand))
        if isinstance(expr, Call):
            return self.call(expr.function.evaluate, expr.arguments)
        if expr.operator == "^":  # Unlike `**`, math.pow never gives a complex number.
            return self.call(math.pow, (expr.left, expr.right))
        return ast.BinOp(self.node(expr.left), _OPERATORS[expr.operator], self.node(expr.right))


def compile_function(
    result: Expr | Sequence[Expr],
    parameters: Sequence[str] = (),
    assignments: Sequence[tuple[str, Expr]] = (),
) -> Callable[..., Any]:
    """A function `f(values, *parameters)` that makes the assignments in order and returns `result`.

    Where the arithmetic is undefined it returns NaN, or a tuple of them for a sequence.
    """
    compiler = _Compiler()
    module: Any = ast.parse(_SKELETON)
    definition = module.body[0]
    definition.args.args += [ast.arg(compiler.bind(name)) for name in parameters]
    body: list[ast.stmt] = []
    for name, formula in assignments:
        value = compiler.node(formula)
        body.append(ast.Assign([ast.Name(compiler.bind(name), ast.Store())], value))
    if isinstance(result, Sequence):
        body.append(ast.Return(ast.Tuple([compiler.node(expr) for expr in result], ast.Load())))
        compiler.globals["undefined"] = (math.nan,) * len(result)
    else:
        body.append(ast.Return(compiler.node(result)))
        compiler.globals["undefined"] = math.nan
    definition.body[0].body = body
    code = compile(ast.fix_missing_locations(module), "<formula>", "exec")
    return FunctionType(next(c for c in code.co_consts if isinstance(c, CodeType)), compiler.globals)


def compile_formula(expr: Expr) -> Formula:
    return compile_function(expr)


def constant(expr: Expr) -> float | None:
    """The value of an expression with no names in it."""
    if isinstance(expr, Number):
        return expr.quantity.si
    return None if names_in(expr) else compile_formula(expr)({})


def compile_condition(condition: Condition) -> Callable[[Values], bool]:
    """Sides that differ only by rounding error count as equal, and an undefined side fails."""
    alternatives = [
        [(_COMPARE[c.operator], compile_function((c.left, c.right))) for c in alternative]
        for alternative in condition.alternatives
    ]

    def holds(values: Values) -> bool:
        for alternative in alternatives:
            for compare, sides in alternative:
                left, right = sides(values)
                if math.isnan(left) or not compare(left, left if math.isclose(left, right) else right):
                    break
            else:
                return True
        return False

    return holds


def residual(equation: Equation) -> Expr:
    return Binary("-", equation.left, equation.right)


def magnitude(expr: Expr) -> Expr:
    """How large `expr` would be if none of its terms cancelled: the scale of its rounding error."""
    if isinstance(expr, Negative):
        return magnitude(expr.operand)
    size = Call(FUNCTIONS["abs"], (expr,))
    if isinstance(expr, Binary):
        if expr.operator in "+-*":
            return Binary("*" if expr.operator == "*" else "+", magnitude(expr.left), magnitude(expr.right))
        if expr.operator == "/":
            return Binary("/", magnitude(expr.left), Call(FUNCTIONS["abs"], (expr.right,)))
        if isinstance(expr.right, Number):
            return Binary("^", magnitude(expr.left), expr.right)
    if isinstance(expr, Call):
        if expr.function.name in ("sqrt", "abs"):
            return Call(expr.function, (magnitude(expr.arguments[0]),))
        if expr.function.name in ("ln", "log10", "sin", "cos", "tan", "acos"):
            return Binary("+", size, ONE)
    return size


def range_required(conditions: Iterable[Condition], name: str) -> tuple[float, float]:
    """The limits that conditions such as `4000 < Re` put on a name directly."""
    low, high = -math.inf, math.inf
    for comparison in (c for each in conditions if len(each.alternatives) == 1 for c in each.comparisons):
        sides = (comparison.left, comparison.right)
        if comparison.operator[0] in "<>" and Name(name) in sides:
            limit = constant(sides[1 - sides.index(Name(name))])
            if limit is not None and (comparison.operator[0] == "<") == (sides[0] == Name(name)):
                high = min(high, limit)
            elif limit is not None:
                low = max(low, limit)
    return low, high
