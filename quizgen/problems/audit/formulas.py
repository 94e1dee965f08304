"""Is a symbolic part's formula defined wherever answers are compared with it, and does each term count?"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from quizgen.algebra.evaluate import compile_formula
from quizgen.algebra.parser import parse_expression
from quizgen.algebra.plain_text import to_plain
from quizgen.algebra.tree import Binary, Call, Expr, Negative, children, integer
from quizgen.errors import excerpt
from quizgen.problems.audit.findings import Case
from quizgen.problems.audit.result import percent
from quizgen.problems.formula_comparison import Comparison
from quizgen.problems.randomness import digest
from quizgen.problems.template import SymbolicPart
from quizgen.problems.variant import Variant, described

_POINTS = 500
_VARIANTS = 2
_CHANGES = {"left out": 0, "negated": -1, "doubled": 2}
# The decimal whose rounding could hide the most.
_LOOSEST = parse_expression("1.00")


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


def alter_terms(case: Case, part: SymbolicPart, variants: Sequence[Variant]) -> tuple[int, int]:
    """Mark the key with each term wrong in turn. Gives how many terms were caught, and how many there are."""
    keys = [Comparison.of(part, variant) for variant in variants[:_VARIANTS]]
    paths = list(_terms(part.formula, ())) or [()]
    caught = 0
    for path in case.in_time(paths):
        for change, times in _CHANGES.items():
            term, altered = _scaled(part.formula, path, times)
            if any(key.equals(Binary("*", _LOOSEST, altered)) for key in keys):
                cause = f"an answer with the term '{excerpt(to_plain(term))}' {change} would be marked right"
                fix = "Take the term out, or write its constants as givens so that they can be varied."
                case.warn_of(part, cause, fix)
                break
        else:
            caught += 1
    return caught, len(paths)


def _is_sum(expr: Expr) -> bool:
    return isinstance(expr, Binary) and expr.operator in "+-"


def _terms(expr: Expr, path: tuple[int, ...]) -> Iterator[tuple[int, ...]]:
    """The way down to each thing that is added or subtracted, at any depth."""
    for index, child in enumerate(children(expr)):
        if _is_sum(expr) and not _is_sum(child):
            yield (*path, index)
        yield from _terms(child, (*path, index))


def _scaled(expr: Expr, path: tuple[int, ...], times: int) -> tuple[Expr, Expr]:
    """The term at `path`, and the whole with that term multiplied."""
    if not path:
        return expr, Binary("*", integer(times), expr)
    parts = list(children(expr))
    term, parts[path[0]] = _scaled(parts[path[0]], path[1:], times)
    if isinstance(expr, Binary):
        return term, Binary(expr.operator, *parts)
    return term, Call(expr.function, tuple(parts)) if isinstance(expr, Call) else Negative(parts[0])
