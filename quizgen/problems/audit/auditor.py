"""Run every check on one template."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from quizgen.errors import QuizgenError, excerpt
from quizgen.problems.audit.copying import copy_rate, judge_copying
from quizgen.problems.audit.fairness import check_zero_keys, judge_tolerances
from quizgen.problems.audit.figure import check_figure
from quizgen.problems.audit.findings import Case, Marked, answer_from
from quizgen.problems.audit.formulas import alter_terms, check_formula
from quizgen.problems.audit.guessing import judge_guessing
from quizgen.problems.audit.leaks import check_leaks
from quizgen.problems.audit.mistakes import judge_mistake
from quizgen.problems.audit.named_units import check_named_units
from quizgen.problems.audit.options import check_choices, deal_papers, judge_options
from quizgen.problems.audit.result import Audit, PartAudit, percent
from quizgen.problems.audit.sample import take_sample
from quizgen.problems.audit.typos import check_typos
from quizgen.problems.audit.unprinted_givens import check_unprinted
from quizgen.problems.examples import check_examples
from quizgen.problems.marking import Marking, marking_for
from quizgen.problems.template import (
    ChoicePart,
    LetteredPart,
    NumericPart,
    OptionsPart,
    Part,
    SymbolicPart,
    Template,
    as_written,
    unit_of,
)
from quizgen.problems.variant import Variant
from quizgen.units import Quantity

VARIANTS = 400
MAX_SECONDS = 20
"""Of processor time, for the usual number of variants."""


def own_markings(template: Template) -> dict[Part, Marking]:
    """How a template's parts are marked when no bank says otherwise."""
    return {part: marking_for(unit_of(part), part.marking) for part in template.parts}


def audit(
    template: Template, markings: Mapping[Part, Marking] | None = None, variants: int = VARIANTS
) -> Audit:
    """Run a template's examples and try it on so many variants. The same input gives the same result."""
    case = Case(template, markings or own_markings(template), MAX_SECONDS * max(1, variants / VARIANTS))
    case.faults += check_examples(template)
    try:
        return _examine(case, variants)
    except QuizgenError as error:
        return Audit((*case.faults, *error.faults), tuple(case.warnings))


def _examine(case: Case, variants: int) -> Audit:
    template, sample = case.template, take_sample(case, variants)
    papers = deal_papers(case, sample)
    check_unprinted(case, sample.typical)
    check_leaks(case, sample.typical)
    check_named_units(case)
    check_typos(case)
    check_figure(case, sample.all)
    check_zero_keys(case, sample.all)
    fairness = judge_tolerances(case, sample.typical)
    mistakes = tuple(judge_mistake(case, mistake, sample.typical) for mistake in template.mistakes)
    rates = {part: copy_rate(case, part, sample) for part in case.parts}
    copied = judge_copying(case, rates) if any(not isinstance(p, OptionsPart) for p in rates) else None
    guessed = judge_guessing(case, sample.typical)
    parts = []
    for asked in template.parts:
        if isinstance(part := as_written(asked), SymbolicPart):
            check_formula(case, part, sample.all)
            parts.append(PartAudit(part.name, part.text, terms=alter_terms(case, part, sample.typical)))
            continue
        assert isinstance(part, Marked)
        if isinstance(part, ChoicePart):
            check_choices(case, part)
        numeric, fair = isinstance(part, NumericPart), fairness[part]
        answers = _answers(part, sample.all if numeric else sample.typical)
        tolerance = str(case.markings[part].tolerance) if numeric else ""
        rate = None if isinstance(part, OptionsPart) else rates[part]
        found = PartAudit(part.name, answers, tolerance, fair.rejected, fair.suggestion, rate)
        parts.append(judge_options(case, asked, papers, found) if isinstance(asked, LetteredPart) else found)
    faults, warnings = (
        tuple(sorted(found, key=lambda f: f.line or 0)) for found in (case.faults, case.warnings)
    )
    count, specimen = len(sample.typical), sample.typical[0].givens
    return Audit(faults, warnings, sample.census, count, tuple(parts), mistakes, copied, specimen, guessed)


def _answers(part: Marked, variants: Sequence[Variant]) -> str:
    keys = [answer_from(part, variant.values) for variant in variants]
    if isinstance(part, NumericPart):
        ends = (Quantity.rounded(end(map(float, keys)), part.unit, 3).digits for end in (min, max))
        return f"{' to '.join(dict.fromkeys(ends))} {part.unit}".rstrip()
    counts = Counter(keys)
    if isinstance(part, OptionsPart):
        return ", ".join(
            f"{excerpt(str(key), 30)} {percent(n / len(keys))}" for key, n in counts.most_common(3)
        )
    return ", ".join(f"{option} {percent(counts[option] / len(keys))}" for option in part.options)
