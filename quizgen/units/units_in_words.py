"""Units in words ("cubic metres per second", "deg. C", "ft of water") put into the grammar's terms."""

from __future__ import annotations

import re

from quizgen.units.languages import in_english
from quizgen.units.vocabulary import PREFIXES

_Rules = list[tuple[re.Pattern[str], str]]


def _rules(*pairs: tuple[str, str]) -> _Rules:
    return [(re.compile(pattern, re.IGNORECASE), plain) for pattern, plain in pairs]


_LETTERS = r"[^\W\d]+"
_DEGREES = r"(?:[°']|(?<![a-z_])deg(?:ree)?s?\.?)[ _]?"
_PREFIX_NAMES = "|".join(name for name, _ in PREFIXES.values())
_WATER = r"h_?2[o0]|water|w\.?[cgs]|c\.?[ae]|aq"
_HEIGHT = r"[mc]?m|in|ft|(?:milli|centi)?met(?:er|re)s?|inch(?:es)?|feet|foot"
_COLUMN = rf"(?<![a-z])({_HEIGHT})[ -]?\(?(?:(?:head )?of )?"

_PHRASES = _rules(
    (r"[·~]", "*"),
    (r"\[", "("),
    (r"\]", ")"),
    (r"^ ?\* ?|^-(?=[a-z]{2})", ""),
    (r"(?<=[\w)]) x (?=[a-z(°])", "*"),
    (r"(?<=[a-z])\.(?= |$|[/)^*0-9])", ""),
    (r"\* ?\*(?! ?[-+(0-9])", "*"),
    (r"\bper[ -]?cent\b", "%"),
    (r"(?:^|[ -])per[ -]|(?<=[a-z]) an? (?=hour|minute|second|day)", "/"),
    (rf"\b({_PREFIX_NAMES})[ -]", r"\1"),
    (r"µ ", "µ"),
    (r"ohms\b", "ohm"),
    (rf"{_DEGREES}(?:celsius|celcius|centigrade|c)\b|\b(?:oc|c°)(?!\w)", " degC"),
    (rf"{_DEGREES}(?:fahrenheit|farenheit|f)\b|\b(?:of$|f°)", " degF"),
    (rf"{_DEGREES}(?:kelvins?|k)\b", " K"),
    (rf"{_DEGREES}(?:rankine|r)\b", " degR"),
    (r"(?<=[-.]) (?=deg[CFR]|K)", ""),
    (r"(?:Δ|\bdelta[ _]?) ?(deg[CF]|K)\b", r"delta_\1"),
    (r"\b(?:pound|lb)s?[ -](?:force|f)\b(?<![ -](?-i:F))", "lbf"),
    (r"\b(?:pound|lb)s?[ -]mass\b", "lbm"),
    (r"\b(?:kilogram|kg)s?[ -]force\b", "kgf"),
    (r"\bmetric ton(?:ne)?s?\b", "tonne"),
    (r"\b(short|long) ton(f)?s?\b", r"\1_ton\2"),
    (r"\btons? (?:of )?refrigeration\b", "TR"),
    (r"\b(?:imp(?:erial)?|uk)[ -]gal(?:lon)?s?\b", "imp_gal"),
    (r"\bu\.?s[ -](gpm|gal)(?:lon)?s?\b", r"us\1"),
    (r"\bnautical miles?\b", "nmi"),
    (r"\b(light|horse|electron|arc)[ -](?=year|power|volt|min|sec)", r"\1"),
    (rf"{_COLUMN}(?:{_WATER})(?: column| head)?\b(?:\)$)?", r"\1_H2O"),
    (rf"{_COLUMN}(?:hg|mercury)(?: column)?\b(?:\)$)?", r"\1_Hg"),
    (r'^" ?(?:of )?(?:h2o|water|w\.?[cg])$', "in_H2O"),
    (r'^" ?(?:of )?(?:hg|mercury)$', "in_Hg"),
    (rf"\b(?:square[ -]|sq[ .]?)(?!uare)({_LETTERS})", r"\1^2"),
    (rf"\b(?:cubic[ -]|cu[ .]|cu(?=(?:m|ft|in|yd)\b))({_LETTERS})", r"\1^3"),
    (r"[ -]squared?\b|(?<=[a-z]) sq\b", "^2"),
    (r"[ -]cub(?:ed?|ic)\b", "^3"),
    # Nobody means megapascal seconds.
    (r"(?-i:\b(?:mpa|MPA))[ .*-]?s\b", "mPa s"),
)

# Tried only if the text as it stands does not have the dimension that was asked for.
_LONG_SHOTS = _rules(
    (r"\bkgs?(?= ?/ ?(?:cm|centimet(?:er|re))\^?2)", "kgf"),
    (r"(?<=[a-z]) (-?[1-4])(?![0-9.,])", r"^\1"),
    (r"\^(-?[0-9]/[0-9])", r"^(\1)"),
    (r"(?-i:\b([kKMGu])) (?=[^\W\d])", r"\1"),
    (r"(?<=\b[a-z])\.(?=[a-z]\b)", ""),
    (r"\\", "/"),
)


def respell(text: str) -> str:
    """
    >>> respell("cubic metres per second"), respell("Btu/lb deg. F"), respell("ft of water")
    ('metres^3/second', 'Btu/lb  degF', 'ft_H2O')
    """
    text = in_english(text)
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    return text.strip()


def liquid_of(text: str) -> str:
    """The liquid of a unit such as "mm Hg", if it has one."""
    return {"H2O": "water", "Hg": "mercury"}.get(respell(text).rpartition("_")[2], "")


def long_shots(text: str) -> list[str]:
    """Other things that respelt text might have been meant as: "m 3/s", "k Pa", "r.p.m"."""
    guesses = [pattern.sub(plain, text) for pattern, plain in _LONG_SHOTS]
    return [guess for guess in guesses if guess != text]
