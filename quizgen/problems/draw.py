"""Draw a student's variant: a function of the template, the seed, the student and the question alone."""

from __future__ import annotations

import contextlib
import math
import weakref
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from quizgen.algebra.conditions import Condition
from quizgen.algebra.root_choice import NoRootError, UnsolvedError
from quizgen.algebra.stopwatch import Stopwatch
from quizgen.errors import Fault, QuizgenError
from quizgen.problems.givens import Given
from quizgen.problems.randomness import digest, seat, shuffled
from quizgen.problems.template import Template
from quizgen.problems.variant import Variant, in_si, require_derived, solve, unsolved

MAX_ATTEMPTS = 20_000
MAX_SECONDS = 5
MAX_LISTING_SECONDS = 120
LISTED = 2000
"""Up to this many combinations, those that meet `require` are listed and dealt out without repeats."""

_usable: weakref.WeakKeyDictionary[Template, list[int]] = weakref.WeakKeyDictionary()


def draw(template: Template, seed: str, student: str, question: str = "") -> Variant:
    """`question` tells apart several uses of one template; it defaults to the template's id."""
    drawn_for = (seed, student, question or template.id)
    return replace(_givens_drawn(template, *drawn_for), drawn_for=drawn_for)


def _givens_drawn(template: Template, seed: str, student: str, question: str) -> Variant:
    size = template.combinations
    if template.requirements and size <= LISTED:
        if template not in _usable:
            _usable[template] = [index for index, _ in _search(template, range(size))]
        usable = _usable[template]
        position, key = seat(seed, student, question, len(usable))
        return next(_search(template, [usable[shuffled(position, len(usable), key)]]))[1]
    position, key = seat(seed, student, question, size)
    # A golden-ratio stride keeps one student's retries clear of the neighbours' for as long as it can.
    stride = size * 618_033_988_749_894_848 // 10**18
    while math.gcd(stride, size) != 1:
        stride += 1
    attempts = range(min(size, MAX_ATTEMPTS))
    return next(_search(template, (shuffled((position + n * stride) % size, size, key) for n in attempts)))[1]


def draw_with(template: Template, seed: str, fixed: Mapping[str, Given]) -> Variant:
    """A variant with some givens fixed. The rest are drawn to meet `require` if a few hundred tries can."""
    return replace(_givens_completed(template, seed, fixed), drawn_for=(seed, "001", template.id))


def _givens_completed(template: Template, seed: str, fixed: Mapping[str, Given]) -> Variant:
    size, key = template.combinations, digest(seed, template.id)
    indices = [shuffled(n, size, key) for n in range(min(size, 300))]
    choices = list({tuple({**givens_at(template, i), **fixed}.items()): None for i in indices})
    with contextlib.suppress(QuizgenError):
        if len(choices) > 1:
            choices.insert(0, tuple({**draw(template, seed, "001").givens, **fixed}.items()))
    choices = [tuple(template.with_derived(dict(choice), fixed).items()) for choice in choices]
    for choice in choices:
        with contextlib.suppress(NoRootError):
            if isinstance(outcome := attempt(template, dict(choice)), Variant):
                return outcome
    for choice in choices[:-1]:
        with contextlib.suppress(NoRootError):
            return solve(template, dict(choice))
    return solve(template, dict(choices[-1]))


def givens_at(template: Template, index: int) -> Mapping[str, Given]:
    """The combination of givens with this number, from 0 up to `template.combinations`."""
    givens: dict[str, Given] = dict(template.first_givens)
    for axis in template.varying_axes:
        index, choice = divmod(index, axis.size)
        givens.update(axis.at(choice))
    return template.with_derived(givens)


def attempt(template: Template, givens: Mapping[str, Given]) -> Variant | list[Condition]:
    """The variant, or the requirements that rule it out. Raises UnsolvedError if none does and it fails.

    Each requirement is tested as soon as its names are known, so it can guard the steps after it.
    """
    values = in_si(givens)
    if any(derived.name not in givens for derived in template.derived):
        testable = (rule for rule in template.requirements if values.keys() >= set(rule.names))
        if unmet := [rule for rule in testable if not rule.holds(values)]:
            return unmet
        require_derived(template, givens)
    for block, rules in template.stages:
        try:
            values.update(block.solve(values) if block else ())
        except UnsolvedError as error:
            raise unsolved(template, givens, error) from None
        if unmet := [rule for rule in rules if not rule.holds(values)]:
            return unmet
    return Variant(template, givens, values)


def _search(template: Template, indices: Iterable[int]) -> Iterator[tuple[int, Variant]]:
    """The usable combinations among `indices`. If there is none, the error says what ruled them out."""
    failures: Counter[Condition] = Counter()
    rootless: list[NoRootError] = []
    tried, found, watch = 0, False, Stopwatch()
    for index in indices:
        tried += 1
        try:
            outcome = attempt(template, givens_at(template, index))
        except NoRootError as error:
            rootless.append(error)
        else:
            if isinstance(outcome, Variant):
                found = True
                yield index, outcome
            else:
                failures.update(outcome)
        # Running out of time gives an error, never another variant, so draws do not depend on the machine.
        if found and watch.seconds() > MAX_LISTING_SECONDS:
            cause = f"listing the variants that meet 'require' takes over {MAX_LISTING_SECONDS} seconds"
            raise QuizgenError(Fault(cause, template.file, fix="Give the unknowns bounds or a guess."))
        if not found and (watch.seconds() > MAX_SECONDS or len(rootless) == tried >= 500):
            break
    if not found:
        raise QuizgenError(*_impossible(template, tried, failures, rootless))


def _impossible(
    template: Template, tried: int, failures: Counter[Condition], rootless: list[NoRootError]
) -> Iterator[Fault]:
    for rule, count in failures.most_common():
        share = f"{count:,} of {tried:,} draws ({count / tried:.0%})"
        cause = f"no variant meets 'require': '{rule.text}' failed in {share}"
        yield Fault(cause, template.file, rule.line, "Loosen the condition or change the ranges.")
    if rootless:
        fault = rootless[0].faults[0]
        yield Fault(
            f"{fault.cause} (in {len(rootless):,} of {tried:,} draws)", fault.file, fault.line, fault.fix
        )
