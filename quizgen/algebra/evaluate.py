"""Turn expression trees into fast functions of SI floats.

The Python syntax tree is assembled node by node from ours. A template contributes only float
constants and dictionary keys to it, so none of its text is ever read as code.
"""

from __future__ import annotations

import ast
import functools
import math
import threading
from collections.abc import Callable, Mapping, Sequence
from types import CodeType, FunctionType
from typing import Any, TypeAlias

from quizgen.algebra.bracket import Curve
from quizgen.algebra.functions import AND, FUNCTIONS, IF, OR
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Equation,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
    calls,
    names_in,
)

Values: TypeAlias = Mapping[str, float]
Formula: TypeAlias = Callable[[Values], float]

_OPERATORS: Mapping[str, ast.operator] = {
    "+": ast.Add(),
    "-": ast.Sub(),
    "*": ast.Mult(),
    "/": ast.Div(),
    "^": ast.Pow(),
}
_SKELETON = """
def compiled(values):
    try:
        pass
    except failures:
        return undefined
"""
_CURVE_SKELETON = """
def compiled(values):
    try:
        pass
    except failures:
        return lambda _: undefined
    def curve():
        try:
            pass
        except failures:
            return undefined
    return curve
"""

_PARSING = threading.Lock()


def parse_python(source: str) -> ast.Module:
    """Our own source, never a user's. Python 3.11's parser can fail if two threads are in it at once."""
    with _PARSING:
        return ast.parse(source)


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
        if calls(expr, IF):
            return ast.IfExp(*map(self.guarded, expr.arguments))
        if calls(expr, AND, OR):
            word = ast.And() if expr.function == AND else ast.Or()
            return ast.BoolOp(word, [*map(self.guarded, expr.arguments)])
        if isinstance(expr, Call):
            return self.call(expr.function.evaluate, expr.arguments)
        is_whole = isinstance(expr.right, Number) and float(expr.right.quantity.si).is_integer()
        if expr.operator == "^" and not is_whole:  # Unlike `**`, math.pow never gives a complex number.
            return self.call(math.pow, (expr.left, expr.right))
        return ast.BinOp(self.node(expr.left), _OPERATORS[expr.operator], self.node(expr.right))

    def guarded(self, expr: Expr) -> ast.expr:
        """A piece that may be undefined wherever it is not needed."""
        return self.node(expr)

    def fill(
        self,
        definition: Any,
        result: Expr | Sequence[Expr],
        parameters: Sequence[str],
        assignments: Sequence[tuple[str, Expr]],
    ) -> None:
        """Give a skeleton's function its parameters, and the body of its `try`."""
        definition.args.args += [ast.arg(self.bind(name)) for name in parameters]
        body: list[ast.stmt] = []
        for name, formula in assignments:
            value = self.node(formula)
            body.append(ast.Assign([ast.Name(self.bind(name), ast.Store())], value))
        if isinstance(result, Sequence):
            body.append(ast.Return(ast.Tuple([self.node(expr) for expr in result], ast.Load())))
            self.globals["undefined"] = (math.nan,) * len(result)
        else:
            body.append(ast.Return(self.node(result)))
            self.globals["undefined"] = math.nan
        definition.body[0].body = body

    def function(self, module: ast.Module) -> Callable[..., Any]:
        code = compile(ast.fix_missing_locations(module), "<formula>", "exec")
        return FunctionType(next(c for c in code.co_consts if isinstance(c, CodeType)), self.globals)


class _HoistingCompiler(_Compiler):
    """Sets aside whatever depends on the known values alone, to be worked out once."""

    def __init__(self) -> None:
        super().__init__()
        self.hoisted: list[ast.stmt] = []
        self._locals_read = 0
        self._guards = 0

    def guarded(self, expr: Expr) -> ast.expr:
        self._guards += 1
        made = self.node(expr)
        self._guards -= 1
        return made

    def node(self, expr: Expr) -> ast.expr:
        before = self._locals_read
        self._locals_read += isinstance(expr, Name) and expr.name in self.locals
        made = super().node(expr)
        if self._guards or self._locals_read > before or isinstance(made, ast.Constant):
            return made
        slot = f"h{len(self.hoisted)}"
        self.hoisted.append(ast.Assign([ast.Name(slot, ast.Store())], made))
        return ast.Name(slot, ast.Load())


def compile_function(
    result: Expr | Sequence[Expr],
    parameters: Sequence[str] = (),
    assignments: Sequence[tuple[str, Expr]] = (),
) -> Callable[..., Any]:
    """A function `f(values, *parameters)` that makes the assignments in order and returns `result`.

    Where the arithmetic is undefined it returns NaN, or a tuple of them for a sequence.
    """
    compiler, module = _Compiler(), parse_python(_SKELETON)
    compiler.fill(module.body[0], result, parameters, assignments)
    return compiler.function(module)


def compile_curve(
    result: Expr, parameter: str, assignments: Sequence[tuple[str, Expr]] = ()
) -> Callable[[Values], Curve]:
    """As `compile_function`, but called as `f(values)(x)`, which is quicker for many values of `x`."""
    compiler, module = _HoistingCompiler(), parse_python(_CURVE_SKELETON)
    outer: Any = module.body[0]
    compiler.fill(outer.body[1], result, [parameter], assignments)
    outer.body[0].body += compiler.hoisted
    return compiler.function(module)


def compile_formula(expr: Expr) -> Formula:
    return compile_function(expr)


compiled = functools.lru_cache(maxsize=4096)(compile_formula)
"""For a formula that is met again and again."""


def constant(expr: Expr) -> float | None:
    """The value of an expression with no names in it."""
    if isinstance(expr, Number):
        return expr.quantity.si
    return None if names_in(expr) else compile_formula(expr)({})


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
    if calls(expr, IF):
        return Call(IF, (expr.arguments[0], *map(magnitude, expr.arguments[1:])))
    if isinstance(expr, Call):
        if expr.function.name in ("sqrt", "abs"):
            return Call(expr.function, (magnitude(expr.arguments[0]),))
        if expr.function.name in ("ln", "log10", "sin", "cos", "tan", "cot", "acos", "acosh"):
            return Binary("+", size, ONE)
    return size
