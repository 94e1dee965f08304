"""Saving a file, and changing a bank's text."""

import pytest
import yaml

from quizgen.errors import QuizgenError
from quizgen.workflows.bank_editing import bank_settings, with_settings
from quizgen.workflows.editing import read_saved, save_text


def test_a_windows_file_stays_one(tmp_path):
    (path := tmp_path / "a.yaml").write_bytes(b"\xef\xbb\xbftitle: A\r\n")
    saved = read_saved(path)
    assert saved.text == "title: A\n"
    assert save_text(path, "title: É\n", saved.version) == read_saved(path)
    assert path.read_bytes() == "\ufefftitle: É\r\n".encode()


def test_only_the_version_that_was_read_is_saved_over(tmp_path):
    first = save_text(path := tmp_path / "a.yaml", "one", "")
    path.write_text("two")
    for version, cause in ((first.version, "changed outside"), ("", "already exists")):
        with pytest.raises(QuizgenError, match=cause):
            save_text(path, "three", version)
    assert path.read_text() == "two"


@pytest.mark.parametrize(
    "text",
    [
        "007",
        "no",
        "a: b",
        "# 1",
        "{{ x }}",
        "it's",
        "[x]",
        "- x",
        "x #1",
        " lead",
        "Işıl",
        "a\n  b\nc",
        r"$\rho$ \t",
    ],
)
def test_any_text_comes_back_as_it_was_typed(text):
    written = with_settings("", "", {"instructions": text, "questions": [{"template": text}]})
    assert yaml.load(written, yaml.BaseLoader) == {"instructions": text, "questions": [{"template": text}]}
    assert bank_settings(written, "")["instructions"] == text


@pytest.mark.parametrize(
    "text",
    [
        '{"title": "Old", "course": "Old", "questions": ["a"]}',
        "title: &name Old\ncourse: *name\nquestions: [a]",
        "---\n  title: Old\n  course: Old\n  questions:\n  - a\n...\n",
        "'title': Old\ncourse: Old\nquestions: [a]",
    ],
)
def test_a_bank_in_any_style_keeps_its_meaning(text):
    written = with_settings(text, "", {"title": "New"})
    assert bank_settings(written, "") == {"title": "New", "course": "Old", "questions": [{"template": "a"}]}


def test_a_remark_about_the_next_key_outlives_the_one_before():
    text = "title: Old\ndate: May\n\n# Hardest last.\nquestions: [a]\n"
    assert with_settings(text, "", {"date": ""}) == text.replace("date: May\n", "")
