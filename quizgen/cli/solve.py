"""`quizgen solve`"""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Annotated

import typer

from quizgen.cli.common import SeedOption, TemplateArgument, say, warn
from quizgen.errors import Fault, QuizgenError, excerpt

if TYPE_CHECKING:
    from quizgen.problems.givens import Given
    from quizgen.problems.template import Template
    from quizgen.problems.variant import Variant


def solve(
    template: TemplateArgument,
    seed: SeedOption = None,
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set", metavar="NAME=VALUE", help="Fix a given, even outside its range: --set 'D=500 mm'."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the givens and answers as JSON.")] = False,
) -> None:
    """Draw one variant of a template and work it."""
    from quizgen.exams.bank import open_template
    from quizgen.problems.chance import fresh_seed
    from quizgen.problems.transcript import transcript

    loaded = open_template(template)
    warn(loaded.warnings)
    chosen = fresh_seed() if seed is None else seed
    variant = _variant(loaded, chosen, settings or [])
    unmet = [rule.condition for rule in variant.unmet]
    warn(Fault(f"these givens do not meet 'require': {c.text}", loaded.file, c.line) for c in unmet)
    print(_as_json(variant) if as_json else transcript(variant))
    if seed is None and not as_json:
        say(f"\nTo see this variant again, add --seed {chosen}")


def _variant(template: Template, seed: str, settings: list[str]) -> Variant:
    from quizgen.problems.draw import draw, draw_with
    from quizgen.problems.variant import read_settings

    for setting in settings:
        if "=" not in setting:
            raise QuizgenError(
                Fault(f"--set {excerpt(setting)} has no value", fix="Write it like --set 'D=500 mm'.")
            )
    pairs = [(name.strip(), value.strip()) for name, _, value in (s.partition("=") for s in settings)]
    return draw_with(template, seed, read_settings(template, pairs)) if pairs else draw(template, seed, "001")


def _as_json(variant: Variant) -> str:
    from quizgen.problems.template import NumericPart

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
    answers = {
        part.name: {
            "value": variant.key(part),
            "unit": part.unit.text if isinstance(part, NumericPart) else "",
        }
        for part in variant.template.parts
    }
    return json.dumps({"given": given, "answers": answers}, indent=2)
