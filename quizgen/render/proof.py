"""Find what cannot be typeset, before anything is printed."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from quizgen.errors import Fault, QuizgenError
from quizgen.problems.prose import Prose
from quizgen.problems.variant import Variant
from quizgen.render.pieces import Pieces


def typesetting_faults(variant: Variant) -> list[Fault]:
    """Every piece of a template's maths that cannot be set. It needs none of WeasyPrint's libraries."""
    from quizgen.render.print_medium import Print

    template, pieces = variant.template, Pieces(variant, Print())
    texts = (
        template.text,
        *(text for part in template.parts for text in (part.prompt, part.say)),
        *template.explanations.values(),
        *(mistake.say for mistake in template.mistakes),
        *((template.figure.alt, *template.figure.labels) if template.figure else ()),
    )
    formulas = [Prose(f"${span.source}$") for text in texts for span in text.spans if span.kind == "maths"]
    formulas += [
        Prose(f"$${span.source}$$") for text in texts for span in text.spans if span.kind == "display"
    ]
    faults = _faults(
        *(partial(pieces.prose, formula) for formula in formulas),
        *(partial(pieces.symbol, name) for name in template.symbols),
    )
    # A bad symbol would be reported again in every step that has it.
    faults = faults or _faults(pieces.statement, pieces.solution)
    return sorted((replace(f, file=f.file or template.file) for f in faults), key=lambda f: f.line or 0)


def _faults(*attempts: Callable[[], object]) -> list[Fault]:
    faults: list[Fault] = []
    for attempt in attempts:
        try:
            attempt()
        except QuizgenError as error:
            faults += error.faults
    return list(dict.fromkeys(faults))
