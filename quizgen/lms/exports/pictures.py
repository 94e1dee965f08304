"""Figures as files for a package."""

from __future__ import annotations

import hashlib

from quizgen.figures.label_widths import pinned
from quizgen.figures.picture import SVG, Picture

_SUFFIXES = {SVG: "svg", "image/png": "png", "image/jpeg": "jpg"}


class Album:
    """The pictures that some questions use. `prefix` is what their URLs begin with."""

    def __init__(self, prefix: str) -> None:
        self.prefix = prefix
        self.files: dict[str, bytes] = {}

    def __call__(self, picture: Picture) -> str:
        data = pinned(picture)
        name = f"figure-{hashlib.sha256(data).hexdigest()[:16]}.{_SUFFIXES[picture.media_type]}"
        self.files[name] = data
        return self.prefix + name
