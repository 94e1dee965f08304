"""What a benchmark reports."""

from __future__ import annotations

from dataclasses import dataclass


class NotMeasured(Exception):
    """A tool is missing or failed, or the two sides did not do the same work."""


def require(condition: object, otherwise: str) -> None:
    if not condition:
        raise NotMeasured(otherwise)


@dataclass(frozen=True)
class Figure:
    """One with neither bound is shown for comparison only."""

    what: str
    value: float
    unit: str
    detail: str = ""
    at_least: float | None = None
    at_most: float | None = None

    @property
    def holds(self) -> bool:
        if self.at_least is not None:
            return self.value >= self.at_least
        return self.at_most is None or self.value <= self.at_most

    def __str__(self) -> str:
        sign, bound = ("≤", self.at_most) if self.at_least is None else ("≥", self.at_least)
        target = "" if bound is None else f"{sign} {bound:g}{self.unit}"
        verdict = "" if bound is None else "holds" if self.holds else "SHORT"
        value = _three_figures(self.value) + self.unit
        return f"  {self.what:44}{value:>9}  {target:9} {verdict:5}  {self.detail}".rstrip()


def beside(ours: float, rival: float) -> str:
    return f"{duration(ours)} beside {duration(rival)}"


def duration(seconds: float) -> str:
    scale, unit = (1e6, "µs") if seconds < 1e-3 else (1e3, "ms") if seconds < 1 else (1, "s")
    return f"{_three_figures(seconds * scale)} {unit}"


def _three_figures(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
