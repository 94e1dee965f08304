"""Which language a tag names. English never imports Babel."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Literal

from quizgen.errors import Fault, QuizgenError, excerpt

CATALOGUES = Path(__file__).with_name("catalogues")

_RIGHT_TO_LEFT = {"Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"}


@dataclass(frozen=True)
class Language:
    tag: str
    """As HTML and PDF want it: `pt-BR`."""
    direction: Literal["ltr", "rtl"] = "ltr"
    catalogue: str = ""
    """The name of the file that has our words, without `.po`. With none, they stay in English."""

    @property
    def is_rtl(self) -> bool:
        return self.direction == "rtl"

    @property
    def is_untranslated(self) -> bool:
        return not self.catalogue and self.tag.partition("-")[0] != "en"


ENGLISH = Language("en")


def translated() -> list[str]:
    """The names of the catalogues."""
    return sorted(path.stem for path in CATALOGUES.glob("*.po"))


@lru_cache(maxsize=64)
def find_language(tag: str) -> Language:
    """A region's own catalogue comes first, and then its language's, if that is in the same script.

    >>> find_language("pt_br").tag, find_language("he").direction
    ('pt-BR', 'rtl')
    """
    if tag == "en":
        return ENGLISH
    from babel.core import get_global, parse_locale

    likely = get_global("likely_subtags")
    try:
        code, region, script, variant = parse_locale(re.sub(r"\W", "_", tag.strip()))[:4]
        usual = parse_locale(likely[code])[2]
    except (ValueError, KeyError):
        raise QuizgenError(Fault(f"'{excerpt(tag)}' is not a language tag", fix=_advice(tag))) from None
    written = script or parse_locale(likely.get(f"{code}_{region}", likely[code]))[2]
    names = [f"{code}_{region}", f"{code}_{written}", *[code] * (written == usual)]
    return Language(
        "-".join(filter(None, [code, script, region, variant and variant.lower()])),
        "rtl" if written in _RIGHT_TO_LEFT else "ltr",
        next((name for name in names if name in translated()), ""),
    )


def _advice(text: str) -> str:
    from babel import Locale

    names = dict(Locale("en").languages)
    own = {code: Locale.parse(code).display_name for code in translated()}
    for code, name in (*own.items(), *names.items()):
        if str(name).casefold() == text.strip().casefold():
            return f"Write '{code.replace('_', '-')}'."
    return "Write one such as de, es or pt-BR."
