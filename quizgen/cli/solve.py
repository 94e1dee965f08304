"""`quizgen solve`"""

from __future__ import annotations

from typing import Annotated

import typer

from quizgen.cli.common import SeedOption, TemplateArgument, say, warn
from quizgen.errors import Fault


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
    from quizgen.problems.plain_text import transcript
    from quizgen.problems.randomness import fresh_seed
    from quizgen.workflows.solve import chosen_variant, variant_json

    loaded = open_template(template)
    warn(loaded.warnings)
    chosen = fresh_seed() if seed is None else seed
    variant = chosen_variant(loaded, chosen, settings or [])
    warn(Fault(f"these givens do not meet 'require': {c.text}", loaded.file, c.line) for c in variant.unmet)
    print(variant_json(variant) if as_json else transcript(variant))
    if seed is None and not as_json:
        say(f"\nTo see this variant again, add --seed {chosen}")
