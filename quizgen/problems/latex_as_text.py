"""Simple LaTeX as runs of ordinary letters, for figure labels, terminals and searchable text."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from quizgen.algebra.latex import GREEK
from quizgen.figures.schematic import Run

_LETTERS = GREEK | {"epsilon": "ϵ", "varepsilon": "ε", "phi": "ϕ", "varphi": "φ", "vartheta": "ϑ", "ell": "ℓ"}
_RELATIONS = {
    "=": "=", "<": "<", ">": ">", "+": "+", "-": "−", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠",
    "neq": "≠", "approx": "≈", "propto": "∝", "times": "×", "pm": "±", "to": "→",
}  # fmt: skip
_SIGNS = {
    ",": "\u202f", ";": "\xa0", ":": "\xa0", " ": "\xa0", "~": "\xa0", "quad": "\xa0\xa0", "!": "", "%": "%",
    "_": "_", "$": "$", "&": "&", "#": "#", "{": "{", "}": "}", "'": "′", "*": "∗", "ast": "∗", "cdot": "·",
    "circ": "∘", "infty": "∞", "partial": "∂", "prime": "′", "ldots": "…", "dots": "…",
    "left": "", "right": "", "qquad": "\xa0\xa0\xa0\xa0", "displaystyle": "",
}  # fmt: skip
_ACCENTS = {
    "bar": "\u0304", "overline": "\u0304", "dot": "\u0307", "hat": "\u0302", "ddot": "\u0308",
    "tilde": "\u0303", "vec": "\u20d7",
}  # fmt: skip
_FONTS = {"mathbf", "boldsymbol", "mathcal", "mathsf", "mathbb", "textbf", "textit"}
_SPACES = {"\\,", "\\;", "\\:", "\\ ", "\\!", "~"}
_FUNCTIONS = {"ln", "log", "exp", "sin", "cos", "tan", "arcsin", "arccos", "arctan", "min", "max"}
_UPRIGHT = {"mathrm", "text", "textrm", "operatorname"}
_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|.", re.S)
_DEGREE = re.compile(r"\^\{\\circ\}|\^\\circ")
_NO_BRACKET = re.compile(r"\\(?:left|right)\s*\.")
_RAISED = str.maketrans("0123456789−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")


@lru_cache(maxsize=4096)
def letter(latex: str) -> tuple[tuple[Run, ...], bool]:
    """The runs, and whether they are faithful: a fraction, say, can only be approximated on one line."""
    reader = _Reader(latex)
    runs: list[Run] = []
    for run in reader.group(Run("", italic=True)):
        if runs and (runs[-1].italic, runs[-1].shift) == (run.italic, run.shift):
            runs[-1] = replace(run, text=runs[-1].text + run.text)
        elif run.text:
            runs.append(run)
    stacked = any(one.shift and other.shift not in ("", one.shift) for one, other in itertools.pairwise(runs))
    return tuple(runs), reader.faithful and not stacked


def as_text(latex: str) -> str:
    r"""
    >>> as_text(r"\rho V_{\mathrm{open}}^2")
    'ρV_open²'
    """
    levels = itertools.groupby(letter(latex)[0], key=lambda run: run.shift)
    return "".join(_written(Run("".join(run.text for run in runs), shift=shift)) for shift, runs in levels)


def raised(digits: str) -> str:
    return digits.translate(_RAISED)


def _written(run: Run) -> str:
    if run.shift == "sup":
        return raised(run.text) if re.fullmatch(r"[−+]?\d+", run.text) else f"^({run.text})"
    return f"_{run.text}" if run.shift else run.text


class _Reader:
    def __init__(self, latex: str) -> None:
        self.tokens = _TOKEN.findall(_DEGREE.sub("°", _NO_BRACKET.sub("", latex)))[::-1]
        self.faithful = True
        self.previous = "("

    def group(self, style: Run, spaces: bool = False) -> Iterator[Run]:
        while self.tokens and (token := self.tokens.pop()) != "}":
            if spaces and len(token) == 1 and token in "-+=<>,'":
                yield replace(style, text=token)
            elif not token.isspace():
                yield from self.item(token, style)
            elif spaces:
                yield replace(style, text=" ")

    def argument(self, style: Run, spaces: bool = False) -> list[Run]:
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        token = self.tokens.pop() if self.tokens else "{"
        return list(self.group(style, spaces) if token == "{" else self.item(token, style))

    def item(self, token: str, style: Run) -> Iterator[Run]:
        word, previous = token.removeprefix("\\"), self.previous
        self.previous = previous if token == "{" else word
        upright = replace(style, italic=False)
        if token == "{":
            yield from self.group(style)
        elif token in ("^", "_"):
            yield from self.script(token, style)
        elif word in _RELATIONS:
            is_sign = word in "+-" and (previous in _RELATIONS or previous in "([,")
            gap = "" if style.shift or is_sign else "\xa0"
            yield replace(upright, text=f"{gap}{_RELATIONS[word]}{gap}")
        elif token == ",":
            yield replace(upright, text="," if style.shift or self.tokens[-1:] == ["}"] else ", ")
        elif word in _SIGNS and token not in ":;!":
            yield replace(upright, text=_SIGNS[word])
        elif token == word or word in _LETTERS:
            text = _LETTERS.get(word, word)
            yield replace(style, text=text, italic=style.italic and text.isalpha() and not "Α" <= text <= "Ω")
        else:
            yield from self.command(word, style)

    def script(self, mark: str, style: Run) -> list[Run]:
        if not style.shift:
            return self.argument(replace(style, shift="sup" if mark == "^" else "sub"))
        # There is only one level of scripts, and e^{x^2} must not become e^{x2}.
        self.faithful = False
        runs = self.argument(style)
        text = "".join(run.text for run in runs)
        return [replace(style, text=mark, italic=False), *(_enclosed(runs, style) if text[1:] else runs)]

    def is_followed(self) -> bool:
        """Whether a factor or a power comes next, which would seem to be part of a fraction or root."""
        tokens = (t.removeprefix("\\") for t in reversed(self.tokens) if t.strip() and t not in _SPACES)
        return next(tokens, "}") not in (*_RELATIONS, *"}),;]", "right")

    def starts_word(self) -> bool:
        return bool(self.tokens) and self.tokens[-1] not in ("(", "_", "^", "\\left", *_SPACES)

    def command(self, word: str, style: Run) -> Iterator[Run]:
        upright = replace(style, italic=False)
        if word in _UPRIGHT or word == "mathit":
            yield from self.argument(replace(style, italic=word == "mathit"), spaces=word.startswith("text"))
            return
        if word in _FUNCTIONS:
            yield replace(upright, text=word + "\u202f" * self.starts_word())
            return
        self.faithful = False
        if word in ("frac", "dfrac", "tfrac"):
            runs = [*self.bracketed(style), replace(upright, text="/"), *self.bracketed(style)]
            yield from _enclosed(runs, style) if self.is_followed() else runs
        elif word == "sqrt":
            yield from self.root(style)
        elif word in _FONTS:
            yield from self.argument(style, spaces=word.startswith("text"))
        elif word in _ACCENTS:
            yield from [*self.argument(style), replace(style, text=_ACCENTS[word])]
        else:
            yield replace(upright, text=word)

    def root(self, style: Run) -> list[Run]:
        degree = ""
        if self.tokens[-1:] == ["["]:
            while self.tokens and not degree.endswith("]"):
                degree += self.tokens.pop()
        index = letter(degree.strip("[]"))[0]
        runs = [*(replace(run, shift="sup") for run in index), replace(style, text="√", italic=False)]
        runs += self.bracketed(style)
        return _enclosed(runs, style) if index or (self.is_followed() and runs[-1].text != ")") else runs

    def bracketed(self, style: Run) -> list[Run]:
        runs = self.argument(style)
        if re.fullmatch(r"[\d.]+|.", "".join(run.text for run in runs if not run.shift)):
            return runs
        return _enclosed(runs, style)


def _enclosed(runs: list[Run], style: Run) -> list[Run]:
    return [replace(style, text="(", italic=False), *runs, replace(style, text=")", italic=False)]
