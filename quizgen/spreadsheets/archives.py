"""The files in a folder or a zip file, read within limits."""

from __future__ import annotations

import io
import itertools
import re
import zipfile
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.files import read_bytes

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
MAX_MEMBERS = 20_000

MAX_ZIP_BYTES = 1_000_000_000

# Hidden files, and what else operating systems and office programs leave beside people's own.
_LITTER = re.compile(r"(?i)(?:^|/)(?:\.[^./]|~\$|(?:__macosx|thumbs\.db|desktop\.ini)(?:/|$))")
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, OverflowError)


class Member(NamedTuple):
    name: str
    """Its path within the folder or zip file."""
    read: Callable[[], bytes]
    file: str = ""
    """For messages. Students choose these names, so it is made printable."""


def files_in(folder: Path, is_wanted: Callable[[Path], bool] = bool) -> list[Path]:
    """At any depth, and without litter."""
    found = (p for p in folder.rglob("*") if not _LITTER.search(p.relative_to(folder).as_posix()))
    files = list(itertools.islice((p for p in found if not p.is_dir() and is_wanted(p)), MAX_MEMBERS + 1))
    _check_count(len(files), str(folder))
    return files


def folder_members(folder: Path, limit: int, is_wanted: Callable[[Path], bool] = bool) -> list[Member]:
    """`limit` is on the bytes of each."""
    names = {path.relative_to(folder).as_posix(): path for path in files_in(folder, is_wanted)}
    return [Member(n, partial(read_bytes, p, limit), f"{folder}/{excerpt(n, 250)}") for n, p in names.items()]


def zip_members(archive: zipfile.ZipFile, file: str, limit: int) -> list[Member]:
    """As `folder_members`. Some programs on Windows write their paths with backslashes."""
    members = []
    for info in archive.infolist():
        name = info.filename.replace("\\", "/")
        if not name.endswith("/") and not _LITTER.search(name):
            shown = f"{file}/{excerpt(name, 250)}"
            members.append(Member(name, partial(read_member, archive, info, shown, limit), shown))
    return members


def open_zip(data: bytes, file: str, unpacked_limit: int = 2 * MAX_ZIP_BYTES) -> zipfile.ZipFile:
    """An archive whose members come to at most `unpacked_limit` bytes."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise _damaged(file) from None
    _check_count(len(archive.infolist()), file)
    _check_size(sum(member.file_size for member in archive.infolist()), unpacked_limit, file)
    return archive


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, file: str, limit: int) -> bytes:
    """One member's contents. No more is unpacked than the archive declares, whatever it really holds."""
    if member.flag_bits & 1:
        raise QuizgenError(Fault("it is protected by a password", file, fix="Unpack the zip file first."))
    _check_size(member.file_size, limit, file)
    # Python cannot bound the output of the other methods.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise QuizgenError(Fault("it is packed by an unusual method", file, fix="Unpack the zip file first."))
    try:
        with archive.open(member) as stream:
            return stream.read(member.file_size + 1)
    except _DAMAGE:
        raise _damaged(file) from None


def is_workbook(archive: zipfile.ZipFile) -> bool:
    """Whether a zip file is really an .xlsx workbook."""
    return any(name.lower().replace("\\", "/") == "xl/workbook.xml" for name in archive.namelist())


def is_office_file(archive: zipfile.ZipFile) -> bool:
    return is_workbook(archive) or not {"[Content_Types].xml", "content.xml"}.isdisjoint(archive.namelist())


def _damaged(file: str) -> QuizgenError:
    return QuizgenError(Fault("the file is damaged or cut short", file, fix="Download it again."))


def _check_count(count: int, file: str) -> None:
    if count > MAX_MEMBERS:
        raise QuizgenError(Fault(f"it holds more than the limit of {MAX_MEMBERS:,} files", file))


def _check_size(size: int, limit: int, file: str) -> None:
    if size > limit:
        raise QuizgenError(Fault(f"it unpacks to more than the limit of {limit // 10**6:,} MB", file))
