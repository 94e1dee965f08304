"""Bring the catalogues up to date with the messages in the source, and say what is left to translate.

Name a language, such as `it`, to start a catalogue for it.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from quizgen.files import write_whole
from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE
from quizgen.hydraulics.tables import TABLES
from quizgen.language.languages import CATALOGUES, translated
from quizgen.language.messages import Phrase, Series

PACKAGE = CATALOGUES.parents[1]

_KEYWORDS = {"msg": None, "html_msg": None, "plural": (1, 2), "html_plural": (1, 2)}
_EXTRACTORS = {".py": "python", ".html": "jinja2.ext:babel_extract"}


def source_messages() -> Catalog:
    found = Catalog()
    for path in sorted(PACKAGE.rglob("*")):
        text = path.read_text(encoding="utf-8") if path.suffix in _EXTRACTORS else ""
        if "msg(" in text or "plural(" in text:
            place = path.relative_to(PACKAGE).as_posix()
            entries = extract_from_file(
                _EXTRACTORS[path.suffix], path, _KEYWORDS, options={"silent": "false"}
            )
            for _, id, _, _ in entries:
                found.add(id if isinstance(id, str) else tuple(id[:2]), locations=[(place, 0)])
    for id in _ids(*_reference_pages()):
        if id not in found:
            found.add(id, locations=[("hydraulics/data", 0)])
    return found


def _reference_pages() -> Iterator[str]:
    """Their words come from data files, where no call marks them."""
    for table in TABLES.values():
        yield from (*table.headings.values(), *(row["name"] for row in table.rows))
    yield SHEET_NOTE
    for section in FORMULA_SHEET:
        yield from (section.title, *(text for formula in section.formulas for text in formula))


def _ids(*texts: object) -> Iterator[str]:
    for text in texts:
        if isinstance(text, Phrase):
            yield from (text.id, *_ids(*text.values.values()))
        elif isinstance(text, Series):
            yield from _ids(*text.items)


def read_catalogue(name: str) -> Catalog:
    with (CATALOGUES / f"{name}.po").open("rb") as file:
        return read_po(file, locale=name)


def write_catalogue(name: str, catalogue: Catalog) -> None:
    """With no line numbers or wrapping, so that a file changes only where its messages do."""
    for entry in catalogue:
        entry.flags &= {"fuzzy"}
    stream = BytesIO()
    write_po(stream, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
    write_whole(CATALOGUES / f"{name}.po", stream.getvalue().rstrip() + b"\n")


def is_done(entry: Message) -> bool:
    forms = [entry.string] if isinstance(entry.string, str) else entry.string
    return bool(forms) and all(forms or ()) and not entry.fuzzy


def update(name: str, source: Catalog) -> Catalog:
    is_new = name not in translated()
    catalogue = Catalog(name, None, "", "quizgen", fuzzy=False) if is_new else read_catalogue(name)
    catalogue.update(source, no_fuzzy_matching=True, update_creation_date=False)
    return catalogue


if __name__ == "__main__":
    messages = source_messages()
    for language in sorted({*translated(), *(tag.replace("-", "_") for tag in sys.argv[1:])}):
        write_catalogue(language, updated := update(language, messages))
        left = sum(not is_done(entry) for entry in updated if entry.id)
        print(f"{Path(CATALOGUES.name, language)}.po: {left} of {len(updated)} left to translate")
