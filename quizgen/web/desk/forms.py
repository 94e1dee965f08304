"""Posted forms, and the files dropped on them."""

from __future__ import annotations

import contextlib
import math
import shutil
import tempfile
from collections.abc import AsyncIterator, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.web.desk.folder import UPLOADS

MAX_UPLOAD_BYTES = 4_000_000_000
_MAX_FILES = 20_000
_MAX_ANSWER = 10_000


@dataclass(frozen=True)
class Fields:
    form: FormData

    def __getitem__(self, name: str) -> str:
        """Empty if it was not sent."""
        return next(iter(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        """Browsers send every line end as CR LF."""
        return [text.replace("\r\n", "\n") for text in self.form.getlist(name) if isinstance(text, str)]

    def answer(self, name: str) -> str:
        if len(self[name]) > _MAX_ANSWER:
            raise QuizgenError(f"an answer can be at most {_MAX_ANSWER:,} characters long")
        return self[name]

    def number(self, name: str) -> float:
        with contextlib.suppress(ValueError):
            if math.isfinite(value := float(self[name].replace(",", ".").replace("−", "-"))):
                return value
        raise QuizgenError(f"the {name} should be a number, not '{excerpt(self[name])}'")

    def count(self, name: str, most: int) -> int:
        value = self.number(name)
        if not (value.is_integer() and 1 <= value <= most):
            raise QuizgenError(f"the {name} should be a whole number from 1 to {most:,}")
        return int(value)

    @contextlib.contextmanager
    def files(self, name: str, *, required: bool = True) -> Iterator[list[Path]]:
        """The files under their own names, until the block ends."""
        uploads = [f for f in self.form.getlist(name) if isinstance(f, UploadFile) and f.filename]
        if required and not uploads:
            raise QuizgenError(Fault("no file was chosen", fix="Drop one on the box, or click it."))
        with tempfile.TemporaryDirectory(prefix=UPLOADS) as scratch:
            paths = [Path(scratch, str(n), _plain(upload.filename or "")) for n, upload in enumerate(uploads)]
            for upload, path in zip(uploads, paths, strict=True):
                path.parent.mkdir()
                with path.open("wb") as stream:
                    shutil.copyfileobj(upload.file, stream)
            yield paths


def _plain(name: str) -> str:
    """
    >>> _plain("../term 1/..list: A?.csv"), _plain("..")
    ('list_ A_.csv', 'file')
    """
    last = name.replace("\\", "/").rpartition("/")[2].strip(". ")
    kept = "".join(c if c.isprintable() and c not in ':*?"<>|' else "_" for c in last)
    return kept.encode()[-200:].decode(errors="ignore") or "file"


async def _read(request: Request) -> AsyncIterator[Fields]:
    async with request.form(max_files=_MAX_FILES, max_fields=_MAX_FILES) as form:
        yield Fields(form)


Form = Annotated[Fields, Depends(_read)]
