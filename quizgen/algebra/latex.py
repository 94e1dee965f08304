"""Typeset an expression as LaTeX, keeping its author's order of terms and factors."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from quizgen.algebra.evaluate import constant
from quizgen.algebra.functions import (
    AND,
    BETWEEN,
    DIFF,
    IF,
    INTEGRAL,
    NEXT_SIZE,
    OR,
    RELATIONS,
    SIGNED_ROOT,
    STRUCK,
)
from quizgen.algebra.plain_text import rank
from quizgen.algebra.tree import ONE, TWO, Binary, Call, Expr, Name, Negative, Number, calls, walk
from quizgen.language import msg, say

GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
    "theta": "θ", "iota": "ι", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π",
    "rho": "ρ", "sigma": "σ", "tau": "τ", "upsilon": "υ", "phi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω",
    "Gamma": "Γ", "Delta": "Δ", "Theta": "Θ", "Lambda": "Λ", "Xi": "Ξ", "Pi": "Π", "Sigma": "Σ", "Phi": "Φ",
    "Psi": "Ψ", "Omega": "Ω",
}  # fmt: skip
_WORDS = {name: f"\\{name}" for name in GREEK} | {"eps": r"\varepsilon", "epsilon": r"\varepsilon"}
_OPERATORS = {
    **{name: f"\\{name}" for name in ("exp", "ln", "sin", "cos", "tan", "min", "max")},
    **{name: f"\\{name}" for name in ("sec", "csc", "cot", "sinh", "cosh", "tanh")},
    **{f"a{name}": f"\\arc{name}" for name in ("sin", "cos", "tan")},
    "log10": r"\log_{10}",
}
_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne"}
_LINKS = {"and": msg("and"), "or": msg("or")}
_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor ", r"\rfloor "), "ceil": (r"\lceil ", r"\rceil ")}


@lru_cache(maxsize=1024)
def symbol_for(name: str) -> str:
    r"""The usual symbol for a name.

    >>> print(*map(symbol_for, ["rho", "V_open", "Q0", "Re", "Delta_p", "h_f1"]))
    \rho V_{\mathrm{open}} Q_{0} \mathrm{Re} \Delta p h_{f1}
    """
    if match := re.fullmatch(r"(?:Delta_|d(?=[A-Z](?![a-zA-Z])))([^\W\d_].*)", name):
        return r"\Delta " + symbol_for(match[1])
    head, *subscripts = [piece for piece in name.split("_") if piece]
    if match := re.fullmatch(r"(\D+)(\d+)", head):
        head, subscripts = match[1], [match[2], *subscripts]
    return f"{_word(head)}_{{{','.join(map(_word, subscripts))}}}" if subscripts else _word(head)


def words(message: str) -> str:
    """Our own words within a formula, in the language being spoken."""
    return rf"\text{{{say(message)}}}"


def _word(word: str) -> str:
    return _WORDS.get(word) or (word if sum(map(str.isalpha, word)) <= 1 else rf"\mathrm{{{word}}}")


def _bracket(text: str) -> str:
    tall = any(mark in text for mark in (r"\frac", r"\sqrt", r"\left", r"\begin", r"\int"))
    return rf"\left({text}\right)" if tall else f"({text})"


@lru_cache(maxsize=4096)
def _outermost(text: str) -> str:
    """LaTeX without what is inside its braces and brackets."""
    while (bare := re.sub(r"\{[^{}]*\}|\([^()]*\)|\[[^][]*\]|\^[-+]", "", text)) != text:
        text = bare
    return text


def _is_loose(expr: Expr, text: str) -> bool:
    r"""Whether a name or literal prints as a sum, a quotient or a quantity: `p_1 - p_2`, `6\,\mathrm{m}`."""
    if not isinstance(expr, Name | Number):
        return False
    return bool(re.search(r"[-+/]", _outermost(text)) or re.match(r"\d.*\\(?:mathrm|text)", text))


def _is_tall(expr: Expr) -> bool:
    if isinstance(expr, Binary) and expr.operator == "^":
        return _is_tall(expr.left)
    return any(isinstance(node, Binary) and node.operator == "/" for node in walk(expr))


def _chain(expr: Expr) -> list[tuple[str, Expr]]:
    """`a * b / c` as [("*", a), ("*", b), ("/", c)]."""
    if isinstance(expr, Binary) and expr.operator in "*/":
        return [*_chain(expr.left), (expr.operator, expr.right)]
    return [("*", expr)]


@dataclass(frozen=True)
class Typesetter:
    leaf: Callable[[Name | Number], str]
    """The LaTeX for a name or literal: its symbol, or the number put in for it."""

    def expression(self, expr: Expr) -> str:
        if isinstance(expr, Name | Number):
            return self.leaf(expr)
        if isinstance(expr, Negative):
            return "-" + self._operand(expr.operand)
        if isinstance(expr, Call):
            return self._call(expr)
        if not isinstance(expr, Binary):
            return r"\pi"
        if expr.operator in "+-":
            return f"{self.expression(expr.left)} {expr.operator} {self._operand(expr.right)}"
        return self._power(expr.left, expr.right) if expr.operator == "^" else self._product(expr)

    def _operand(self, expr: Expr) -> str:
        text = self.expression(expr)
        is_sum = rank(expr) == 1 or (isinstance(expr, Name) and re.search("[-+]", _outermost(text)))
        return _bracket(text) if is_sum or text.startswith("-") else text

    def _factor(self, expr: Expr) -> str:
        if isinstance(expr, Name | Number) and _is_loose(expr, text := self.leaf(expr)):
            return _bracket(text)
        return _bracket(self.expression(expr)) if calls(expr, IF) else self._operand(expr)

    def _power(self, base: Expr, exponent: Expr) -> str:
        text = self.expression(base)
        is_leaf = isinstance(base, Name | Number)
        compound = re.search(
            r"^-|[\^/]|\\times|\\frac|\\Delta" + (r"|\d.*\\mathrm" * text[0].isdigit()), text
        )
        plain_call = isinstance(base, Call) and base.function.name != "abs"
        is_bracketed = re.fullmatch(r"(\\left)?\([^()]*\)", text)
        if (
            rank(base) < 4
            or plain_call
            or (is_leaf and compound and not is_bracketed)
            or _is_loose(base, text)
        ):
            text = _bracket(text)
        return f"{text}^{{{self._exponent(exponent)}}}"

    def _exponent(self, expr: Expr) -> str:
        if isinstance(expr, Binary) and expr.operator == "/":
            below = self.expression(expr.right)
            above = (
                self.expression(expr.left) if isinstance(expr.left, Negative) else self._operand(expr.left)
            )
            is_whole = rank(expr.right) > 2 and r"\times" not in below and not _is_loose(expr.right, below)
            return f"{above}/{below if is_whole else _bracket(below)}"
        return self.expression(expr)

    def _product(self, expr: Expr) -> str:
        """Each division closes a fraction, so `f * L / D * V^2 / (2 * g)` is two side by side."""
        groups: list[tuple[list[Expr], list[Expr]]] = []
        chain = _chain(expr)
        sign = ""
        if isinstance(chain[0][1], Negative):
            sign, chain[0] = "-", ("*", chain[0][1].operand)
        for operator, factor in chain:
            if operator == "/":
                groups[-1][1].append(factor)
            elif groups and not groups[-1][1] and not _is_tall(groups[-1][0][-1]):
                groups[-1][0].append(factor)
            else:
                groups.append(([factor], []))
        pieces: list[str] = []
        for above, below in groups:
            if below:
                pieces.append(rf"\frac{{{self._stacked(above)}}}{{{self._stacked(below)}}}")
            else:
                pieces += map(self._factor, above)
        return sign + _side_by_side(pieces)

    def _stacked(self, factors: Sequence[Expr]) -> str:
        if len(factors) == 1:
            return self.expression(factors[0])
        return _side_by_side([self._factor(factor) for factor in factors if factor != ONE] or ["1"])

    def _call(self, call: Call) -> str:
        name, inside = call.function.name, ", ".join(map(self.expression, call.arguments))
        if name == "sqrt":
            return rf"\sqrt{{{inside}}}"
        if name in _FENCES and len(call.arguments) == 1:
            return rf"\left{_FENCES[name][0]}{inside}\right{_FENCES[name][1]}"
        if call.function == IF:
            return rf"\begin{{cases}}{self._cases(call)}\end{{cases}}"
        if calls(call, AND, OR, *RELATIONS.values()):
            return self._test(call)
        if call.function == STRUCK:
            return rf"\cancel{{{inside}}}"
        if call.function == BETWEEN:
            inner, low, high = map(self.expression, call.arguments)
            return rf"\left[{inner}\right]_{{{low}}}^{{{high}}}"
        if call.function == DIFF:
            return self._derivative(*call.arguments)
        if call.function == INTEGRAL:
            variable, low, high = map(self.expression, call.arguments[1:])
            return rf"\int_{{{low}}}^{{{high}}} {self._operand(call.arguments[0])}\,\mathrm{{d}}{variable}"
        if call.function == SIGNED_ROOT:
            return self._signed_root(*call.arguments)
        if call.function == NEXT_SIZE:
            return words(msg("next size")) + _bracket(inside)
        spelt = name.replace("_", r"\_")
        return _OPERATORS.get(name, rf"\mathrm{{{spelt}}}") + _bracket(inside)

    def _cases(self, expr: Expr) -> str:
        if not calls(expr, IF):
            return rf"{self.expression(expr)} & {words(msg('otherwise'))}"
        test, value = map(self.expression, expr.arguments[:2])
        return rf"{value} & {words(msg('if') + ' ')}{test} \\ {self._cases(expr.arguments[2])}"

    def _test(self, test: Call) -> str:
        """Comparisons that share a side are set as a chain."""
        name = test.function.name
        if name in RELATIONS:
            return f" {_RELATIONS.get(name, name)} ".join(map(self.expression, test.arguments))
        text = ""
        shared: Expr | None = None
        for piece in test.arguments:
            assert isinstance(piece, Call)
            if name == "and" and piece.arguments[0] == shared:
                text += self._test(piece).removeprefix(self.expression(piece.arguments[0]))
            else:
                text += rf"\;{words(_LINKS[name])}\;" * bool(text) + self._test(piece)
            shared = piece.arguments[-1]
        return text

    def _derivative(self, body: Expr, variable: Expr) -> str:
        below = rf"\mathrm{{d}}{self._factor(variable)}"
        if isinstance(body, Name):
            return rf"\frac{{\mathrm{{d}}{self._factor(body)}}}{{{below}}}"
        return rf"\frac{{\mathrm{{d}}}}{{{below}}}{_bracket(self.expression(body))}"

    def _signed_root(self, radicand: Expr, degree: Expr) -> str:
        inside, index = self.expression(radicand), "" if degree == TWO else f"[{self._exponent(degree)}]"
        if (constant(degree) or 0) % 2 == 1:
            return rf"\sqrt{index}{{{inside}}}"
        return rf"\mathrm{{sign}}{_bracket(inside)}\,\sqrt{index}{{\left|{inside}\right|}}"


def _side_by_side(pieces: Sequence[str]) -> str:
    """Symbols multiply by standing together; numbers need a cross between them."""
    text = pieces[0]
    for piece in pieces[1:]:
        is_number = re.match(r"[\d.]|\(-[\d.]|\\frac\{-?[\d.]", piece)
        text += (r" \times " if is_number else r"\,") + piece
    return text
