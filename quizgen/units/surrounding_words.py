"""The words round an answer: "V =" before it, and "(gauge)" or "to 3 s.f." after it."""

from __future__ import annotations

import re

from quizgen.errors import excerpt
from quizgen.units.grammar import Unreadable
from quizgen.units.vocabulary import Datum

_WRAPPED = re.compile(r"""=?"([^"]*)"|'([^']*)'|\(([^()]*)\)|\[([^][]*)\]|\*\*([^*]*)\*\*""")
_LEAD = re.compile(
    r"""(?:'|\(?[a-z]\)\ |[∴→⇒]\ ?|=>\ ?)?
    (?:(?:[^\W\d]\w*\ )+(?:is|equals):?\ |(?:final\ )?ans(?:wer)?\b\.?:?\ ?)?
    (?:(?:[^\W\d]|[(|\\])[^=~:<>!≠≤≥;]*[=~:]+\ ?)*
    (?:[=~]+\ ?)*
    (?:(?:about|around|roughly|approximately|approx\.?|ca\.?)\ ?)?""",
    re.VERBOSE | re.IGNORECASE,
)
_BRACKETED_NUMBER = re.compile(r"\( ?([-+]?[0-9.][^()]*)\)(?! ?[\^(0-9])")
_HEDGE = re.compile(r"\b(?:or|not|minus|negative)\b", re.IGNORECASE)


def _ending(words: str) -> re.Pattern[str]:
    """`words` at the end of a text, bare or in brackets."""
    return re.compile(rf"(?:(?:^|,? )(?:{words})|,? ?[(\[](?:{words})\.?[)\]])$", re.IGNORECASE)


_ASIDE = _ending(
    r"approx(?:imately)?|rounded|ans|rms|dimensionless|unitless|no units?"
    r"|(?:laminar|transitional|turbulent|subcritical|supercritical)(?: flow)?"
    r"|(?:to )?[0-9]{1,2} ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures|digits)|decimal places?)"
)
_NO_DIMENSION = re.compile(r"[(\[] ?[-1]? ?[)\]]|-")
_SUBSTANCE = _ending(r"head|long|high|deep|wide|of(?: [a-z]{3,}){1,2}")
_AFTER_PRESSURE = r"(?:(?<=psi)|(?<=psf)|(?<=bar)|(?<=pa)|(?<=atm))[ _-]?{0}$|(?<=[^/*]\w) ?\({0}\)$"
_DIRECTION = _ending(
    r"(?:to(?:wards?)? (?:the )?)?(?:(?:up|down|in|out|for|back)wards?|up|down|left|right|(?:up|down)stream)"
    r"|(?:anti|counter)?-?clockwise|c?cw|(?:in )?(?:tension|compression)|drop|loss|rise|gain|[←-↓]"
)
_DATUMS = [
    (Datum.GAUGE, _ending(r"(?:gauge|gage|guage)(?: pressure)?|above atmospher(?:e|ic)")),
    (Datum.ABSOLUTE, _ending(r"abs|absolute(?: pressure)?")),
    (Datum.VACUUM, _ending(r"(?:of )?vac(?:uum)?|suction|below atmospher(?:e|ic)")),
    (Datum.GAUGE, re.compile(_AFTER_PRESSURE.format("(?:g|gauge|gage)"), re.IGNORECASE)),
    (Datum.ABSOLUTE, re.compile(_AFTER_PRESSURE.format("(?:a|abs)"), re.IGNORECASE)),
]


def without_lead(text: str) -> str:
    """From the number on. A lead holds no other answer, so "V = 2 or V = 3" is left to be refused.

    >>> without_lead("V = Q/A ~ 1.5 m/s"), without_lead("'-2 m")
    ('1.5 m/s', '-2 m')
    """
    if wrapped := _WRAPPED.fullmatch(text):
        text = wrapped[wrapped.lastindex or 0].strip()
    lead = _LEAD.match(text)
    if lead and lead.end() < len(text):
        if _HEDGE.search(lead[0]):
            raise Unreadable(f"'{excerpt(text, 30)}' is not one answer")
        text = text[lead.end() :]
    if bracketed := _BRACKETED_NUMBER.match(text):
        return f"{bracketed[1].strip()} {text[bracketed.end() :].strip()}"
    return text


def without_remarks(text: str) -> tuple[str, Datum]:
    """What follows a number, less any remark that is not part of its unit.

    >>> without_remarks(" kPa (gauge).")
    ('kPa', <Datum.GAUGE: 'gauge'>)
    """
    text = _ASIDE.sub("", text.strip().rstrip(".,;! "), count=1)
    if (direction := _DIRECTION.search(text)) and direction.start() > 0:
        raise Unreadable(f"'{direction[0].strip(' ,([])')}' gives a direction, which only a sign can do here")
    if _NO_DIMENSION.fullmatch(text):
        return "", Datum.UNSTATED
    for datum, pattern in _DATUMS:
        if remark := pattern.search(text):
            return text[: remark.start()], datum
    return text, Datum.UNSTATED


def without_substance(text: str) -> str:
    """Drop the end of "kg/s of air" or "m of oil"."""
    return _SUBSTANCE.sub("", text)
