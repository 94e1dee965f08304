"""Givens that the solution needs but the paper never shows."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from quizgen.figures.images import Image
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.leaks import is_distinctive, typed_numbers, visible_text
from quizgen.problems.givens import Axis, Rows
from quizgen.problems.variant import Variant, in_si
from quizgen.units import DIMENSIONLESS, Quantity, parse_quantity

# No handbook gives the size of this pipe or the flow in it. Smaller values may be a roughness or an atom's.
_PARTICULAR = ("0.02 m", "1e-9 m^2", "1e-9 m^3", "1e-9 m^3/s", "1e-9 kg", "1e-9 kg/s", "1e-9 N", "1e-9 W")
_PROBES = 10


def check_unprinted(case: Case, variants: Sequence[Variant]) -> None:
    template = case.template
    answers = [name for part in case.parts for name in part.needs if name in variants[0].values]
    unprinted = template.plan.inputs_of(answers) - template.printed - template.plotted
    for axis in template.axes:
        for name in axis.at(0):
            if name in unprinted and _matters(case, name, answers, variants[:_PROBES]):
                _report(case, axis, name)
    for derived in template.derived:
        if derived.name in unprinted and _matters(case, derived.name, answers, variants[:_PROBES]):
            cause = f"the solution needs '{derived.name}', but the paper never shows it"
            fix = "Print it, or its data table. If students are to work it out, make its formula an equation."
            case.fault(derived.line, cause, fix)


def _matters(case: Case, name: str, answers: list[str], variants: Sequence[Variant]) -> bool:
    """Whether changing a given changes an answer. A density or a friction factor may cancel."""
    for variant in case.in_time(variants):
        changed = variant.values[name] * 1.07 or 0.07
        values = case.template.plan.solve_loosely(in_si(variant.givens) | {name: changed})
        if not all(math.isclose(values.get(n, math.nan), variant.values[n], rel_tol=1e-6) for n in answers):
            return True
    return False


def _report(case: Case, axis: Axis, name: str) -> None:
    line, value = case.document.line(("given", axis.name)), axis.at(0)[name]
    assert isinstance(value, Quantity)
    cause = f"the solution needs '{name}', but the paper never shows it"
    fix = f"Put {{{{ {name} }}}} in the text, a prompt or a label."
    if axis.size == 1 or _follows_from(axis, name, frozenset()):
        if any(_stands_for(number, value) for number in typed_numbers(visible_text(case.template))):
            return
        figure = case.template.figure
        may_be_pictured = figure is not None and isinstance(figure.content, Image)
        if _is_particular(value) and not may_be_pictured:
            case.fault(line, cause, fix)
        else:
            case.warn(line, f"{cause}, so students must know that it is {value}", fix)
    elif not _follows_from(axis, name, case.template.printed):
        case.fault(line, cause, fix)
    elif not re.search(r"\btables?\b", case.wording, re.I):
        case.warn(line, f"{cause}, so students must look it up", f"{fix} Or say which table to use.")


def _stands_for(typed: Quantity, given: Quantity) -> bool:
    if typed.unit.text and typed.unit.dimension == given.unit.dimension:
        return math.isclose(typed.si, given.si)
    return typed.value == given.value and (given.unit.dimension == DIMENSIONLESS or is_distinctive(typed))


def _follows_from(axis: Axis, name: str, shown: frozenset[str]) -> bool:
    """Whether the columns that are shown, such as a fluid's name, settle this one."""
    if not isinstance(axis, Rows):
        return False
    pairs = {(tuple(row[column] for column in row if column in shown), row[name]) for row in axis.rows}
    return len(pairs) == len({clue for clue, _ in pairs})


def _is_particular(value: Quantity) -> bool:
    sizes = map(parse_quantity, _PARTICULAR)
    return any(value.unit.dimension == size.unit.dimension and abs(value.si) >= size.si for size in sizes)
