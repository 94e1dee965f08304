"""Reading a student's answer. The reader knows what was asked for, and never the key.

answer := ((label | working | amount) "=")* [words] amount ["(" amount ")" | "or" amount]
"""

from __future__ import annotations

import math
import re
from contextlib import suppress
from functools import lru_cache

from quizgen.errors import excerpt
from quizgen.language import msg
from quizgen.units.amounts import read_amount
from quizgen.units.doubts import about_fluid, fluid_in_label
from quizgen.units.exact_forms import read_arithmetic
from quizgen.units.grammar import Unreadable
from quizgen.units.labels import HEDGE, split_lead, unit_in_label, unwrapped
from quizgen.units.languages import number_first
from quizgen.units.numerals import Numeral
from quizgen.units.reading import Reading, Rival
from quizgen.units.remarks import datum_in_label
from quizgen.units.tidying import tidy
from quizgen.units.unit import NO_UNIT, Unit
from quizgen.units.vocabulary import Datum

MAX_LENGTH = 200
# Two statements of one answer may differ by their rounding, up to this share.
_ALIKE = 0.01

_ORDINARY = re.compile(
    r"(-?(?:0|[1-9][0-9]{0,19})(?:\.[0-9]{1,20})?(?:e-?[1-9][0-9]?)?)((?: ?[A-Za-z%°µΩ][^=~>→⇒]*)?)"
)
# A tilde before a unit is LaTeX's space, and an arrow after one is a direction.
_EQUALS = re.compile(
    r"[-=]>|(?<![<>!/(\[])=[=~]*|(?<![(\[])[~→⇒]+(?= ?(?:[-+(.0-9√π]|\w+ ?=))(?!1 ?/ ?[a-z])"
)
_AGAIN = re.compile(r" ?[(\[](?=.*[)\]]\.?$)|,? (?:or|i\.?e\.?,?|that is) |[,;] ")
_STARTS_WITH_NUMBER = re.compile(r"[-+(. ]*(?:[0-9√π]|sqrt|pi\b)")
_FORMULA = re.compile(r"[^(\[]*[-+*/^]")
_MULTIPLE = re.compile(r"(?:-|[0-9.]+ ?\*? ?)(?!π|pi\b|e-?[0-9])[^\W\d]\w*")
_CLAUSE = re.compile(
    r"(?<![\w.])[0-9].*(?:[,.] |,[^\W\d]|@|\b(?:at|when|where|for|if|with|so|since|because|then|and)\b)"
    r"|[<>!≠≤≥;±]"
)


def read_answer(
    text: str, expected: Unit, decimal_mark: str = ".", prompt: str = "", story: str = ""
) -> Reading:
    """Read any text at all as an answer that should have the dimension of `expected`. Never raises.

    The question's `prompt` and `story` settle only which fluid a head may be said to be of.

    >>> from quizgen.units import parse_unit
    >>> read_answer("Q = 3,77 litres per sec", parse_unit("m^3/s")).read_as.split()
    ['3.77', 'L/s']
    >>> read_answer("1.5 blorps", parse_unit("m")).fault
    "'blorps' is not a known unit"
    """
    if len(text) > MAX_LENGTH:
        return Reading(
            fault="" if text.isspace() else msg("it is longer than {most} characters", most=MAX_LENGTH)
        )
    ordinary = _ORDINARY.fullmatch(text) if decimal_mark == "." else None
    if ordinary and (model := _model(ordinary[2], expected)):
        return Reading(Numeral(float(ordinary[1]), ordinary[1]), model.unit, model.fits)
    reading = _read_in_full(text, expected, decimal_mark)
    if reading.fluid and not reading.fault:
        return reading._replace(fault=about_fluid(reading.fluid, prompt, story))
    return reading


@lru_cache(maxsize=4096)
def _model(rest: str, expected: Unit) -> Reading | None:
    """How `rest` reads after 1, if it is a plain unit and so reads the same after any ordinary number.

    Most of a class types one of a few units, so this spares nearly every answer the full grammar.
    """
    reading = _read_in_full(f"1{rest}", expected, ".")
    return reading if reading == Reading(Numeral(1, "1"), reading.unit, reading.fits) else None


def _read_in_full(text: str, expected: Unit, decimal_mark: str) -> Reading:
    text = tidy(text)
    if not text:
        return Reading()
    try:
        return _Answer(unwrapped(number_first(text)), expected, decimal_mark).read()
    except Unreadable as error:
        return Reading(fault=error.args[0])


class _Answer:
    """The last amount is the answer. All that comes before it must be a name, working, or the same again."""

    def __init__(self, text: str, expected: Unit, decimal_mark: str) -> None:
        self.text, self.expected, self.decimal_mark = text, expected, decimal_mark

    def read(self) -> Reading:
        *earlier, last = (step.strip() for step in _EQUALS.split(self.text))
        lead, amount = split_lead(last)
        if not amount:
            raise Unreadable(msg("'{text}' does not end with a number", text=excerpt(self.text, 30)))
        if earlier and _MULTIPLE.fullmatch(earlier[0]) and not self._is_amount(earlier[0]):
            raise Unreadable(
                msg("'{text}' is not what was asked for, but a multiple of it", text=excerpt(earlier[0], 20))
            )
        labels, working = [lead], []
        for step in filter(None, earlier):
            if HEDGE.search(step) or _CLAUSE.search(step) or step.count("(") > step.count(")"):
                raise self._not_one()
            words, rest = split_lead(step)
            if _STARTS_WITH_NUMBER.match(rest):
                labels.append(words)
                working.append(rest)
            elif step is earlier[0] or not _FORMULA.match(step):
                labels.append(step)
        reading = self._labelled(amount, list(filter(None, labels)))
        for step in working:
            reading = self._after(step, reading)
        return reading

    def _amount(self, text: str) -> Reading:
        return read_amount(text, self.expected, self.decimal_mark)

    def _is_amount(self, text: str) -> bool:
        with suppress(Unreadable):
            return (reading := self._amount(text)).unit is not None and reading.fits
        return False

    def _not_one(self) -> Unreadable:
        return Unreadable(msg("'{text}' is not one answer", text=excerpt(self.text, 40)))

    def _labelled(self, amount: str, labels: list[str]) -> Reading:
        reading = self._once_or_twice(amount)
        for label in labels:
            if unit := unit_in_label(label, reading, self.expected):
                reading = self._amount(amount := f"{amount.rstrip('.')} {unit}")
            if reading.datum is Datum.UNSTATED and (datum := datum_in_label(label, self.expected)):
                reading = self._amount(amount := f"{amount.rstrip('.')} {datum}")
            reading = reading._replace(fluid=reading.fluid or fluid_in_label(label, self.expected))
        return reading

    def _once_or_twice(self, text: str) -> Reading:
        try:
            return self._amount(text)
        except Unreadable as error:
            fault = error
        for gap in _AGAIN.finditer(text):
            again = re.sub(r"^(?:[=~ ]|about|approx\.?)+", "", text[gap.end() :].rstrip("."))
            try:
                first = self._amount(text[: gap.start()])
                second = self._amount(again[:-1] if gap[0].strip() in ("(", "[") else again)
            except Unreadable:
                continue
            if self._agree(first, second):
                return _with_restatement(first, second)
            if first.unit and second.unit:
                raise self._not_one()
        raise fault

    def _after(self, step: str, final: Reading) -> Reading:
        """`final`, if it is what this step of working comes to, as far as that can be told."""
        if not final.fits:
            raise self._not_one()
        with suppress(Unreadable):
            said = self._amount(step)
            if said.unit and said.fits and not said.fault:
                if self._agree(said, final):
                    return _with_restatement(final, said)
                return final._replace(fault=msg("'{text}' is not one answer", text=excerpt(self.text, 40)))
            if said.unit is None and said.number:
                return self._come_to(said.number.value, final)
        with suppress(Unreadable):
            if (worked := read_arithmetic(step)) and not worked[1]:
                return self._come_to(worked[0], final)
        # As in "x = 2 m y = 3 m": another answer, and then the name of this one.
        if any(self._is_amount(step[: gap.start()]) for gap in re.finditer(r" (?![-+*/·^]|x [0-9(])", step)):
            raise self._not_one()
        return final

    def _come_to(self, value: float, final: Reading) -> Reading:
        """Working has no unit, so it may be in the answer's, the question's or SI."""
        assert final.number
        unit = final.unit or self.expected
        in_units = (unit.convert(final.number.value, each) for each in (unit, self.expected))
        rounding = final.number.rounding / abs(final.number.value or 1)
        for meant in (*in_units, unit.to_si(final.number.value)):
            if math.isclose(value, meant, rel_tol=max(_ALIKE, rounding)):
                return final
        return final._replace(
            fault=msg("the working in '{text}' comes to another number", text=excerpt(self.text, 40))
        )

    def _agree(self, one: Reading, other: Reading) -> bool:
        sizes, roundings = [], []
        for reading in (one, other):
            unit = reading.unit or (NO_UNIT if one.unit or other.unit else self.expected)
            if not reading.number or reading.fault or unit.dimension != self.expected.dimension:
                return False
            sizes.append(self.expected.to_si(unit.convert(reading.number.value, self.expected)))
            roundings.append(reading.number.rounding * unit.step_in(self.expected) * self.expected.scale)
        allowed = min(_ALIKE * abs(sizes[0]), sum(roundings)) + 1e-9 * abs(sizes[0])
        is_alike = one.datum is other.datum and (one.fluid == other.fluid or not (one.fluid and other.fluid))
        return is_alike and abs(sizes[0] - sizes[1]) <= allowed


def _with_restatement(marked: Reading, other: Reading) -> Reading:
    rival = Rival(other, msg("The answer is given twice, with different rounding. Give it once."), "twice")
    return marked._replace(rivals=(*marked.rivals, rival), fluid=marked.fluid or other.fluid)
