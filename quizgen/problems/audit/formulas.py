"""Is a symbolic part's formula defined wherever answers are compared with it?"""

from __future__ import annotations

import math
from collections.abc import Sequence

from quizgen.algebra.evaluate import compile_formula
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import percent
from quizgen.problems.randomness import digest
from quizgen.problems.template import SymbolicPart
from quizgen.problems.variant import Variant, described

_POINTS = 500


def check_formula(case: Case, part: SymbolicPart, variants: Sequence[Variant]) -> None:
    formula = compile_formula(part.formula)
    undefined = []
    for number in range(_POINTS):
        variant = variants[number % len(variants)]
        point = {
            name: low.si + (high.si - low.si) * int.from_bytes(digest(name, number), "big") / 2**128
            for name, (low, high) in part.variables.items()
        }
        if not math.isfinite(formula({**variant.values, **point})):
            undefined.append((variant, point))
    if undefined:
        variant, point = undefined[0]
        units = {name: low.unit for name, (low, _) in part.variables.items()}
        where = [f"{name} = {units[name].from_si(x):.3g} {units[name]}".rstrip() for name, x in point.items()]
        example = ", ".join(filter(None, [*where, described(case.template, variant.givens)]))
        share = percent(len(undefined) / _POINTS)
        cause = f"part '{part.name}': the formula is undefined over {share} of its range"
        case.fault(part.line, cause, f"One such place is {example}. Narrow the ranges.")
