"""MathML, with figures that a phone's user can enlarge without a script."""

from __future__ import annotations

import re

from markupsafe import Markup

from quizgen.figures.picture import Picture
from quizgen.language import msg, say
from quizgen.render.media import MathML

_PHONE_POINTS = 280
_ZOOM = Markup('<label class="zoom note"><input type="checkbox"> {}</label>')
_MATHS = re.compile(r"(\(?)(<math\b.*?</math>)([.,;:?!)’”-]+|\xa0[=≈]\xa0)?", re.DOTALL)


def unbroken(html: str) -> Markup:
    """Tie maths to the signs beside it. A browser breaks a line there even at a no-break space."""

    def tied(found: re.Match[str]) -> str:
        is_tied = (found[1] or found[3]) and 'display="block"' not in found[2]
        return f'<span class="unbroken">{found[0]}</span>' if is_tied else found[0]

    return Markup(_MATHS.sub(tied, html))


class Screen(MathML):
    def picture(self, picture: Picture, alt: str) -> Markup:
        # Our own line drawings can be inverted for a dark page; an author's photograph cannot.
        kind = "plate drawn" if picture.is_sketch else "plate"
        zoom = _ZOOM.format(say(msg("Enlarge the figure"))) if picture.width > _PHONE_POINTS else ""
        return Markup('<div class="{}">{}{}</div>').format(kind, super().picture(picture, alt), zoom)
