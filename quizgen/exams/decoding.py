"""Turn a saved text file into text, and say so whenever its encoding had to be guessed."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from quizgen.errors import Fault, QuizgenError, excerpt

SAVE_AS = 'Save it from the spreadsheet as "CSV UTF-8" or as .xlsx.'

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "gb18030", "cp949", "cp950"]
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
# What engineers and word processors really type outside ASCII, in the places where they type it.
_EXPECTED_SIGNS = re.compile(
    r"(?<![^\W\d_]{3})[²³¹](?![^\W\d_]{2})|(?<![^\W\d_])[°ºµ±½¼¾‘“„«€£§]"
    r"|[·×–—’”»…\xa0]|(?<=\b[Nn])[°º]"
)
_MISDECODED = re.compile(r"\ufffd|[ÂÃ][\xa0-\xbf]|â€")


@dataclass(frozen=True)
class Decoded:
    """A file's text, the codec that gave it, and any doubt about that."""

    text: str
    encoding: str
    warnings: tuple[Fault, ...]


def decode(data: bytes, file: str) -> Decoded:
    """Read UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else a legacy code page."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if not encoding.startswith("utf-8"):
            cause = f"the file begins as {encoding.upper()} text but is damaged or cut short"
            raise QuizgenError(Fault(cause, file, fix=SAVE_AS)) from None
        _require_text(data.decode("latin-1"), file)
        return _legacy(data.removeprefix(codecs.BOM_UTF8), file)
    text = text.rstrip("\x00\x1a")
    _require_text(text, file)
    return Decoded(text, encoding, _earlier_damage(text, file))


def _unmarked(data: bytes) -> str:
    """UTF-16 shows in the zero byte beside each digit, delimiter and line end."""
    head = data[:4096].rstrip(b"\x00")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) * 20 <= len(head) or min(even, odd) * 4 > max(even, odd):
        return "utf-8"
    return "utf-16-be" if even > odd else "utf-16-le"


def _require_text(text: str, file: str) -> None:
    if _CONTROL.search(text):
        raise QuizgenError(Fault("this is not a table: it holds binary data", file, fix=SAVE_AS))


def _earlier_damage(text: str, file: str) -> tuple[Fault, ...]:
    for number, line in enumerate(text.split("\n"), 1):
        if found := _MISDECODED.search(line):
            cause = f"'{found[0]}' in '{excerpt(line)}' looks like a character spoilt by an earlier save"
            return (Fault(cause, file, number, "Type it again, or export the file afresh."),)
    return ()


def _legacy(data: bytes, file: str) -> Decoded:
    lines = data.splitlines(keepends=True)
    foreign = {number: line for number, line in enumerate(lines, 1) if not _is_utf8(line)}
    # Rows from two programs get pasted into one file; but a short legacy line can be UTF-8 by chance.
    page = _code_page(b"".join(foreign.values())[:20_000])
    mixed = page in _LATIN_PAGES
    try:
        texts = [line.decode("utf-8" if mixed and _is_utf8(line) else page) for line in lines]
    except UnicodeDecodeError:
        cause = "the file is not UTF-8, and its encoding cannot be told"
        raise QuizgenError(Fault(cause, file, min(foreign), SAVE_AS)) from None
    first = min(foreign)
    cause = f"the file is not UTF-8, so its encoding was guessed ({page}): '{excerpt(texts[first - 1])}'"
    fix = 'If any letters look wrong, save it as "CSV UTF-8" or as .xlsx.'
    return Decoded("".join(texts).rstrip("\x1a"), page, (Fault(cause, file, first, fix),))


def _is_utf8(line: bytes) -> bool:
    return "\ufffd" not in line.decode(errors="replace")


def _code_page(sample: bytes) -> str:
    """Statistical detection needs more accents than a class list has, so it only judges other scripts."""
    high = len(re.findall(rb"[\x80-\xff]", sample))
    in_runs = sum(map(len, re.findall(rb"(?:[\x81-\xff][\x40-\x7e]?)?[\x80-\xff]{3,}", sample)))
    if in_runs * 2 > high:
        from charset_normalizer import from_bytes

        words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample))
        if best := from_bytes(words, cp_isolation=_OTHER_PAGES).best():
            return best.encoding
    return min(_LATIN_PAGES, key=lambda page: _oddities(sample.decode(page, errors="replace")))


def _oddities(text: str) -> int:
    """How many characters are out of place: stray signs, and capitals in the middle of a word."""
    text = _EXPECTED_SIGNS.sub(" ", text)
    return 1000 * text.count("\ufffd") + sum(
        not this.isalpha() or this in "ƒˆªºµ" or (this.isupper() and before.islower())
        for before, this in zip(" " + text, text, strict=False)
        if not this.isascii()
    )
