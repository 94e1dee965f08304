"""`check_answer`: the grader for one number, for use from other programs."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import Literal

from quizgen.errors import QuizgenError, excerpt
from quizgen.grading.numeric import judge
from quizgen.grading.verdict import Verdict
from quizgen.problems.marking import Band, Marking
from quizgen.units import Tolerance, Unit, parse_quantity, parse_tolerance, read_answer

_MOST_FIGURES = 15


def check_answer(
    answer: str | float | None,
    key: str | float,
    tolerance: str | float = "1%",
    *,
    bands: Mapping[str, float] | None = None,
    significant_figures: int | None = None,
    figures_credit: float = 0.5,
    units_required: bool = True,
    no_unit_credit: float = 0.5,
    decimal_mark: Literal[".", ","] = ".",
    whole_turns: Literal["matter", "ignored"] | None = None,
) -> Verdict:
    """Mark what a student typed against a key such as "0.5388 m^3/s".

    No answer makes this raise. A key or setting that cannot be used raises QuizgenError.

    Args:
        tolerance: Relative ("2%") or absolute ("0.05 m"), and inclusive.
        bands: The credit within each wider tolerance, such as `{"5%": 0.5}`.
        significant_figures: How many the answer must show, if that matters.
        figures_credit: For a right value with another number of figures.
        units_required: If false, a bare number is taken to be in the key's unit at no cost.
        no_unit_credit: For a right number whose required unit was left off.
        decimal_mark: Settles what 1,500 and 1.500 mean.
        whole_turns: Whether an angle 360° from the key is wrong, or right. If None, it is unreadable.

    >>> verdict = check_answer("540 L/s", "0.5388 m^3/s")
    >>> print(verdict.status, verdict.score)
    correct 1.0
    >>> check_answer("12 kPa", "1.2 m").message
    'That is a pressure; a length was asked for.'
    """
    value, unit = _key(str(key))
    marking = _marking(
        unit,
        str(tolerance),
        tuple(bands.items()) if bands else (),
        significant_figures,
        figures_credit,
        units_required,
        no_unit_credit,
        decimal_mark,
        whole_turns,
    )
    verdict = judge(
        read_answer("" if answer is None else str(answer), unit, decimal_mark), value, unit, marking
    )
    # Other programs get plain strings, which any serialiser takes.
    return Verdict(verdict.status, verdict.score, str(verdict.message), str(verdict.read_as), verdict.reason)


@lru_cache(maxsize=4096)
def _key(text: str) -> tuple[float, Unit]:
    key = parse_quantity(text)
    return key.value, key.unit


@lru_cache(maxsize=256, typed=True)
def _marking(
    unit: Unit,
    tolerance: str,
    bands: tuple[tuple[str, float], ...],
    figures: int | None,
    figures_credit: float,
    units_required: bool,
    no_unit_credit: float,
    decimal_mark: Literal[".", ","],
    whole_turns: Literal["matter", "ignored"] | None,
) -> Marking:
    if figures is not None and not (type(figures) is int and 1 <= figures <= _MOST_FIGURES):
        raise QuizgenError(f"significant_figures must be a whole number from 1 to {_MOST_FIGURES}")
    if decimal_mark not in (".", ","):
        raise QuizgenError(f"decimal_mark must be '.' or ',', not '{excerpt(str(decimal_mark))}'")
    if whole_turns not in (None, "matter", "ignored"):
        raise QuizgenError(f"whole_turns must be 'matter' or 'ignored', not '{excerpt(str(whole_turns))}'")
    return Marking(
        tolerance=_tolerance(tolerance, unit),
        bands=tuple(Band(_tolerance(str(within), unit), _credit(each, "a band")) for within, each in bands),
        significant_figures=figures,
        figures_credit=_credit(figures_credit, "figures_credit"),
        units_required=units_required,
        no_unit_credit=_credit(no_unit_credit, "no_unit_credit"),
        decimal_mark=decimal_mark,
        whole_turns=whole_turns,
    )


def _tolerance(text: str, unit: Unit) -> Tolerance:
    tolerance = parse_tolerance(text)
    tolerance.check_fits(unit)
    return tolerance


def _credit(share: float, name: str) -> float:
    if not (isinstance(share, int | float) and 0 <= share <= 1):
        raise QuizgenError(f"{name} must give a credit from 0 to 1, not {excerpt(repr(share))}")
    return float(share)
