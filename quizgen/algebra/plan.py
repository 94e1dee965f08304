"""The solve plan: the one route from givens to unknowns, derived from equations in any order."""

from __future__ import annotations

import contextlib
import functools
import itertools
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from quizgen.algebra.block import Block
from quizgen.algebra.evaluate import Values
from quizgen.algebra.ordering import partition
from quizgen.algebra.root_choice import Hint, UnsolvedError
from quizgen.algebra.tree import Equation
from quizgen.errors import QuizgenError

_MAX_ROUTES = 12
_MAX_ROUTES_TRIED = 200


@functools.lru_cache(maxsize=2048)
def _block(equations: tuple[Equation, ...], hints: tuple[tuple[str, Hint], ...]) -> Block:
    return Block(equations, dict(hints))


@functools.lru_cache(maxsize=256)
def _without_bounds(block: Block) -> Block:
    return Block(block.equations, dict.fromkeys(block.unknowns, Hint()))


class Plan:
    def __init__(
        self, equations: Sequence[Equation], known: Iterable[str], hints: Mapping[str, Hint]
    ) -> None:
        """Raises QuizgenError if there are too few or too many equations."""
        self.equations, self.known, self.hints = tuple(equations), frozenset(known), hints
        self.blocks = tuple(
            _block(group, tuple((name, hints.get(name, Hint())) for name in unknowns))
            for group, unknowns in partition(self.equations, self.known)
        )
        self._routes: dict[tuple[str, frozenset[str], frozenset[str]], list[Plan]] = {}

    def solve(self, givens: Values) -> dict[str, float]:
        """The givens and every unknown. Raises UnsolvedError."""
        values = dict(givens)
        for block in self.blocks:
            values.update(block.solve(values))
        return values

    def solve_loosely(self, givens: Values) -> dict[str, float]:
        """As much as can be found from wrong laws or values, which may lead outside the author's bounds."""
        values = dict(givens)
        for block in self.blocks:
            if all(name in values for name in block.inputs):
                for attempt in (block, _without_bounds(block)) if block.bounded else (block,):
                    with contextlib.suppress(UnsolvedError):
                        values.update(attempt.solve(values))
                        break
        return values

    def leading_to(self, names: Iterable[str]) -> tuple[Block, ...]:
        """The steps without which `names` cannot be found, in order."""
        wanted, needed = set(names), []
        for block in reversed(self.blocks):
            if wanted.intersection(block.unknowns):
                wanted.update(block.inputs)
                needed.append(block)
        return tuple(reversed(needed))

    def inputs_of(self, names: Collection[str]) -> frozenset[str]:
        """The known values that `names` depend on."""
        return self.known & {*names, *(name for block in self.leading_to(names) for name in block.inputs)}

    def only(self, names: Iterable[str]) -> Plan:
        """This plan without the steps that `names` do not need."""
        return Plan([e for block in self.leading_to(names) for e in block.equations], self.known, self.hints)

    def with_laws(self, equations: Sequence[Equation]) -> Plan:
        """The plan for the same givens under other equations."""
        return Plan(equations, self.known, self.hints)

    def routes(self, target: str, taken: frozenset[str], kept: frozenset[str] = frozenset()) -> list[Plan]:
        """The plans that find `target` from values of the unknowns in `taken`, and that use them all.

        A value that is taken as known makes one of the equations that led to it spare. Each way of setting
        such equations aside is a route. Steps that find an unknown in `kept` and none in `taken` stay.
        """
        key = (target, taken, kept)
        if key not in self._routes:
            self._routes[key] = list(itertools.islice(self._find_routes(*key), _MAX_ROUTES))
        return self._routes[key]

    def _find_routes(self, target: str, taken: frozenset[str], kept: frozenset[str]) -> Iterator[Plan]:
        def spare_for(name: str) -> list[Equation]:
            blocks = reversed(self.leading_to([name]))
            usable = (b for b in blocks if name in b.unknowns or not kept.intersection(b.unknowns))
            return [equation for block in usable for equation in block.equations]

        equations = self.only([target, *taken]).equations
        seen: set[frozenset[Equation]] = set()
        for spare in itertools.islice(itertools.product(*map(spare_for, sorted(taken))), _MAX_ROUTES_TRIED):
            try:
                route = Plan([e for e in equations if e not in spare], self.known | taken, self.hints).only(
                    [target]
                )
            except QuizgenError:
                continue
            if taken <= route.inputs_of([target]) and frozenset(route.equations) not in seen:
                seen.add(frozenset(route.equations))
                yield route
