"""One language's translations, read from its .po file when they are first needed."""

from __future__ import annotations

import gettext
from collections.abc import Sequence
from datetime import date
from functools import cache

from babel import Locale
from babel.dates import format_date
from babel.lists import format_list
from babel.messages.pofile import read_po

from quizgen.language.languages import CATALOGUES


class Catalogue:
    def __init__(self, name: str) -> None:
        with (CATALOGUES / f"{name}.po").open("rb") as file:
            entries = read_po(file, locale=name)
        self._locale = Locale.parse(name)
        self._form = gettext.c2py(entries.plural_expr)
        self._texts: dict[str, Sequence[str]] = {}
        for entry in entries:
            if entry.id and entry.string and not entry.fuzzy:
                id = entry.id if isinstance(entry.id, str) else entry.id[0]
                self._texts[id] = [entry.string] if isinstance(entry.string, str) else entry.string

    def text(self, id: str, count: float | None) -> str:
        """Empty if there is no translation."""
        forms = self._texts.get(id, ())
        index = 0 if count is None else self._form(self._whole(abs(count)))
        return forms[index] if index < len(forms) else ""

    def _whole(self, count: float) -> int:
        """gettext counts only whole things, so a fraction borrows the form of a number that is like it."""
        if count == int(count):
            return int(count)
        kind = self._locale.plural_form
        return next((whole for whole in (1, 2, 5, 100) if kind(whole) == kind(count)), 2)

    def day(self, day: date) -> str:
        return format_date(day, "full", self._locale)

    def listed(self, items: Sequence[str], conjunction: str) -> str:
        return format_list(items, "or" if conjunction == "or" else "standard", self._locale)


catalogue = cache(Catalogue)
