"""Reducing what a student typed or pasted to plain characters, without changing what it says."""

from __future__ import annotations

import re
import unicodedata

from quizgen.units.grammar import lower_exponents

# Applied before Unicode's own folding, which would turn º into o and ″ into two marks.
_LOOK_ALIKES = {
    "-": "−‐‑‒–—―﹣－˗➖ー¯",
    "*": "×✕✖⨯∗⋆",
    "·": "⋅∙•・･٫⎖",
    "/": "⁄∕÷⧸",
    "°": "º˚ᵒ∘◦",
    "'": "’‘′ʹʼ´`٬",
    '"': "”“″ʺ„",
    "^": "ˆ˄∧",
    "~": "≈≃≅∼≒˜",
    ",": "،‚、",
    ".": "。",
    "%": "٪",
    "Δ": "∆",
    "A": "Α",
    "E": "Εᴇ",
    "K": "Κ",
    "M": "Μ",
    "N": "Ν",
    "e": "⏨",
}
_PLAIN = str.maketrans({odd: plain for plain, odds in _LOOK_ALIKES.items() for odd in odds})
# On its own, one of these Cyrillic letters stands for the Latin one. In a word it is Russian.
_CYRILLIC = dict(zip("хАСЕКе", "*ACEKe", strict=True))
_LONE_CYRILLIC = re.compile(f"(?<![А-я])[{''.join(_CYRILLIC)}](?![А-я])")
_RAISED_ZERO = re.compile(r"(?<=[0-9 ])⁰(?= ?[CF]\b)|(?<=[0-9])(?<!10)⁰$")
_VULGAR_FRACTION = re.compile("(?<=[0-9])(?=[¼-¾⅐-⅞])")
_SUBSCRIPT_ON_NUMBER = re.compile("(?<=[0-9])(?=[₀-₉])")

_BRACES = r" ?\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}"
_LATEX_SIGNS = {
    "times": "*",
    "cdot": "*",
    "approx": "~",
    "simeq": "~",
    "sim": "~",
    "pm": "±",
    "mu": "µ",
    "micro": "µ",
    "pi": "π",
    "ln": "ln ",
    "exp": "exp",
    "dots": "...",
    "ldots": "...",
    "epsilon": "ε",
    "varepsilon": "ε",
    "Omega": "Ω",
    "ohm": "Ω",
    "circ": "°",
    "degree": "°",
    "textdegree": "°",
    "percent": "%",
    "quad": " ",
    "left": "",
    "right": "",
    "rm": "",
}
_HAS_MARKUP = re.compile(r"[\\${<]|\^\(?[o°]")
_MARKUP = [
    (re.compile(pattern), plain)
    for pattern, plain in [
        (r"^\$\$?([^$]*)\$\$?", r"\1"),
        (r"\$([^$]*)\$", r"\1"),
        (r"\\[()\[\]!]", ""),
        (r"\\[,;: ]", " "),
        (r"\\%", "%"),
        (r"\{([,.])\}", r"\1"),
        (r"(?:^|(?<=[= ]))\{([-0-9.]+,[0-9.]+)\}", r"(\1)"),
        (r"<sup>([^<]*)</sup>", r"^(\1)"),
        (rf"\\(?:SI|qty){_BRACES}{_BRACES}", r"\1 \2"),
        (rf"\\sqrt ?\[3\]{_BRACES}", r"∛(\1)"),
        (rf"\\sqrt{_BRACES}", r"√(\1)"),
        (r"\\sqrt", "√"),
        (r"\\[dt]?frac ?\{ ?([-0-9.,]+) ?\} ?\{ ?([0-9.,]+) ?\}", r" \1/\2"),
        (rf"\\[dt]?frac(?= ?\{{[-0-9π√]){_BRACES}(?= ?\{{[-0-9π√]){_BRACES}", r" ((\1)/(\2))"),
        (rf"\\[dt]?frac{_BRACES}{_BRACES}", r" \1/(\2)"),
        (r"\\(?:mathrm|mathit|mathbf|text|textrm|textbf|mbox|operatorname|boxed|si|unit|num) ?(?=\{)", ""),
        (r"\^ ?\{([^{}]*)\}", r"^(\1)"),
        (r"[{}]", ""),
        (r"\^\(?[o°]\)?", "°"),
    ]
]


def tidy(text: str) -> str:
    """Plain characters and single spaces.

    >>> tidy("−１．５ × 10⁻³  m²"), tidy(r"$1.5\\times10^{3}\\,\\mathrm{Pa}$")
    ('-1.5 * 10^-3 m^2', '1.5*10^(3) Pa')
    """
    if not text.isascii():
        text = _fold(text)
    if _HAS_MARKUP.search(text):
        text = _unmark(text.strip())
    return " ".join(text.split())


def _fold(text: str) -> str:
    text = "".join(c for c in text if unicodedata.category(c) != "Cf" and not "\ufe00" <= c <= "\ufe0f")
    text = _LONE_CYRILLIC.sub(lambda letter: _CYRILLIC[letter[0]], text)
    text = _VULGAR_FRACTION.sub(" ", _RAISED_ZERO.sub("°", text.strip().translate(_PLAIN)))
    text = lower_exponents(_SUBSCRIPT_ON_NUMBER.sub("_(", text))
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN).replace("\u03bc", "µ")
    return "".join(str(unicodedata.decimal(c)) if c.isdecimal() else c for c in text)


def _unmark(text: str) -> str:
    """Undo the LaTeX and HTML that equation editors and habit put round an answer."""
    text = re.sub(r"\\([A-Za-z]+) ?", lambda command: _LATEX_SIGNS.get(command[1], command[0]), text)
    for pattern, plain in _MARKUP:
        text = pattern.sub(plain, text)
    return text
