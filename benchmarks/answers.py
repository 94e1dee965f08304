"""`check_answer` on distinct answers, beside `pint.Quantity(text).to(unit)`."""

from __future__ import annotations

import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pint

from benchmarks.figures import Figure, beside, require
from benchmarks.timing import cpu, in_turns
from quizgen import check_answer

_ROUNDS, _EACH = 9, 2000
_KEYS = {
    "0.5388 m^3/s": ("m^3/s", "L/s", "m^3/h", "ft^3/s"),
    "3.885 m/s": ("m/s", "km/h", "ft/s", "cm/s"),
    "182.4 kPa": ("kPa", "Pa", "bar", "psi", "N/m^2"),
    "12.25 kW": ("kW", "W", "hp"),
    "238.5 mm": ("mm", "m", "cm", "in"),
    "0.0232 Pa*s": ("Pa*s", "cP", "kg/(m*s)"),
}

Case = tuple[str, str, Any]
"""An answer, its key, and the key as pint has already read it."""


def measure(_: Path) -> Iterator[Figure]:
    registry: Any = pint.UnitRegistry()
    cases = _cases(registry, (_ROUNDS + 1) * _EACH)
    batches = [cases[start : start + _EACH] for start in range(0, len(cases), _EACH)]
    ours: list[bool] = []
    theirs: list[bool] = []

    def with_quizgen(batch: list[Case]) -> None:
        ours.extend(check_answer(text, key, "1%").status == "correct" for text, key, _ in batch)

    def with_pint(batch: list[Case]) -> None:
        for text, _, key in batch:
            theirs.append(abs(registry.Quantity(text).to(key.units).magnitude / key.magnitude - 1) <= 0.01)

    mine, rival = in_turns(
        _ROUNDS, lambda n: cpu(with_quizgen, batches[n]) / _EACH, lambda n: cpu(with_pint, batches[n]) / _EACH
    )
    require(ours == theirs, "quizgen and pint disagree about which answers are right")
    detail = f"{beside(mine, rival)}; {sum(ours) / len(ours):.0%} of the answers are right"
    yield Figure("Faster than pint", rival / mine, "×", detail, at_least=10)


def _cases(registry: Any, count: int) -> list[Case]:
    """No text comes twice. A third are well off, since a wrong answer is searched for common slips."""
    chance = random.Random(1)
    keys = {key: registry.Quantity(key) for key in _KEYS}
    exact = [(key, unit, keys[key].m_as(unit)) for key, units in _KEYS.items() for unit in units]
    cases: dict[str, Case] = {}
    while len(cases) < count:
        key, unit, value = chance.choice(exact)
        share = chance.uniform(1.05, 3) if chance.random() < 1 / 3 else chance.uniform(0.991, 1.009)
        text = f"{value * share:.7g} {unit}"
        cases[text] = (text, key, keys[key])
    return list(cases.values())
