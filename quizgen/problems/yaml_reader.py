"""Read YAML as plain lists, mappings and strings, remembering each one's line.

Every scalar stays the text that was typed, so YAML 1.1's guesses (`no` is false, `010` is eight, `1e-3` is a
word) never apply, and `2.50` keeps its zero.
"""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, TypeAlias

import yaml

from quizgen.errors import Fault, QuizgenError, excerpt

MAX_BYTES = 100_000
MAX_DEPTH = 20
MAX_NODES = 20_000

Place: TypeAlias = tuple[str | int, ...]
"""A path of keys and indices from the top of a document."""

QUOTE_IT = "Put the text in single quotes, like prompt: 'Find V, in m/s.'"
_BACKSLASHES = r"Double quotes treat a backslash as an escape. Use single quotes: '$\rho$'."
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def decode(data: bytes, file: str) -> str:
    """UTF-8, or UTF-16 as Windows saves it, with plain line ends and plain spaces for indentation."""
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise QuizgenError(Fault("the file is not UTF-8 text", file, line, "Save it as UTF-8.")) from None
    if "\0" in text:
        raise QuizgenError(Fault("the file is not UTF-8 text", file, fix="Save it as UTF-8."))
    text = re.sub(r"\r+\n|\r", "\n", text).removesuffix("\x1a")
    return re.sub(r"(?m)^[ \xa0-]+|[:,]\xa0|\xa0+$", lambda match: match[0].replace("\xa0", " "), text)


@lru_cache(maxsize=8)
def read_yaml(text: str, file: str) -> tuple[Any, dict[Place, int], list[Fault]]:
    """The data, the line of each place in it, and the faults that did not stop the reading.

    The result is shared, since a file is read once to tell its kind and again to load it.
    """
    reader = _Reader(text, file)
    try:
        return reader.document(), reader.lines, reader.faults
    except yaml.MarkedYAMLError as error:
        raise QuizgenError(*reader.faults, _explained(error, text, file)) from None
    except (yaml.YAMLError, OverflowError, UnicodeError) as error:
        line = text.count("\n", 0, getattr(error, "position", 0)) + 1
        raise QuizgenError(Fault("there is a character that YAML does not allow", file, line)) from None


def _explained(error: yaml.MarkedYAMLError, text: str, file: str) -> Fault:
    problem, context = error.problem or "", error.context or ""
    unclosed = "flow" in context or "quoted scalar" in context or "simple key" in context
    mark = (error.context_mark if unclosed else None) or error.problem_mark
    number = mark.line + 1 if mark else 1
    line = "".join(text.split("\n")[number - 1 : number])
    if r"'\t'" in problem:
        return Fault("YAML does not allow a tab here", file, number, "Use spaces.")
    if line.startswith("```"):
        return Fault("this is a Markdown code fence, not YAML", file, number, "Delete the ``` lines.")
    if "escape" in problem:
        return Fault("a backslash in double quotes", file, number, _BACKSLASHES)
    if re.search(r"(?:^[ -]*(?:-|[^\s:]+:)|[{,] *\w+:) +\{\{", line):
        return _opens_with_braces(file, number)
    if re.match(r"[ -]*\w+:[{\[]", line):
        fix = "Put a space after the colon."
    elif "flow" in context:
        fix = f"Close the bracket. If there is text with , : [ ] or {{ }} in it, quote it. {QUOTE_IT}"
    elif "mapping values" in problem and len(re.findall(r":(?: |$)", line)) > 1:
        cause = f"YAML takes the second colon in '{excerpt(line.strip())}' for the end of a key"
        return Fault(cause, file, number, f"If the text has a colon in it, quote it. {QUOTE_IT}")
    elif "mapping values" in problem:
        fix = f"Check the indentation. If the text has a colon in it, quote it. {QUOTE_IT}"
    elif "cannot start any token" in problem or "alias" in context:
        fix = "A value that starts with % @ ` or * must be quoted, like unit: '%'."
    else:
        fix = "Check the indentation, the quotes, and that a space follows each colon."
    return Fault(f"cannot read the YAML at '{excerpt(line)}': {problem}", file, number, fix)


def _opens_with_braces(file: str, line: int) -> Fault:
    return Fault("YAML reads text that opens with {{ as a mapping", file, line, f"Quote it. {QUOTE_IT}")


def _start(event: Any) -> int:
    return int(event.start_mark.index)


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Loader(yaml.SafeLoader):
    """Inside { } and [ ], a question mark is part of the text, as it is in YAML 1.2."""

    _in_text = False

    def check_key(self) -> bool:
        return self.peek(1) in "\0 \t\r\n"

    def check_plain(self) -> bool:
        return self.peek() == "?" or bool(super().check_plain())

    def scan_plain(self) -> Any:
        self._in_text = True
        token = super().scan_plain()
        self._in_text = False
        return token

    def peek(self, index: int = 0) -> str:
        character: str = super().peek(index)
        return "x" if self._in_text and character == "?" else character


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.events: Iterator[Any] = yaml.parse(text, Loader=_Loader)
        self.lines: dict[Place, int] = {}
        self.faults: list[Fault] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def fault(self, event: Any, cause: str, fix: str = "") -> Fault:
        return Fault(cause, self.file, _line(event), fix)

    def document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent) and (data := self.node(event, ())) is not None:
                documents.append(data)
                if len(documents) > 1:
                    raise QuizgenError(
                        self.fault(event, "a second document starts here", "Keep one to a file.")
                    )
        return documents[0] if documents else None

    def grow(self, event: Any, nodes: int) -> None:
        self.size += nodes
        if self.size > MAX_NODES:
            cause = f"the file holds more than {MAX_NODES:,} values, counting what its aliases repeat"
            raise QuizgenError(self.fault(event, cause))

    def node(self, event: Any, place: Place) -> Any:
        if len(place) > MAX_DEPTH:
            raise QuizgenError(self.fault(event, f"lists and mappings are nested more than {MAX_DEPTH} deep"))
        self.lines.setdefault(place, _line(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                fix = f"If this is text that starts with *, quote it. {QUOTE_IT}"
                raise QuizgenError(
                    self.fault(event, f"no anchor '{excerpt(str(event.anchor))}' is above", fix)
                )
            value, size = self.anchors[event.anchor]
            self.grow(event, size)
            return value
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise QuizgenError(self.fault(event, "YAML tags, which start with !, are not allowed"))
        before = self.size
        self.grow(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, place)
        else:
            value = (
                self.sequence(place) if isinstance(event, yaml.SequenceStartEvent) else self.mapping(place)
            )
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - before)
        return value

    def scalar(self, event: Any, place: Place) -> str | None:
        typed = self.text[event.start_mark.index : event.end_mark.index]
        self.grow(event, len(event.value) // 50)
        if event.style == '"':
            maths = typed.replace("\\\\", "").split("$")[1:-1:2]
            if _UNPRINTABLE.search(event.value) or any(re.search(r"\\[a-zA-Z]{2}", m) for m in maths):
                self.faults.append(self.fault(event, "a backslash in double quotes", _BACKSLASHES))
        if not event.style and re.match(r" +#\d", self.text[event.end_mark.index : event.end_mark.index + 9]):
            self.faults.append(self.fault(event, "YAML drops the text from the # on as a comment", QUOTE_IT))
        if event.style in ("|", ">"):
            self.lines[(*place, 0)] = _line(event) + 1
        return _UNPRINTABLE.sub("", event.value) if event.value or event.style else None

    def sequence(self, place: Place) -> list[Any]:
        items: list[Any] = []
        gaps = set()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.append(self.node(event, (*place, len(items))))
            if isinstance(event, yaml.ScalarEvent):
                before = self.text[max(0, _start(event) - 2) : _start(event) + 1]
                gaps.add("tight" if re.fullmatch(r"\d,\d", before) else before[:2])
        if {"tight", ", "} <= gaps:
            fix = "Write numbers like 1200 and 1.5, and put a space after every comma between them."
            self.faults.append(self.fault(event, "a comma inside a number splits it in two", fix))
        return items

    def mapping(self, place: Place) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if isinstance(event, yaml.MappingStartEvent):
                raise QuizgenError(*self.faults, _opens_with_braces(self.file, _line(event)))
            if not isinstance(event, yaml.ScalarEvent):
                raise QuizgenError(*self.faults, self.fault(event, "a key must be a plain name"))
            key = _UNPRINTABLE.sub("", event.value)
            first = self.lines.setdefault((*place, key), _line(event))
            value = self.node(next(self.events), (*place, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
            elif key in entries:
                cause = f"the key '{excerpt(key)}' is repeated; it first appears on line {first}"
                self.faults.append(self.fault(event, cause, "Remove or rename one of them."))
            else:
                entries[key] = value
        return merged | entries
