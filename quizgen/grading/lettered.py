"""Read and mark the letters that a student chose."""

from __future__ import annotations

import itertools
import re
import unicodedata
from collections.abc import Mapping, Sequence

from quizgen.exams.exam import Item
from quizgen.grading.explanations import parts_named
from quizgen.grading.follow_through import carried_values, is_trivial, values_from
from quizgen.grading.verdict import Status, Verdict
from quizgen.language import Message, joined, msg
from quizgen.language.speech import in_every_language, without_isolates
from quizgen.problems.options import Printed, letters_of, source_of
from quizgen.problems.template import LetteredPart, Mistake, NumberOptionsPart, OptionsPart
from quizgen.problems.variant import Variant
from quizgen.problems.wrong_numbers import is_accepted
from quizgen.units import read_answer

_MAX_CHARACTERS = 2000
# Greek and Cyrillic capitals that are printed just as ours are.
_LOOKALIKES = str.maketrans("ΑΒΕΗΙΚАВСЕНКасе、", "ABEHIKABCEHKace,")
_OPENING = re.compile(
    r"(?i)^(?:(?:the|my)\s+)?(?:answers?|ans|options?|choices?|letters?|antwort|réponse|respuesta|resposta"
    r"|opción|opção|ответ|вариант|答案|الإجابة)\b(?:\s+(?:is|are)\b)?[\s:=.]*"
)
_BETWEEN = re.compile(r"(?i)[\s,;&+.()\[\]،和与و]+|\b(?:and|und|et|y|и)\b")
# In Italian "A e C" is two letters, and so is "A i C" in Polish and "A a C" in Czech.
_WORD_BETWEEN = re.compile(r"[A-Z]\s+[aei]\s+[A-Z]")
_LETTER_FIRST = re.compile(r"\(?([A-Za-z])(?:\s*[.):–—-]\s*|\s+)(.+)", re.S)


def read_letters(text: str, item: Item, variant: Variant) -> tuple[tuple[Printed, ...], str]:
    """The options chosen, by their letters or by all their words; or else none, and why not."""
    part = item.part
    assert isinstance(part, LetteredPart)
    options = {option.letter: option for option in variant.options(part)}
    text = without_isolates(text).strip() if len(text) <= _MAX_CHARACTERS else ""
    bare = _OPENING.sub("", unicodedata.normalize("NFKC", text)).translate(_LOOKALIKES)
    words = [word for word in _BETWEEN.split(bare) if word]
    letters = [word.upper() for word in words]
    if not (letters and set(letters) <= options.keys()) or _WORD_BETWEEN.search(bare):
        letters = _worded(text, item, variant) or _run_together(words)
    if not letters or not set(letters) <= options.keys():
        return (), msg("only the letters {first} to {last} are options", first="A", last=max(options))
    if len(set(letters)) > 1 and not part.takes_many:
        return (), msg("it has several letters, and only one is asked for")
    return tuple(option for letter, option in options.items() if letter in letters), ""


def _run_together(words: list[str]) -> list[str]:
    """AC or ac. Small letters must be in order, or "bad" would be an answer."""
    letters = "".join(words)
    is_list = letters.isupper() or (letters[1:].islower() and list(letters) == sorted(letters, key=str.lower))
    return list(letters.upper()) if is_list and len(set(letters)) == len(letters) else []


def _worded(text: str, item: Item, variant: Variant) -> list[str]:
    """The one option that is written out, alone or after its own letter."""
    part = item.part
    assert isinstance(part, LetteredPart)
    told = {option.letter: variant.tell_option(option) for option in variant.options(part)}
    found = _saying(text, told)
    if not found and (match := _LETTER_FIRST.fullmatch(text)) and (letter := match[1].upper()) in told:
        return [letter] if letter in _saying(match[2], told) + _valued(match[2], item, variant) else []
    found = found or _valued(text, item, variant)
    return [] if found[1:] else found


def _saying(text: str, told: Mapping[str, str]) -> list[str]:
    """An option that names a row of our tables was printed in the bank's language."""
    texts = list(told.values())
    others = in_every_language(texts) if any(isinstance(each, Message) for each in texts) else ()
    found = (_alike(text, dict(zip(told, each, strict=True))) for each in itertools.chain([texts], others))
    return next(filter(None, found), [])


def _alike(text: str, told: Mapping[str, str]) -> list[str]:
    """Capitals count only if they must, as between the options $V$ and $v$."""

    def tidied(words: str) -> str:
        return "".join(unicodedata.normalize("NFKC", words).replace("−", "-").split()).rstrip(".")

    alike = [letter for letter, words in told.items() if tidied(words).lower() == tidied(text).lower()]
    return [letter for letter in alike if tidied(told[letter]) == tidied(text)] or alike


def _valued(text: str, item: Item, variant: Variant) -> list[str]:
    if not isinstance(part := item.part, NumberOptionsPart):
        return []
    number, reading = part.number, read_answer(text, part.number.unit, item.marking.decimal_mark)
    if reading.number is None or reading.fault or reading.rivals or not reading.fits:
        return []
    value = (reading.unit or number.unit).convert(reading.number.value, number.unit)
    return [o.letter for o in variant.options(part) if is_accepted(o.number, value, number, item.marking)]


def mark_letters(
    text: str, item: Item, variant: Variant, earlier: Mapping[str, float]
) -> tuple[Verdict, dict[str, float]]:
    """The verdict and, if a number was chosen, its value in SI to carry into later parts."""
    chosen, fault = read_letters(text, item, variant)
    if not chosen:
        return Verdict.unreadable(fault), {}
    carried = {item.part.name: chosen[0].number.si} if isinstance(item.part, NumberOptionsPart) else {}
    return _judged(chosen, item, variant, earlier), carried


def _judged(chosen: Sequence[Printed], item: Item, variant: Variant, earlier: Mapping[str, float]) -> Verdict:
    """All that apply must be chosen, and no other. If a correction made two right, either will do for one."""
    part, read_as = item.part, letters_of(chosen)
    assert isinstance(part, LetteredPart)
    right = [option for option in variant.options(part) if option.is_right]
    if not right:
        message = msg("None of the printed options is right, so the examiner decides the mark.")
        return Verdict(Status.UNREADABLE, 0.0, message, read_as, "no-option")
    wrong = [option for option in chosen if not option.is_right]
    if not wrong and (len(chosen) == len(right) or not part.takes_many):
        return Verdict(Status.CORRECT, 1.0, joined([msg("Correct."), *_said(chosen, part, variant)]), read_as)
    source = source_of(variant.template, part, chosen[0])
    credit = source.credit if isinstance(source, Mistake) else 0.0
    if (share := item.marking.follow_through) > credit and (
        used := _followed(chosen, item, variant, earlier)
    ):
        message = msg("This follows from {source}.", source=parts_named(variant, used))
        return Verdict(Status.of(share), share, message, read_as, "follow-through")
    if isinstance(source, Mistake):
        return Verdict(Status.of(credit), credit, variant.tell(source.say), read_as, "mistake")
    opening = (
        msg("These are not exactly the right options.")
        if part.takes_many
        else msg("This is not the right option.")
    )
    return Verdict(Status.INCORRECT, 0.0, joined([opening, *_said(wrong, part, variant)]), read_as, "option")


def _said(options: Sequence[Printed], part: LetteredPart, variant: Variant) -> list[str]:
    sources = ((option.letter, source_of(variant.template, part, option)) for option in options)
    return [
        f"{letter}: " * part.takes_many + variant.tell(source.say)
        for letter, source in sources
        if source and source.say
    ]


def _followed(
    chosen: Sequence[Printed], item: Item, variant: Variant, earlier: Mapping[str, float]
) -> set[str]:
    """The earlier answers under which this choice would be right, if there are any."""
    part = item.part
    if isinstance(part, NumberOptionsPart):
        for carried in carried_values(variant.template.plan, variant, part.name, earlier):
            value = part.number.unit.from_si(carried.value)
            if is_accepted(chosen[0].number, value, part.number, item.marking):
                return set() if is_trivial(carried, variant, part.name) else set(carried.taken)
        return set()
    assert isinstance(part, OptionsPart)
    values, used = values_from(earlier, part.deciding, variant)
    right = [
        o for o in variant.options(part) if o.origin is not None and part.options[o.origin].is_right(values)
    ]
    return used if right == list(chosen) else set()
