"""Decide which equations fix which unknowns, and in what order."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from quizgen.algebra.tree import Equation
from quizgen.errors import Fault, QuizgenError, counted, did_you_mean, excerpt, listed


def partition(
    equations: Sequence[Equation], known: Collection[str]
) -> list[tuple[tuple[Equation, ...], tuple[str, ...]]]:
    """The smallest groups of equations that must be solved together, each after those that it needs."""
    unknowns = [[name for name in equation.names if name not in known] for equation in equations]
    owner = _match(unknowns)
    faults = _too_few(equations, unknowns, owner, known) + _too_many(equations, unknowns, owner)
    if faults:
        raise QuizgenError(*faults)
    needs = [_reach([index], unknowns, owner) for index in range(len(equations))]
    # Equations that need each other reach the same set, and a group reaches more than any that it needs.
    groups: dict[frozenset[int], list[int]] = {}
    for index in sorted(range(len(equations)), key=lambda index: len(needs[index])):
        groups.setdefault(needs[index], []).append(index)
    return [
        (tuple(equations[i] for i in group), tuple(sorted(name for name, i in owner.items() if i in group)))
        for group in groups.values()
    ]


def _match(unknowns: Sequence[Sequence[str]]) -> dict[str, int]:
    """Give as many unknowns as possible an equation of their own."""
    owner: dict[str, int] = {}

    def place(index: int, tried: set[str]) -> bool:
        for name in unknowns[index]:
            if name not in tried:
                tried.add(name)
                if name not in owner or place(owner[name], tried):
                    owner[name] = index
                    return True
        return False

    for index in range(len(unknowns)):
        place(index, set())
    return owner


def _reach(start: Sequence[int], unknowns: Sequence[Sequence[str]], owner: dict[str, int]) -> frozenset[int]:
    reached, frontier = set(start), list(start)
    while frontier:
        for name in unknowns[frontier.pop()]:
            if name in owner and owner[name] not in reached:
                reached.add(owner[name])
                frontier.append(owner[name])
    return frozenset(reached)


def _too_few(
    equations: Sequence[Equation],
    unknowns: Sequence[Sequence[str]],
    owner: dict[str, int],
    known: Collection[str],
) -> list[Fault]:
    every = list(dict.fromkeys(name for names in unknowns for name in names))
    loose = [name for name in every if name not in owner]
    missing = len(loose)
    if not missing:
        return []
    for free in loose:  # The list grows: whatever shares an equation with a loose unknown is loose too.
        loose += [name for name, index in owner.items() if free in unknowns[index] and name not in loose]
    loose.sort(key=every.index)
    involved = [equation for equation in equations if set(equation.names) & set(loose)]
    cause = (
        f"too few equations: {counted(len(involved), 'equation')} cannot fix "
        f"the {len(loose)} unknowns {listed(loose)}"
    )
    fix = f"Add {counted(missing, 'more equation')}, or put {missing} of these under 'given'."
    used = {name for equation in equations for name in equation.names}
    for name in loose:
        homes = [equation for equation in equations if name in equation.names]
        hint = did_you_mean(name, set(known) - used) or did_you_mean(name, used - set(homes[0].names))
        if hint and len(homes) == 1:
            return [Fault(cause, line=homes[0].line, fix=f"'{name}' appears only here. {hint} {fix}")]
    return [Fault(cause, line=involved[0].line, fix=fix)]


def _too_many(
    equations: Sequence[Equation], unknowns: Sequence[Sequence[str]], owner: dict[str, int]
) -> list[Fault]:
    faults = []
    for index in sorted(set(range(len(equations))) - set(owner.values())):
        rivals = sorted(_reach([index], unknowns, owner) - {index})
        quoted = f"'{excerpt(equations[index].text)}'"
        if rivals:
            others = listed([f"'{excerpt(equations[i].text)}'" for i in rivals])
            cause = f"too many equations: {quoted} fixes {listed(unknowns[index])} again, after {others}"
        else:
            cause = f"too many equations: every name in {quoted} is given"
        fix = "Remove an equation, or take a name out of 'given' so that it is solved for."
        faults.append(Fault(cause, line=equations[index].line, fix=fix))
    return faults
