"""Our Jinja layouts: how they load, and `msg`, `plural` and `language()` in those that students read."""

from __future__ import annotations

from typing import cast

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from quizgen.language import messages
from quizgen.language.direction import readable
from quizgen.language.messages import Message, Phrase
from quizgen.language.speech import filled, isolated, say, say_value, spoken


def layouts_of(package: str) -> Environment:
    """For a package's `layouts` folder. Users' text is only ever a value in them, and is escaped."""
    return Environment(
        loader=PackageLoader(package, "layouts"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def add_languages(environment: Environment) -> None:
    """The layouts then also say any message that they print."""
    environment.finalize = _printed
    environment.globals.update(msg=html_msg, plural=html_plural, all_of=messages.all_of, language=spoken)
    environment.filters.update(say=say, readable=readable, isolated=isolated)


def html_msg(text: str, /, **values: object) -> Markup:
    """`msg`, said at once. The text is HTML, and values are escaped unless they are `Markup`."""
    return _html(messages.msg(text, **values))


def html_plural(one: str, many: str, count: float, /, **values: object) -> Markup:
    return _html(messages.plural(one, many, count, **values))


def _html(message: str) -> Markup:
    return Markup(_kept_whole(filled(cast(Phrase, message), _escaped)))


def _escaped(value: object) -> str:
    return value if isinstance(value, Markup) else escape(say_value(value))


def _printed(value: object) -> object:
    return _kept_whole(say(value)) if isinstance(value, Message) else value


def _kept_whole(said: str) -> str:
    """English on a right-to-left page would have its full stop at the wrong end."""
    return said if spoken().catalogue else isolated(said)
