"""Read a formula as students type it: `2 pi r`, `rho gh`, `u = U(1 - r²/R²)`, `\\frac{V^2}{2g}`."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping

from quizgen.algebra.functions import FUNCTIONS
from quizgen.algebra.latex import GREEK
from quizgen.algebra.parser import Parser
from quizgen.algebra.tokens import Token, syntax_error, tokenize
from quizgen.algebra.tree import ONE, Binary, Call, Expr, substitute
from quizgen.errors import QuizgenError, excerpt, listed

MAX_CHARACTERS = 300

_FUNCTIONS = {**FUNCTIONS, **{f"arc{name}": FUNCTIONS[f"a{name}"] for name in ("sin", "cos", "tan")}}
_LETTERS = {letter: word for word, letter in GREEK.items()} | {"µ": "mu", "ϵ": "epsilon", "ϕ": "phi"}
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_GROUP = r"\{([^{}]*)\}"


def readings(text: str, names: Collection[str]) -> list[Expr]:
    """The expression over `names`, or both where `a/2b` may mean a/(2b) or (a/2)b. Raises QuizgenError."""
    if len(text) > MAX_CHARACTERS:
        raise QuizgenError(f"it is longer than {MAX_CHARACTERS} characters")
    text = _without_markup(text.rpartition("=")[2] if text.count("=") == 1 else text)
    spellings = _spellings(names)
    tokens = [piece for token in tokenize(text) for piece in _known(token, text, spellings, names)]
    euler = {} if "e" in names else {"e": Call(FUNCTIONS["exp"], (ONE,))}
    return list(
        dict.fromkeys(substitute(_Reader(text, tokens, tight).read(), euler) for tight in (True, False))
    )


def _without_markup(text: str) -> str:
    text = text.strip().strip("$").removesuffix(".").translate(_SUBSCRIPTS).replace("∆", "Δ")
    text = re.sub(r"\\(?:left|right|[,;! ])", " ", re.sub(r"\\(?:cdot|times)", "*", text))
    text = re.sub(r"(?<=\d),(?=\d)", ".", text) if not re.search(r"m(?:in|ax) *\(", text) else text
    rules = (
        (rf"\\(?:mathrm|text){_GROUP}", r"\1"),
        (f"_{_GROUP}", r"_\1 "),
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
    pieces = _split(word, spellings) or _split(word.lower(), caseless)
    if not pieces:
        cause = f"'{excerpt(token.text)}' is not one of this problem's symbols"
        raise syntax_error(text, token.start, cause, f"Use {listed(sorted(names))}.")
    yield from (Token("name", piece, token.start) for piece in pieces)


def _split(word: str, spellings: Mapping[str, str]) -> list[str]:
    """Names written together, such as `rhogh`, in as few pieces as possible."""
    best: dict[int, list[str]] = {0: []}
    for end in range(1, len(word) + 1):
        options = [[*best[i], spellings[word[i:end]]] for i in best if word[i:end] in spellings]
        if options:
            best[end] = min(options, key=len)
    return best.get(len(word), [])


class _Reader(Parser):
    """Factors may stand side by side. If `tight`, they bind before a division does."""

    def __init__(self, text: str, tokens: list[Token], tight: bool) -> None:
        super().__init__(text, tokens, _FUNCTIONS)
        self.tight = tight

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

    def atom(self) -> Expr:
        function = self.functions.get(self.next.text)
        if function and function.arity == 1 and self.tokens[self.index + 1].text != "(":
            self.index += 1
            return Call(function, (self.signed(),))
        return super().atom()
