"""Is the figure legible, with every variant's numbers in it?"""

from __future__ import annotations

import re
from collections.abc import Sequence

from quizgen.errors import excerpt, listed
from quizgen.problems.audit.findings import Case
from quizgen.problems.figures import draw_figure
from quizgen.problems.variant import Variant, described

MAX_DRAWINGS = 24


def check_figure(case: Case, variants: Sequence[Variant]) -> None:
    if (figure := case.template.figure) is None:
        return
    line = case.document.line(("figure",))
    if not (case.document.at("figure", "alt") or "").strip():
        case.warn(line, "the figure has no alt text", "Say under 'alt' what it shows.")
    names = sorted({name for label in figure.labels for name in label.names})
    # All digits are equally wide, so variants whose values have the same shape have the same layout.
    shapes = {tuple(re.sub(r"\d", "0", str(v.givens[name])) for name in names): v for v in variants}
    longest = sorted(shapes, key=lambda shape: -sum(map(len, shape)))
    for shape in case.in_time(longest[:MAX_DRAWINGS]):
        if overlaps := draw_figure(figure, shapes[shape]).overlaps:
            labels = listed([f"'{excerpt(label)}'" for label in overlaps])
            givens = described(case.template, shapes[shape].givens)
            fix = f"The givens were {givens}. Make more room, shorten the label, or set its 'side'."
            case.warn(line, f"the figure has no clear place for {labels}, so labels overlap", fix)
            return
