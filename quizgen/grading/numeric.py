"""Marking one number against one key."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from quizgen.grading.verdict import Status, Verdict
from quizgen.language import joined, msg, plural
from quizgen.problems.marking import Marking
from quizgen.units import DIMENSIONLESS, NO_UNIT, Reading, Tolerance, Unit
from quizgen.units.dimension import TEMPERATURE
from quizgen.units.numerals import Numeral

# The rounding error of a few float operations, as a share of the numbers involved.
_NOISE = 1e-13
# A near miss is within this many tolerances of the key.
_NEAR = 2
# A slip is named only if it explains the answer to within this share, however wide the tolerance.
_EXPLAINS = 0.05
# Beyond this many turns, a match is likelier to be chance than another way to give the angle.
_MOST_TURNS = 1000

RIGHT_NUMBER = msg("The number is right.")
WHOLE_TURNS = msg(
    "An angle can be written in several ways, whole turns apart. Check which range the question uses."
)


def judge(reading: Reading, key: float, unit: Unit, marking: Marking) -> Verdict:
    """Mark an answer that was read for `unit` against `key`, which is in that unit."""
    if reading.fault:
        return Verdict.unreadable(reading.fault)
    if reading.number is None:
        return Verdict(Status.BLANK, 0.0, msg("No answer was given."))
    if reading.unit and not _fits(reading, unit):
        message = msg("That is {given}; {asked} was asked for.", given=_kind(reading.unit), asked=_kind(unit))
        return Verdict(Status.INCORRECT, 0.0, message, reading.read_as, "dimension")
    attempt = _attempt(reading.number, reading.unit, key, unit)
    if marking.whole_turns == "ignored" and unit.is_angle:
        attempt = attempt.turned()
    if attempt.is_right(marking):
        return _credited(reading, attempt, marking, [])
    if turns_are_open(unit, marking) and attempt.turned().is_right(marking):
        return Verdict(Status.UNREADABLE, 0.0, WHOLE_TURNS, reading.read_as, "whole-turn")
    for rival in reading.rivals:
        other = rival.reading
        if other.number and _attempt(other.number, other.unit, key, unit).is_right(marking):
            return Verdict(Status.UNREADABLE, 0.0, rival.question, reading.read_as, rival.reason)
    credits = [band.credit for band in marking.bands if attempt.is_within(band.within)]
    if credits and (credit := max(credits)) > 0:
        band = _Deduction(credit, "band", msg("This is close, but outside the tolerance for full marks."))
        return _credited(reading, attempt, marking, [band] if credit < 1 else [])
    reason, message = _diagnosis(attempt, marking.tolerance)
    return Verdict(Status.INCORRECT, 0.0, message, reading.read_as, reason)


def turns_are_open(unit: Unit, marking: Marking) -> bool:
    """Whether an angle a whole turn from the key needs a person. An answer in revolutions counts them."""
    return unit.is_angle and marking.whole_turns is None and not math.isclose(unit.scale, math.tau)


def typed_value(reading: Reading, key: float, unit: Unit) -> float | None:
    """The student's value in `unit`, to carry into later parts; None if there is none of that dimension.

    A number with no unit is in `unit`. The key only settles whether a bare 0.8 for a percentage is 80 %.
    """
    if reading.number is None or not _fits(reading, unit):
        return None
    return _attempt(reading.number, reading.unit, key, unit).value


@dataclass(slots=True)
class _Attempt:
    """A number beside its key. `value` and `key` are in `unit`; `number` is in `typed_unit`."""

    number: Numeral
    typed_unit: Unit
    is_bare: bool
    value: float
    key: float
    unit: Unit
    shift: float = 0.0
    """The whole turns that were taken off an angle to give `value`."""

    @property
    def lacks_unit(self) -> bool:
        """A pure number, a percentage and an angle in radians are complete as they stand. So is zero."""
        unit = self.typed_unit
        if self.number.value == 0 and (unit.dimension != TEMPERATURE or unit.is_difference):
            return False
        return self.is_bare and not (
            unit.dimension == DIMENSIONLESS and (unit.scale == 1 or unit.plain == "%")
        )

    def turned(self) -> _Attempt:
        """This angle, less the whole turns that lie between it and the key."""
        turn = self.unit.from_si(math.tau)
        turns = (self.value - self.key) / turn
        if not abs(turns) < _MOST_TURNS:
            return self
        return replace(self, value=self.value - round(turns) * turn, shift=round(turns) * turn)

    def is_right(self, marking: Marking) -> bool:
        asked = marking.significant_figures
        return self.is_within(marking.tolerance) or (asked is not None and self.is_key_rounded(asked))

    def is_within(self, tolerance: Tolerance) -> bool:
        return abs(self.value - self.key) <= self.width(tolerance) < math.inf

    def width(self, tolerance: Tolerance) -> float:
        """The half-width of `tolerance`, with room for float error so that its ends are inside."""
        width = tolerance.width(self.key, self.unit)
        zeros = (self.unit.offset + self.typed_unit.offset) / self.unit.scale + abs(self.shift)
        return width + _NOISE * (abs(self.key) + width + zeros)

    def is_key_rounded(self, figures: int) -> bool:
        """Whether this is the key to so many figures, in the unit typed. A half may go either way."""
        key = self.unit.convert(self.key + self.shift, self.typed_unit)
        roundings = (float(f"{key * (1 + nudge):.{figures - 1}e}") for nudge in (-_NOISE, _NOISE))
        return 0 < abs(key) < math.inf and self.number.value in roundings


def _attempt(number: Numeral, typed_unit: Unit | None, key: float, unit: Unit) -> _Attempt:
    if typed_unit is not None:
        return _Attempt(number, typed_unit, False, typed_unit.convert(number.value, unit), key, unit)
    if unit.dimension == DIMENSIONLESS and not unit.is_angle:
        # 0.0825 is 8.25 %, exactly and with nothing left off.
        as_ratio = unit.from_si(number.value)
        if abs(as_ratio - key) < min(abs(number.value - key), abs(key)):
            return _Attempt(number, NO_UNIT, True, as_ratio, key, unit)
    return _Attempt(number, unit, True, number.value, key, unit)


def _fits(reading: Reading, unit: Unit) -> bool:
    """An angle is a pure number to the equations, but a percentage is not an answer to "what angle?"."""
    return reading.fits and not (unit.is_angle and reading.unit and not reading.unit.is_angle)


def _kind(unit: Unit) -> str:
    return msg("an angle") if unit.is_angle else unit.dimension.describe()


@dataclass(frozen=True)
class _Deduction:
    credit: float
    reason: str
    message: str


def _credited(reading: Reading, attempt: _Attempt, marking: Marking, deductions: list[_Deduction]) -> Verdict:
    """The verdict on a value that earns something. Credits multiply, and the first fault is the reason."""
    if marking.units_required and attempt.lacks_unit:
        deductions.append(_Deduction(marking.no_unit_credit, "no-unit", msg("The unit is missing.")))
    asked = marking.significant_figures
    if asked is not None and asked not in attempt.number.figures and attempt.number.value != 0:
        message = plural(
            "Give it as a decimal with {n} significant figure.",
            "Give it as a decimal with {n} significant figures.",
            asked,
        )
        deductions.append(_Deduction(marking.figures_credit, "figures", message))
    if not deductions:
        return Verdict(Status.CORRECT, 1.0, msg("Correct."), reading.read_as)
    score = math.prod(deduction.credit for deduction in deductions)
    opening = [] if deductions[0].reason == "band" else [RIGHT_NUMBER]
    message = joined(opening + [deduction.message for deduction in deductions])
    return Verdict(Status.of(score), score, message, reading.read_as, deductions[0].reason)


def _diagnosis(attempt: _Attempt, tolerance: Tolerance) -> tuple[str, str]:
    """The reason and message for a wrong value: the slip that explains it, if one does."""
    value, key, number = attempt.value, attempt.key, attempt.number.value
    width = attempt.width(tolerance)
    close = min(width, _EXPLAINS * abs(key))
    in_si = attempt.unit.from_si(number)
    if abs(value + key) <= close:
        return "sign", msg("The size is right, but check the sign.")
    if attempt.is_bare and abs(in_si - key) <= close:
        return (
            "near-miss",
            msg(
                "There is no unit, so this was taken to be in {unit}. Give the unit.", unit=attempt.unit.plain
            ),
        )
    if abs(number - key) <= close:
        return "wrong-unit", msg("Check the unit: the number would be right with another one.")
    if _is_power_of_ten_out(attempt, close):
        return "power-of-ten", msg("This is out by a power of ten. Check your conversions and prefixes.")
    if abs(in_si - key) <= close:
        return "wrong-unit", msg("Check the unit: the number would be right with another one.")
    if abs(value - key) <= _NEAR * width:
        return "near-miss", msg("This is just outside the tolerance. Keep more figures in your working.")
    if abs(value - key) <= _EXPLAINS * abs(key) and (attempt.is_key_rounded(2) or attempt.is_key_rounded(3)):
        return "near-miss", msg("This is rounded too far. Give more significant figures.")
    return "", msg("This is not the right value.")


def _is_power_of_ten_out(attempt: _Attempt, width: float) -> bool:
    ratio = attempt.value / attempt.key if attempt.key else 0.0
    if not 1e-30 < ratio < 1e30:
        return False
    decades = round(math.log10(ratio))
    return decades != 0 and abs(attempt.value / 10.0**decades - attempt.key) <= width
