"""The words after an answer that are no part of its unit, such as "(gauge)" or "to 3 s.f."."""

from __future__ import annotations

import re

from quizgen.language import msg
from quizgen.units.dimension import PRESSURE
from quizgen.units.grammar import Unreadable
from quizgen.units.unit import Unit
from quizgen.units.vocabulary import Datum


def _ending(words: str) -> re.Pattern[str]:
    """`words` at the end of a text, bare or in brackets."""
    return re.compile(rf"(?:(?:^|,? )(?:{words})|,? ?[(\[](?:{words})\.?[)\]])$", re.IGNORECASE)


_ASIDE = _ending(
    r"approx(?:imately)?|rounded|ans|rms|dimensionless|unitless|no units?"
    r"|(?:laminar|transitional|turbulent|subcritical|supercritical)(?: flow)?"
    r"|(?:to )?[0-9]{1,2} ?(?:s\.? ?f|d\.? ?p|sig\.? ?figs?|significant (?:figures|digits)|decimal places?)"
)
_NO_DIMENSION = re.compile(r"[(\[] ?[-1]? ?[)\]]|-")
_SUBSTANCE = _ending(r"(?:head )?of(?: [a-z]{3,}){1,3}|head|long|high|deep|wide")
_AFTER_PRESSURE = r"(?:(?<=psi)|(?<=psf)|(?<=bar)|(?<=pa)|(?<=atm))[ _-]?{0}$|(?<=[^/*]\w) ?\({0}\)$"
_DIRECTION = _ending(
    r"(?:to(?:wards?)? (?:the )?)?(?:(?:up|down|in|out|for|back)wards?|up|down|left|right|(?:up|down)stream)"
    r"|(?:anti|counter)?-?clockwise|c?cw|(?:in )?(?:tension|compression)|drop|loss|rise|gain|[←-↓]"
)
_DATUM_WORD = re.compile(r"(?<![a-z])(?:gauge|gage|abs|absolute|vacuum)(?![a-z(])", re.IGNORECASE)
_DATUMS = [
    (Datum.GAUGE, _ending(r"(?:gauge|gage|guage)(?: pressure)?|above atmospher(?:e|ic)")),
    (Datum.ABSOLUTE, _ending(r"abs|absolute(?: pressure)?")),
    (Datum.VACUUM, _ending(r"(?:of )?(?:vacuum|(?<=[ (\[])vac)|suction|below atmospher(?:e|ic)")),
    (Datum.GAUGE, re.compile(_AFTER_PRESSURE.format("(?:g|gauge|gage)"), re.IGNORECASE)),
    (Datum.ABSOLUTE, re.compile(_AFTER_PRESSURE.format("(?:a|abs)"), re.IGNORECASE)),
]


def without_remarks(text: str) -> tuple[str, Datum]:
    """What follows a number, less any remark that is not part of its unit.

    >>> without_remarks(" kPa (gauge).")
    ('kPa', <Datum.GAUGE: 'gauge'>)
    """
    text = _ASIDE.sub("", text.strip().rstrip(".,;! "), count=1)
    if (direction := _DIRECTION.search(text)) and direction.start() > 0:
        raise Unreadable(
            msg(
                "'{text}' gives a direction, which only a sign can do here", text=direction[0].strip(" ,([])")
            )
        )
    if _NO_DIMENSION.fullmatch(text):
        return "", Datum.UNSTATED
    for datum, pattern in _DATUMS:
        if remark := pattern.search(text):
            return text[: remark.start()], datum
    return text, Datum.UNSTATED


def split_substance(text: str) -> tuple[str, str]:
    """
    >>> split_substance("kg/s of air"), split_substance("m long")
    (('kg/s', 'air'), ('m', ''))
    """
    match = _SUBSTANCE.search(text)
    if match is None:
        return text, ""
    return text[: match.start()], match[0].lower().strip(" ,()[].").partition("of ")[2].removeprefix("the ")


def datum_in_label(label: str, expected: Unit) -> str:
    """The word for what a label such as "absolute pressure" says that a pressure is measured from."""
    said = _DATUM_WORD.search(label) if expected.dimension == PRESSURE else None
    return said[0] if said else ""
