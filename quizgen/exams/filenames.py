"""A safe, unique file name for every student id."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterable

_MAX_BYTES = 80
_PUNCTUATION = " ._@+-,'()"
# Windows reserves these names whatever follows the first dot.
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)")


def file_stems(ids: Iterable[str]) -> dict[str, str]:
    """A file name without its suffix for each id, distinct even where case and accents' form are ignored.

    An ordinary id is its own stem. Any other is cleaned and tagged with its hash, so that its stem does not
    depend on who else is in the class. Of ids that differ only in case, the first in sorted order is plain.

    >>> file_stems(["001", "jane.doe@uni.example"])
    {'001': '001', 'jane.doe@uni.example': 'jane.doe@uni.example'}
    """
    given = list(ids)
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for student in sorted(set(given)):
        stems[student] = next(stem for stem in _candidates(student) if _folded(stem) not in taken)
        taken.add(_folded(stems[student]))
    return {student: stems[student] for student in given}


def _candidates(student: str) -> Iterable[str]:
    if _is_ordinary(student):
        yield student
    words = "".join(c if _is_wordlike(c) else " " for c in unicodedata.normalize("NFC", student)).split()
    slug = "_".join(words).encode()[: _MAX_BYTES // 2].decode(errors="ignore") or "student"
    digest = hashlib.sha256(student.encode(errors="surrogatepass")).hexdigest()
    # No ordinary id holds a tilde, so a tagged stem cannot take another student's plain one.
    yield f"{slug}~{digest[:8]}"
    yield f"{slug}~{digest}"


def _is_ordinary(student: str) -> bool:
    return (
        student[:1].isalnum()
        and all(_is_wordlike(c) or c in _PUNCTUATION for c in student)
        and student[-1] not in ". "
        and len(student.encode()) <= _MAX_BYTES
        and not _DEVICE.match(_folded(student))
    )


def _is_wordlike(character: str) -> bool:
    return unicodedata.category(character)[0] in "LMN"


def _folded(stem: str) -> str:
    """What Windows (which compares capitals) and macOS (which decomposes) might both take the name for."""
    return unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", stem).upper().casefold())
