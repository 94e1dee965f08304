"""Read zip files in memory and within limits. Nothing is ever extracted to disk."""

from __future__ import annotations

import io
import zipfile
import zlib
from pathlib import PurePosixPath

from quizgen.errors import Fault, QuizgenError

ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
MAX_MEMBERS = 20_000

_LITTER = {"__macosx", ".ds_store", "thumbs.db", "desktop.ini"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError, OverflowError)


def open_zip(data: bytes, file: str, unpacked_limit: int) -> zipfile.ZipFile:
    """An archive whose members come to at most `unpacked_limit` bytes."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except _DAMAGE:
        raise QuizgenError(
            Fault("the file is damaged or cut short", file, fix="Download it again.")
        ) from None
    members = archive.infolist()
    if len(members) > MAX_MEMBERS:
        raise QuizgenError(Fault(f"it holds more than the limit of {MAX_MEMBERS:,} files", file))
    if sum(member.file_size for member in members) > unpacked_limit:
        raise QuizgenError(
            Fault(f"it unpacks to more than the limit of {unpacked_limit // 10**6:,} MB", file)
        )
    return archive


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, file: str, limit: int) -> bytes:
    """One member's contents. No more is unpacked than the archive declares, whatever it really holds."""
    if member.flag_bits & 1:
        raise QuizgenError(Fault("it is protected by a password", file, fix="Unpack the zip file first."))
    if member.file_size > limit:
        raise QuizgenError(Fault(f"it unpacks to more than the limit of {limit // 10**6:,} MB", file))
    # Python cannot bound the output of the other methods.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise QuizgenError(Fault("it is packed by an unusual method", file, fix="Unpack the zip file first."))
    try:
        with archive.open(member) as stream:
            return stream.read(member.file_size + 1)
    except _DAMAGE:
        raise QuizgenError(
            Fault("the file is damaged or cut short", file, fix="Download it again.")
        ) from None


def is_workbook(archive: zipfile.ZipFile) -> bool:
    """Whether a zip file is really an .xlsx workbook."""
    return any(name.lower().replace("\\", "/") == "xl/workbook.xml" for name in archive.namelist())


def is_litter(name: str) -> bool:
    """What operating systems and office programs leave beside people's files."""
    parts = PurePosixPath(name.lower()).parts
    return any(part in _LITTER or part.startswith(("._", "~$", ".~lock.")) for part in parts)
