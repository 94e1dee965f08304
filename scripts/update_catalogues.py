"""Bring the catalogues up to date with the messages in the source, and say what is left to translate.

Name a language, such as `it`, to start a catalogue for it.
"""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment
from jinja2.ext import extract_from_ast

from quizgen.files import write_whole
from quizgen.hydraulics.formula_sheet import FORMULA_SHEET, SHEET_NOTE
from quizgen.hydraulics.tables import TABLES
from quizgen.language.languages import CATALOGUES, translated
from quizgen.language.messages import Phrase, Series

PACKAGE = CATALOGUES.parents[1]

_MARKERS = {"msg": (1,), "html_msg": (1,), "plural": (1, 2), "html_plural": (1, 2)}
"""Which arguments of each function are text to translate."""


def source_messages() -> Catalog:
    found = Catalog()
    for path in sorted([*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.html")]):
        text = path.read_text(encoding="utf-8")
        if "msg(" in text or "plural(" in text:
            for id in _in_python(text) if path.suffix == ".py" else _in_layout(text):
                found.add(
                    id[0] if len(id) == 1 else id, locations=[(path.relative_to(PACKAGE).as_posix(), 0)]
                )
    for id in _ids(*_reference_pages()):
        if id not in found:
            found.add(id, locations=[("hydraulics/data", 0)])
    return found


def _in_python(source: str) -> Iterator[tuple[str, ...]]:
    """Babel's own extractor passes over some calls inside f-strings."""
    calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        texts = [call.args[at - 1] for at in _MARKERS.get(getattr(call.func, "id", ""), ())]
        if texts and all(isinstance(text, ast.Constant) for text in texts):
            yield tuple(map(ast.literal_eval, texts))


def _in_layout(source: str) -> Iterator[tuple[str, ...]]:
    for _, name, texts in extract_from_ast(Environment().parse(source), list(_MARKERS), babel_style=False):
        if texts:
            yield tuple(texts[: len(_MARKERS[name])])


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
