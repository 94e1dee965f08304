"""Compare a template's results with the reference values that its author wrote down."""

from __future__ import annotations

from decimal import Decimal

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.problems.givens import read_quantity
from quizgen.problems.template import ChoicePart, Example, OptionsPart, Template
from quizgen.problems.variant import Variant, read_settings, solve

_AGREEMENT = 1e-3
_ROUNDING = 1e-2


def check_examples(template: Template) -> list[Fault]:
    faults = []
    for example in template.examples:
        try:
            variant = solve_example(template, example)
            causes = [_mismatch(variant, name, text) for name, text in example.expect.items()]
            faults += [Fault(f"example: {cause}", template.file, example.line) for cause in causes if cause]
        except QuizgenError as error:
            faults += [Fault(f"example: {f.cause}", template.file, example.line, f.fix) for f in error.faults]
    return faults


def solve_example(template: Template, example: Example) -> Variant:
    """An example may leave the ranges and need not meet `require`."""
    settings = read_settings(template, example.given.items())
    varying = [name for axis in template.varying_axes for name in axis.at(0)]
    needed = template.sources_of(
        (n for equation in template.plan.equations for n in equation.names), settings
    )
    if missing := [name for name in varying if name in needed and name not in settings]:
        raise QuizgenError(f"it gives no value for {listed(missing)}")
    return solve(template, template.with_derived({**template.first_givens, **settings}, settings))


def _other_options(variant: Variant, part: OptionsPart, text: str) -> str:
    """Letters differ between students, so the right options are named by their words, with ; between them."""
    right = [option for option in variant.options(part) if option.is_right]
    expected = [words.strip() for words in (text.split(";") if right[1:] else [text])]
    spellings = [
        {option.text.source.strip(), option.wording, variant.tell_option(option)} for option in right
    ]
    if len(expected) == len(right) and all(each.intersection(expected) for each in spellings):
        return ""
    found = "; ".join(sorted(option.wording for option in right))
    return f"{part.name} should be '{excerpt(text)}', but the conditions give '{found}'"


def _mismatch(variant: Variant, name: str, text: str) -> str:
    """A value agrees if it is within 0.1%, or is the result rounded to its digits and within 1%."""
    template = variant.template
    choices = {part.name: part for part in template.parts if isinstance(part, ChoicePart)}
    if name in choices:
        option = variant.key(choices[name])
        return (
            ""
            if option == variant.tell_choice(text)
            else f"{name} should be '{excerpt(text)}', but the conditions give '{option}'"
        )
    if part := next((p for p in template.lettered if p.name == name and isinstance(p, OptionsPart)), None):
        return _other_options(variant, part, text)
    if name not in variant.values:
        fix = did_you_mean(name, [*variant.values, *choices])
        raise QuizgenError(Fault(f"'{excerpt(name)}' is not an unknown", fix=fix))
    expected = read_quantity(text, template.units[name])
    found = expected.unit.from_si(variant.values[name])
    half_digit = 0.5 * 10.0 ** min(300, int(Decimal(expected.digits).as_tuple().exponent))
    allowed = max(_AGREEMENT * abs(expected.value), min(half_digit, _ROUNDING * abs(expected.value)))
    if abs(found - expected.value) <= (allowed if expected.value else 1e-12):
        return ""
    return f"{name} should be {expected}, but the equations give {found:.6g} {expected.unit}".rstrip()
