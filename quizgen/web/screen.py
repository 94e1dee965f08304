"""MathML, with figures that a phone's user can enlarge without a script."""

from __future__ import annotations

from markupsafe import Markup

from quizgen.hydraulics.picture import Picture
from quizgen.render.media import MathML

_PHONE_POINTS = 280
_ZOOM = Markup('<label class="zoom note"><input type="checkbox"> Enlarge the figure</label>')


class Screen(MathML):
    def picture(self, picture: Picture, alt: str) -> Markup:
        # Our own line drawings can be inverted for a dark page; an author's photograph cannot.
        kind = "plate drawn" if picture.is_sketch else "plate"
        zoom = _ZOOM if picture.width > _PHONE_POINTS else ""
        return Markup('<div class="{}">{}{}</div>').format(kind, super().picture(picture, alt), zoom)
