"""One variant of a template, with any givens fixed by hand."""

from __future__ import annotations

import json

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.problems.draw import draw, draw_with
from quizgen.problems.givens import Given
from quizgen.problems.template import NumericPart, Template
from quizgen.problems.variant import Variant, read_settings


def chosen_variant(template: Template, seed: str, settings: list[str]) -> Variant:
    """`settings` are like `D=500 mm`."""
    for setting in settings:
        if "=" not in setting:
            raise QuizgenError(
                Fault(f"--set {excerpt(setting)} has no value", fix="Write it like --set 'D=500 mm'.")
            )
    pairs = [(name.strip(), value.strip()) for name, _, value in (s.partition("=") for s in settings)]
    return draw_with(template, seed, read_settings(template, pairs)) if pairs else draw(template, seed, "001")


def variant_json(variant: Variant) -> str:
    def declared(name: str, given: Given) -> dict[str, float | str]:
        first = variant.template.first_givens[name]
        if isinstance(given, str) or isinstance(first, str):
            return {"value": str(given), "unit": ""}
        value = float(f"{given.to(first.unit):.15g}")
        return {
            "value": int(value) if value.is_integer() and abs(value) < 1e15 else value,
            "unit": first.unit.text,
        }

    given = {name: declared(name, value) for name, value in variant.givens.items()}
    answers: dict[str, dict[str, object]] = {
        part.name: {
            "value": variant.key(part),
            "unit": part.unit.text if isinstance(part, NumericPart) else "",
        }
        for part in variant.template.parts
    }
    for lettered in variant.template.lettered:
        options = {option.letter: variant.tell_option(option) for option in variant.options(lettered)}
        answers[lettered.name]["options"] = options
    return json.dumps({"given": given, "answers": answers}, indent=2)
