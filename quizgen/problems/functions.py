"""The functions that a template may call: the algebra's, and the friction correlations."""

from __future__ import annotations

from collections.abc import Mapping

from quizgen.algebra.functions import LAW_FUNCTIONS, Function
from quizgen.hydraulics import correlations
from quizgen.language import msg

_CORRELATIONS = (
    Function(
        "colebrook",
        correlations.colebrook,
        arity=2,
        definition="1 / sqrt(f) = -2 * log10(x2 / 3.7 + 2.51 / (x1 * sqrt(f)))",
        title=msg("Colebrook's equation"),
    ),
    Function(
        "swamee_jain",
        correlations.swamee_jain,
        arity=2,
        definition="f = 0.25 / log10(x2 / 3.7 + 5.74 / x1^0.9)^2",
        title=msg("the Swamee–Jain formula"),
    ),
    Function(
        "friction_factor",
        correlations.friction_factor,
        arity=2,
        definition=f"f = if(x1 < {correlations.LAMINAR_LIMIT:g}, 64 / x1, colebrook(x1, x2))",
    ),
)
TEMPLATE_FUNCTIONS: Mapping[str, Function] = {**LAW_FUNCTIONS, **{f.name: f for f in _CORRELATIONS}}
