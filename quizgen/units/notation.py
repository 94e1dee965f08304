"""Writing numbers and units as ASCII, Unicode, HTML or LaTeX."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction

Powers = Sequence[tuple[str, Fraction]]

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_NEEDS_NO_SETTING = re.compile(r"[0-9]{1,4}(?:\.[0-9]+)?").fullmatch
_LATEX_SIGNS = {"µ": r"\text{µ}", "Ω": r"\Omega ", "%": r"\%", "°": r"{{}^{\circ}}", "₂": "_{2}", " ": r"\,"}


@dataclass(frozen=True)
class Notation:
    """The marks that one output format uses."""

    symbol: Callable[[str], str]
    power: Callable[[str], str]
    product: str
    times: str = "×"
    minus: str = "−"
    group: str = "\u202f"

    def unit(self, powers: Powers) -> str:
        """
        >>> PLAIN.unit([("W", Fraction(1)), ("m", Fraction(-2)), ("K", Fraction(-1))])
        'W/(m²·K)'
        """
        above = [(symbol, power) for symbol, power in powers if power > 0]
        below = [(symbol, -power) for symbol, power in powers if power < 0]
        if not above or not below:
            return self._product(powers)
        divisor = self._product(below)
        return f"{self._product(above)}/{divisor if len(below) == 1 else f'({divisor})'}"

    def number(self, digits: str) -> str:
        """
        >>> PLAIN.number("-1.004e-06")
        '−1.004×10⁻⁶'
        """
        if _NEEDS_NO_SETTING(digits):
            return digits
        mantissa, _, exponent = digits.lower().partition("e")
        whole, _, fraction = mantissa.lstrip("+-").partition(".")
        if len(whole) > 4:
            whole = self.group.join(re.findall(r"\d{1,3}(?=(?:\d{3})*$)", whole))
        text = (self.minus if mantissa.startswith("-") else "") + (whole or "0")
        text += f".{fraction}" if fraction else ""
        return f"{text}{self.times}10{self.power(str(int(exponent)))}" if exponent else text

    def _product(self, powers: Powers) -> str:
        return self.product.join(
            self.symbol(symbol) + ("" if power == 1 else self.power(_exponent(power)))
            for symbol, power in powers
        )


def _exponent(power: Fraction) -> str:
    """2, 1/3 or 0.37: a decimal where it is exact and the fraction would be unfamiliar."""
    is_decimal = power.denominator > 4 and 10_000 % power.denominator == 0
    return str(float(power)) if is_decimal else str(power)


def _caret(exponent: str) -> str:
    return f"^({exponent})" if "/" in exponent else f"^{exponent}"


def _superscript(exponent: str) -> str:
    return exponent.translate(_SUPERSCRIPTS) if exponent.lstrip("-").isdigit() else _caret(exponent)


def _upright(symbol: str) -> str:
    pieces = re.findall(r"[A-Za-zÅ]+|.", symbol)
    return "".join(_LATEX_SIGNS.get(piece) or rf"\mathrm{{{piece}}}" for piece in pieces)


ASCII = Notation(str, _caret, "*")
PLAIN = Notation(str, _superscript, "·")
HTML = Notation(html.escape, lambda exponent: f"<sup>{exponent.replace('-', '−')}</sup>", "·")
LATEX = Notation(_upright, lambda exponent: f"^{{{exponent}}}", r"{\cdot}", r" \times ", "-", r"\,")
