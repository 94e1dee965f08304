"""What the class report and the feedback pages share."""

from __future__ import annotations

import base64
import re
from functools import cache

from markupsafe import Markup

from quizgen.problems.variant import with_mark
from quizgen.render.layout import LAYOUTS, fill_layout

_STRETCHES = re.compile(r'<(?:msqrt|mroot|mo [^>]*stretchy="true")')


@cache
def stylesheet(name: str) -> Markup:
    """The rules for the body called `name`. None of them reaches outside it."""
    sheets = (LAYOUTS / file for file in ("results.css", f"{name}.css"))
    return Markup("".join(sheet.read_text(encoding="utf-8") for sheet in sheets))


@cache
def _maths_font() -> Markup:
    """Brackets and roots stretch only in a font made for maths, which a reader may not have."""
    data = base64.b64encode((LAYOUTS.with_name("fonts") / "STIXTwoMath-Subset.woff2").read_bytes()).decode()
    return Markup(f'@font-face {{ font-family: "STIX Two Math"; src: url(data:font/woff2;base64,{data}); }}')


def whole_page(name: str, title: str, body: Markup) -> str:
    """A body with its styles, as a page that needs no other file."""
    styles = stylesheet(name) + (_maths_font() if _STRETCHES.search(body) else "")
    return str(fill_layout("results.html", title=title, styles=styles, body=body))


def points_text(value: float, decimal_mark: str = ".") -> str:
    """
    >>> points_text(10.0), points_text(10 / 3)
    ('10', '3.33')
    """
    return with_mark(f"{value:.2f}".rstrip("0").rstrip("."), decimal_mark)


def percent(share: float) -> str:
    """A whole percentage, which is 0 or 100 only for none or all.

    >>> percent(0.625), percent(0.999), percent(1), percent(0.001)
    ('63%', '99%', '100%', '1%')
    """
    whole = int(100 * share + 0.5)
    return f"{min(99, max(1, whole)) if 1e-9 < share < 1 - 1e-9 else whole}%"
