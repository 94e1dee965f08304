"""Many papers as one PDF, written as they come, so that memory does not grow with the class."""

from __future__ import annotations

import hashlib
import io
from functools import lru_cache
from pathlib import Path
from typing import Any, BinaryIO

from pypdf import PdfReader
from pypdf.generic import IndirectObject, StreamObject, TextStringObject

_CATALOGUE, _PAGES, _OUTLINE = 1, 2, 3
_PAGE_KEYS = ("/MediaBox", "/Resources", "/Contents")


class Collator:
    """Copies what pages show, without form fields. Whatever papers share, such as a font, is written once."""

    def __init__(self, file: BinaryIO, one_sided: bool) -> None:
        self._file, self._one_sided = file, one_sided
        self._offsets: dict[int, int] = {}
        self._count = _OUTLINE
        self._written: dict[bytes, int] = {}
        self._pages: list[int] = []
        self._bookmarks: list[tuple[str, int]] = []
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, paper: Path, bookmark: str) -> None:
        """Append a paper, and a blank page if the next would otherwise start on its back."""
        copies: dict[int, bytes] = {}
        pages = [
            [key.encode() + b" " + self._copy(page.raw_get(key), copies) for key in _PAGE_KEYS]
            for page in PdfReader(paper).pages
        ]
        if len(pages) % 2 and not self._one_sided:
            pages.append([pages[0][0], b"/Resources <<>>"])
        numbers = [self._put(b"<</Type/Page/Parent %d 0 R%b>>" % (_PAGES, b"".join(page))) for page in pages]
        self._bookmarks.append((bookmark, numbers[0]))
        self._pages += numbers

    def close(self, title: str, language: str) -> None:
        self._put(b"<</Type/Outlines%b>>" % self._outline(), _OUTLINE)
        kids = b" ".join(b"%d 0 R" % number for number in self._pages)
        self._put(b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(self._pages), kids), _PAGES)
        catalogue = b"<</Type/Catalog/Pages %d 0 R/Outlines %d 0 R/PageMode/UseOutlines/Lang %b%b>>"
        # A reader's print dialogue then starts with this setting.
        sides = b"/ViewerPreferences<</Duplex/Simplex>>" * self._one_sided
        self._put(catalogue % (_PAGES, _OUTLINE, _serialised(TextStringObject(language)), sides), _CATALOGUE)
        info = self._put(b"<</Title %b>>" % _serialised(TextStringObject(title)))
        start, size = self._file.tell(), self._count + 1
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % self._offsets[number] for number in range(1, size))
        trailer = b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n"
        self._file.write(trailer % (size, _CATALOGUE, info, start))

    def _outline(self) -> bytes:
        first, last = self._count + 1, self._count + len(self._bookmarks)
        for number, (title, page) in enumerate(self._bookmarks, first):
            links = b"/Prev %d 0 R" % (number - 1) if number > first else b""
            links += b"/Next %d 0 R" % (number + 1) if number < last else b""
            entry = (_serialised(TextStringObject(title)), _OUTLINE, page, links)
            self._put(b"<</Title %b/Parent %d 0 R/Dest[%d 0 R/Fit]%b>>" % entry)
        ends = b"/First %d 0 R/Last %d 0 R/Count %d" % (first, last, len(self._bookmarks))
        return ends if self._bookmarks else b""

    def _copy(self, item: Any, copies: dict[int, bytes]) -> bytes:
        if isinstance(item, IndirectObject):
            if item.idnum not in copies:
                copies[item.idnum] = b"%d 0 R" % self._shared(self._copy(item.get_object(), copies))
            return copies[item.idnum]
        if isinstance(item, list):
            return b"[%b]" % b" ".join(self._copy(member, copies) for member in item)
        if not isinstance(item, dict):
            return _serialised(item)
        entries = b"".join(
            b"%b %b" % (_serialised(key), self._copy(value, copies))
            for key, value in dict.items(item)
            if key != "/Length"
        )
        if isinstance(item, StreamObject):
            data = StreamObject.get_data(item)  # as stored, still compressed
            return b"<<%b/Length %d>>\nstream\n%b\nendstream" % (entries, len(data), data)
        return b"<<%b>>" % entries

    def _shared(self, body: bytes) -> int:
        digest = hashlib.sha256(body).digest()
        if digest not in self._written:
            self._written[digest] = self._put(body)
        return self._written[digest]

    def _put(self, body: bytes, number: int = 0) -> int:
        if not number:
            number = self._count = self._count + 1
        self._offsets[number] = self._file.tell()
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))
        return number


@lru_cache(maxsize=4096, typed=True)
def _serialised(item: Any) -> bytes:
    buffer = io.BytesIO()
    item.write_to_stream(buffer)
    return buffer.getvalue()
