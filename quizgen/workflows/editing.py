"""Save a template or bank, but never over a change that was made meanwhile."""

from __future__ import annotations

import codecs
import hashlib
import threading
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.files import read_bytes, write_whole
from quizgen.problems.yaml_reader import MAX_BYTES, decode

_SAVING = threading.Lock()


@dataclass(frozen=True)
class Saved:
    text: str = ""
    version: str = ""
    """Empty if there is no file."""


def read_saved(path: Path) -> Saved:
    if not path.exists():
        return Saved()
    data = read_bytes(path, MAX_BYTES)
    return Saved(decode(data, str(path)), _version(data))


def save_text(path: Path, text: str, version: str) -> Saved:
    """`version` is that of the text which was edited. A file keeps its line ends and its UTF-8 mark."""
    with _SAVING:
        old = read_bytes(path, MAX_BYTES) if path.exists() else None
        if old is not None and not version:
            raise QuizgenError(Fault("this already exists", str(path), fix="Choose another name."))
        if old is not None and _version(old) != version:
            cause = "this was changed outside the page, so it was not saved over"
            raise QuizgenError(Fault(cause, str(path), fix="What you typed is still on the page."))
        data = (text.replace("\n", "\r\n") if old and b"\r\n" in old else text).encode(errors="replace")
        data = codecs.BOM_UTF8 + data if old and old.startswith(codecs.BOM_UTF8) else data
        if len(data) > MAX_BYTES:
            raise QuizgenError(
                Fault(f"the text is larger than the limit of {MAX_BYTES // 1000} kB", str(path))
            )
        write_whole(path.resolve(), data)
    return Saved(text, _version(data))


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:24]
