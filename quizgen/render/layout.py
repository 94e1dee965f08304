"""The Jinja environment for our own layouts. Users' text is only ever a value in it."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from quizgen.language.layouts import add_languages

LAYOUTS = Path(__file__).parent / "layouts"


@cache
def _environment() -> SandboxedEnvironment:
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(LAYOUTS),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    add_languages(environment)
    return environment


def fill_layout(layout: str, /, **values: object) -> Markup:
    return Markup(_environment().get_template(layout).render(values))
