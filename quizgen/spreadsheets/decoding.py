"""Turn a saved text file into text, and say so whenever its encoding had to be guessed."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.language import msg

SAVE_AS = 'Save it from the spreadsheet as "CSV UTF-8" or as .xlsx.'

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")
_ALPHABET_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874"]
# Where Korean, simplified Chinese, Japanese and traditional Chinese keep their commonest characters.
_TWO_BYTE_PAGES = {
    "cp949": rb"[\xb0-\xc8][\xa1-\xfe]",
    "gb18030": rb"[\xb0-\xd7][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x88-\x98][\x40-\xfc]",
    "cp950": rb"[\xa4-\xc6][\x40-\x7e\xa1-\xfe]",
}
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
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
    if found := _CONTROL.search(text):
        cause = f"this is not a plain table: it holds binary data (byte {ord(found[0]):#04x})"
        raise QuizgenError(Fault(cause, file, text.count("\n", 0, found.start()) + 1, SAVE_AS))


def _earlier_damage(text: str, file: str) -> tuple[Fault, ...]:
    for number, line in enumerate(text.split("\n"), 1):
        if found := _MISDECODED.search(line):
            cause = msg(
                "'{found}' in '{text}' looks like a character spoilt by an earlier save",
                found=found[0],
                text=excerpt(line),
            )
            return (Fault(cause, file, number, "Type it again, or export the file afresh."),)
    return ()


def _legacy(data: bytes, file: str) -> Decoded:
    # Whole runs are counted, because pieces of a run in another script can be UTF-8 by chance.
    runs = [_is_utf8(run) for run in re.findall(rb"[\x80-\xff]+", data)]
    is_mostly_utf8 = sum(runs) * 2 > len(runs)
    lines = data.splitlines(keepends=True)
    foreign = {number: line for number, line in enumerate(lines, 1) if not _is_utf8(line)}
    page = "cp1252" if is_mostly_utf8 else _code_page(b"".join(list(foreign.values())[:300]))
    first = min(foreign)
    try:
        texts = [_decoded_line(line, page, is_mostly_utf8) for line in lines]
    except UnicodeDecodeError:
        cause = "the file is not UTF-8, and its encoding cannot be told"
        raise QuizgenError(Fault(cause, file, first, SAVE_AS)) from None
    cause = msg(
        "the file is not UTF-8, so its encoding was guessed ({page}): '{text}'",
        page=page,
        text=excerpt(texts[first - 1]),
    )
    fix = 'If any letters look wrong, save it as "CSV UTF-8" or as .xlsx.'
    encoding = "utf-8" if is_mostly_utf8 else page
    return Decoded("".join(texts).rstrip("\x1a"), encoding, (Fault(cause, file, first, fix),))


def _decoded_line(line: bytes, page: str, is_mostly_utf8: bool) -> str:
    """Text from two programs gets pasted into one file. In other scripts a line can be UTF-8 by chance."""
    if is_mostly_utf8 or (page in _LATIN_PAGES and _is_utf8(line)):
        escaped = line.decode(errors="surrogateescape")
        return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode(page), escaped)
    return line.decode(page)


def _is_utf8(line: bytes) -> bool:
    return not _STRAY_BYTE.search(line.decode(errors="surrogateescape"))


def _code_page(sample: bytes) -> str:
    """Statistical detection needs more text than a class list has, so it only chooses among alphabets."""
    high = _high_bytes(sample)
    for page, character in _TWO_BYTE_PAGES.items():
        common = b"".join(re.findall(b"(?:%b){2,}" % character, sample))
        if _high_bytes(common) > 0.6 * high and "\ufffd" not in sample.decode(page, errors="replace"):
            return page
    words = b" ".join(re.findall(rb"(?<![\w\x80-\xff])[\x80-\xff]{3,}(?![\w\x80-\xff])", sample))
    if _high_bytes(words) > 0.7 * high:
        from charset_normalizer import from_bytes

        if best := from_bytes(words, cp_isolation=[*_ALPHABET_PAGES, *_TWO_BYTE_PAGES]).best():
            return best.encoding
    return min(_LATIN_PAGES, key=lambda page: _oddities(sample.decode(page, errors="replace")))


def _high_bytes(data: bytes) -> int:
    return sum(byte > 0x7F for byte in data)


def _oddities(text: str) -> int:
    """How many characters are out of place: stray signs, and capitals in the middle of a word."""
    text = _EXPECTED_SIGNS.sub(" ", text)
    return 1000 * text.count("\ufffd") + sum(
        not this.isalpha() or this in "ƒˆªºµ" or (this.isupper() and before.islower())
        for before, this in zip(" " + text, text, strict=False)
        if not this.isascii()
    )
