"""Read which option a student chose."""

from __future__ import annotations

import difflib
import re
import string
import unicodedata
from collections.abc import Sequence

_MAX_CHARACTERS = 200
_DOUBT = {"not", "no", "non", "isnt", "or", "either", "neither", "never", "maybe"}


def read_choice(text: str, options: Sequence[str]) -> str | None:
    """The one option that the text names: in full, within a sentence, by letter, cut short or misspelt."""
    if len(text) > _MAX_CHARACTERS or text.lstrip().startswith("#"):
        return None
    if text.strip() in options:
        return text.strip()
    typed, spelt = _words(text), {option: _words(option) for option in options}
    whole = " ".join(typed)
    if not typed:
        return None
    within = [option for option, words in spelt.items() if words and f" {' '.join(words)} " in f" {whole} "]
    # "very rough" contains "rough", and means only itself.
    within = [o for o in within if not any(o != p and set(spelt[o]) < set(spelt[p]) for p in within)]
    if within:
        return within[0] if len(within) == 1 and not _DOUBT & (set(typed) - set(spelt[within[0]])) else None
    if len(whole) == 1:
        return dict(zip(string.ascii_lowercase, options, strict=False)).get(whole)
    return None if _DOUBT & set(typed) else _nearest(whole, {o: " ".join(w) for o, w in spelt.items()})


def _nearest(typed: str, spelt: dict[str, str]) -> str | None:
    begun = [option for option, words in spelt.items() if len(typed) > 2 and words.startswith(typed)]
    # Digits and first letters carry meaning: "stable" is no misspelling of "unstable".
    alike = [
        option
        for option, words in spelt.items()
        if words[:2] == typed[:2]
        and not re.search(r"\d", typed + words)
        and difflib.SequenceMatcher(None, typed, words).ratio() >= 0.8
    ]
    found = begun or alike
    return found[0] if len(found) == 1 else None


def _words(text: str) -> list[str]:
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(c)
    )
    return re.findall(r"(?<!\w)-?\d+(?:\.\d+)?|\w+|[<>=≤≥]", re.sub("['’]", "", letters).replace("−", "-"))
