"""Whether a formula equals a part's key, judged by their values at many points.

Evaluation is in floats, so it takes a fixed, short time whatever is typed.
"""

from __future__ import annotations

import functools
import math
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from quizgen.algebra.evaluate import Values, compile_formula, compile_function, magnitude
from quizgen.algebra.tree import Binary, Call, Expr, Name, Number, names_in, rewrite, walk
from quizgen.problems.template import SymbolicPart, Template
from quizgen.problems.variant import Variant
from quizgen.units.numerals import Numeral

FIGURES = 3
"""A decimal with fewer figures is exact: 0.5 is a half, and no rounding of 0.54."""

_NEAR_POINTS = 24
# Powers of ten by which symbols move, so that a term too small to see on the paper comes to matter.
_FAR_DECADES = (1, 2, 3, 4, 6, 9)
_POINTS_EACH = 12
_TRIES = 6
# Shares of a point's scale. Far out, sound forms such as acos(1/√(1 + x²)) lose half their digits.
_EXACT, _FLOAT_ERROR = 1e-9, 1e-13
_FAR_EXACT, _FAR_FLOAT_ERROR = 1e-6, 1e-7
_MOST_FLOAT_ERROR = 1e-7
_MOST_ROUNDING = 0.03
# In last places: a typed constant may have been rounded, or cut short as 0.666 is.
_BELOW, _ABOVE = 0.5, 0.9
_NUDGE = 1e-6
_FITS = 4


@dataclass(frozen=True)
class _Point:
    values: Values
    key: float
    scale: float
    """The key's size and how much it moves with its symbols, which is not zero even where the key is."""
    is_far: bool


class Comparison:
    """A part's key at points round one variant's givens."""

    def __init__(self, part: SymbolicPart, template: Template, values: Values) -> None:
        self._part, self._plan = part, template.plan.only(part.needs)
        self._givens = {name: value for name, value in values.items() if name in self._plan.known}
        units = {**template.units, **{name: low.unit for name, (low, _) in part.variables.items()}}
        self._angles = {name for name, unit in units.items() if unit.is_angle}
        self._key, self._names = compile_formula(part.formula), names_in(part.formula)

    @staticmethod
    def of(part: SymbolicPart, variant: Variant) -> Comparison:
        return _kept(part, variant.template, tuple(variant.values.items()))

    def equals(self, formula: Expr) -> bool:
        """Whether it is the key, once its decimals are given the digits that rounding took off."""
        return self._holds(formula, self._near) and self._holds(formula, [*self._near, *self._far])

    def nearly_equals(self, formula: Expr) -> bool:
        """As `equals`, if two figures are enough and the key's own decimals may be rounded too."""
        return all(self._holds(formula, points, loosely=True) for points in (self._near, self._far))

    def equals_on_paper(self, formula: Expr) -> bool:
        """As `equals`, but for this variant's givens alone."""
        return self._holds(formula, self._on_paper)

    def factor(self, formula: Expr) -> float | None:
        """The constant that turns the key into the formula, if there is one."""
        evaluate = compile_formula(formula)
        ratios = [evaluate(point.values) / point.key for point in self._near if point.key]
        return ratios[0] if ratios and all(math.isclose(r, ratios[0], rel_tol=1e-7) for r in ratios) else None

    @functools.cached_property
    def _on_paper(self) -> list[_Point]:
        return self._round_about(1.0)

    @functools.cached_property
    def _near(self) -> list[_Point]:
        return self._round_about(2.0)

    def _round_about(self, spread: float) -> list[_Point]:
        """Places where the key is defined, with the givens moved by up to `spread` times either way."""
        chance, points = random.Random(0).random, []
        for attempt in range(_NEAR_POINTS * 10):
            reach = spread if attempt < _NEAR_POINTS * 5 else spread**0.05
            values = {name: value * reach ** (2 * chance() - 1) for name, value in self._givens.items()}
            for name, (low, high) in self._part.variables.items():
                values[name] = low.si + chance() * (high.si - low.si)
            if point := self._point(values, is_far=False):
                points.append(point)
            if len(points) == _NEAR_POINTS:
                break
        return points

    @functools.cached_property
    def _far(self) -> list[_Point]:
        """Each is on the paper's own branch of the key: no difference changes sign, and no angle quadrant."""
        chance, points = random.Random(1), []
        free, branch = [*self._givens, *self._part.variables], _branch_of(self._part.formula)
        # A numerical search is slow to give up on absurd givens.
        is_explicit = all(block.formulas for block in self._plan.blocks)
        for decades in _FAR_DECADES[: None if is_explicit else 2] if self._on_paper else ():
            found: list[_Point] = []
            for _ in range(_POINTS_EACH * _TRIES):
                start = chance.choice(self._on_paper).values
                moves = {name: chance.choice((0, chance.uniform(-decades, decades))) for name in free}
                moves |= dict.fromkeys(self._angles, 0)
                point = self._point({name: start[name] * 10 ** moves[name] for name in free}, is_far=True)
                if point and branch(point.values) == branch(start):
                    found.append(point)
                if len(found) == _POINTS_EACH:
                    break
            points += found
        return points

    def _point(self, free: Values, is_far: bool) -> _Point | None:
        values = self._plan.solve_loosely(free)
        if not all(name in values for name in self._names) or not math.isfinite(key := self._key(values)):
            return None
        moves = [abs(self._key({**values, n: values[n] * (1 + _NUDGE)}) - key) for n in self._names]
        scale = abs(key) + sum(filter(math.isfinite, moves)) / _NUDGE
        return None if is_far and not 1e-200 < scale < 1e200 else _Point(values, key, scale, is_far)

    def _holds(self, formula: Expr, points: Sequence[_Point], loosely: bool = False) -> bool:
        gap = _Gap(formula, self._part.formula, loosely)
        allowances = [(point, gap.float_error(point)) for point in points]
        telling = [(point, error) for point, error in allowances if error < math.inf]
        if not all(gap.is_within_rounding(point, error) for point, error in telling):
            return False
        return bool(self._near) and gap.closes(telling)


_kept = functools.lru_cache(maxsize=64)(
    lambda part, template, values: Comparison(part, template, dict(values))
)


def _branch_of(formula: Expr) -> Callable[[Values], list[float]]:
    nodes = list(walk(formula))
    periodic = ("sin", "cos", "tan", "sec", "csc", "cot")
    angles = [n.arguments[0] for n in nodes if isinstance(n, Call) and n.function.name in periodic]
    signed, turned = compile_function(nodes), compile_function(angles)
    return lambda values: [*(x > 0 for x in signed(values)), *(x // (math.pi / 2) for x in turned(values))]


class _Gap:
    """A formula less the key, as a function of the constants in it that may have been rounded."""

    def __init__(self, formula: Expr, key: Expr, loosely: bool) -> None:
        self._typed: list[float] = []
        self._places: list[float] = []
        self._fewest = FIGURES - loosely
        gap = Binary("-", rewrite(formula, self._freed), rewrite(key, self._freed) if loosely else key)
        self._at = compile_function(gap, [f"#{index}" for index in range(len(self._typed))])
        self._size = compile_formula(magnitude(Binary("-", formula, key)))

    def _freed(self, node: Expr) -> Expr:
        if not isinstance(node, Number) or "." not in node.quantity.digits:
            return node
        numeral = Numeral(node.quantity.value, node.quantity.digits.lower())
        if not numeral.figures or numeral.figures[0] < self._fewest:
            return node
        self._typed.append(node.quantity.si)
        self._places.append(2 * numeral.rounding * node.quantity.unit.scale)
        return Name(f"#{len(self._typed) - 1}")

    def _moved(self, values: Values, constants: Sequence[float], index: int, places: float) -> float:
        moved = [each + (i == index) * places * self._places[i] for i, each in enumerate(constants)]
        return float(self._at(values, *moved))

    def float_error(self, point: _Point) -> float:
        """What arithmetic alone may put between equal formulas. Infinite where a point can show nothing."""
        size = self._size(point.values)
        if not point.is_far:
            most = _MOST_FLOAT_ERROR * point.scale or _FLOAT_ERROR
            return _EXACT * point.scale + min(most, _FLOAT_ERROR * size)
        error = _FAR_EXACT * point.scale + _FAR_FLOAT_ERROR * size
        return error if error < _MOST_ROUNDING * point.scale else math.inf

    def is_within_rounding(self, point: _Point, error: float) -> bool:
        low = high = gap = self._at(point.values, *self._typed)
        for index in range(len(self._typed)) if abs(gap) > error else ():
            ends = [self._moved(point.values, self._typed, index, by) - gap for by in (-_BELOW, _ABOVE)]
            low, high = low + min(0, *ends), high + max(0, *ends)
        return bool(low - error <= 0 <= high + error and abs(gap) <= _MOST_ROUNDING * point.scale + error)

    def closes(self, points: Sequence[tuple[_Point, float]]) -> bool:
        """Whether one set of constants serves every point, so that a rounding cannot hide a wrong term."""
        import numpy as np

        constants, places = list(self._typed), range(len(self._typed))
        errors = np.array([error or math.inf for _, error in points])
        for _ in range(_FITS):
            gaps = np.array([self._at(point.values, *constants) for point, _ in points]) / errors
            if np.all(np.abs(gaps) <= 1):
                return True
            moved = np.array([[self._moved(p.values, constants, i, 0.01) for p, _ in points] for i in places])
            slopes = (moved / errors - gaps) / 0.01
            if not np.all(np.isfinite(slopes)):
                break
            sizes = np.linalg.norm(slopes, axis=1) + 1e-9
            steps = np.linalg.lstsq(slopes.T / sizes, -gaps, rcond=1e-6)[0] / sizes
            constants = [each + float(steps[i]) * self._places[i] for i, each in enumerate(constants)]
        return False
