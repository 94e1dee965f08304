"""The grammar of expressions, equations and conditions.

condition  = chain (("and" | "or") chain)*
chain      = sum (comparator sum)+
equation   = sum "=" sum
sum        = product (("+" | "-") product)*
product    = signed (("*" | "/") signed)*
signed     = ("+" | "-") signed | power
power      = atom ("^" signed)?
atom       = number unit? | name | name "(" sum ("," sum)* ")" | "(" sum ")" | "√" power
           | "if(" (condition "," sum ",")+ sum ")"
"""

from __future__ import annotations

import math
from collections.abc import Mapping

from quizgen.algebra.conditions import Condition, linked
from quizgen.algebra.evaluate import constant
from quizgen.algebra.functions import AND, DIFF, FUNCTIONS, IF, INTEGRAL, OR, RELATIONS, Function
from quizgen.algebra.latex import GREEK
from quizgen.algebra.tokens import Token, syntax_error, tokenize
from quizgen.algebra.tree import Binary, Call, Equation, Expr, Name, Negative, Number, Pi
from quizgen.errors import QuizgenError, did_you_mean, excerpt, listed
from quizgen.language import msg, one_of
from quizgen.units import NO_UNIT, Quantity, parse_unit

MAX_DEPTH = 30
MAX_EXPONENT = 400

_COUNTS = (msg("one"), msg("two"), msg("three"), msg("four"))
_USAGE = {
    "if": "if(Re < 2300, 64 / Re, 0.316 / Re^0.25)",
    "diff": "diff(u, x)",
    "integral": "integral(2 * pi * r * u, r, 0, R)",
    "interpolate": "interpolate(Q, Q_column, H_column)",
    "next_size": "next_size(D, 100 [mm], 150 [mm])",
    "atan2": "atan2(y, x)",
}
# What other languages and books call our functions.
_OTHER_NAMES = {
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "tan2", "sinh", "cosh", "tanh")},
    **dict.fromkeys(("piecewise", "where", "iif", "ifelse"), "if"),
    **dict.fromkeys(("derivative", "deriv"), "diff"),
    **dict.fromkeys(("integrate", "int", "quad"), "integral"),
    **dict.fromkeys(("interp", "lookup"), "interpolate"),
    "cosec": "csc",
    "ceiling": "ceil",
    "sgn": "sign",
    "log": "ln or log10",
}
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
    test = parser.condition()
    parser.finish()
    return Condition(test, " ".join(text.split()), line)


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
            return self.error(msg("a unit in square brackets must follow a number"), "For example: 6 [m/s]")
        if token.kind in ("name", "number") or token.text == "(":
            advice = "Write * to multiply, and put a number's unit in square brackets: 6 [m/s]"
            return self.error(msg("an operator is missing before '{text}'", text=excerpt(token.text)), advice)
        if token.text == ")":
            return self.error(msg("this ')' closes no bracket"))
        advice = "Write decimals with a point." if token.text == "," else ""
        return self.error(msg("'{text}' was not expected here", text=token.text), advice)

    def condition(self) -> Expr:
        alternatives = [self.chain()]
        while word := self.take("and", "or"):
            if word == "or":
                alternatives.append([])
            alternatives[-1] += self.chain()
        return linked(OR, [linked(AND, each) for each in alternatives])

    def chain(self) -> list[Call]:
        left = self.sum()
        comparisons = []
        while operator := self.take(*_COMPARATORS):
            right = self.sum()
            comparisons.append(Call(RELATIONS["==" if operator == "=" else operator], (left, right)))
            left = right
        if not comparisons:
            if self.next.text not in (",", ")"):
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
            raise self.error(msg("the expression is nested more than {most} deep", most=MAX_DEPTH))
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
            raise self.error(
                msg("this power is too large: an exponent may be at most {most}", most=MAX_EXPONENT), at=start
            )
        return self.finite(Binary("^", base, exponent), start)

    def finite(self, expr: Expr, start: Token) -> Expr:
        if not math.isfinite(constant(expr) or 0):
            raise self.error(msg("this has no finite, real value"), at=start)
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
        raise self.error(msg("a number, a name or '(' is missing here"))

    def is_call(self, name: str) -> bool:
        return name != "pi"

    def close(self, opening: Token) -> None:
        if not self.take(")"):
            unclosed = self.next.kind == "end" or self.next.text in _COMPARATORS
            raise self.error(msg("this '(' is never closed"), at=opening) if unclosed else self.unexpected()

    def number(self) -> Expr:
        token, unit = self.next, NO_UNIT
        value = float(token.text)
        if not math.isfinite(value) or (value == 0 and token.text.lower().partition("e")[0].strip("0.")):
            raise self.error(msg("this number is too large or too small to compute with"))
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
            raise self.error(
                msg("there is no function '{text}'", text=excerpt(name.text)), self.about(name.text), name
            )
        opening = self.next
        self.index += 1
        if function == IF:
            return self.cases(opening)
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close(opening)
        self.check_arguments(function, arguments, name)
        return Call(function, tuple(arguments))

    def about(self, name: str) -> str:
        """What to do about an unknown function. Only a short name may be a factor that lacks its sign."""
        ours = _OTHER_NAMES.get(name.lower(), "")
        if ours.partition(" ")[0] in self.functions:
            return f"Write {_USAGE.get(ours, ours)}."
        if len(name.partition("_")[0]) <= 2 or name in GREEK:
            return did_you_mean(name, self.functions) or "To multiply, write * before the bracket."
        return did_you_mean(name, self.functions) or f"The functions are {listed(sorted(self.functions))}."

    def check_arguments(self, function: Function, arguments: list[Expr], name: Token) -> None:
        usage = f"For example: {_USAGE[function.name]}" if function.name in _USAGE else ""
        counts = (1, 2) if function.dimensions == "steps" else (function.arity or max(2, len(arguments)),)
        if len(arguments) not in counts:
            words = [_COUNTS[count - 1] for count in counts if function.arity]
            wanted = one_of(words or [msg("two"), msg("more")])
            cause = msg("{function} takes {count} arguments", function=function.name, count=wanted)
            if wanted == "one":
                cause = msg("{function} takes one argument", function=function.name)
            raise self.error(cause, usage, name)
        if function in (DIFF, INTEGRAL) and not isinstance(arguments[1], Name):
            raise self.error(f"the second argument of {function.name} is its variable's name", usage, name)
        step = arguments[-1] if function.name == "round" and arguments[1:] else None
        if isinstance(step, Number) and str(step.quantity).isdigit() and step.quantity.value < 10:
            advice = "For two decimals write round(x, 0.01), and for a multiple of two round(x, 2.0)."
            raise self.error("round takes the size of a step, not a count of decimals", advice, name)

    def cases(self, opening: Token) -> Expr:
        """What follows `if(`. A further test in place of the last value continues the list."""
        test, values = self.condition(), []
        for is_last in (False, True):
            if not self.take(","):
                cause = "if takes a condition, the value where it holds, and the value elsewhere"
                raise self.error(cause, f"For example: {_USAGE['if']}")
            start = self.index
            values.append(self.sum())
            if is_last and self.next.text in _COMPARATORS:
                self.index = start
                return Call(IF, (test, values[0], self.cases(opening)))
        self.close(opening)
        return Call(IF, (test, *values))
