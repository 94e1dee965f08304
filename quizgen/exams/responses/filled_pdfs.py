"""Read the answers typed into a fillable paper's form fields."""

from __future__ import annotations

import io
import logging
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import TYPE_CHECKING, Any

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.responses.flattened_pdfs import opened_pdf, typed_in_boxes
from quizgen.exams.responses.matching import Matcher
from quizgen.exams.responses.submissions import Entry, Expected, Intake, NoticeKind, Submission
from quizgen.language import msg
from quizgen.spreadsheets.cells import cleaned

if TYPE_CHECKING:
    from pypdf import PdfReader

MAX_PDF_BYTES = 100_000_000

_CODE = "[0-9A-Z]{4}-[0-9A-Z]{4}"
# Programs that join PDFs put a prefix or a counter on the names of their fields.
_FIELD = re.compile(rf"(?:^|\.)({_CODE})_(\d+[a-z]*)(?![a-z\d])")
_PRINTED = re.compile(rf"(Variante?\s*)?(?=({_CODE}))")
_DRAWN = ("/FreeText", "/Ink", "/Stamp")
_MAX_PAGE_BYTES = 1_000_000
_MAX_FIELD_DEPTH = 10
_TYPE_IN = "Try `quizgen scan` on it, or type its answers into responses.csv."

# pypdf logs each blemish that it repairs, which would otherwise reach the terminal.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


def field_name(code: str, label: str) -> str:
    """The name of a part's answer box in a fillable paper.

    >>> field_name("K7QF-2M9X", "1a")
    'K7QF-2M9X_1a'
    """
    return f"{code}_{label}"


def is_pdf(data: bytes) -> bool:
    """Whether these are the contents of a PDF, whose header may follow a little rubbish."""
    return bool(re.search(rb"%PDF-\d\.\d\s", data[:1024]))


@dataclass(frozen=True)
class _Form:
    """A PDF's answers by variant code and part; and, if it has no fields of ours, the code on it."""

    answers: dict[str, dict[str, str]]
    printed_code: str
    is_drawn_on: bool
    saved: datetime | None
    is_flattened: bool = False


def take_paper(
    data: bytes, file: str, name: str, expected: Expected, matcher: Matcher, intake: Intake
) -> None:
    """Add the papers in one PDF, or say why it has none. `name` is its path within what was handed in."""
    try:
        form = _read_form(data, file, lambda code: bool(code in expected.papers or matcher.with_code(code)))
    except QuizgenError as error:
        intake.tell(NoticeKind.UNREADABLE, error.faults[0])
        return
    if not form.answers:
        _report_no_fields(form.printed_code, file, matcher, intake)
    for code, answers in form.answers.items():
        match = matcher.match_paper(code, name)
        if not (student := match.student):
            intake.tell(match.kind, Fault(f"{match.remark}; it was not graded", file))
            continue
        who = matcher.describe({student}) if student in expected.parts else excerpt(student)
        others = matcher.others_named(name, student) if student in expected.parts else set()
        if others:
            cause = (
                f"the file is named for {matcher.describe(others)} but is the paper of {who}, variant {code}"
            )
            intake.tell(NoticeKind.IDENTITY, Fault(cause, file), student)
        parts = expected.papers.get(code) or expected.parts[student]
        own = {label: answers[label] for label in parts if label in answers}
        for label in answers.keys() - own.keys():
            cause = f"the paper of {who} has no part {label}, so '{excerpt(answers[label])}' was not graded"
            intake.tell(NoticeKind.COLUMN, Fault(cause, file), student)
        if form.is_drawn_on and not all(own.values()):
            cause = msg(
                "the paper of {who} has empty boxes, and writing outside the boxes that was not read", who=who
            )
            intake.tell(NoticeKind.UNREADABLE, Fault(cause, file, fix="Look at it for answers."), student)
        if form.is_flattened:
            cause = msg(
                "the paper of {who} was flattened, so its answers were taken from the text in its boxes",
                who=who,
            )
            intake.tell(
                NoticeKind.CELL, Fault(cause, file, fix="A long answer may have been cut short."), student
            )
        given = Submission(student, own, file)
        intake.entries.append(Entry(given, form.saved, bool(others), match.code, stranger=match.stranger))


def _report_no_fields(code: str, file: str, matcher: Matcher, intake: Intake) -> None:
    owners = matcher.with_code(code)
    if owners:
        who = matcher.describe(owners)
        cause = msg(
            "the paper of {who} has no fields and no text in its boxes: it was flattened or not fillable",
            who=who,
        )
        intake.tell(NoticeKind.UNREADABLE, Fault(cause, file, fix=_TYPE_IN), min(owners))
    elif code:
        intake.tell(NoticeKind.UNKNOWN, Fault(f"variant {code} is from another exam or build", file))
    else:
        cause = msg(
            "the PDF has no answer fields and no variant code: it is a scan, or not one of these papers"
        )
        intake.tell(NoticeKind.UNREADABLE, Fault(cause, file, fix=_TYPE_IN))


def _read_form(data: bytes, file: str, is_ours: Callable[[str], bool]) -> _Form:
    from pypdf import PdfReader
    from pypdf.errors import DependencyError, FileNotDecryptedError

    try:
        reader = PdfReader(io.BytesIO(data))
        notes = [note for page in reader.pages for note in _dictionaries(page.get("/Annots"))]
        answers = _answers(reader, notes)
        is_drawn_on = any(note.get("/Subtype") in _DRAWN for note in notes)
        if answers:
            return _Form(answers, "", is_drawn_on, _saved(reader))
        code = _printed_code(reader, is_ours)
        return _Form(_flattened(data, is_ours) if code else {}, code, is_drawn_on, _saved(reader), True)
    except (FileNotDecryptedError, DependencyError):
        fault = Fault(msg("the PDF is encrypted"), file, fix="Ask for a copy with no password.")
    except Exception:  # pypdf lets errors of every type out of a malformed file
        fault = Fault(msg("the PDF is damaged or cut short"), file, fix="Ask for it again.")
    raise QuizgenError(fault)


def _answers(reader: PdfReader, notes: list[Any]) -> dict[str, dict[str, str]]:
    """Some viewers update only the boxes on the page, and others only the form's list, so both are read."""
    listed = _dictionaries(_resolved(reader.root_object.get("/AcroForm", {})).get("/Fields"))
    listed += [kid for field in listed for kid in _dictionaries(field.get("/Kids"))]
    answers: dict[str, dict[str, str]] = {}
    for box in notes + listed:
        lineage = list(_lineage(box))
        name = ".".join(_text(field["/T"]) for field in reversed(lineage) if "/T" in field)
        if found := _FIELD.search(name):
            typed = next(filter(None, (cleaned(_text(field.get("/V"))) for field in lineage)), "")
            paper = answers.setdefault(found[1], {})
            paper[found[2]] = paper.get(found[2]) or typed
    return answers


def _flattened(data: bytes, is_ours: Callable[[str], bool]) -> dict[str, dict[str, str]]:
    """Of the papers that have any text in their boxes."""
    answers: dict[str, dict[str, str]] = {}
    with opened_pdf(data) as document:
        for page in document:
            if code := _code_in(page.get_textpage().get_text_range(), is_ours):
                answers.setdefault(code, {}).update(typed_in_boxes(page))
    return {code: typed for code, typed in answers.items() if any(typed.values())}


def _lineage(field: Any) -> Iterator[Any]:
    for _ in range(_MAX_FIELD_DEPTH):
        if not isinstance(field, dict):
            return
        yield field
        field = _resolved(field.get("/Parent"))


def _resolved(item: Any) -> Any:
    return item.get_object() if hasattr(item, "get_object") else item


def _dictionaries(array: Any) -> list[Any]:
    items = _resolved(array)
    return (
        [item for item in map(_resolved, items) if isinstance(item, dict)] if isinstance(items, list) else []
    )


def _text(value: Any) -> str:
    """A field's value, which a viewer may store as a string, as bytes, as a stream or as a number."""
    from pypdf.generic import NullObject, StreamObject, create_string_object

    value = _resolved(value)
    if isinstance(value, StreamObject):
        value = create_string_object(value.get_data())
    if value is None or isinstance(value, NullObject):
        return ""
    raw = getattr(value, "original_bytes", b"") if isinstance(value, str | bytes) else b""
    if raw.startswith(b"\xef\xbb\xbf") or isinstance(value, bytes):
        return raw.decode("utf-8-sig", errors="replace")
    return str(value)


def _code_in(text: str, is_ours: Callable[[str], bool]) -> str:
    """The word before a code is in the paper's language, so one of this exam's codes needs none."""
    return next((code for word, code in _PRINTED.findall(text) if word or is_ours(code)), "")


def _printed_code(reader: PdfReader, is_ours: Callable[[str], bool]) -> str:
    for page in reader.pages[:3]:
        contents = page.get_contents()
        is_modest = contents is not None and len(contents.get_data()) < _MAX_PAGE_BYTES
        if is_modest and (code := _code_in(page.extract_text(), is_ours)):
            return code
    return ""


def _saved(reader: PdfReader) -> datetime | None:
    with suppress(ValueError, TypeError):
        if reader.metadata and (time := reader.metadata.modification_date):
            return time.replace(tzinfo=None)
    return None
