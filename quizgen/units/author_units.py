"""Units as authors write them. A wrong guess would become a wrong key, so nothing is guessed."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.units.dimension import Dimension
from quizgen.units.grammar import Factor, Unreadable, parse_factors
from quizgen.units.notation import ASCII
from quizgen.units.unit import NO_UNIT, Unit
from quizgen.units.vocabulary import DATUMS, Atom, vocabulary

MAX_LENGTH = 100

_ADVICE = {
    "ton": "Write t (1000 kg), short_ton, long_ton or TR (refrigeration).",
    "tons": "Write t (1000 kg), short_ton, long_ton or TR (refrigeration).",
    "mil": "Write thou for a thousandth of an inch.",
    "R": "Write degR for degrees Rankine, or ohm for a resistance.",
    "dB": "A logarithmic unit cannot be converted: leave the unit out, and say 'in decibels' in the text.",
    "Nm": "Write N*m.",
    "per": "Write / for 'per'.",
    "dimensionless": "Leave the unit out for a pure number.",
}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """The unit that an author wrote, or QuizgenError with a suggestion.

    >>> parse_unit("L/s").scale, parse_unit("W/(m^2*K)").plain
    (0.001, 'W/(m²·K)')
    """
    text = text.strip()
    if text in ("", "1"):
        return NO_UNIT
    if len(text) > MAX_LENGTH:
        raise _refusal(text, f"it is longer than {MAX_LENGTH} characters", "")
    try:
        factors = parse_factors(text)
        terms = [(_atom(factor.word, text), factor.power) for factor in factors]
        _refuse_ambiguity(factors, [atom for atom, _ in terms], text)
        return Unit.of(terms, text)
    except Unreadable as error:
        raise _refusal(text, str(error), "Write a unit like m^3/s, W/(m^2*K) or s/m^(1/3).") from None


def _atom(word: str, text: str) -> Atom:
    words = vocabulary()
    atom = words.symbols.get(word) or words.names.get(word)
    if atom is None:
        raise _refusal(text, f"'{excerpt(word)}' is not a known unit", _suggestion(word))
    return atom


def _refuse_ambiguity(factors: list[Factor], atoms: list[Atom], text: str) -> None:
    symbols = [atom.symbol for atom in atoms]
    for first, second in pairwise(symbols):
        if first == "deg" and second in ("C", "F", "K", "degC", "degF"):
            raise _refusal(text, "this would be an angle times another unit", "Write degC, degF or K.")
    if DATUMS.keys() & symbols and [factor.power for factor in factors] != [1]:
        raise _refusal(text, "only a pressure is gauge or absolute", "In a compound, write psi, bar or kPa.")
    if any(factor.trailing for factor in factors):
        below = ASCII.unit([(f.word, f.power) for f in factors])
        above = ASCII.unit([(f.word, -f.power if f.trailing else f.power) for f in factors])
        raise _refusal(text, "it is not clear what is below the line", f"Write {below} or {above}.")


def _suggestion(word: str) -> str:
    if word in _ADVICE:
        return _ADVICE[word]
    words = vocabulary()
    recased = {atom.symbol for known, atom in words.everyday.items() if known.lower() == word.lower()}
    if recased:
        return f"Case matters in a unit. Did you mean {listed(sorted(map(repr, recased)), 'or')}?"
    for cut in range(len(word) - 1, 0, -1):
        if word[:cut] in words.everyday and word[cut:] in words.everyday:
            product = f"{word[:cut]}*{word[cut:]}"
            return f"Did you mean '{product}'? After a slash it needs brackets: /({product})."
    return did_you_mean(word, [*words.everyday, *words.names]) or "Write a unit like m^3/s or W/(m^2*K)."


def _refusal(text: str, cause: str, fix: str) -> QuizgenError:
    return QuizgenError(Fault(f"cannot read the unit '{excerpt(text)}': {cause}", fix=fix))


def si_unit(dimension: Dimension) -> Unit:
    """The customary coherent SI unit, whose scale is exactly 1."""
    return parse_unit(dimension.si_spelling())
