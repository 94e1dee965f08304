"""Fill in the desk's layouts. Users' text goes in as data only, and is escaped.

Every address in them is relative, so that none has to repeat the secret.
"""

from __future__ import annotations

import re
from urllib.parse import urlencode

from markupsafe import Markup

from quizgen.errors import counted, listed
from quizgen.grading.grade_tables import shown_key
from quizgen.grading.results import Mark
from quizgen.language.layouts import layouts_of
from quizgen.practice.wording import attachment_title
from quizgen.problems.audit.result import percent
from quizgen.problems.variant import with_mark
from quizgen.render import results_page
from quizgen.render.results_page import points_text
from quizgen.scans.pile import Filed
from quizgen.web.assets import asset_url


def url(page: str, /, **query: object) -> str:
    """
    >>> url("review", exam="term 1/quiz", part=None)
    'review?exam=term+1%2Fquiz'
    """
    given = {name: value for name, value in query.items() if value is not None}
    return f"{page}?{urlencode(given, doseq=True, errors='replace')}" if given else page


def sentence(text: str) -> str:
    """A fault's cause, which is written to follow a file's name, standing by itself.

    >>> sentence("there is no such file"), sentence("h_f is not given.")
    ('There is no such file.', 'h_f is not given.')
    """
    first = text.partition(" ")[0]
    opened = (
        text[0].upper() + text[1:] if first.isalpha() and first.islower() and first != "quizgen" else text
    )
    return opened if opened.endswith((".", "?", "!")) else f"{opened}."


def filed_as(page: Filed) -> str:
    if not page.student:
        return page.status.capitalize()
    return f"{f'Page {page.paper_page}' if page.paper_page else 'An extra sheet'} of {page.student}"


def _key(mark: Mark) -> str:
    """With the decimal mark of the reading beside it, so that 7,703 is not taken for thousands."""
    return with_mark(shown_key(mark.item), mark.problem.variant.decimal_mark)


def _worth(points: float) -> str:
    return f"{points_text(points)} point{'s' * (points_text(points) != '1')}"


def _signed(points: float) -> str:
    return ("+" if points > 0 else "−" * (points < 0)) + points_text(abs(points))


def _opening(story: str) -> str:
    """The first words of a template's text, with a gap for each value or formula."""
    return re.sub(r"\$[^$]*\$\s*=\s*\{\{.*?\}\}|\$[^$]*\$|\{\{.*?\}\}", "…", story)[:240].replace("*", "")


_LAYOUTS = layouts_of("quizgen.web.desk")
_LAYOUTS.globals.update(
    asset=lambda name: asset_url(name).lstrip("/"), counted=counted, listed=listed, url=url
)
_LAYOUTS.policies["json.dumps_kwargs"] = {}  # Keys keep their order.
_LAYOUTS.tests["by_hand"] = lambda page: page.scanned.student or page.scanned.preference
_LAYOUTS.filters.update(
    opening=_opening,
    worth=_worth,
    signed=_signed,
    key=_key,
    filed_as=filed_as,
    share=results_page.percent,
    percent=percent,
    points=points_text,
    attachment_title=attachment_title,
    sentence=sentence,
)


def fill(layout: str, /, **values: object) -> Markup:
    return Markup(_LAYOUTS.get_template(layout).render(values).strip())
