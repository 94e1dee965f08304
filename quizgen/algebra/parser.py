"""The grammar of expressions, equations and conditions.

condition  = chain (("and" | "or") chain)*
chain      = sum (comparator sum)+
equation   = sum "=" sum
sum        = product (("+" | "-") product)*
product    = signed (("*" | "/") signed)*
signed     = ("+" | "-") signed | power
power      = atom ("^" signed)?
atom       = number unit? | name | name "(" sum ("," sum)* ")" | "(" sum ")" | "√" power
"""

from __future__ import annotations

import math
from collections.abc import Mapping

from quizgen.algebra.evaluate import constant
from quizgen.algebra.functions import FUNCTIONS, Function
from quizgen.algebra.tokens import Token, syntax_error, tokenize
from quizgen.algebra.tree import (
    Binary,
    Call,
    Comparison,
    Condition,
    Equation,
    Expr,
    Name,
    Negative,
    Number,
    Pi,
)
from quizgen.errors import QuizgenError, did_you_mean, excerpt
from quizgen.units import NO_UNIT, Quantity, parse_unit

MAX_DEPTH = 30
MAX_EXPONENT = 400

_COMPARATORS = ("<", "<=", ">", ">=", "==", "!=", "=")


def parse_expression(text: str, functions: Mapping[str, Function] = FUNCTIONS) -> Expr:
    parser = Parser(text, tokenize(text), functions)
    expr = parser.sum()
    parser.finish()
    return expr


def parse_equation(
    text: str, functions: Mapping[str, Function] = FUNCTIONS, line: int | None = None
) -> Equation:
    parser = Parser(text, tokenize(text), functions)
    left = parser.sum()
    if not parser.take("=", "=="):
        if parser.next.kind == "end" or parser.next.text in _COMPARATORS:
            raise parser.error("an equation needs an '=' between its two sides")
        parser.finish()
    right = parser.sum()
    if parser.next.text == "=":
        raise parser.error("an equation has only one '='", "Write it as two equations.")
    parser.finish()
    return Equation(left, right, " ".join(text.split()), line)


def parse_condition(
    text: str, functions: Mapping[str, Function] = FUNCTIONS, line: int | None = None
) -> Condition:
    parser = Parser(text, tokenize(text), functions)
    alternatives = [parser.chain()]
    while word := parser.take("and", "or"):
        if word == "or":
            alternatives.append([])
        alternatives[-1] += parser.chain()
    parser.finish()
    return Condition(tuple(map(tuple, alternatives)), " ".join(text.split()), line)


class Parser:
    def __init__(self, text: str, tokens: list[Token], functions: Mapping[str, Function]) -> None:
        self.text, self.tokens, self.functions = text, tokens, functions
        self.index = 0
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.index]

    def take(self, *texts: str) -> str:
        """Consume the next token if it is one of `texts`."""
        text = self.next.text
        if text not in texts:
            return ""
        self.index += 1
        return text

    def error(self, cause: str, advice: str = "", at: Token | None = None) -> QuizgenError:
        return syntax_error(self.text, (at or self.next).start, cause, advice)

    def finish(self) -> None:
        if self.next.kind != "end":
            raise self.unexpected()

    def unexpected(self) -> QuizgenError:
        token = self.next
        if token.kind == "unit":
            return self.error("a unit in square brackets must follow a number", "For example: 6 [m/s]")
        if token.kind in ("name", "number") or token.text == "(":
            advice = "Write * to multiply, and put a number's unit in square brackets: 6 [m/s]"
            return self.error(f"an operator is missing before '{excerpt(token.text)}'", advice)
        if token.text == ")":
            return self.error("this ')' closes no bracket")
        advice = "Write decimals with a point." if token.text == "," else ""
        return self.error(f"'{token.text}' was not expected here", advice)

    def chain(self) -> list[Comparison]:
        left = self.sum()
        comparisons = []
        while operator := self.take(*_COMPARATORS):
            right = self.sum()
            comparisons.append(Comparison("==" if operator == "=" else operator, left, right))
            left = right
        if not comparisons:
            self.finish()
            raise self.error("a condition needs a comparison, such as 'K > 2'")
        return comparisons

    def sum(self) -> Expr:
        start = self.next
        expr = self.product()
        while operator := self.take("+", "-"):
            expr = Binary(operator, expr, self.product())
        return self.finite(expr, start)

    def product(self) -> Expr:
        expr = self.signed()
        while operator := self.take("*", "/"):
            expr = Binary(operator, expr, self.signed())
        return expr

    def signed(self) -> Expr:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(f"the expression is nested more than {MAX_DEPTH} deep")
        sign = self.take("+", "-")
        expr = self.signed() if sign else self.power()
        self.depth -= 1
        if sign == "-" and isinstance(expr, Number) and expr.quantity.unit.offset:
            # Five degrees below zero is not the negative of five above it.
            return Number(Quantity(f"-{expr.quantity.digits}".removeprefix("--"), expr.quantity.unit))
        return Negative(expr) if sign == "-" else expr

    def power(self) -> Expr:
        start = self.next
        base = self.atom()
        if not self.take("^"):
            return base
        exponent = self.signed()
        if not abs(constant(exponent) or 0) <= MAX_EXPONENT:
            raise self.error(f"this power is too large: an exponent may be at most {MAX_EXPONENT}", at=start)
        return self.finite(Binary("^", base, exponent), start)

    def finite(self, expr: Expr, start: Token) -> Expr:
        if not math.isfinite(constant(expr) or 0):
            raise self.error("this has no finite, real value", at=start)
        return expr

    def atom(self) -> Expr:
        token = self.next
        if token.kind == "number":
            return self.number()
        if token.kind == "name":
            self.index += 1
            if self.next.text == "(" and self.is_call(token.text):
                return self.call(token)
            return Pi() if token.text == "pi" else Name(token.text)
        if self.take("√"):
            return Call(FUNCTIONS["sqrt"], (self.signed(),))
        if self.take("("):
            expr = self.sum()
            self.close(token)
            return expr
        if token.kind == "unit":
            raise self.unexpected()
        raise self.error("a number, a name or '(' is missing here")

    def is_call(self, name: str) -> bool:
        return name != "pi"

    def close(self, opening: Token) -> None:
        if not self.take(")"):
            unclosed = self.next.kind == "end" or self.next.text in _COMPARATORS
            raise self.error("this '(' is never closed", at=opening) if unclosed else self.unexpected()

    def number(self) -> Expr:
        token, unit = self.next, NO_UNIT
        value = float(token.text)
        if not math.isfinite(value) or (value == 0 and token.text.lower().partition("e")[0].strip("0.")):
            raise self.error("this number is too large or too small to compute with")
        self.index += 1
        if self.next.kind == "unit":
            try:
                unit = parse_unit(self.next.text[1:-1].strip())
            except QuizgenError as error:
                raise self.error(error.faults[0].cause, error.faults[0].fix) from None
            self.index += 1
        return Number(Quantity(token.text, unit))

    def call(self, name: Token) -> Expr:
        function = self.functions.get(name.text)
        if function is None:
            advice = "Write ln or log10." if name.text == "log" else did_you_mean(name.text, self.functions)
            advice = advice or "To multiply, write * before the bracket."
            raise self.error(f"there is no function '{excerpt(name.text)}'", advice, name)
        opening = self.next
        self.index += 1
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close(opening)
        if len(arguments) != (function.arity or max(2, len(arguments))):
            wanted = {1: "one argument", 2: "two arguments"}.get(function.arity or 0, "two or more arguments")
            raise self.error(f"{function.name} takes {wanted}", at=name)
        return Call(function, tuple(arguments))
