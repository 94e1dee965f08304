"""Draw the variants to audit, and report those that cannot be drawn."""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from quizgen.algebra.root_choice import NoRootError
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import Census, percent
from quizgen.problems.draw import LISTED, MAX_ATTEMPTS, attempt, draw, givens_at
from quizgen.problems.givens import Axis, Given, Range
from quizgen.problems.randomness import digest, shuffled
from quizgen.problems.template import OptionsPart, Template
from quizgen.problems.variant import Variant, in_si

MAX_CORNERS = 128
_TRIES_FOR_EACH = 100
_PATIENCE = 0.5
_KEY = digest("audit")
# At this share a student's draw fails with a chance of e^-20, and the share is only an estimate.
_RARE = 20 / MAX_ATTEMPTS


@dataclass(frozen=True)
class Sample:
    typical: tuple[Variant, ...]
    """An even sample, from which shares are computed."""
    extreme: tuple[Variant, ...]
    """The corners of the ranges, and whatever else was solved on the way."""
    census: Census

    @property
    def all(self) -> tuple[Variant, ...]:
        return self.typical + self.extreme


def _any_variant(template: Template) -> Variant:
    """If a template is hopeless, drawing gives up soon and explains why."""
    return draw(template, "audit", "001")


class _Tally:
    """Tries combinations of givens. Raises QuizgenError at the first that has no single key."""

    def __init__(
        self, case: Case, combinations: Iterable[Mapping[str, Given]], enough: float, needs_one: bool = False
    ) -> None:
        self.tried = 0
        self.usable: list[Variant] = []
        self.rootless: list[NoRootError] = []
        patience = time.thread_time() + _PATIENCE if needs_one else math.inf
        for givens in case.in_time(combinations):
            if not self.usable and time.thread_time() > patience:
                _any_variant(case.template)
                patience = math.inf
            self.tried += 1
            try:
                outcome = attempt(case.template, givens)
            except NoRootError as error:
                self.rootless.append(error)
                continue
            if isinstance(outcome, Variant):
                for part in (part for part in case.parts if not isinstance(part, OptionsPart)):
                    outcome.key(part)
                self.usable.append(outcome)
            if len(self.usable) >= enough:
                break


def take_sample(case: Case, wanted: int) -> Sample:
    """Raises QuizgenError if no variant can be drawn, or if one has several roots or an undecided choice."""
    template, size = case.template, case.template.combinations
    indices = (shuffled(n, size, _KEY) for n in range(min(size, max(MAX_ATTEMPTS, wanted * _TRIES_FOR_EACH))))
    # Trying them all costs little if they are explicit, and `require` makes drawing try them all anyway.
    explicit = all(block.formulas for block in template.plan.blocks)
    enough = math.inf if size <= LISTED and (explicit or template.requirements) else wanted
    even = _Tally(case, (givens_at(template, index) for index in indices), enough, needs_one=True)
    usable = even.usable or [_any_variant(template)]
    corners = _Tally(case, _corners(template) if even.tried < size else (), math.inf)
    _report_rootless(case, even, corners)
    if size > MAX_ATTEMPTS and len(even.usable) < _RARE * even.tried:
        share = f"{len(even.usable)} of {even.tried:,} draws"
        cause = f"only {share} give a variant, so drawing could fail for some student in a class"
        case.fault(case.document.line(("require",)), cause, "Narrow the ranges to where 'require' holds.")
    return Sample(tuple(usable[:wanted]), (*usable[wanted:], *corners.usable), _census(case, even, corners))


def _ends(axis: Axis) -> list[int]:
    """Where each of an axis's givens is least and greatest."""
    if isinstance(axis, Range):
        return [0, axis.size - 1]
    rows = [in_si(row) for row in axis.rows]
    columns = ([row[name] for row in rows] for name in rows[0])
    return sorted({column.index(end(column)) for column in columns for end in (min, max)}) or [0]


def _corners(template: Template) -> Iterable[Mapping[str, Given]]:
    """All the corners of the ranges, or the first, the last and an even sample of the rest."""
    ends = [_ends(axis) for axis in template.varying_axes]
    size = math.prod(map(len, ends))
    spread = (shuffled(n, size, _KEY) for n in range(min(size, MAX_CORNERS)))
    for number in dict.fromkeys(itertools.chain((0, size - 1), spread)):
        givens = dict(template.first_givens)
        for axis, indices in zip(template.varying_axes, ends, strict=True):
            number, choice = divmod(number, len(indices))
            givens.update(axis.at(indices[choice]))
        yield template.with_derived(givens)


def _report_rootless(case: Case, even: _Tally, corners: _Tally) -> None:
    if not (errors := even.rootless or corners.rootless):
        return
    fault = errors[0].faults[0]
    where = f"{percent(len(errors) / even.tried)} of draws" if even.rootless else "a corner of the ranges"
    example = fault.fix.partition("\n")[0]
    fix = f"{example} Such draws are passed over. Narrow the ranges, or rule them out under 'require'."
    case.warn(fault.line, f"in {where} there is {fault.cause}", fix)


def _census(case: Case, even: _Tally, corners: _Tally) -> Census:
    template, size = case.template, case.template.combinations
    printed = sorted(template.printed | template.plotted)
    if even.tried == size:
        return Census(len({tuple(v.givens[name] for name in printed) for v in even.usable}), exact=True)
    # Givens that show only through others may be rounded to the same paper.
    sources = sorted(template.sources_of(printed))
    papers = math.prod(_appearances(axis, sources) for axis in template.varying_axes)
    if sources == printed and not (template.requirements or even.rootless or corners.rootless):
        return Census(papers, exact=True)
    estimate = max(1, min(papers, size * max(1, len(even.usable)) // even.tried))
    return Census(round(estimate, 2 - len(str(estimate))), exact=False)


def _appearances(axis: Axis, printed: list[str]) -> int:
    """In how many ways an axis can show on the paper."""
    if isinstance(axis, Range):
        return axis.size if axis.name in printed else 1
    return len({tuple(row.get(name) for name in printed) for row in axis.rows})
