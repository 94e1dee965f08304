"""Read a formula as students type it: `2 pi r`, `rho gh`, `u = U(1 - r²/R²)`, `\\frac{V^2}{2g}`."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from enum import Enum, auto

from quizgen.algebra.functions import FUNCTIONS, Function
from quizgen.algebra.latex import GREEK
from quizgen.algebra.parser import Parser
from quizgen.algebra.tokens import Token, syntax_error, tokenize
from quizgen.algebra.tree import (
    ONE,
    Binary,
    Call,
    Expr,
    Name,
    Negative,
    Number,
    names_in,
    rewrite,
    substitute,
)
from quizgen.errors import QuizgenError, excerpt, listed
from quizgen.language import msg
from quizgen.units import Quantity, parse_unit
from quizgen.units.languages import fewest_pieces

MAX_CHARACTERS = 300

_TRIGONOMETRIC = ("sin", "cos", "tan", "sec", "csc", "cot")
_ALSO_SPELT = {"sen": "sin", "tg": "tan", "cosec": "csc", "cotan": "cot", "ctg": "cot", "arctg": "atan"}
_ALSO_SPELT |= {f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")}
_FUNCTIONS = {
    **FUNCTIONS,
    **{word: FUNCTIONS[name] for word, name in _ALSO_SPELT.items() if name in FUNCTIONS},
}
_LETTERS = {letter: word for word, letter in GREEK.items()} | {"µ": "mu", "ϵ": "epsilon", "ϕ": "phi"}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_GROUP = r"\{([^{}]*)\}"

_HABITS = (
    (r"\|([^|]+)\|", r" abs(\1)"),
    (r"(\d*\.?\d+) ?(?:\^ ?\(? ?circ ?\)?|[°º]|deg(?:rees?)?\b)", r"\1 [deg] "),
    (r"(sin|cos|tan) ?-1(?= ?[(\w])(?!\d)", r"\1^-1 "),
    (r"(sin|cos|(?<!a)tan|ln|sqrt)(?=[0-9])", r"\1 "),
    (r"log ?_? ?10 ?", "log10 "),
    (r"log ?_ ?e\b", "ln"),
)


class Reach(Enum):
    """How much a function or a power takes where its brackets are left out."""

    FACTOR = auto()
    PRODUCT = auto()
    """As in sin ωt."""
    QUOTIENT = auto()
    """As in e^-t/RC."""


def readings(text: str, names: Collection[str], reach: Reach = Reach.FACTOR) -> list[Expr]:
    """The expression over `names`, or both where `a/2b` may mean a/(2b) or (a/2)b. Raises QuizgenError."""
    if len(text) > MAX_CHARACTERS:
        raise QuizgenError(msg("it is longer than {most} characters", most=MAX_CHARACTERS))
    text = _without_markup(text.rpartition("=")[2] if text.count("=") == 1 else text)
    text = re.sub("([0-9]*)([¼-¾⅐-⅞])", _fraction, text)
    for pattern, plain in _HABITS:
        if not any(re.search(pattern, name) for name in names):
            text = re.sub(pattern, plain, text)
    spellings = _spellings(names)
    tokens = [piece for token in tokenize(text) for piece in _known(token, text, spellings, names)]
    functions = {word: function for word, function in _FUNCTIONS.items() if word not in names}
    euler = {} if "e" in names else {"e": Call(FUNCTIONS["exp"], (ONE,))}
    read = [
        substitute(_Reader(text, tokens, functions, tight, reach).read(), euler) for tight in (True, False)
    ]
    return list(dict.fromkeys([*(rewrite(expr, _in_degrees) for expr in read), *read]))


def _fraction(match: re.Match[str]) -> str:
    whole = f"{match[1]}+" if match[1] else ""
    return f"({whole}{unicodedata.normalize('NFKD', match[2]).replace('⁄', '/')})"


def _in_degrees(node: Expr) -> Expr:
    """Nobody means radians by the 90 of cos(90 - θ)."""

    def term(expr: Expr) -> Expr:
        if isinstance(expr, Binary) and expr.operator in "+-":
            return Binary(expr.operator, term(expr.left), term(expr.right))
        if isinstance(expr, Number) and not expr.quantity.unit.text and expr.quantity.value >= 10:
            return Number(Quantity(expr.quantity.digits, parse_unit("deg")))
        return expr

    if isinstance(node, Call) and node.function.name in _TRIGONOMETRIC:
        return Call(node.function, (term(node.arguments[0]),))
    return node


def _without_markup(text: str) -> str:
    text = text.strip().strip("$").removesuffix(".").translate(_SUBSCRIPTS).replace("∆", "Δ")
    text = re.sub(r"\\(?:left|right|[,;! ])", " ", re.sub(r"\\(?:cdot|times)", "*", text))
    text = (
        re.sub(r"(?<=\d),(?=\d)", ".", text) if not re.search(r"(?:min|max|atan2|round) *\(", text) else text
    )
    rules = (
        (rf"\\(?:mathrm|text|operatorname){_GROUP}", r"\1"),
        (f"_{_GROUP}", r"_\1 "),
        (rf"sqrt\[([2-9])\]{_GROUP}", r"((\2)^(1/\1))"),
        (rf"(\^|sqrt){_GROUP}", r"\1(\2)"),
        (rf"\\[dt]?frac{_GROUP}{_GROUP}", r"((\1)/(\2))"),
    )
    for _ in range(8):
        for pattern, replacement in rules:
            text = re.sub(pattern, replacement, text)
    return text.translate(str.maketrans("[]{}\\", "()() ")).strip()


def _bare(word: str) -> str:
    return "".join(_LETTERS.get(letter, letter) for letter in word).replace("_", "")


def _spellings(names: Collection[str]) -> dict[str, str]:
    """What may be typed for each name, with Greek spelt out and underscores dropped."""
    spellings = {word: word for word in (*_FUNCTIONS, "pi")}
    spellings["e"] = "e"
    for name in names:
        bare = _bare(name)
        spellings[re.sub(r"^eps(?!ilon)", "epsilon", bare)] = name
        spellings[re.sub(r"^d(?=[A-Zp])", "Delta", bare)] = name
        spellings[re.sub(r"^Delta", "delta", bare)] = name
    return spellings | {_bare(name): name for name in names}


def _known(token: Token, text: str, spellings: Mapping[str, str], names: Collection[str]) -> Iterator[Token]:
    if token.kind != "name" or token.text in names:
        yield token
        return
    # Case matters only where it tells two symbols apart, as with r and R.
    lowered = [word.lower() for word in spellings]
    caseless = {word.lower(): name for word, name in spellings.items() if lowered.count(word.lower()) == 1}
    word = _bare(token.text)
    if word.lower().startswith("log") and not fewest_pieces(word, spellings):
        raise syntax_error(text, token.start, msg("'log' has two meanings, so write ln or log10"))
    pieces = fewest_pieces(word, spellings) or fewest_pieces(word.lower(), caseless)
    if not pieces:
        cause = msg("'{text}' is not one of this problem's symbols", text=excerpt(token.text))
        raise syntax_error(text, token.start, cause, f"Use {listed(sorted(names))}.")
    yield from (Token("name", piece, token.start) for piece in pieces)


class _Reader(Parser):
    """Factors may stand side by side. If `tight`, they bind before a division does."""

    def __init__(
        self, text: str, tokens: list[Token], functions: Mapping[str, Function], tight: bool, reach: Reach
    ) -> None:
        super().__init__(text, tokens, functions)
        self.tight, self.reach = tight, reach

    def read(self) -> Expr:
        expr = self.sum()
        self.finish()
        return expr

    def is_call(self, name: str) -> bool:
        return name in self.functions

    def _adjacent(self) -> bool:
        after_number = self.tokens[self.index - 1].kind == "number"
        return (
            self.next.kind == "name"
            or self.next.text in ("(", "√")
            or (self.next.kind == "number" and not after_number)
        )

    def product(self) -> Expr:
        expr = self.signed()
        while operator := self.take("*", "/") or "*" * self._adjacent():
            factor = self.signed()
            while self.tight and operator == "/" and self._adjacent():
                factor = Binary("*", factor, self.signed())
            expr = Binary(operator, expr, factor)
        return expr

    def power(self) -> Expr:
        expr = super().power()
        if not (isinstance(expr, Binary) and expr.operator == "^") or self.tokens[self.index - 1].text == ")":
            return expr
        # A number ends a power, as in v^2/2g, unless it starts a fraction (x^1/2) or the base is e.
        is_open = names_in(expr.right) or expr.right == ONE or expr.left == Name("e")
        return Binary("^", expr.left, self._extended(expr.right)) if is_open else expr

    def atom(self) -> Expr:
        if self.take("√"):
            return Call(FUNCTIONS["sqrt"], (self._argument(),))
        function = self.functions.get(self.next.text)
        if not function or self.tokens[self.index + 1].text == "(":
            return super().atom()
        if function.arity != 1:
            raise self.error(msg("{function} needs brackets round its arguments", function=function.name))
        self.index += 1
        exponent = self._raised() if self.take("^") else None
        if exponent == Negative(ONE):
            if f"a{function.name}" not in FUNCTIONS:
                raise self.error(
                    msg("{function}^-1 could be an inverse or a reciprocal", function=function.name)
                )
            function, exponent = FUNCTIONS[f"a{function.name}"], None
        is_angle, is_open = function.name in _TRIGONOMETRIC, self.reach is not Reach.FACTOR
        argument = self._argument(is_angle)
        if (
            is_angle
            and is_open
            and not exponent
            and isinstance(argument, Binary)
            and argument.operator == "^"
        ):
            exponent, argument = argument.right, argument.left  # sin θ² may be meant as sin²θ.
        call = Call(function, (argument,))
        return Binary("^", call, exponent) if exponent else call

    def _raised(self) -> Expr:
        """The exponent of sin²θ."""
        return Negative(self.atom()) if self.take("-") else self.atom()

    def _argument(self, is_angle: bool = False) -> Expr:
        if self.next.text == "(":
            return super().atom()
        expr = self.signed()
        if is_angle and isinstance(expr, Number) and expr.quantity.value < 10 and self._continues():
            expr = Binary("*", expr, self.signed())  # As in sin 2θ.
        return self._extended(expr)

    def _continues(self) -> bool:
        return self._adjacent() and self.next.text not in self.functions

    def _extended(self, expr: Expr) -> Expr:
        if self.reach is Reach.FACTOR:
            return expr
        expr = self._run(expr)
        if self.reach is Reach.QUOTIENT and self.take("/"):
            return Binary("/", expr, self._run(self.signed()))
        return expr

    def _run(self, expr: Expr) -> Expr:
        while self._continues():
            expr = Binary("*", expr, self.signed())
        return expr
