import re
from collections import Counter

import pytest

from quizgen.language.languages import translated
from quizgen.render.mathml import mathml
from scripts.update_catalogues import is_done, read_catalogue, source_messages

WORDS_IN_MATHS = re.compile(r"\\text\{[^{}]*\}")
# Placeholders, formulas, tags, references, and anything else that HTML would act on.
KEPT = re.compile(r'\$[^$]+\$|\{\w+\}|</?\w+>|&\w+;|[{}$<>&"]')


@pytest.fixture(scope="module")
def source():
    return {entry.id for entry in source_messages() if entry.id}


def kept(text):
    if WORDS_IN_MATHS.search(text):
        return Counter(filter(None, WORDS_IN_MATHS.split(text)))
    return set(KEPT.findall(text))


def test_the_shipped_languages():
    assert {"ar", "de", "es", "fr", "pt", "ru", "zh"} <= set(translated())


def test_messages_are_found_in_code_layouts_and_data(source):
    assert {"otherwise", "You typed", "cast iron", "Continuity", ("{n} part", "{n} parts")} <= source


@pytest.mark.parametrize("name", translated())
def test_none_is_incomplete(name, source):
    """If this fails, run scripts/update_catalogues.py, and translate what it says is left."""
    assert {entry.id for entry in read_catalogue(name) if entry.id and is_done(entry)} == source


@pytest.mark.parametrize("name", translated())
def test_translations_keep_placeholders_markup_and_maths(name):
    catalogue = read_catalogue(name)
    for entry in filter(lambda entry: entry.id, catalogue):
        if entry.pluralizable:
            assert len(entry.string) == catalogue.num_plurals, entry.id
            # "One point" and Arabic's "two points" need no figure.
            assert all(kept(form) | {"{n}"} == kept(entry.id[1]) for form in entry.string), entry.id
            assert "{n}" in entry.string[-1], entry.id
        else:
            assert kept(entry.string) == kept(entry.id), entry.id
            assert not WORDS_IN_MATHS.search(entry.id) or "<mtext>" in mathml(entry.string, False)


@pytest.mark.parametrize("name", translated())
def test_each_says_who_translated_it(name):
    assert "FULL NAME" not in read_catalogue(name).last_translator
