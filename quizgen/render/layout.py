"""The Jinja environment for our own layouts. Users' text is only ever a value in it."""

from __future__ import annotations

from pathlib import Path

from markupsafe import Markup

from quizgen.language.layouts import add_languages, layouts_of

LAYOUTS = Path(__file__).parent / "layouts"


_ENVIRONMENT = layouts_of("quizgen.render")
add_languages(_ENVIRONMENT)


def fill_layout(layout: str, /, **values: object) -> Markup:
    return Markup(_ENVIRONMENT.get_template(layout).render(values))
