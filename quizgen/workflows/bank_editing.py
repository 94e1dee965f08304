"""Change a bank's settings and questions, and leave the rest of its text as the author wrote it."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any, ClassVar

import yaml

from quizgen.exams.bank_schema import BankSpec, QuestionSpec
from quizgen.problems.document import Document

_WIDTH = 120


class _Writer(yaml.SafeDumper):
    """Our reader takes every scalar as text, so 12 and true need no quotes."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def represent_str(self, data: str) -> yaml.ScalarNode:
        # In double quotes, which PyYAML would otherwise choose, LaTeX's backslashes are hard to read.
        return self.represent_scalar("tag:yaml.org,2002:str", data, "|" if "\n" in data else None)

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Writer.add_representer(str, _Writer.represent_str)


def bank_settings(text: str, file: str) -> dict[str, Any]:
    """Each key as it is written, with every question as a mapping. Raises QuizgenError if misshapen."""
    document = Document(text, file)
    if document.validate(BankSpec):
        for _, place in document.entries("questions"):
            document.validate(QuestionSpec, place)
    document.finish()
    settings = _without_blanks(document.data)
    questions = [{"template": q} if isinstance(q, str) else _without_blanks(q) for q in settings["questions"]]
    return {**settings, "questions": questions}


def with_settings(text: str, file: str, changes: Mapping[str, Any]) -> str:
    """The bank with these keys set, or removed if they are empty. Only a key that changes is written anew."""
    old = bank_settings(text, file) if text else {}
    new = _without_blanks({**old, **changes})
    blocks = _blocks(text)
    if old.keys() <= blocks.keys():
        for key in dict.fromkeys([*old, *new]):
            if old.get(key) != new.get(key):
                remarks = re.search(r"(?m)(?:^(?:#.*| *)\n)*\Z", blocks.get(key, ""))
                assert remarks
                blocks[key] = (_written({key: new[key]}) if key in new else "") + remarks[0]
        spliced = "".join(blocks.values())
        # Anchors and other rare forms tie one key's text to another's.
        try:
            if bank_settings(spliced, file) == new:
                return spliced
        except ValueError:
            pass
    return _written(new)


def _blocks(text: str) -> dict[str, str]:
    """The text cut before each top-level key. What comes before the first is under the empty name."""
    head, *rest = re.split(r"(?m)^(?=\w+ *:)", text if text.endswith("\n") or not text else f"{text}\n")
    return {"": head, **{block.partition(":")[0].strip(): block for block in rest}}


def _written(settings: Mapping[str, Any]) -> str:
    def block(key: str, value: Any) -> str:
        flow = False if isinstance(value, str) else None
        options: dict[str, Any] = {"allow_unicode": True, "sort_keys": False, "width": _WIDTH}
        return str(yaml.dump({key: value}, Dumper=_Writer, default_flow_style=flow, **options))

    return "".join(block(key, value) for key, value in settings.items())


def _without_blanks(mapping: Mapping[str, Any] | None) -> dict[str, Any]:
    return {key: value for key, value in (mapping or {}).items() if value}
