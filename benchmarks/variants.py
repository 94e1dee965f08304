"""Drawing and solving a variant, beside sympy's `subs` and `nsolve`."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import sympy
from sympy import log, pi, sqrt

from benchmarks.figures import Figure, beside, require
from benchmarks.timing import QUIZ, SEED, cpu, in_turns
from quizgen.problems.draw import draw
from quizgen.problems.loader import load_template
from quizgen.problems.variant import in_si

_ROUNDS, _OURS, _THEIRS = 9, 500, 20

Solver = Callable[[Mapping[Any, float]], Sequence[Any]]


def measure(_: Path) -> Iterator[Figure]:
    H, f, L, D, V, g, Q, nu, eps = sympy.symbols("H f L D V g Q nu eps", positive=True)
    jet = [H - (f * L / D + 1) * V**2 / (2 * g), Q - V * pi * D**2 / 4]
    # With f and Re eliminated beforehand, which is quicker and surer than giving nsolve all three equations.
    darcy, reynolds = pi**2 * g * D**5 * H / (8 * L * Q**2), 4 * Q / (pi * D * nu)
    sizing = [1 / sqrt(darcy) + 2 * log(eps / (3.7 * D) + 2.51 / (reynolds * sqrt(darcy)), 10)]
    yield _compare("Explicit: faster than subs and nsolve", "jet", jet, [V, Q])
    yield _compare("Implicit: faster than subs and nsolve", "reservoirs", sizing, [D])


def _numerically(equations: list[Any], unknowns: list[Any], start: list[float]) -> Solver:
    if len(equations) == 1:
        points = (start[0] / 2, start[0] * 2)  # The default, secant, method strays from these starts.
        return lambda givens: [sympy.nsolve(equations[0].subs(givens), unknowns[0], points, solver="ridder")]
    return lambda givens: list(sympy.nsolve([e.subs(givens) for e in equations], unknowns, start))


def _compare(
    what: str,
    name: str,
    equations: list[Any],
    unknowns: list[Any],
) -> Figure:
    """sympy is handed givens that are already drawn and in SI, and starts from the class's median answers."""
    template = load_template(QUIZ / f"{name}.yaml")
    variants = [draw(template, SEED, f"sample{n}") for n in range((_ROUNDS + 1) * _THEIRS)]
    givens = [{sympy.Symbol(n, positive=True): x for n, x in in_si(v.givens).items()} for v in variants]
    keys = [[variant.values[unknown.name] for unknown in unknowns] for variant in variants]
    solve = _numerically(
        equations, unknowns, [statistics.median(column) for column in zip(*keys, strict=True)]
    )
    found: list[Sequence[Any]] = []

    def with_quizgen(turn: int) -> None:
        for number in range(turn * _OURS, (turn + 1) * _OURS):
            draw(template, SEED, f"s{number:05}")

    def with_sympy(turn: int) -> None:
        found.extend(map(solve, givens[turn * _THEIRS : (turn + 1) * _THEIRS]))

    mine, rival = in_turns(
        _ROUNDS, lambda n: cpu(with_quizgen, n) / _OURS, lambda n: cpu(with_sympy, n) / _THEIRS
    )
    pairs = (pair for row in zip(keys, found, strict=True) for pair in zip(*row, strict=True))
    require(all(math.isclose(a, float(b)) for a, b in pairs), f"quizgen and sympy disagree about {name}.yaml")
    return Figure(what, rival / mine, "×", beside(mine, rival), at_least=100)
