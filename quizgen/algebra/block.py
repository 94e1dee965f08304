"""One step of a solve plan: the fewest equations that fix some unknowns, compiled once."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from operator import truediv
from typing import TYPE_CHECKING

from quizgen.algebra import root_search
from quizgen.algebra.bracket import Curve
from quizgen.algebra.evaluate import (
    Values,
    compile_curve,
    compile_formula,
    compile_function,
    magnitude,
    residual,
)
from quizgen.algebra.root_choice import Hint, Root, choose, not_independent, too_slow, within_bounds
from quizgen.algebra.starting_points import grid, starting_points
from quizgen.algebra.stopwatch import Stopwatch
from quizgen.algebra.tree import Binary, Call, Equation, Expr, Name, Negative, occurrences
from quizgen.algebra.trial_unknowns import Loop, loops

if TYPE_CHECKING:
    from quizgen.algebra.newton import System

MAX_SECONDS = 3
"""Processor time for one search. Running out is an error, never another answer."""
_SATISFIED = 1e-8
"""The largest residual of a root, as a share of the size of its equation's terms."""
_SATISFIED_IN_LOOPS = 1e-6
"""Where a flow is zero, the square root of a head's rounding error is all that a loop can reach."""
_PROBES = (-41.0, -0.7, 0.013, 0.7, 41.0, 2300.0)
_NOISE = 1e-13
_UNDERFLOW = 1e-290
_MAX_STARTS = 60
_STARTS = 10
"""How many starting points are tried even when the first finds a root, in case there is another."""


def _misfit(report: Sequence[float]) -> float:
    """The worst residual as a share of its scale, from a list that has the two in turn."""
    worst = 0.0
    for index in range(0, len(report), 2):
        gap, scale = report[index], report[index + 1]
        if not scale < math.inf or 0 < scale < _UNDERFLOW:
            return math.inf
        if gap:
            worst = max(worst, abs(gap) / scale if scale else math.inf)
    return worst


class _Branch:
    """A loop compiled with one formula chosen for each assignment."""

    def __init__(self, loop: Loop, formulas: Sequence[Expr], unknowns: Sequence[str]) -> None:
        assignments = [(a.name, formula) for a, formula in zip(loop.assignments, formulas, strict=True)]
        self._compile = partial(compile_function, parameters=loop.trial, assignments=assignments)
        self._loop, self._names, self._assignments = loop, unknowns, assignments

    @cached_property
    def unknowns(self) -> Callable[..., Sequence[float]]:
        return self._compile([Name(name) for name in self._names])

    @cached_property
    def residuals(self) -> Callable[..., Sequence[float]]:
        return self._compile([residual(equation) for equation in self._loop.closing])

    @cached_property
    def curve(self) -> Callable[[Values], Curve]:
        return compile_curve(residual(self._loop.closing[0]), self._loop.trial[0], self._assignments)

    @cached_property
    def scales(self) -> Callable[..., Sequence[float]]:
        return self._compile([magnitude(residual(equation)) for equation in self._loop.closing])


class Block:
    def __init__(self, equations: Sequence[Equation], hints: Mapping[str, Hint]) -> None:
        """`hints` has an entry for each of the block's unknowns."""
        self.equations, self.hints, self.unknowns = tuple(equations), hints, tuple(hints)
        self.inputs = tuple(dict.fromkeys(n for e in equations for n in e.names if n not in hints))
        self.loops = loops(equations, self.unknowns)
        explicit = ((loop, formulas) for loop in self.loops[:4] if (formulas := loop.closed_form()))
        self.loop, self.formulas = next(explicit, (self.loops[0], ()))
        self._formulas = [compile_formula(formula) for formula in self.formulas]
        self._principal = _Branch(self.loop, [a.formulas[0] for a in self.loop.assignments], self.unknowns)
        self._once = len(equations) == 1 and occurrences(residual(equations[0]), self.unknowns[0]) == 1
        gaps = [residual(equation) for equation in equations]
        self._fit = compile_function([e for gap in gaps for e in (gap, magnitude(gap))], self.unknowns)
        nodes = [node for equation in equations for node in equation.nodes]
        self._is_signed = any(isinstance(n, Call) and n.function.name in ("abs", "sign") for n in nodes)
        self._may_cancel = any(isinstance(node, Binary) and node.operator in "+-" for node in nodes)
        self.bounded = any(hint.bounded for hint in hints.values())

    def solve(self, values: Values) -> Root:
        """The block's unknowns, checked against every one of its equations. Raises UnsolvedError."""
        several = len(self.loop.trial) > 1
        roots = self._several_at_once(values) if several else self._from_formulas(values)
        if len(roots) == 1 and not self.bounded:
            return self._without_specks(values, roots[0])
        # Formulas list a periodic function's roots for three turns only, and bounds may lie beyond those.
        if not several and (not within_bounds(roots, self.hints) or (len(roots) > 4 and self.bounded)):
            roots += self._one_at_a_time(values)
        return choose([self._without_specks(values, root) for root in roots], self.hints, self.equations)

    def _without_specks(self, values: Values, root: Root) -> Root:
        """Make zero of whatever is only rounding error, so that a key of zero is exactly zero."""
        if not self._may_cancel:
            return root
        limit = _NOISE if len(root) == 1 else _SATISFIED_IN_LOOPS
        clean, zeroed, halved = root, dict(root), dict(root)
        for name in sorted(root, key=lambda name: abs(root[name]))[:4]:
            zeroed[name], halved[name] = 0.0, root[name] / 2
            # Halving must go unnoticed too, or zero is merely another root.
            if (
                _misfit(self._fit(values, *zeroed.values())) < limit
                and _misfit(self._fit(values, *halved.values())) < limit
            ):
                clean = dict(zeroed)
        return clean

    def _from_formulas(self, values: Values) -> list[Root]:
        if not self._formulas:
            return []
        trials = [formula(values) for formula in self._formulas]
        if self._once:
            return [{self.unknowns[0]: x} for x in trials if _misfit(self._fit(values, x)) <= _SATISFIED]
        return self._verified(self._principal, values, trials)

    def _root(self, branch: _Branch, values: Values, *trial: float) -> Root:
        """All the unknowns that follow from trial values."""
        return dict(zip(self.unknowns, branch.unknowns(values, *trial), strict=True))

    def _test(self, branch: _Branch, values: Values, *trial: float) -> float:
        """How badly those unknowns fit the equations."""
        return _misfit(self._fit(values, *branch.unknowns(values, *trial)))

    def _verified(self, branch: _Branch, values: Values, trials: Iterable[float]) -> list[Root]:
        roots = []
        test = partial(self._test, branch, values)
        for trial in trials:
            misfit = test(trial)
            if misfit > (_SATISFIED if len(self.unknowns) == 1 else _SATISFIED_IN_LOOPS):
                continue
            if min(test(trial * 1.0625), test(trial / 1.0625)) > max(_NOISE, 10 * misfit):
                roots.append(self._root(branch, values, trial))
                continue
            # The equations hardly feel this value: it is rounding error, at zero or at a vast size.
            if test(0.0) <= _SATISFIED and all(max(test(x), test(x / 1e3)) > _NOISE for x in (1.0, -1.0)):
                roots.append(self._root(branch, values, 0.0))
        return roots

    def _one_at_a_time(self, values: Values) -> list[Root]:
        if self._coefficients:
            trials = root_search.polynomial_roots(self._coefficients(values))
            roots = self._verified(self._principal, values, trials)
            if roots and len(roots) == len(trials):
                return roots
        roots = self._scan(values, self._coarse_grid)
        if not self.formulas and not within_bounds(roots, self.hints):
            # A root may hide in a narrow window between two known values, such as two water levels.
            known = sorted({abs(values[name]) for name in self.inputs})
            between = [(low + high) / 2 for low, high in itertools.pairwise(known)]
            sizes = tuple(sorted({*root_search.FINE, *between}))
            roots += self._scan(values, grid(sizes, self.hints[self.loop.trial[0]], 400))
        if not roots and self._always_holds(values):
            raise not_independent(self.unknowns, self.equations)
        return roots

    @cached_property
    def _coarse_grid(self) -> tuple[Sequence[float], Sequence[float]]:
        return grid(root_search.COARSE, self.hints[self.loop.trial[0]], 24)

    @cached_property
    def _coefficients(self) -> Callable[..., Sequence[float]] | None:
        coefficients = () if self.formulas else self.loop.polynomial()
        return compile_function(coefficients) if coefficients else None

    def _check_time(self, watch: Stopwatch) -> None:
        if watch.seconds() > MAX_SECONDS:
            raise too_slow(self.equations, MAX_SECONDS)

    def _always_holds(self, values: Values) -> bool:
        return sum(self._test(self._principal, values, x) < _NOISE for x in _PROBES) > 1

    def _scan(self, values: Values, samples: tuple[Sequence[float], Sequence[float]]) -> list[Root]:
        def search(branches: Iterable[_Branch], points: Sequence[float]) -> Iterator[Root]:
            for branch in branches:
                self._check_time(watch)
                yield from self._verified(branch, values, root_search.roots(branch.curve(values), points))

        (preferred, rest), (likely, mirrored) = samples, self._branches
        watch = Stopwatch()
        roots = list(search(likely, preferred))
        # A root that is positive throughout wins over any that the remaining searches could find.
        if not any(min(root.values()) > 0 for root in within_bounds(roots, self.hints)):
            roots += [*search(likely, rest), *search(mirrored, [*rest[:-1], *preferred])]
        return roots

    @cached_property
    def _branches(self) -> tuple[list[_Branch], list[_Branch]]:
        """All combinations of formulas: those that may give a positive root, and those with a minus sign."""
        minus = [
            Negative(assignment.formulas[0]) if not (hint.bounded and hint.low < 0) else None
            for assignment in self.loop.assignments
            for hint in [self.hints[assignment.name]]
        ]
        likely: list[_Branch] = []
        mirrored: list[_Branch] = []
        for formulas in itertools.product(*(assignment.formulas for assignment in self.loop.assignments)):
            is_mirrored = any(formula == other for formula, other in zip(formulas, minus, strict=True))
            (mirrored if is_mirrored else likely).append(_Branch(self.loop, formulas, self.unknowns))
        return likely, mirrored

    def _several_at_once(self, values: Values) -> list[Root]:
        from quizgen.algebra import newton

        branch = self._principal
        system = partial(branch.residuals, values)
        roots: list[Root] = []
        tried, degenerate, watch = 0, 0, Stopwatch()
        hints, known = [self.hints[name] for name in self.loop.trial], [values[name] for name in self.inputs]
        for start, positive in starting_points(hints, known):
            if tried >= _MAX_STARTS or (tried >= _STARTS and self._is_settled(roots)):
                break
            if not all(map(math.isfinite, system(*start))):
                continue
            tried += 1
            trial = self._converged(system, start, positive, watch)
            root, misfit = self._root(branch, values, *trial), self._test(branch, values, *trial)
            if misfit <= _SATISFIED and newton.is_regular(system, trial, branch.scales(values, *trial)):
                roots += [root, *self._positive_twin(values, root, watch)]
            elif misfit <= _SATISFIED:
                degenerate += 1
        if not roots and degenerate >= _STARTS:
            raise not_independent(self.unknowns, self.equations)
        return roots

    def _converged(self, system: System, start: list[float], positive: bool, watch: Stopwatch) -> list[float]:
        from quizgen.algebra import newton

        trial = start
        for estimate in newton.iterates(system, start, positive):
            trial = estimate
            self._check_time(watch)
        return trial

    def _is_settled(self, roots: Sequence[Root]) -> bool:
        """Squares lose signs, so under laws without abs or sign a negative root may have a positive rival."""
        allowed = within_bounds(roots, self.hints)
        return any(self._is_signed or min(root.values()) > 0 for root in allowed)

    def _positive_twin(self, values: Values, root: Root, watch: Stopwatch) -> list[Root]:
        """The root, if any, that is reached from this one's sizes with every unknown kept positive."""
        if self._is_signed or min(root.values()) > 0 or not all(root.values()):
            return []
        start = [abs(value) for value in root.values()]
        twin = self._converged(lambda *trial: self._fit(values, *trial)[::2], start, True, watch)
        is_root = _misfit(self._fit(values, *twin)) <= _SATISFIED and min(map(truediv, twin, start)) > 1e-6
        return [dict(zip(self.unknowns, twin, strict=True))] if is_root else []
