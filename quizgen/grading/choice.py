"""Read which option a student chose."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Sequence

_MAX_CHARACTERS = 200
_FILLER = "a an the it its is are be will so therefore hence thus answer ans i think flow regime"
_DOUBT = {"not", "no", "non", "cant", "isnt", "or", "either", "neither", "never", "maybe"}
_REASON = re.compile(r"(?<=\S)\s*(?:[(,;]|\s(?:because|since|as)\b)", re.I)
_SYNONYMS = {"true": "yes", "false": "no", "yes": "true", "no": "false"}


def read_choice(text: str, options: Sequence[str], prompt: str = "") -> str | None:
    """The one option that the text names: in full, cut short, misspelt, or among words that add nothing.

    Any other word could reverse the meaning ("no idea", "can't be turbulent"), and so makes it unreadable.
    """
    if len(text) > _MAX_CHARACTERS or text.lstrip().startswith("#"):
        return None
    if text.strip() in options:
        return text.strip()
    spelt = {option: " ".join(_words(option)) for option in options}
    filler = set(_words(f"{_FILLER} {prompt}")) - _DOUBT - set(" ".join(spelt.values()).split())
    if found := _named([word for word in _words(text) if word not in filler], spelt):
        return found
    # A reason may follow the choice, so long as it names no other option.
    claim, *reason = _REASON.split(text, maxsplit=1)
    found = _named([word for word in _words(claim) if word not in filler], spelt) if reason else None
    rest = f" {' '.join(_words(''.join(reason)))} "
    return None if any(f" {words} " in rest for o, words in spelt.items() if o != found) else found


def _named(words: Sequence[str], spelt: dict[str, str]) -> str | None:
    typed = " ".join(words)
    exact = [o for o, own in spelt.items() if own == typed] or [
        o for o, own in spelt.items() if own == _SYNONYMS.get(typed)
    ]
    is_word = typed.replace(" ", "").isalpha() and not _DOUBT.intersection(words)
    begun = [option for option, own in spelt.items() if is_word and own.startswith(typed)]
    # First letters carry meaning: "stable" is no misspelling of "unstable".
    alike = [
        option
        for option, own in spelt.items()
        if is_word and own[:2] == typed[:2] and difflib.SequenceMatcher(None, typed, own).ratio() >= 0.85
    ]
    found = exact or begun or alike
    return found[0] if typed and len(found) == 1 else None


def _words(text: str) -> list[str]:
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(c)
    )
    return re.findall(r"(?<!\w)-?\d+(?:\.\d+)?|\w+|[<>=≤≥]", re.sub("['’]", "", letters).replace("−", "-"))
