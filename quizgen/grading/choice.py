"""Read which option a student chose."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections.abc import Mapping, Sequence

_MAX_CHARACTERS = 200
_FILLER = "a an the it its is are be will so therefore hence thus answer ans i think"
# Nouns that say only what kind of thing an option is. Either side may have them or not.
_KINDS = {"flow", "regime", "zone", "region", "range", "state", "case", "type", "condition", "stage", "mode"}
# These can reverse a choice even if the prompt has them. They are model-translated, as `_words` spells them.
_DOUBT = {
    *("not", "no", "non", "cant", "isnt", "or", "either", "neither", "never", "maybe", "without"),
    *("nicht", "kein", "keine", "oder", "ohne", "pas", "ni", "ou", "sans", "nao", "nem", "sem", "sin"),
    *("не", "нет", "ни", "или", "без", "لا", "ليس", "غير", "او", "ام"),
}
_DEGREES = {"more", "less", "mehr", "weniger", "plus", "moins", "mas", "mais", "menos", "более", "менее"}
_SECOND_THOUGHTS = {
    *("but", "unless", "except", "perhaps", "possibly", "wrong", "false", "opposite", "else"),
    *("aber", "vielleicht", "mais", "pero", "quizas", "mas", "talvez", "но", "возможно", "لكن", "ربما"),
}
_REMARK = re.compile(r"(?<=\S)\s*(?:[(;]|(?<!\d),|,(?!\d)|\s(?=(?:because|since|as)\b))", re.I)
_SYNONYMS = {"true": "yes", "false": "no", "yes": "true", "no": "false"}

_Spelt = Mapping[str, list[str]]


def read_choice(text: str, options: Sequence[str], prompt: str = "") -> str | None:
    """The one option that the text names: in full, cut short, misspelt, or among words that add nothing.

    Any other word could reverse the meaning ("no idea", "can't be turbulent"), and so makes it unreadable.
    """
    if len(text) > _MAX_CHARACTERS or text.lstrip().startswith("#"):
        return None
    if text.strip() in options:
        return text.strip()
    spelt = {option: _words(option) for option in options}
    kinds = _KINDS - _telling(spelt)
    spelt = {option: [word for word in words if word not in kinds] for option, words in spelt.items()}
    filler = {*_words(f"{_FILLER} {prompt}"), *kinds}.difference(_DOUBT, _DEGREES, *spelt.values())

    def content(words: str) -> list[str]:
        return [word for word in _words(words) if word not in filler]

    if found := _named(content(text), spelt) or _named(content(re.sub(r"(?i)\bin the\b", "", text)), spelt):
        return found
    for cut in reversed(list(_REMARK.finditer(text))):
        claim, remark = content(text[: cut.start()]), content(text[cut.end() :])
        if found := _named(claim, spelt):
            is_reason = _words(text[cut.end() :])[:1] in (["because"], ["since"], ["as"])
            return found if _leaves_standing(found, claim, remark, is_reason, spelt) else None
    return None


def _telling(spelt: _Spelt) -> set[str]:
    """The words that options cannot do without, such as those of "steady state" and "steady flow"."""
    bare = [tuple(word for word in words if word not in _KINDS) for words in spelt.values()]
    is_distinct = all(bare) and len(set(bare)) == len(bare)
    return set() if is_distinct else {word for words in spelt.values() for word in words}


def _leaves_standing(found: str, claim: list[str], remark: list[str], is_reason: bool, spelt: _Spelt) -> bool:
    """Whether what follows a choice neither brings in another option, nor alters or withdraws this one."""
    others = {word for words in spelt.values() for word in words} - set(spelt[found])
    if is_reason:
        rest = f" {' '.join(remark)} "
        names_another = any(f" {' '.join(words)} " in rest for o, words in spelt.items() if o != found)
        return not names_another
    if any(_is_like(word, other) for word in remark for other in others):
        return False
    return len(claim) == len(spelt[found]) and not (_DOUBT | _SECOND_THOUGHTS).intersection(remark)


def _named(words: list[str], spelt: _Spelt) -> str | None:
    typed = " ".join(words)
    exact = [o for o, own in spelt.items() if own == words] or [
        o for o, own in spelt.items() if own == [_SYNONYMS.get(typed)]
    ]
    is_word = typed.replace(" ", "").isalpha() and not _DOUBT.intersection(words)
    begun = [option for option, own in spelt.items() if is_word and " ".join(own).startswith(typed)]
    alike = [
        option
        for option, own in spelt.items()
        if is_word
        and ("".join(own) == "".join(words) or (len(own) == len(words) and all(map(_is_like, words, own))))
    ]
    found = exact or begun or alike
    return found[0] if typed and len(found) == 1 else None


def _is_like(typed: str, word: str) -> bool:
    """First letters carry meaning: "stable" is no misspelling of "unstable"."""
    return typed[:2] == word[:2] and difflib.SequenceMatcher(None, typed, word).ratio() >= 0.85


def _words(text: str) -> list[str]:
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text).casefold() if not unicodedata.combining(c)
    )
    plain = re.sub(r"(?<=\d),(?=\d)", ".", re.sub("['’]", "", letters)).replace("−", "-")
    return re.findall(r"(?<!\w)-?\d+(?:\.\d+)?|\bn[/.]a\b|\w+|[<>=≤≥]", plain)
